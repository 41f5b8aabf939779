/** Where the element of this type comes from. */
import type { ElementSources } from '../../controls/loader.js';

export default { 'markdown-editor': { load: () => import('./control.js') } } satisfies ElementSources;
