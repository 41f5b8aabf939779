/** The element of the `checkbox` type. */
import { html, nothing } from 'lit';
import { asText } from '../../definition/data.js';
import { words } from '../../i18n/en/form.js';
import { toggleState } from '../../model/rules/choices.js';
import { Control } from '../../controls/control.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { drawCheck } from './template.js';

/** A native checkbox. Its label stands beside it, unless it has a `caption` for that. */
export default class Checkbox extends Control {
  /** Nothing where the value is neither of the two that the field stores. */
  get #isOn(): boolean | undefined {
    const { value, spec, lenient } = this.field;
    return toggleState(value, spec, lenient);
  }

  get #isLabelBeside(): boolean {
    return !this.isViewed && !this.field.spec.caption;
  }

  protected override drawAnswer(): string {
    const isOn = this.#isOn;
    return isOn === undefined ? asText(this.field.value) : this.t(isOn ? words.yes : words.no);
  }

  protected override drawLabel(): unknown {
    return this.#isLabelBeside ? nothing : super.drawLabel();
  }

  #take({ target }: Event): void {
    const { field } = this;
    const { checkedValue = true, uncheckedValue = false } = field.spec;
    if (field.editable) field.edit((target as HTMLInputElement).checked ? checkedValue : uncheckedValue);
    // A checkbox can't be read-only, so a refused click is taken back.
    this.requestUpdate();
  }

  protected drawInput(): unknown {
    const beside = this.#isLabelBeside
      ? super.drawLabel()
      : html`<span id="${this.uid}-c" @click=${() => this.input!.click()}>${this.field.spec.caption}</span>`;
    return drawCheck(this.icon(), beside, this.#take);
  }

  protected override get inputAttributes(): Attributes {
    const { uid } = this;
    return this.#isLabelBeside ? {} : { 'aria-describedby': `${uid}-c ${uid}-n` };
  }

  protected override syncInput(input: HTMLElement): void {
    (input as HTMLInputElement).checked = !!this.#isOn;
  }
}
