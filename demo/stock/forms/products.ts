import {
  form,
  input,
  output,
  stringProperty,
  type FormLink,
  type OutputTypes,
  type Page,
  type Paginator,
} from 'dynamic-form-element/binder';
import { Database } from '../database.js';
import { Category, euros, levelOf } from '../stock.js';
import { adjustLink } from './adjust-stock.js';
import { ChangeSupplier } from './change-supplier.js';
import { EditProduct } from './edit-product.js';
import { Suppliers } from './suppliers.js';

const filter = stringProperty('cssClass', 'filter');

class ProductSearch {
  @input('text', { label: 'Name or SKU' })
  @stringProperty('icon', 'search')
  @filter
  search?: string;

  @input('dropdown', { label: 'Category', source: Category })
  @stringProperty('placeholder', 'All categories')
  @filter
  category?: Category;

  @input('typeahead', { label: 'Supplier', source: Suppliers, subtype: 'integer' })
  @stringProperty('placeholder', 'All suppliers')
  @filter
  supplier?: number;

  @input('paginator')
  page!: Paginator;
}

class ProductRow {
  @output('number', { hidden: true }) id!: number;
  @output('formlink', { label: 'Product', sortableBy: 'name' }) product!: FormLink;
  @output('text', { label: 'SKU', sortableBy: 'sku' }) sku!: string;
  @output('text', { label: 'Supplier', sortableBy: 'supplier' }) supplier!: string;
  @output('money', { label: 'Price', sortableBy: 'price' }) price!: OutputTypes['money'];
  @output('number', { label: 'On hand', sortableBy: 'onHand' }) onHand!: number;
  @output('status', { label: 'Level' }) level!: OutputTypes['status'];
  @output('action-list', { label: 'Actions' }) actions!: FormLink[];
}

class ProductList {
  @output('paginated-data', {
    rows: ProductRow,
    paginator: 'page',
    bulkActions: [{ label: 'Change supplier', form: ChangeSupplier, itemIdentifierField: 'id' }],
  })
  products!: Page<ProductRow>;
}

interface Found {
  id: number;
  name: string;
  sku: string;
  supplier: string;
  price: string;
  onHand: number;
  reorderAt: number;
  total: number;
}

@form({ id: 'products', label: 'Products', request: ProductSearch, response: ProductList, postOnLoad: true })
@stringProperty('submitButtonLabel', 'Search')
@stringProperty('cssClass', 'filters')
export class Products {
  static inject = [Database];
  constructor(private readonly database: Database) {}

  async handle({ search = '', category, supplier, page }: ProductSearch): Promise<ProductList> {
    const { pageIndex, pageSize, orderBy, ascending = true } = page;
    // The client's `orderBy` is a parameter too: it only picks one of the columns that are listed here.
    const found = await this.database.all<Found>`
      with matches as (
        select p.id, p.name, sku, s.name as supplier, price, on_hand as "onHand", reorder_at as "reorderAt",
          row_number() over (order by
            case ${orderBy}::text when 'price' then price when 'onHand' then on_hand end,
            case ${orderBy}::text when 'sku' then sku when 'supplier' then s.name end,
            lower(p.name), p.id) as place
        from products p join suppliers s on s.id = supplier_id
        where strpos(lower(p.name || ' ' || sku), lower(${search.trim()})) > 0
          and coalesce(category = ${category}, true) and coalesce(supplier_id = ${supplier}, true)
      )
      select page.*, total from (select count(*) as total from matches) counted left join (
        select *, place * ${ascending ? 1 : -1} as rank from matches
        order by rank limit ${pageSize} offset ${(pageIndex - 1) * pageSize}
      ) page on true order by rank`;

    // A page with no products is one row that holds only the total.
    const results = found
      .filter(({ id }) => id)
      .map((row) => ({
        ...row,
        product: { form: EditProduct, label: row.name, inputFieldValues: { id: row.id } },
        price: euros(row.price),
        level: levelOf(row),
        actions: [adjustLink(row.id)],
      }));
    return { products: { results, totalCount: found[0]!.total } };
  }
}
