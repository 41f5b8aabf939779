/** Where the element of this type comes from. */
import type { ElementSources } from '../../controls/loader.js';

export default { group: { load: () => import('../../layout/containers/group.js') } } satisfies ElementSources;
