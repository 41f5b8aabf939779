/** A signature is stored as text: the address of its picture, which may hold the picture itself. */
import type { FieldOf } from '../../model/field-type.js';
import { longTextColumn } from '../shared/columns.js';
import { textSchema } from '../shared/schemas.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { signature } from './type.js';

const storage: TypeStorage<FieldOf<typeof signature>> = { toSchema: textSchema, toColumn: longTextColumn };

export default { signature: storage };
