/** The element of the `radio`, `checkboxes` and `segmented` types. */
import { html, nothing } from 'lit';
import { setTiers } from '../../controls/breakpoints.js';
import clearStyles from '../../controls/clear-button.css';
import { drawClear } from '../../controls/clear-button.js';
import { Control } from '../../controls/control.js';
import { asText } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { choiceWords } from '../../i18n/en/choices.js';
import { offered } from '../../view/offered.js';
import type { Attributes } from '../../view/templates/attributes.js';
import styles from './choices.css';
import { drawOptionList, optionListAttributes } from './template.js';

/** Every option in view: radio buttons, checkboxes or a row of segments. */
export default class Choices extends Control {
  static override sheets = [clearStyles, styles];

  protected override readonly isGroup = true;

  #toggle(option: Option, isOn: boolean): void {
    const { field } = this;
    // These inputs can't be read-only, so a refused click is taken back.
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

  /** Says that options are on their way, or that there are none. A source's failure is a message instead. */
  #drawOptionStatus(hasOptions: boolean): unknown {
    const { remote } = this.field;
    const isLoading = remote?.loading;
    if (!isLoading && (hasOptions || remote?.trouble)) return nothing;
    return html`<p class="df-hint" role="status">${this.t(isLoading ? choiceWords.loading : choiceWords.none)}</p>`;
  }

  #drawMore(): unknown {
    const { remote } = this.field;
    if (!remote?.results.value?.more) return nothing;
    const loadMore = (): void => remote.loadMore();
    return html`<button type="button" class="df-link" @click=${loadMore}>${this.t(choiceWords.more)}</button>`;
  }

  protected drawInput(): unknown {
    const { field, uid } = this;
    const { options, chosen } = offered(field);
    const list = drawOptionList({
      field,
      locale: this.services.locale.value,
      id: uid,
      options,
      chosen,
      name: uid,
      textOf: ({ value }) => asText(value),
      start: this.icon(),
      end: this.#drawOptionStatus(options.length > 0),
      toggle: (option, isOn) => this.#toggle(option, isOn),
    });
    return html`
      ${list}
      ${this.#drawMore()}
      ${field.holdsMany ? nothing : drawClear(this)}`;
  }

  protected override get inputAttributes(): Attributes {
    return optionListAttributes(this.field);
  }

  protected override syncInput(input: HTMLElement): void {
    const { columns } = this.field.spec;
    if (columns || input.hasAttribute('style')) setTiers(input, 'per-row', columns);
  }
}
