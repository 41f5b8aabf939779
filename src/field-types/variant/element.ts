/** Where the element of this type comes from. */
import type { ElementSources } from '../../controls/loader.js';

export default { variant: { load: () => import('../../layout/variant/variant.js') } } satisfies ElementSources;
