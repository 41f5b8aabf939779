/** What the designer offers for this type. */
import Split from 'lucide/dist/esm/icons/split.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  variant: {
    icon: Split,
    palette: { group: 'form', place: 360 },
    start: ({ numbered }) => ({ branches: numbered('branch', 2).map((label) => ({ label, fields: [] })) }),
    panel: {},
  },
} satisfies DesignsOf<typeof types>;
