/** A rating is stored as a number of stars, which is whole unless the field allows parts of one. */
import type { FieldOf } from '../../model/field-type.js';
import { decimalsOf, numberColumn, wholeNumberColumn } from '../shared/columns.js';
import { choiceSchema, numberSchema } from '../shared/schemas.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { rating } from './type.js';

const storage: TypeStorage<FieldOf<typeof rating>> = {
  // Options give the stars values of their own.
  toSchema: (spec, context) => (spec.options ? choiceSchema(spec, context) : numberSchema(spec, context)),
  toColumn: (spec, type) => (decimalsOf(spec) ? numberColumn(spec, type) : wholeNumberColumn(spec)),
};

export default { rating: storage };
