/** What the designer offers for this type. */
import ListTree from 'lucide/dist/esm/icons/list-tree.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  map: {
    icon: ListTree,
    palette: { group: 'form', place: 350 },
    start: () => ({ item: { type: 'text' } }),
    panel: { main: ['itemLabel', 'keyLabel'], validation: ['min', 'max'] },
  },
} satisfies DesignsOf<typeof types>;
