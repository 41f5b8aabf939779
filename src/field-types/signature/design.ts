/** What the designer offers for this type. */
import Signature from 'lucide/dist/esm/icons/signature.mjs';
import type { DesignsOf } from '../shared/type-design.js';
import type types from './type.js';

export default {
  signature: {
    icon: Signature,
    palette: { group: 'form', place: 270 },
    hasDefault: false,
  },
} satisfies DesignsOf<typeof types>;
