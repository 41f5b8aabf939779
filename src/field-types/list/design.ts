/** What the designer offers for this type. */
import Table from 'lucide/dist/esm/icons/table.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  list: {
    icon: Table,
    palette: { group: 'form', place: 120 },
    panel: { main: ['itemLabel'], validation: ['min', 'max'], more: ['lock'] },
  },
} satisfies DesignsOf<typeof types>;
