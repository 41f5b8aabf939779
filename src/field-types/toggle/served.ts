/** How a server draws a checkbox or a switch. */
import { html } from 'lit-html';
import {
  emptyAnswer,
  type ServedField,
  type ServedInput,
  type ServedInputs,
} from '../../view/templates/served-input.js';
import { drawCheck } from './template.js';

/** A checkbox, which posts `true` while it is ticked. */
export function serveCheckbox({ field, id, name, text, icon, label }: ServedField, role?: string): ServedInput {
  const { caption } = field.spec;
  // Without a script, only a `<label>` passes a click on to the box.
  const beside = caption ? html`<label for=${id}>${caption}</label>` : label;
  return {
    template: drawCheck(icon, [beside, emptyAnswer(name)]),
    // Nor can anything else keep a read-only box from changing.
    attributes: { role, value: 'true', checked: !!text, disabled: field.disabled || field.readonly },
    holdsLabel: !caption,
  };
}

export default { switch: (served) => serveCheckbox(served, 'switch') } satisfies ServedInputs;
