/** The attributes of an input with a `mask`, in the element and on a server. */
import type { Field } from '../../../definition/types.js';
import { Mask } from '../../../model/rules/mask.js';
import type { Attributes } from '../../../view/templates/attributes.js';
import { textAttributes } from '../attributes.js';

/** The mask's shape is the placeholder, and a mask of digits alone asks for a number pad. */
export function maskAttributes(spec: Field): Attributes {
  const plain = textAttributes(spec);
  const { shape, isNumeric } = new Mask(spec.mask ?? '');
  return {
    ...plain,
    dir: 'ltr',
    spellcheck: 'false',
    inputmode: plain.inputmode ?? (isNumeric && 'numeric'),
    placeholder: spec.placeholder ?? shape,
  };
}
