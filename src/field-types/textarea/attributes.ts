/** The attributes of a `<textarea>`, in the element and on a server. */
import type { Field } from '../../definition/types.js';
import type { Attributes } from '../../view/templates/attributes.js';

/** The height in lines of a field that has no `rows`. */
export const USUAL_ROWS = 3;

/** The same for code and markup, which are longer. */
export const EDITOR_ROWS = 6;

/** With `maxRows`, the theme lets it grow with its text. */
export function areaAttributes(spec: Field, usualRows = USUAL_ROWS): Attributes {
  const { rows = usualRows, maxRows, resize, inputMode } = spec;
  return { rows, inputmode: inputMode, 'data-grows': !!maxRows, 'data-resize': resize };
}
