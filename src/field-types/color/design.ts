/** What the designer offers for this type. */
import Palette from 'lucide/dist/esm/icons/palette.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  color: {
    icon: Palette,
    palette: { group: 'form', place: 280 },
    panel: {},
    familyPlace: 60,
  },
} satisfies DesignsOf<typeof types>;
