/** Where the element of this type comes from. */
import { bundled, type ElementSources } from '../../controls/loader.js';
import Text from './control.js';

export default {
  text: { load: bundled(Text) },
  masked: { load: () => import('./mask/masked.js') },
} satisfies ElementSources;
