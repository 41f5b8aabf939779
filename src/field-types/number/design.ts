/** What the designer offers for these types. */
import Banknote from 'lucide/dist/esm/icons/banknote.mjs';
import Binary from 'lucide/dist/esm/icons/binary.mjs';
import Hash from 'lucide/dist/esm/icons/hash.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  number: {
    icon: Hash,
    palette: { group: 'form', place: 30 },
    panel: { main: ['placeholder'], validation: ['min', 'max', 'step', 'decimals'], more: ['increment'] },
    familyPlace: 10,
  },
  integer: {
    icon: Binary,
    palette: { group: 'form', place: 40 },
    panel: { main: ['placeholder'], validation: ['min', 'max', 'step'], more: ['increment'] },
    familyPlace: 20,
  },
  currency: {
    icon: Banknote,
    palette: { group: 'form', place: 50 },
    panel: { main: ['currency', 'placeholder'], validation: ['min', 'max', 'decimals'], more: ['increment'] },
    familyPlace: 30,
  },
} satisfies DesignsOf<typeof types>;
