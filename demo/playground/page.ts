/** Small helpers for the playground's own page: its elements, its notices and the clipboard. */

/** Found at the start, before a form from a link can bring an element with one of their ids. */
const PARTS = new Map([...document.querySelectorAll<HTMLElement>('[id]')].map((element) => [element.id, element]));

/** The element of `index.html` that has this id. */
export const part = <T extends HTMLElement = HTMLElement>(id: string): T => PARTS.get(id) as T;

/** A new element with these properties and children. */
export function make<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  properties: Partial<HTMLElementTagNameMap[K]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[K] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** `1 error`, `2 errors`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Sets the text of a live region. The same text is left alone, or a screen reader would say it again. */
export function announce(region: HTMLElement, text: string): void {
  if (region.textContent !== text) region.textContent = text;
}

/** Says what went wrong, until it is dismissed. Without a text, takes that away. */
export function warn(text = ''): void {
  part('notice').hidden = !text;
  part('notice').firstElementChild!.textContent = text;
}

part('notice').lastElementChild!.addEventListener('click', () => {
  warn();
  part('examples').focus();
});

const TOAST_MS = 5000;
let toastTimer: ReturnType<typeof setTimeout>;

/** Says for a moment what has just happened. */
export function toast(text: string): void {
  clearTimeout(toastTimer);
  part('toast').textContent = text;
  toastTimer = setTimeout(() => part('toast').replaceChildren(), TOAST_MS);
}

/** Copies to the clipboard, and resolves with whether that worked. A page on plain HTTP has no clipboard. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/** The text at an address. Throws unless the reply is a success. */
export async function fetchText(address: string | URL): Promise<string> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${String(address)} answered with status ${response.status}`);
  return response.text();
}
