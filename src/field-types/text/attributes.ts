/** The attributes of a text field's input, in the element and on a server. */
import type { Field } from '../../definition/types.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { addressFormat } from '../../view/text-format.js';

/** An address of any kind gets its own keyboard, runs left to right, and is neither capitalised nor spell-checked. */
export function textAttributes(spec: Field, hasLines = false): Attributes {
  const format = addressFormat(spec);
  return {
    // Browsers rewrite the text of an email or url input and hide its caret from scripts, so those stay plain text.
    type: !hasLines && (format === 'tel' ? format : 'text'),
    'data-grows': hasLines,
    inputmode: spec.inputMode ?? format,
    autocapitalize: format && 'none',
    spellcheck: spec.spellcheck?.toString() ?? (format && 'false'),
    dir: format && 'ltr',
  };
}
