import {
  booleanProperty,
  form,
  growl,
  HttpError,
  input,
  InputError,
  intProperty,
  output,
  redirect,
  stringProperty,
} from 'dynamic-form-element/binder';
import { Database } from '../database.js';
import { Category } from '../stock.js';
import { Suppliers } from './suppliers.js';

const half = stringProperty('cssClass', 'half');

class Product {
  @input('integer?', { hidden: true })
  id?: number;

  @input('text', { label: 'Name', required: true })
  @intProperty('max-length', 80)
  name!: string;

  @input('text', { label: 'SKU', required: true })
  @stringProperty('pattern', '^[A-Z]{3}-\\d{3}$')
  @stringProperty('error-message', 'Enter three capitals, a hyphen and three digits, like COF-101.')
  @booleanProperty('spell-check', false)
  @half
  sku!: string;

  @input('dropdown', { label: 'Category', source: Category, required: true })
  @half
  category!: Category;

  @input('typeahead', { label: 'Supplier', source: Suppliers, subtype: 'integer', required: true })
  supplier!: number;

  @input('number', { label: 'Price in euros', min: 0, max: 99_999, step: 0.01 })
  @half
  price!: number;

  @input('integer', { label: 'Reorder at', min: 0, max: 100_000 })
  @half
  reorderAt!: number;

  @input('textarea', { label: 'Notes' })
  @intProperty('max-length', 1000)
  notes?: string;
}

class Movement {
  @output('datetime', { label: 'When', style: 'dateTime' }) happened!: Date;
  @output('text', { label: 'Reason' }) reason!: string;
  @output('text', { label: 'Note' }) note?: string;
  @output('number', { label: 'Change' }) change!: number;
}

class History {
  @output([Movement], { label: 'Latest movements' })
  @booleanProperty('hideIfNull', true)
  movements?: Movement[];
}

@form({ id: 'product', label: 'Product', request: Product, response: History })
@stringProperty('submitButtonLabel', 'Save')
@stringProperty('cssClass', 'record')
export class EditProduct {
  static inject = [Database];
  constructor(private readonly database: Database) {}

  async load({ id }: Partial<Product>) {
    if (id === undefined) return { metadata: { title: 'New product' } };
    const product = await this.database.first<Product>`
      select name, sku, category, supplier_id as supplier, price::float8, reorder_at as "reorderAt", notes
      from products where id = ${id}`;
    if (!product) throw new HttpError(404, 'There is no such product.');
    const movements = await this.database
      .all<Movement>`select * from movements where product_id = ${id} order by happened desc limit 10`;
    return { ...product, movements, metadata: { title: product.name } };
  }

  handle({ id, name, sku, category, supplier, price, reorderAt, notes }: Product) {
    if (!name.trim()) throw new InputError({ name: 'Enter the product’s name.' });
    return this.database.atomically(async (work) => {
      const other = await work.first<{
        name: string;
      }>`select name from products where sku = ${sku} and id is distinct from ${id}`;
      if (other) throw new InputError({ sku: `“${other.name}” has this SKU. Choose another.` });
      const saved = await (id === undefined
        ? work.first`
          insert into products (name, sku, category, supplier_id, price, reorder_at, notes)
          values (${name.trim()}, ${sku}, ${category}, ${supplier}, ${price}, ${reorderAt}, ${notes}) returning id`
        : work.first`
          update products set name = ${name.trim()}, sku = ${sku}, category = ${category}, supplier_id = ${supplier},
            price = ${price}, reorder_at = ${reorderAt}, notes = ${notes}
          where id = ${id} returning id`);
      if (!saved) throw new HttpError(404, 'There is no such product.');
      return redirect('products', { search: sku }, growl(`Saved ${name.trim()}.`));
    });
  }
}
