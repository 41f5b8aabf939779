/** Text of several lines is stored as text of any length. */
import type { FieldOf } from '../../model/field-type.js';
import { longTextColumn } from '../shared/columns.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { textarea } from './type.js';

const storage: TypeStorage<FieldOf<typeof textarea>> = { toColumn: longTextColumn };

export default { textarea: storage };
