/** A duration is stored as text, such as `36:00:00`, since its hours go past any database's `TIME`. */
import type { FieldOf } from '../../model/field-type.js';
import { USUAL_LENGTH } from '../shared/columns.js';
import { timeSchema } from '../shared/schemas.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { duration } from './type.js';

const storage: TypeStorage<FieldOf<typeof duration>> = {
  toSchema: (spec, context) => ({ ...timeSchema(spec, context), pattern: '^\\d+:[0-5]\\d:[0-5]\\d$' }),
  toColumn: () => ({ type: 'varchar', length: USUAL_LENGTH }),
};

export default { duration: storage };
