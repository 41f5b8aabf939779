/**
 * Keeps the focus in a form. A browser drops it to the body when the element that has it is hidden, moved or
 * disabled, and a person at a keyboard then has to start again from the top of the page.
 */
import type { ReactiveElement } from 'lit';
import { holdsFocus } from '../controls/dom.js';
import { FieldElement } from '../controls/field-element.js';
import type { Services } from '../controls/services.js';
import type { FieldState } from '../model/field-state.js';
import { hasContent } from '../view/outline.js';

/** An element that shows one of its children at a time. */
export interface Paged {
  /** Takes the focus to the open page, so that its name is read out. */
  focusPage(): void;
}

/** Whether nothing in the element's document has the focus. */
export const isFocusDropped = ({ ownerDocument }: Element): boolean =>
  ownerDocument.activeElement === ownerDocument.body;

const activeElementNear = (element: Element): Element | null => (element.getRootNode() as Document).activeElement;

/** Focuses the first of these fields that takes it, and says whether one did. It opens no tab, step or panel. */
export function focusFirst(services: Services, fields: readonly FieldState[]): boolean {
  for (const field of fields) {
    const element = services.elements.get(field);
    element?.focus();
    if (element && holdsFocus(element)) return true;
  }
  return false;
}

/** Focuses what stands in a hidden field's place now: the next page, else the next field, else the one before. */
function focusInstead(services: Services, hidden: FieldState): void {
  const { parent } = hidden;
  if (!parent) return;
  if (!hasContent(parent)) return focusInstead(services, parent);
  const parentElement = services.elements.get(parent) as (FieldElement & Partial<Paged>) | undefined;
  if (parentElement?.focusPage) return parentElement.focusPage();
  const siblings = parent.children.peek();
  const index = siblings.indexOf(hidden);
  const nearestFirst = [...siblings.slice(index + 1), ...siblings.slice(0, index).reverse(), parent];
  if (!focusFirst(services, nearestFirst)) focusInstead(services, parent);
}

/** Whether a control has been locked or unlocked, which disables its input or puts another in its place. */
function isLockChange({ target, oldValue }: MutationRecord): boolean {
  const states = [oldValue, (target as HTMLElement).dataset.state];
  return states.includes('disabled') || states.includes('readonly');
}

function copyCaret(from: HTMLInputElement, to: HTMLInputElement): void {
  const hasCaret = typeof to.selectionStart === 'number';
  if (hasCaret && to.value === from.value) to.setSelectionRange(from.selectionStart, from.selectionEnd);
}

/** Gives the focus and the caret back to a field that has been unlocked, put somewhere else, or drawn anew. */
async function focusAgain(form: ReactiveElement, lost: HTMLElement, holder: FieldElement): Promise<void> {
  const { services } = holder;
  const { cell } = holder.field;
  // Far down a long form, its new place is drawn later.
  if (!lost.isConnected) await form.updateComplete;
  if (!isFocusDropped(form)) return;
  lost.focus({ preventScroll: true });
  if (isFocusDropped(form)) holder.focus({ preventScroll: true });
  // Another field may now stand for the same answer.
  const successor = cell?.fields.find(({ visible, editable }) => visible && editable);
  if (!successor || !isFocusDropped(form)) return;
  const isFocused = await services.focusField(successor);
  if (isFocused) copyCaret(lost as HTMLInputElement, activeElementNear(form) as HTMLInputElement);
}

/** Watches what has the focus in one form. It listens to that form alone, and so goes when the form does. */
class FocusKeeper {
  readonly #form: ReactiveElement;
  readonly #observer = new MutationObserver((records) => this.#recover(records));
  /** The focused element and all that is around it in the form, innermost first. */
  #path: HTMLElement[] = [];

  constructor(form: ReactiveElement) {
    this.#form = form;
    this.#watch(activeElementNear(form) as HTMLElement | null);
    form.addEventListener('focusin', ({ target }) => this.#watch(target as HTMLElement));
    // On its way to another element, the focus is on the body too.
    const stopIfMoving = ({ relatedTarget }: FocusEvent): void => {
      if (relatedTarget) this.#watch(null);
    };
    form.addEventListener('focusout', stopIfMoving, { capture: true });
    form.addEventListener('focusout', ({ target }) => queueMicrotask(() => this.#afterBlur(target as Element)));
  }

  #watch(focused: HTMLElement | null): void {
    this.#path = [];
    this.#observer.disconnect();
    for (let node = focused; node && this.#form.contains(node); node = node.parentElement) {
      this.#path.push(node);
    }
    const changes = { attributeFilter: ['hidden', 'data-state'], attributeOldValue: true, childList: true };
    for (const node of this.#path) this.#observer.observe(node, changes);
  }

  /** Chromium also blurs what is being removed or disabled. A person who has left by themselves is not brought back. */
  #afterBlur(blurred: Element): void {
    const records = this.#observer.takeRecords();
    if (records.length) this.#recover(records);
    const isDisabled = !!blurred.closest('[data-state=disabled]');
    const hasLeft = blurred.isConnected && !isDisabled && !holdsFocus(this.#form);
    if (hasLeft || !this.#form.isConnected) this.#watch(null);
  }

  /** Puts the focus back if these changes have dropped it. */
  #recover(records: MutationRecord[]): void {
    const holders = this.#path.filter((node) => node instanceof FieldElement);
    const [innermost] = holders;
    if (!innermost || !isFocusDropped(this.#form)) return;
    const outermostHidden = holders.findLast(({ field }) => !field.visible);
    const isTakenOut = records.some(({ removedNodes }) => [...removedNodes].some((node) => node.contains(innermost)));
    if (outermostHidden) focusInstead(outermostHidden.services, outermostHidden.field);
    if (isTakenOut || records.some(isLockChange)) void focusAgain(this.#form, this.#path[0]!, innermost);
  }
}

const keepers = new WeakMap<Element, FocusKeeper>();

/** Starts to keep the focus in the form around an element, unless that is done already. */
export function keepFocusIn(inner: Element): void {
  const form = inner.closest<ReactiveElement>('dynamic-form');
  if (form && !keepers.has(form)) keepers.set(form, new FocusKeeper(form));
}
