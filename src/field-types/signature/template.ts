/** The markup of a signature, in the element and on a server. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { pickerWords } from '../../i18n/en/pickers.js';
import type { Locale } from '../../i18n/locale.js';
import type { FieldState } from '../../model/field-state.js';

/** The parts of a signature that the element and a server each draw in their own way. */
export interface SignatureParts {
  /** The `.df-paper` that shows it. */
  paper: unknown;
  /** The input in which a name is typed instead. Without one, its label and its box only hold their room. */
  nameInput?: { id: string; template: unknown };
}

/** The paper, above the box for a typed name. A read-only one has no box, and takes the focus itself. */
export function drawSignature(field: FieldState, locale: Locale, { paper, nameInput }: SignatureParts): TemplateResult {
  const { readonly, disabled } = field;
  return html`
    <div class="df-control df-signature" role="group" tabindex=${readonly && !disabled ? -1 : nothing}>
      ${paper}
      <label
        for=${nameInput?.id ?? nothing}
        class=${nameInput ? nothing : 'df-scripted'}
        aria-hidden=${nameInput ? nothing : 'true'}
        ?hidden=${readonly}
      >${locale.text(pickerWords.typeName)}</label>
      <div class=${nameInput ? 'df-box' : 'df-box df-scripted'} ?hidden=${readonly}>${nameInput?.template}</div>
    </div>`;
}
