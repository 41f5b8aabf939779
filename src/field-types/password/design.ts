/** What the designer offers for this type. */
import KeyRound from 'lucide/dist/esm/icons/key-round.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  password: {
    icon: KeyRound,
    palette: { group: 'form', place: 160 },
    panel: { main: ['placeholder'], validation: ['minLength', 'maxLength', 'pattern'], more: ['autocomplete'] },
    familyPlace: 20,
  },
} satisfies DesignsOf<typeof types>;
