/** The attributes of a box for a number, in the element and on a server. */
import type { Field } from '../../definition/types.js';
import type { FieldState } from '../../model/field-state.js';
import type { Attributes } from '../../view/templates/attributes.js';

/** A phone's number pad has no minus, so it suits only a field whose `min` rules that out. */
export const suitsNumberPad = ({ min }: Field): boolean => Number(min) >= 0;

/** It is a text input, as a number input hides unreadable text from scripts and ignores the page's language. */
export function numberAttributes({ spec, type }: FieldState): Attributes {
  const { inputMode, autocomplete = 'off' } = spec;
  const numberPad = type.isWhole ? 'numeric' : 'decimal';
  return { type: 'text', dir: 'ltr', autocomplete, inputmode: inputMode ?? (suitsNumberPad(spec) && numberPad) };
}
