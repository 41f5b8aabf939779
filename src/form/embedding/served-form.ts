/** Reads the native form that a server drew, before the live one takes its place. */
import { isList } from '../../definition/data.js';
import type { Message } from '../../view/messages.js';

type NativeControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Whether an input is ticked, and not typed in. */
export const isToggle = (input: Element): input is HTMLInputElement =>
  input.matches('input:is([type=checkbox], [type=radio])');

function isChanged(input: NativeControl): boolean {
  if (input instanceof HTMLSelectElement)
    return (
      input.selectedIndex !==
      Math.max(
        [...input.options].findIndex((option) => option.defaultSelected),
        0,
      )
    );
  return isToggle(input) ? input.checked !== input.defaultChecked : input.value !== input.defaultValue;
}

/**
 * An input may be named `querySelector` or `remove`, and then hides that member of its form. This calls the real ones.
 */
export class ServedForm {
  constructor(readonly element: HTMLFormElement) {}

  #all<T extends Element>(selector: string): T[] {
    return [...Element.prototype.querySelectorAll.call(this.element, selector)] as T[];
  }

  #attribute(name: string): string | null {
    return Element.prototype.getAttribute.call(this.element, name);
  }

  #namesOf(test: (input: NativeControl) => unknown): Set<string> {
    return new Set(
      this.#all<NativeControl>('[name]')
        .filter(test)
        .map(({ name }) => name),
    );
  }

  /** The language in which its numbers are spelled. */
  get lang(): string {
    return this.#attribute('data-lang') ?? 'en';
  }

  get messages(): Message[] {
    const messages: unknown = JSON.parse(this.#attribute('data-messages') ?? '[]');
    return isList(messages) ? (messages as Message[]) : [];
  }

  /** The names of the inputs that a person has changed. */
  get changed(): Set<string> {
    return this.#namesOf(isChanged);
  }

  /** The names of the inputs that came with an error. Text that gives no value is in those alone. */
  get refused(): Set<string> {
    return this.#namesOf((input) => input.ariaInvalid);
  }

  /** Whether an input holds what no script can read, such as half a date. */
  get hasUnreadable(): boolean {
    return this.#namesOf((input) => input.validity?.badInput).size > 0;
  }

  /** The places of the tabs and steps that are open. Without the stylesheet, all are. */
  get openPages(): Set<string | undefined> {
    return new Set(
      this.#all<HTMLElement>('.df-page')
        .filter((page) => getComputedStyle(page).display !== 'none')
        .map(({ dataset }) => dataset.place),
    );
  }

  /** The inner controls' own events never reach the host's listeners. */
  keepEvents(): void {
    for (const type of ['input', 'change', 'submit'])
      EventTarget.prototype.addEventListener.call(this.element, type, (event) => event.stopPropagation());
  }

  contains(node: Node | null): boolean {
    return Node.prototype.contains.call(this.element, node);
  }

  remove(): void {
    Element.prototype.remove.call(this.element);
  }
}
