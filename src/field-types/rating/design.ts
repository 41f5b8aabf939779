/** What the designer offers for this type. */
import Star from 'lucide/dist/esm/icons/star.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  rating: {
    icon: Star,
    palette: { group: 'form', place: 240 },
    panel: { main: ['max'] },
    familyPlace: 50,
    defaultNeeds: ['min', 'max', 'step'],
  },
} satisfies DesignsOf<typeof types>;
