/** What the designer offers for this type. */
import Timer from 'lucide/dist/esm/icons/timer.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  duration: {
    icon: Timer,
    palette: { group: 'form', place: 220 },
    panel: { validation: ['min', 'max'] },
    familyPlace: 40,
  },
} satisfies DesignsOf<typeof types>;
