/** How a server draws text of several lines. */
import type { Attributes } from '../../view/templates/attributes.js';
import { drawAreaBox } from '../../view/templates/box.js';
import type { ServedField, ServedInput, ServedInputs } from '../../view/templates/served-input.js';
import { areaAttributes } from './attributes.js';

/** A `<textarea>` with these attributes and the field's text. */
export function serveArea({ field, icon, text = '' }: ServedField, attributes: Attributes): ServedInput {
  const { maxRows = 0 } = field.spec;
  return {
    template: drawAreaBox(icon),
    // The stylesheet reads these for the heights that the element sets by script.
    attributes: {
      'data--rows': !!maxRows && attributes.rows,
      'data--most-rows': maxRows > 0 && maxRows,
      ...attributes,
    },
    // The parser drops a first line end, which must not be the answer's own.
    content: `\n${text}`,
  };
}

export default {
  textarea: (served) => serveArea(served, areaAttributes(served.field.spec)),
} satisfies ServedInputs;
