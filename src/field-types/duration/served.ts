/** How a server draws a duration. */
import { serveBox, type ServedInputs } from '../../view/templates/served-input.js';
import { durationAttributes } from './attributes.js';

export default {
  duration: (served) => serveBox(served, durationAttributes(served.field.spec)),
} satisfies ServedInputs;
