/** Where the elements of these types come from. */
import { bundled, type ElementSources } from '../../controls/loader.js';
import DateTime from './control.js';

const element = { load: bundled(DateTime) };

export default { date: element, time: element, datetime: element } satisfies ElementSources;
