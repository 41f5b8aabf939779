/** An amount of money is stored exactly, also where its field names no currency. */
import type { FieldOf } from '../../model/field-type.js';
import { moneyColumn } from '../shared/columns.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { currency } from './type.js';

const storage: TypeStorage<FieldOf<typeof currency>> = { toColumn: moneyColumn };

export default { currency: storage };
