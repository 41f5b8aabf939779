/** Where the elements of these types come from. */
import type { ElementSources } from '../../controls/loader.js';

const element = { load: () => import('./control.js') };

export default { radio: element, segmented: element, checkboxes: element } satisfies ElementSources;
