/** Applies the `look` of a definition. */
import { setAttributes } from '../controls/dom.js';
import type { Look } from '../definition/types.js';

/** Gives an element the colours and width that metadata asks for. It needs look.css. */
export function applyLook(element: HTMLElement, { scheme, accent = '', centered }: Look = {}): void {
  const hasAccent = CSS.supports('color', accent);
  setAttributes(element, { 'data-scheme': scheme, 'data-accent': hasAccent, 'data-centered': centered });
  element.style.setProperty('--_hue', hasAccent ? accent : '');
}
