/** What the designer offers for this type. */
import TextAlignStart from 'lucide/dist/esm/icons/text-align-start.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  textarea: {
    icon: TextAlignStart,
    palette: { group: 'form', place: 20 },
    panel: { main: ['placeholder', 'rows'], validation: ['minLength', 'maxLength'], more: ['counter'] },
    familyPlace: 30,
  },
} satisfies DesignsOf<typeof types>;
