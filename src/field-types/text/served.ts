/** How a server draws a line of text. */
import { serveBox, type Serve, type ServedInputs } from '../../view/templates/served-input.js';
import { textAttributes } from './attributes.js';
import { maskAttributes } from './mask/attributes.js';

/** A box for text. With no script, a mask shows its shape and guides nothing. */
export const serveText: Serve = (served) => {
  const { spec } = served.field;
  return serveBox(served, spec.mask ? maskAttributes(spec) : textAttributes(spec));
};

export default { text: serveText } satisfies ServedInputs;
