import { html } from 'lit';
import { asText } from '../../definition/data.js';
import type { Option as Choice } from '../../definition/types.js';
import { words } from '../../i18n/en/form.js';
import { Control } from '../../controls/control.js';
import { showText } from '../../controls/dom.js';
import { grouped, labelIn, offered } from '../../view/offered.js';

/** A native select, for one of a few options. */
export default class Select extends Control {
  /** The options that are drawn, in the order of the select's own; the first is the blank one. */
  #listed: (Choice | undefined)[] = [];
  #drawnFrom: unknown[] = [];

  #take({ target }: Event): void {
    this.field.edit(this.#listed[(target as HTMLSelectElement).selectedIndex]?.value);
  }

  protected drawInput(): unknown {
    // A select has no read-only state of its own.
    return this.field.readonly
      ? html`<div class="df-box">${this.icon()}<input class="df-control"></div>`
      : html`<div class="df-box df-select">${this.icon()}<select class="df-control" @change=${this.#take}></select></div>`;
  }

  protected override syncInput(input: HTMLElement): void {
    const { field } = this;
    if (input.localName === 'input') return showText(input as HTMLInputElement, this.drawAnswer() as string);
    const select = input as HTMLSelectElement;
    const {
      options,
      chosen: [chosen],
    } = offered(field);
    const prompt = field.spec.placeholder ?? this.t(words.choose);
    const locale = this.services.locale.value;
    const from = [select, options, locale, prompt];
    if (from.some((input, index) => input !== this.#drawnFrom[index])) this.#drawOptions(select, options, prompt);
    this.#drawnFrom = from;
    const blank = select[0] as HTMLOptionElement;
    blank.hidden = field.required && !!chosen;
    select.selectedIndex = this.#listed.indexOf(chosen);
    select.toggleAttribute('data-empty', !chosen);
  }

  /** By hand, as a template's parts would cost more memory than the options themselves. */
  #drawOptions(select: HTMLSelectElement, options: readonly Choice[], prompt: string): void {
    // A select looks through all its options for each that is added to it.
    const all = new DocumentFragment();
    all.append(new Option(prompt, ''));
    this.#listed = [undefined];
    for (const [label, members] of grouped(options)) {
      const parent = label ? all.appendChild(Object.assign(document.createElement('optgroup'), { label })) : all;
      for (const option of members) {
        this.#listed.push(option);
        parent.appendChild(new Option(labelIn(this.services.locale.value, option), asText(option.value))).disabled =
          !!option.disabled;
      }
    }
    select.replaceChildren(all);
  }
}
