/** What the designer offers for this type. */
import Braces from 'lucide/dist/esm/icons/braces.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  json: {
    icon: Braces,
    palette: { group: 'form', place: 320 },
    panel: { main: ['rows'] },
  },
} satisfies DesignsOf<typeof types>;
