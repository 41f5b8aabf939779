/** Where the element of this type comes from. */
import type { ElementSources } from '../../controls/loader.js';

export default { color: { load: () => import('./control.js') } } satisfies ElementSources;
