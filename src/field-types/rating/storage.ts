/** A rating is stored as a number of stars, or as the value that an option gives them. */
import type { FieldOf } from '../../model/field-type.js';
import { jsonColumn, numberColumn, openNumberColumn } from '../shared/columns.js';
import { choiceSchema, numberSchema } from '../shared/schemas.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { rating } from './type.js';

const storage: TypeStorage<FieldOf<typeof rating>> = {
  // Options give the stars values of their own.
  toSchema: (spec, context) => (spec.options ? choiceSchema(spec, context) : numberSchema(spec, context)),
  toColumn: (spec, type) => {
    const { options, source, optionsFrom } = spec;
    if (!options && !source && !optionsFrom) return numberColumn(spec, type);
    // A number that is no option's value is an answer too.
    if (options?.some(({ value }) => value && typeof value === 'object')) return jsonColumn();
    const hasOnlyNumbers = !source && !optionsFrom && options?.every(({ value }) => typeof value === 'number');
    return hasOnlyNumbers ? openNumberColumn() : { type: 'scalar' };
  },
};

export default { rating: storage };
