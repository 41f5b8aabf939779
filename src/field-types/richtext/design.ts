/** What the designer offers for this type. */
import Pilcrow from 'lucide/dist/esm/icons/pilcrow.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  richtext: {
    icon: Pilcrow,
    palette: { group: 'form', place: 300 },
    panel: { main: ['rows'] },
    familyPlace: 40,
  },
} satisfies DesignsOf<typeof types>;
