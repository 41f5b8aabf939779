/** What the designer offers for this type. */
import Eye from 'lucide/dist/esm/icons/eye.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  display: {
    icon: Eye,
    palette: { group: 'form', place: 330 },
    panel: { main: ['text'] },
  },
} satisfies DesignsOf<typeof types>;
