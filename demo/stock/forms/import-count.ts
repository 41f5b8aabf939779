import {
  customProperty,
  form,
  input,
  InputError,
  output,
  stringProperty,
  type Alert,
} from 'dynamic-form-element/binder';
import { Database } from '../database.js';
import { counted } from '../stock.js';
import { Uploads } from '../uploads.js';

class CountSheet {
  @input('file-uploader', { label: 'Count sheet', extensions: '.csv', required: true })
  @customProperty('help', { content: 'A CSV file with a SKU and a quantity on each line.', link: 'count.csv' })
  sheet!: number[];
}

class Difference {
  @output('text', { label: 'SKU' }) sku!: string;
  @output('text', { label: 'Product' }) name!: string;
  @output('number', { label: 'Expected' }) expected!: number;
  @output('number', { label: 'Counted' }) found!: number;
}

class CountResult {
  @output('alert', { label: '' }) summary!: Alert;
  @output([Difference], { label: 'Corrections' }) differences!: Difference[];
}

function refuse(reason: string): never {
  throw new InputError({ sheet: `${reason} Nothing was changed.` });
}

/** Quantities by SKU. The first line may be a header. */
function readCounts(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const [sku = '', quantity = ''] = line.split(/[,;\t]/).map((cell) => cell.replaceAll('"', '').trim().toUpperCase());
    if ((!sku && !quantity) || (index === 0 && sku === 'SKU')) continue;
    if (!/^\d{1,6}$/.test(quantity)) refuse(`Line ${index + 1} needs a SKU and a whole quantity, like COF-101,12.`);
    // One product may have been counted on several shelves.
    counts.set(sku, (counts.get(sku) ?? 0) + Number(quantity));
  }
  return counts.size ? counts : refuse('The file holds no counts.');
}

@form({ id: 'count', label: 'Stock count', request: CountSheet, response: CountResult })
@stringProperty('submitButtonLabel', 'Apply count')
@stringProperty('cssClass', 'record')
@customProperty('documentation', 'Upload what was counted on the shelves. Each difference is recorded as a movement.', {
  array: true,
})
export class ImportCount {
  static inject = [Database, Uploads];
  constructor(
    private readonly database: Database,
    private readonly uploads: Uploads,
  ) {}

  async handle({ sheet }: CountSheet): Promise<CountResult> {
    const file = (await this.uploads.open(sheet[0]!)) ?? refuse('The upload was not found. Choose the file again.');
    const counts = readCounts(await file.text());
    const differences: Difference[] = [];
    await this.database.atomically(async (work) => {
      for (const [sku, found] of counts) {
        const { id, name, expected } =
          (await work.first<{ id: number; name: string; expected: number }>`
          select id, name, on_hand as expected from products where sku = ${sku}`) ??
          refuse(`No product has the SKU “${sku.slice(0, 20)}”.`);
        if (found === expected) continue;
        await work.all`update products set on_hand = ${found} where id = ${id}`;
        await work.all`
          insert into movements (product_id, change, reason, note)
          values (${id}, ${found - expected}, 'Stock count', ${file.name})`;
        differences.push({ sku, name, expected, found });
      }
    });
    return {
      summary: {
        style: 'success',
        message: `Counted ${counted(counts.size, 'product')} and corrected ${differences.length}.`,
      },
      differences,
    };
  }
}
