/** What the designer offers for this type. */
import FilePen from 'lucide/dist/esm/icons/file-pen.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  'markdown-editor': {
    icon: FilePen,
    palette: { group: 'form', place: 310 },
    panel: { main: ['placeholder', 'rows'], validation: ['minLength', 'maxLength'], more: ['counter'] },
    familyPlace: 50,
  },
} satisfies DesignsOf<typeof types>;
