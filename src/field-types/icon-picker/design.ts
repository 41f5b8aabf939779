/** What the designer offers for this type. */
import Shapes from 'lucide/dist/esm/icons/shapes.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  'icon-picker': {
    icon: Shapes,
    palette: { group: 'form', place: 290 },
    panel: {},
    familyPlace: 70,
  },
} satisfies DesignsOf<typeof types>;
