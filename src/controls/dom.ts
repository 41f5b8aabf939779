/** Small helpers for what an element does to the DOM outside its template. */
import type { Attributes } from '../view/templates/attributes.js';

/** Sets the attributes that differ. `false` and `undefined` remove one, and `true` is written as "true". */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    const text = value === undefined || value === false ? null : String(value);
    if (element.getAttribute(name) === text) continue;
    if (text === null) element.removeAttribute(name);
    else element.setAttribute(name, text);
  }
}

/** Sets an input's text only where it differs, as setting it moves the caret and ends an IME's word. */
export function showText(input: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  if (input.value !== text) input.value = text;
}

/** Whether the focus is inside an element. Unlike `:focus-within`, it also holds in a window in the background. */
export const holdsFocus = (element: Element): boolean =>
  element.contains((element.getRootNode() as Document).activeElement);

let lastId = 0;
// Random, so that ids stay apart beside a second copy of the bundle.
const ID_PREFIX = `df${Math.random().toString(36).slice(2, 6)}-`;

/** An id that no other element in the page has. */
export const nextId = (): string => ID_PREFIX + ++lastId;

/** The path of the glyph that closes, clears or removes. */
export const CROSS = 'M7 7l10 10M17 7 7 17';
