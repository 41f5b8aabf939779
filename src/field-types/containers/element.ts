/** Where the elements of these types come from. */
import type { ElementSources } from '../../controls/loader.js';

const group = { load: () => import('../../layout/containers/group.js') };

export default {
  section: group,
  card: group,
  panel: { load: () => import('../../layout/containers/panel.js') },
  row: { load: () => import('../../layout/containers/row.js') },
  column: { load: () => import('../../layout/containers/column.js') },
  tabs: { load: () => import('../../layout/pages/tabs.js') },
  steps: { load: () => import('../../layout/pages/steps.js') },
} satisfies ElementSources;
