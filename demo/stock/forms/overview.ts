import {
  form,
  output,
  stringProperty,
  type Choice,
  type FormLink,
  type OutputTypes,
} from 'dynamic-form-element/binder';
import { Database } from '../database.js';
import { euros, levelOf } from '../stock.js';
import { adjustLink } from './adjust-stock.js';
import { EditProduct } from './edit-product.js';

const figure = stringProperty('cssClass', 'figure');

class Shortage {
  @output('formlink', { label: 'Product' }) product!: FormLink;
  @output('text', { label: 'Supplier' }) supplier!: string;
  @output('number', { label: 'On hand' }) onHand!: number;
  @output('number', { label: 'Reorder at' }) reorderAt!: number;
  @output('status', { label: 'Level' }) level!: OutputTypes['status'];
  @output('action-list', { label: 'Actions' }) actions!: FormLink[];
}

class Figures {
  @output('money', { label: 'Stock value' }) @figure value!: OutputTypes['money'];
  @output('number', { label: 'Products' }) @figure products!: number;
  @output('number', { label: 'Running low' }) @figure low!: number;
  @output('number', { label: 'Sold out' }) @figure soldOut!: number;
  @output([Shortage], { label: 'To reorder' }) shortages!: Shortage[];
  @output('bar-chart', { label: 'Stock value by category, in euros' }) categories!: Choice<number>[];
}

@form({ id: 'overview', label: 'Overview', response: Figures, postOnLoad: true })
export class Overview {
  static inject = [Database];
  constructor(private readonly database: Database) {}

  async handle(): Promise<Figures> {
    const totals = (await this.database.first<{ value: string; products: number }>`
      select coalesce(sum(price * on_hand), 0) as value, count(*) as products from products`)!;
    const categories = await this.database.all<Choice<number>>`
      select category as label, round(sum(price * on_hand))::float8 as value
      from products group by category order by 2 desc`;
    const short = await this.database.all<{
      id: number;
      name: string;
      supplier: string;
      onHand: number;
      reorderAt: number;
    }>`
      select p.id, p.name, s.name as supplier, on_hand as "onHand", reorder_at as "reorderAt"
      from products p join suppliers s on s.id = supplier_id where on_hand <= reorder_at order by on_hand, p.name`;

    const soldOut = short.filter(({ onHand }) => !onHand).length;
    const shortages = short.map((row) => ({
      ...row,
      product: { form: EditProduct, label: row.name, inputFieldValues: { id: row.id } },
      level: levelOf(row),
      actions: [adjustLink(row.id)],
    }));
    return {
      value: euros(totals.value),
      products: totals.products,
      low: short.length - soldOut,
      soldOut,
      shortages,
      categories,
    };
  }
}
