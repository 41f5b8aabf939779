/** How a server draws a password. */
import { serveBox, type ServedInputs } from '../../view/templates/served-input.js';
import { passwordAttributes } from './attributes.js';

export default { password: (served) => serveBox(served, passwordAttributes()) } satisfies ServedInputs;
