/** The element of the `select` type. */
import { Control } from '../../controls/control.js';
import { showText } from '../../controls/dom.js';
import { noteAnswer } from '../../controls/text/long-answer.js';
import { asText } from '../../definition/data.js';
import type { Option as FieldOption } from '../../definition/types.js';
import { grouped, labelIn, offered } from '../../view/offered.js';
import { drawBox } from '../../view/templates/box.js';
import { drawSelect, promptOf } from './template.js';

/** A native select, for one of a few options. */
export default class Select extends Control {
  /** The options that are drawn, in the order of the select's own; the first is the blank one. */
  #listed: (FieldOption | undefined)[] = [];
  /** All that the drawn options depend on, so that they are drawn again only when one of these changes. */
  #drawnFrom: unknown[] = [];

  #take({ target }: Event): void {
    this.field.edit(this.#listed[(target as HTMLSelectElement).selectedIndex]?.value);
  }

  protected drawInput(): unknown {
    return this.field.readonly ? drawBox(this.icon()) : drawSelect(this.icon(), this.#take);
  }

  protected override syncInput(input: HTMLElement): void {
    if (input.localName === 'select') this.#syncSelect(input as HTMLSelectElement);
    else showText(input as HTMLInputElement, this.drawAnswer() as string);
  }

  #syncSelect(select: HTMLSelectElement): void {
    const { field } = this;
    const locale = this.services.locale.value;
    const { options, chosen } = offered(field);
    const [answer] = chosen;
    const prompt = promptOf(field.spec, locale);
    const sources = [select, options, locale, prompt];
    if (sources.some((source, index) => source !== this.#drawnFrom[index])) this.#drawOptions(select, options, prompt);
    this.#drawnFrom = sources;
    const blank = select[0] as HTMLOptionElement;
    blank.hidden = field.required && !!answer;
    select.selectedIndex = this.#listed.indexOf(answer);
    select.toggleAttribute('data-empty', !answer);
    noteAnswer(this, answer?.label);
  }

  /** By hand, as a template's parts would cost more memory than the options themselves. */
  #drawOptions(select: HTMLSelectElement, options: readonly FieldOption[], prompt: string): void {
    const locale = this.services.locale.value;
    // They are gathered first, as a select looks through all its options for each that is added to it.
    const all = new DocumentFragment();
    all.append(new Option(prompt, ''));
    this.#listed = [undefined];
    for (const [label, members] of grouped(options)) {
      const parent = label ? all.appendChild(Object.assign(document.createElement('optgroup'), { label })) : all;
      for (const option of members) {
        const element = new Option(labelIn(locale, option), asText(option.value));
        element.disabled = !!option.disabled;
        parent.append(element);
        this.#listed.push(option);
      }
    }
    select.replaceChildren(all);
  }
}
