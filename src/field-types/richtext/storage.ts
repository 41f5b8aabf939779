/** The HTML of rich text is stored as text of any length. */
import type { FieldOf } from '../../model/field-type.js';
import { longTextColumn } from '../shared/columns.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { richtext } from './type.js';

const storage: TypeStorage<FieldOf<typeof richtext>> = { toColumn: longTextColumn };

export default { richtext: storage };
