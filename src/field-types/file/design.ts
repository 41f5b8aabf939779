/** What the designer offers for this type. */
import Paperclip from 'lucide/dist/esm/icons/paperclip.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  file: {
    icon: Paperclip,
    palette: { group: 'form', place: 260 },
    panel: { main: ['multiple'], validation: ['accept', 'maxSize'] },
    hasDefault: false,
  },
} satisfies DesignsOf<typeof types>;
