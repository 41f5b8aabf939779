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

const watched = new WeakSet<Element>();

/** Focuses the first of these fields that takes it, and opens no tab, step or panel for that. */
export const focusFirst = (services: Services, fields: readonly FieldState[]): boolean =>
  fields.some((field) => {
    const element = services.elements.get(field);
    element?.focus();
    return !!element && holdsFocus(element);
  });

/** Focuses what has come to stand in a hidden field's place: the next page, else the next field, else the one before. */
function focusInstead(services: Services, hidden: FieldState): void {
  const { parent } = hidden;
  if (!parent) return;
  if (!hasContent(parent)) return focusInstead(services, parent);
  const holder = services.elements.get(parent) as (FieldElement & Partial<Paged>) | undefined;
  if (holder?.focusPage) return holder.focusPage();
  const siblings = parent.children.peek();
  const index = siblings.indexOf(hidden);
  if (!focusFirst(services, [...siblings.slice(index + 1), ...siblings.slice(0, index).reverse(), parent]))
    focusInstead(services, parent);
}

export const isDropped = ({ ownerDocument }: Element): boolean => ownerDocument.activeElement === ownerDocument.body;

/** Whether a control has been locked or unlocked, which disables its input or puts another in its place. */
const isLockChange = ({ target, oldValue }: MutationRecord): boolean =>
  /disabled|readonly/.test(`${oldValue} ${(target as HTMLElement).dataset.state}`);

/** Gives the focus and the caret back to a field that has been unlocked, put somewhere else, or drawn anew. */
async function focusAgain(form: Element, node: HTMLElement, holder: FieldElement): Promise<void> {
  const {
    services,
    field: { cell },
  } = holder;
  // Far down a long form, its new place is drawn later.
  if (!node.isConnected) await (form as Element & { updateComplete: Promise<unknown> }).updateComplete;
  if (!isDropped(form)) return;
  node.focus({ preventScroll: true });
  if (isDropped(form)) holder.focus({ preventScroll: true });
  const field = cell?.fields.find(({ visible, editable }) => visible && editable);
  if (!field || !isDropped(form) || !(await services.focusField(field))) return;
  const { value, selectionStart, selectionEnd } = node as HTMLInputElement;
  const now = (form.getRootNode() as Document).activeElement as HTMLInputElement;
  if (now.value === value && typeof now.selectionStart === 'number')
    now.setSelectionRange(selectionStart, selectionEnd);
}

/** Keeps the focus in the form around an element when what holds it is hidden, moved or locked for a while. Browsers drop it to the body. */
export function keepFocusIn(inner: Element): void {
  const form = inner.closest('dynamic-form');
  if (!form || watched.has(form)) return;
  watched.add(form);
  /** The focused element and all that is around it in the form, innermost first. */
  let path: HTMLElement[] = [];

  const follow = (records: MutationRecord[]): void => {
    const holders = path.filter((node) => node instanceof FieldElement);
    const holder = holders[0];
    if (!holder || !isDropped(form)) return;
    const hidden = holders.reverse().find(({ field }) => !field.visible);
    const isTakenOut = records.some(({ removedNodes }) => [...removedNodes].some((node) => node.contains(holder)));
    if (hidden) focusInstead(hidden.services, hidden.field);
    if (isTakenOut || records.some(isLockChange)) void focusAgain(form, path[0]!, holder);
  };
  const observer = new MutationObserver(follow);

  const watch = (focused: HTMLElement | null): void => {
    path = [];
    observer.disconnect();
    for (let node = focused; node && form.contains(node); node = node.parentElement) path.push(node);
    for (const node of path)
      observer.observe(node, { attributeFilter: ['hidden', 'data-state'], attributeOldValue: true, childList: true });
  };

  watch((form.getRootNode() as Document).activeElement as HTMLElement | null);
  form.addEventListener('focusin', ({ target }) => watch(target as HTMLElement));
  // On its way to another element, the focus is on the body too.
  form.addEventListener('focusout', (event) => (event as FocusEvent).relatedTarget && watch(null), true);
  // Chromium also blurs what is being removed or disabled. A person who has left by themselves is not brought back.
  form.addEventListener('focusout', ({ target }) =>
    queueMicrotask(() => {
      const records = observer.takeRecords();
      if (records.length) follow(records);
      const isDisabled = !!(target as Element).closest('[data-state=disabled]');
      if (!form.isConnected || ((target as Node).isConnected && !isDisabled && !holdsFocus(form))) watch(null);
    }),
  );
}
