/** What the designer offers for these types. */
import SquareCheck from 'lucide/dist/esm/icons/square-check.mjs';
import ToggleRight from 'lucide/dist/esm/icons/toggle-right.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  checkbox: {
    icon: SquareCheck,
    palette: { group: 'form', place: 60 },
    panel: { more: ['caption'] },
    familyPlace: 10,
  },
  switch: {
    icon: ToggleRight,
    palette: { group: 'form', place: 70 },
    panel: { more: ['caption'] },
    familyPlace: 20,
  },
} satisfies DesignsOf<typeof types>;
