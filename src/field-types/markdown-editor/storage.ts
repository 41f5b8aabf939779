/** Markdown is stored as text of any length. */
import type { FieldOf } from '../../model/field-type.js';
import { longTextColumn } from '../shared/columns.js';
import type { TypeStorage } from '../shared/storage-contract.js';
import type { markdownEditor } from './type.js';

const storage: TypeStorage<FieldOf<typeof markdownEditor>> = { toColumn: longTextColumn };

export default { 'markdown-editor': storage };
