import { form, growl, input, stringProperty } from 'dynamic-form-element/binder';
import { Database } from '../database.js';
import { counted } from '../stock.js';
import { Suppliers } from './suppliers.js';

class SupplierChange {
  @input('value-list', { label: 'Products', subtype: 'integer', required: true })
  items!: number[];

  @input('typeahead', { label: 'New supplier', source: Suppliers, subtype: 'integer', required: true })
  supplier!: number;
}

@form({ id: 'change-supplier', label: 'Change supplier', request: SupplierChange })
@stringProperty('submitButtonLabel', 'Move products')
export class ChangeSupplier {
  static inject = [Database];
  constructor(private readonly database: Database) {}

  async handle({ items, supplier }: SupplierChange) {
    const moved = await this.database
      .all`update products set supplier_id = ${supplier} where id = any(${items}::bigint[]) returning id`;
    return { metadata: { functionsToRun: [growl(`Moved ${counted(moved.length, 'product')}.`)] } };
  }
}
