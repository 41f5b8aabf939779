/** How a server draws a number. */
import { affixes } from '../../view/number-text.js';
import { drawAffix } from '../../view/templates/affix.js';
import { drawBox } from '../../view/templates/box.js';
import type { Serve, ServedInputs } from '../../view/templates/served-input.js';
import { numberAttributes } from './attributes.js';

/** A box for a number, with its currency or unit. */
export const serveNumber: Serve = ({ field, locale, icon, text }) => {
  const [before, after] = affixes(field.spec, locale.lang);
  return {
    template: drawBox([icon, drawAffix(before)], drawAffix(after)),
    attributes: { ...numberAttributes(field), value: text },
  };
};

export default { number: serveNumber, integer: serveNumber, currency: serveNumber } satisfies ServedInputs;
