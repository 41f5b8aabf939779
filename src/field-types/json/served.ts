/** How a server draws a JSON field. */
import type { ServedInputs } from '../../view/templates/served-input.js';
import { serveArea } from '../textarea/served.js';
import { jsonAttributes } from './attributes.js';

export default { json: (served) => serveArea(served, jsonAttributes(served.field.spec)) } satisfies ServedInputs;
