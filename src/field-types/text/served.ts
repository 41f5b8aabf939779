/** How a server draws a line of text. */
import { hasLines } from '../../view/line-ends.js';
import { serveBox, type Serve, type ServedInputs } from '../../view/templates/served-input.js';
import { serveArea } from '../textarea/served.js';
import { textAttributes } from './attributes.js';
import { maskAttributes } from './mask/attributes.js';

/** A box for text, of several lines if its value has them. With no script, a mask shows its shape and guides nothing. */
export const serveText: Serve = (served) => {
  const { spec, value } = served.field;
  if (spec.type === 'text' && hasLines(value)) return serveArea(served, textAttributes(spec, true));
  return serveBox(served, spec.mask ? maskAttributes(spec) : textAttributes(spec));
};

export default { text: serveText } satisfies ServedInputs;
