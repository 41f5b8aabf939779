/** The markup of radio buttons, checkboxes and segments, in the element and on a server. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { live } from 'lit-html/directives/live.js';
import { asText } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import type { Locale } from '../../i18n/locale.js';
import type { FieldState } from '../../model/field-state.js';
import { grouped, labelIn } from '../../view/offered.js';
import type { Attributes } from '../../view/templates/attributes.js';

/** A field's options, and all that differs between the element and a served page. */
export interface OptionList {
  field: FieldState;
  locale: Locale;
  /** The id of the group. Each option's is this with its position. */
  id: string;
  options: readonly Option[];
  chosen: readonly Option[];
  /** The `name` of each input. */
  name?: string;
  /** The `value` of each input. */
  textOf(option: Option): string;
  /** What stands in the group before and after the options. */
  start: unknown;
  end: unknown;
  /** Whether the page opens with the focus on the first option. */
  hasFocus?: boolean;
  /** Left out where no script runs. Attributes then say what is chosen, and lock a read-only field. */
  toggle?(option: Option, isOn: boolean): void;
}

function drawOption(list: OptionList, option: Option, position: number, isChosen: boolean): TemplateResult {
  const { field, toggle } = list;
  const id = `${list.id}-${position}`;
  const isDisabled = (!!option.disabled && !isChosen) || (!toggle && field.readonly);
  const description = asText(option.description);
  const hint = description ? html`<p class="df-hint" id="${id}-d">${description}</p>` : nothing;
  return html`
    <div class="df-check">
      <input
        id=${id}
        type=${field.holdsMany ? 'checkbox' : 'radio'}
        name=${list.name ?? nothing}
        value=${list.textOf(option)}
        aria-describedby=${description ? `${id}-d` : nothing}
        ?disabled=${isDisabled}
        ?autofocus=${list.hasFocus && position === 0}
        ?checked=${!toggle && isChosen}
        .checked=${live(isChosen)}
        @change=${({ target }: { target: { checked: boolean } }) => toggle?.(option, target.checked)}
      >
      <div><label for=${id}>${labelIn(list.locale, option)}</label>${hint}</div>
    </div>`;
}

/** The options in a `<fieldset>`, each under its `group`. */
export function drawOptionList(list: OptionList): TemplateResult {
  const { type, columns } = list.field.spec;
  const chosen = new Set(list.chosen);
  let position = 0;
  const groups = grouped(list.options).map(([legend, members]) => {
    const options = html`
      <div class=${type === 'segmented' ? 'df-segments' : 'df-options'} ?data-columns=${!!columns}>
        ${members.map((option) => drawOption(list, option, position++, chosen.has(option)))}
      </div>`;
    return legend ? html`<fieldset class="df-option-group"><legend>${legend}</legend>${options}</fieldset>` : options;
  });
  return html`
    <fieldset class="df-control">
      ${list.start}
      ${groups}
      ${list.end}
    </fieldset>`;
}

/** The attributes of that `<fieldset>`. Checkboxes make a plain group, which can't say that it is required. */
export const optionListAttributes = ({ holdsMany, required, readonly }: FieldState): Attributes =>
  holdsMany ? { role: false } : { role: 'radiogroup', 'aria-required': required, 'aria-readonly': readonly };
