/** What the designer offers for these types. */
import Search from 'lucide/dist/esm/icons/search.mjs';
import Tags from 'lucide/dist/esm/icons/tags.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  autocomplete: {
    icon: Search,
    palette: { group: 'form', place: 180 },
    panel: { main: ['options', 'multiple', 'placeholder'], more: ['allowCustom', 'source'] },
    familyPlace: 40,
  },
  tags: {
    icon: Tags,
    palette: { group: 'form', place: 190 },
    panel: { main: ['options', 'placeholder'], validation: ['min', 'max'], more: ['source'] },
    familyPlace: 60,
  },
} satisfies DesignsOf<typeof types>;
