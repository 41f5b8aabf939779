/** What the designer offers for this type. */
import SlidersHorizontal from 'lucide/dist/esm/icons/sliders-horizontal.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  slider: {
    icon: SlidersHorizontal,
    palette: { group: 'form', place: 230 },
    panel: { main: ['min', 'max', 'step'] },
    familyPlace: 40,
    defaultNeeds: ['min', 'max', 'step'],
  },
} satisfies DesignsOf<typeof types>;
