/** A colour is stored as text. Its schema says that it can't tell a colour from other text. */
import type { Field } from '../../definition/types.js';
import type { FieldOf } from '../../model/field-type.js';
import { textSchema } from '../shared/schemas.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { color } from './type.js';

const storage: TypeStorage<FieldOf<typeof color> & Pick<Field, 'format'>> = {
  toSchema(spec, context) {
    context.leaveOut(`the form of a ${spec.format ?? 'color'}`);
    return textSchema(spec, context);
  },
};

export default { color: storage };
