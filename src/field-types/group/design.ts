/** What the designer offers for this type. */
import Group from 'lucide/dist/esm/icons/group.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  group: {
    icon: Group,
    palette: { group: 'form', place: 340 },
    panel: { more: ['columns'] },
  },
} satisfies DesignsOf<typeof types>;
