/** Where the element of this type comes from. */
import { bundled, type ElementSources } from '../../controls/loader.js';
import Textarea from './control.js';

export default { textarea: { load: bundled(Textarea) } } satisfies ElementSources;
