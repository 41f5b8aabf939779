/** The markup of a range, in the element and on a server. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { asText, isEmpty, isRecord } from '../../definition/data.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import type { Locale } from '../../i18n/locale.js';
import { ENDS, endType } from '../../model/features/answers/range.js';
import type { FieldState } from '../../model/field-state.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { suitsNumberPad } from '../number/attributes.js';

/** Hears the input of the end at `index`: 0 for "from", and 1 for "to". */
type EndListener = (index: number, event: Event) => void;

/** A group of two captioned boxes. A stored value that is no range is shown under them. */
export function drawRange(field: FieldState, locale: Locale, id: string, onEdit?: EndListener): TemplateResult {
  const { spec, value } = field;
  const ends = ENDS.map((end, index) => {
    // A half-typed date fires no `input`, so keys and blur are heard too.
    const take = (event: Event): void => onEdit?.(index, event);
    return html`
      <div>
        <label for="${id}-${end}">${asText(spec.captions?.[index]) || locale.text(pickerWords[end])}</label>
        <div class="df-box"><input
          id="${id}-${end}"
          class="df-control"
          dir="ltr"
          autocomplete="off"
          aria-describedby="${id}-n"
          @input=${take}
          @change=${take}
          @keyup=${take}
          @blur=${take}
        ></div>
      </div>`;
  });
  return html`
    <div class="df-control df-range" role="group" data-ends=${endType(spec)}>
      ${ends}
    </div>
    ${isEmpty(value) || isRecord(value) ? nothing : html`<p class="df-hint">${asText(value)}</p>`}`;
}

/** The attributes that both inputs have, whatever they hold. */
export const endAttributes = ({ spec, readonly, disabled, required, invalid }: FieldState): Attributes => ({
  readonly: readonly && '',
  disabled: disabled && '',
  'aria-required': required,
  'aria-invalid': invalid,
  inputmode: endType(spec) === 'number' && suitsNumberPad(spec) && 'decimal',
});
