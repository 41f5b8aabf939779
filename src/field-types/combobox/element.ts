/** Where the elements of these types come from. */
import type { ElementSources } from '../../controls/loader.js';

const element = { load: () => import('./control.js') };

export default { autocomplete: element, tags: element } satisfies ElementSources;
