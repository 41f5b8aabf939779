/** The small drop-down lists of the condition builder. */
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { asText, equal } from '../../definition/data.js';

/** One entry of a list. Its value may be of any type. */
export interface SelectChoice<Value> {
  value: Value;
  label: string;
}

interface SelectOptions<Value> {
  /** For screen readers. */
  label: string;
  choices: SelectChoice<Value>[];
  current: Value | undefined;
  /** Shown while there is no current value. */
  prompt?: string;
  choose(value: Value): void;
}

/** Draws a list. A current value that is none of the choices is shown all the same. */
export function drawSelect<Value>({ label, choices, current, prompt = '', choose }: SelectOptions<Value>): unknown {
  const isCurrent = ({ value }: SelectChoice<Value>): boolean => equal(value, current);
  const onChange = ({ target }: Event): void => choose(choices[Number((target as HTMLSelectElement).value)]!.value);
  const unlisted = choices.some(isCurrent)
    ? nothing
    : html`<option disabled .selected=${live(true)}>${asText(current) || prompt}</option>`;
  const options = choices.map(
    (choice, index) => html`<option value=${index} .selected=${live(isCurrent(choice))}>${choice.label}</option>`,
  );
  return html`
    <div class="df-box df-select">
      <select class="df-control" aria-label=${label} @change=${onChange}>
        ${unlisted}
        ${options}
      </select>
    </div>`;
}
