/** What the designer offers for a field that is a designer itself. */
import PencilRuler from 'lucide/dist/esm/icons/pencil-ruler.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  designer: {
    icon: PencilRuler,
    palette: { group: 'form', place: 370 },
    hasDefault: false,
    // Its element would put a second designer on the canvas.
    isBlank: () => true,
  },
} satisfies DesignsOf<typeof types>;
