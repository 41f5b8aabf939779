import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { asText } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { choiceWords } from '../../i18n/en/choices.js';
import { grouped, labelIn, offered } from '../../view/offered.js';
import { setTiers } from '../../controls/breakpoints.js';
import clearStyles from '../../controls/clear-button.css';
import { drawClear } from '../../controls/clear-button.js';
import { Control } from '../../controls/control.js';
import type { Attributes } from '../../controls/dom.js';
import styles from './choices.css';

/** Every option in view: radio buttons, checkboxes or a row of segments. */
export default class Choices extends Control {
  static override sheets = [clearStyles, styles];
  protected override readonly isGroup = true;

  #toggle(option: Option, isOn: boolean): void {
    const { field } = this;
    this.requestUpdate();
    if (!field.editable) return;
    if (!field.holdsMany) return field.edit(option.value);
    const { options, chosen } = offered(field);
    // The answers that were there keep their spelling and order; a new one goes where its option stands.
    const kept = field.chosen.filter((_, index) => chosen[index] !== option);
    const later = chosen.findIndex((other) => options.indexOf(other) > options.indexOf(option));
    if (isOn) kept.splice(later < 0 ? kept.length : later, 0, option.value);
    field.edit(kept);
  }

  #drawOption(option: Option, isChosen: boolean, id: string): unknown {
    const description = asText(option.description);
    return html`
      <div class="df-check">
        <input id=${id} type=${this.field.holdsMany ? 'checkbox' : 'radio'} name=${this.uid} value=${asText(option.value)}
          aria-describedby=${description ? `${id}-d` : nothing} ?disabled=${!!option.disabled && !isChosen} .checked=${live(isChosen)}
          @change=${({ target }: Event) => this.#toggle(option, (target as HTMLInputElement).checked)}>
        <div><label for=${id}>${labelIn(this.services.locale.value, option)}</label>${description ? html`<p class="df-hint" id="${id}-d">${description}</p>` : nothing}</div>
      </div>`;
  }

  protected drawInput(): unknown {
    const { field, uid } = this;
    const { type, columns } = field.spec;
    const { options, chosen } = offered(field);
    let count = 0;
    const draw = (members: Option[]): unknown => html`
      <div class=${type === 'segmented' ? 'df-segments' : 'df-options'} ?data-columns=${!!columns}>
        ${members.map((option) => this.#drawOption(option, chosen.includes(option), `${uid}-${count++}`))}
      </div>`;
    const status = field.remote?.loading
      ? choiceWords.loading
      : !options.length && !field.remote?.trouble && choiceWords.none;
    return html`
      <fieldset class="df-control">
        ${this.icon()}
        ${grouped(options).map(([name, members]) => (name ? html`<fieldset class="df-option-group"><legend>${name}</legend>${draw(members)}</fieldset>` : draw(members)))}
        ${status ? html`<p class="df-hint" role="status">${this.t(status)}</p>` : nothing}
      </fieldset>
      ${field.remote?.results.value?.more ? html`<button type="button" class="df-link" @click=${() => field.remote!.loadMore()}>${this.t(choiceWords.more)}</button>` : nothing}
      ${field.holdsMany ? nothing : drawClear(this)}`;
  }

  protected override get inputAttributes(): Attributes {
    const { required, readonly } = this.field;
    return this.field.holdsMany
      ? { role: false }
      : { role: 'radiogroup', 'aria-required': required, 'aria-readonly': readonly };
  }

  protected override syncInput(input: HTMLElement): void {
    const { columns } = this.field.spec;
    if (columns) setTiers(input, 'per-row', columns);
  }
}
