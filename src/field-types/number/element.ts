/** Where the elements of these types come from. */
import { bundled, type ElementSource, type ElementSources } from '../../controls/loader.js';
import NumberBox from './control.js';

const plain: ElementSource = {
  load: bundled(NumberBox),
  drawnAs: ({ currency, numberFormat }) => (currency || numberFormat ? 'currency' : undefined),
};

export default {
  number: plain,
  integer: plain,
  currency: { load: () => import('./amount.js') },
} satisfies ElementSources;
