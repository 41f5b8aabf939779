import {
  form,
  growl,
  HttpError,
  input,
  InputError,
  intProperty,
  stringProperty,
  type FormLink,
} from 'dynamic-form-element/binder';
import { Database } from '../database.js';
import { Reason } from '../stock.js';

class Adjustment {
  @input('integer', { hidden: true })
  id!: number;

  @input('dropdown', { label: 'Reason', source: Reason, required: true })
  reason!: Reason;

  @input('integer', { label: 'Quantity', min: 1, max: 100_000 })
  quantity!: number;

  @input('text', { label: 'Note' })
  @intProperty('max-length', 200)
  @stringProperty('placeholder', 'Delivery note or order number')
  note?: string;
}

@form({ id: 'adjust-stock', label: 'Adjust stock', request: Adjustment })
@stringProperty('submitButtonLabel', 'Record')
export class AdjustStock {
  static inject = [Database];
  constructor(private readonly database: Database) {}

  async #find(database: Database, id?: number): Promise<{ name: string; onHand: number }> {
    const product = await database.first<{
      name: string;
      onHand: number;
    }>`select name, on_hand as "onHand" from products where id = ${id}`;
    if (!product) throw new HttpError(404, 'There is no such product.');
    return product;
  }

  async load({ id }: Partial<Adjustment>) {
    const { name, onHand } = await this.#find(this.database, id);
    return { metadata: { title: `${name}: ${onHand} on hand` } };
  }

  handle({ id, reason, quantity, note }: Adjustment) {
    const change = reason === Reason.Delivery || reason === Reason.CustomerReturn ? quantity : -quantity;
    return this.database.atomically(async (work) => {
      const { name, onHand } = await this.#find(work, id);
      if (onHand + change < 0) {
        throw new InputError({
          quantity: onHand
            ? `Enter ${onHand} or less. That is all there is on hand.`
            : 'There is none on hand to take out.',
        });
      }
      await work.all`update products set on_hand = on_hand + ${change} where id = ${id}`;
      await work.all`
        insert into movements (product_id, change, reason, note)
        values (${id}, ${change}, ${reason}, ${note})`;
      return { metadata: { functionsToRun: [growl(`${name}: ${onHand + change} on hand.`)] } };
    });
  }
}

export const adjustLink = (id: number): FormLink => ({
  form: AdjustStock,
  label: 'Adjust',
  action: 'open-modal',
  inputFieldValues: { id },
});
