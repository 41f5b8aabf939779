/** What the designer offers for this type. */
import SquareChevronDown from 'lucide/dist/esm/icons/square-chevron-down.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  select: {
    icon: SquareChevronDown,
    palette: { group: 'form', place: 80 },
    panel: { main: ['options', 'multiple', 'placeholder'], more: ['allowCustom', 'source'] },
    familyPlace: 10,
  },
} satisfies DesignsOf<typeof types>;
