/** A file is stored as an object that describes it, or as its address. */
import type { FieldOf } from '../../model/field-type.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { file } from './type.js';

const storage: TypeStorage<FieldOf<typeof file>> = {
  toSchema(_spec, context) {
    context.leaveOut('the content of a file');
    return { type: ['object', 'string'] };
  },
};

export default { file: storage };
