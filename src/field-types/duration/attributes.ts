/** The attributes of a duration's input, in the element and on a server. */
import type { Field } from '../../definition/types.js';
import type { Attributes } from '../../view/templates/attributes.js';

/** It is a text input, as a native time input ends at 24 hours. */
export function durationAttributes(spec: Field): Attributes {
  const { placeholder = 'hh:mm:ss', autocomplete = 'off', inputMode } = spec;
  return { type: 'text', placeholder, autocomplete, inputmode: inputMode, dir: 'ltr' };
}
