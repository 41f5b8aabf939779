/** Where the element of this type comes from. */
import type { ElementSources } from '../../controls/loader.js';

export default { list: { load: () => import('../../layout/list/list.js') } } satisfies ElementSources;
