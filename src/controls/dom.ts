import { html, nothing, type TemplateResult } from 'lit';

export type Attributes = Record<string, string | number | boolean | undefined>;

/** Sets attributes that differ. `false` and `undefined` remove one. */
export function setAttributes(element: Element, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    const text = value === undefined || value === false ? null : String(value);
    if (element.getAttribute(name) === text) continue;
    if (text === null) element.removeAttribute(name);
    else element.setAttribute(name, text);
  }
}

/** Sets a control's text only where it differs, as setting it moves the caret and ends an IME's word. */
export function showText(input: HTMLInputElement | HTMLTextAreaElement, text: string): void {
  if (input.value !== text) input.value = text;
}

/** Unlike `:focus-within`, this also holds while the window is in the background. */
export const holdsFocus = (element: Element): boolean =>
  element.contains((element.getRootNode() as Document).activeElement);

let lastId = 0;
// Random, so that ids stay apart beside a second copy of the bundle.
const prefix = `df${Math.random().toString(36).slice(2, 6)}-`;

export const nextId = (): string => prefix + ++lastId;

/** A small line drawing on a grid of 24, hidden from screen readers. */
export const glyph = (path: string): TemplateResult =>
  html`<svg class="df-glyph" viewBox="0 0 24 24" aria-hidden="true"><path d=${path}></path></svg>`;

export const icon = (name?: string): unknown => (name ? html`<df-svg-icon name=${name}></df-svg-icon>` : nothing);

export const CROSS = 'M7 7l10 10M17 7 7 17';
