/** Where the elements of these types come from. */
import { bundled, type ElementSources } from '../../controls/loader.js';
import Checkbox from './checkbox.js';

export default {
  checkbox: { load: bundled(Checkbox) },
  switch: { load: () => import('./switch.js') },
} satisfies ElementSources;
