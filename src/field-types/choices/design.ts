/** What the designer offers for these types. */
import CircleDot from 'lucide/dist/esm/icons/circle-dot.mjs';
import Columns3 from 'lucide/dist/esm/icons/columns-3.mjs';
import ListChecks from 'lucide/dist/esm/icons/list-checks.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

const panel = { main: ['options'], more: ['columns', 'source'] } as const;

export default {
  radio: {
    icon: CircleDot,
    palette: { group: 'form', place: 90 },
    panel,
    familyPlace: 20,
  },
  segmented: {
    icon: Columns3,
    palette: { group: 'form', place: 170 },
    panel,
    familyPlace: 30,
  },
  checkboxes: {
    icon: ListChecks,
    palette: { group: 'form', place: 100 },
    panel: { ...panel, validation: ['min', 'max'] },
    familyPlace: 50,
  },
} satisfies DesignsOf<typeof types>;
