/** A range is stored as an object with its two ends. */
import { ENDS, endType } from '../../model/features/answers/range.js';
import type { FieldOf } from '../../model/field-type.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { range } from './type.js';

const storage: TypeStorage<FieldOf<typeof range>> = {
  keys: ENDS,
  toSchema(spec, context) {
    const { min, max, step } = spec;
    const end = context.schemaOfPart({ type: endType(spec), min, max, step });
    context.leaveOut('the order of its ends');
    return {
      type: 'object',
      properties: { from: end, to: end },
      required: context.isRequired ? [...ENDS] : undefined,
      additionalProperties: false,
    };
  },
};

export default { range: storage };
