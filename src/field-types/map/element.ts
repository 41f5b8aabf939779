/** Where the element of this type comes from. */
import type { ElementSources } from '../../controls/loader.js';

export default { map: { load: () => import('../../layout/map/map.js') } } satisfies ElementSources;
