/** The attributes of the `<textarea>` for JSON, in the element and on a server. */
import type { Field } from '../../definition/types.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { areaAttributes, EDITOR_ROWS } from '../textarea/attributes.js';

/** Code runs left to right, and no keyboard may correct it. */
export const jsonAttributes = (spec: Field): Attributes => ({
  ...areaAttributes(spec, EDITOR_ROWS),
  'data-json': true,
  dir: 'ltr',
  spellcheck: 'false',
  autocapitalize: 'none',
  autocorrect: 'off',
});
