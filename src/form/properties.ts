/** The reactive properties of `<dynamic-form>`, with their attributes. What each means stands on the class. */
import type { PropertyDeclarations } from 'lit';
import { PROPERTY, textAttribute } from '../controls/signal-element.js';

/** An integer that a double would round keeps its digits, as text. Older engines give no `source`. */
function keepDigits(_key: string, value: unknown, { source = '' } = {}): unknown {
  return /^-?\d{16,}$/.test(source) && String(value) !== source ? source : value;
}

/** The `value` attribute is JSON. Other text is a record too, where the form is one text field. */
function readValue(text: string | null): unknown {
  try {
    return JSON.parse(text ?? 'null', keepDigits);
  } catch {
    return text;
  }
}

/** Those that take the place of the same members of a definition's `layout`. */
export const LAYOUT_PROPERTIES = {
  labelEdge: textAttribute('label-edge'),
  labelWidth: textAttribute('label-width'),
  labelAlign: textAttribute('label-align'),
  labelWrapping: textAttribute('label-wrapping'),
  maxColumns: textAttribute('max-columns'),
  direction: textAttribute(),
};

/** All of them, for Lit's `static properties`. */
export const PROPERTIES: PropertyDeclarations = {
  // The model holds it, and redraws only the fields that change.
  value: { converter: readValue, noAccessor: true },
  metadata: textAttribute(),
  src: textAttribute(),
  format: textAttribute(),
  mode: textAttribute(),
  validateOn: textAttribute('validate-on'),
  name: textAttribute(),
  action: textAttribute(),
  method: textAttribute(),
  enctype: textAttribute(),
  draftKey: textAttribute('draft-key'),
  ...LAYOUT_PROPERTIES,
  readonly: { type: Boolean },
  disabled: { type: Boolean },
  context: PROPERTY,
  sources: PROPERTY,
  validators: PROPERTY,
  headers: PROPERTY,
};
