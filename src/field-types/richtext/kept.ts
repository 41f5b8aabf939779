/**
 * Carries through the editor what it would drop or must not put into the page: styles, classes, ids and rare tags.
 * Each such element gets one class in their place, which Squire keeps as it splits, joins, copies and undoes.
 */
import { safeAnswerValue } from '../../view/safe-html.js';

interface Original {
  /** Set where another tag stands in for it. */
  tag?: string;
  attributes: [name: string, value: string][];
}

/** The tags that Squire does not keep: what stands in for each, and how that looks. */
const STAND_INS = new Map<string, [tag: string, style: string]>([
  ['mark', ['span', 'background: Mark; color: MarkText']],
  ['ins', ['span', 'text-decoration: underline']],
  ['tt', ['span', 'font-family: monospace']],
  ['big', ['span', 'font-size: larger']],
  ['font', ['span', '']],
  ['center', ['div', 'text-align: center']],
  ['details', ['div', '']],
  ['summary', ['div', '']],
]);
const CARRIED = /^(?:class|id|data-.*)$/;

/** Puts an element with another tag in the place of this one, with its attributes and its content. */
export function retag(element: Element, tag: string): Element {
  const replacement = element.ownerDocument.createElement(tag);
  for (const { name, value } of element.attributes) if (name !== 'style') replacement.setAttribute(name, value);
  replacement.append(...element.childNodes);
  element.replaceWith(replacement);
  return replacement;
}

/** The originals of one editor's elements. */
export class KeptMarkup {
  /** A sheet shows their styles, as the page's policy may forbid `style` attributes. */
  #shown?: { root: DocumentOrShadowRoot; sheet: CSSStyleSheet };
  /** No text can guess it, and what is copied from another editor has another. */
  readonly #prefix = `kept-${Math.random().toString(36).slice(2)}-`;
  readonly #originals = new Map<string, Original>();
  readonly #classes = new Map<string, string>();

  /** Gives the styles to the document or the shadow root that holds the editor, if one does yet. */
  show(editor: HTMLElement): void {
    const root = editor.getRootNode() as Document;
    if (this.#shown || !root.adoptedStyleSheets) return;
    // A sheet works only in the document that made it.
    const sheet = new (editor.ownerDocument.defaultView ?? window).CSSStyleSheet();
    this.#shown = { root, sheet };
    for (const [name, original] of this.#originals) this.#addRule(name, original);
    root.adoptedStyleSheets.push(sheet);
  }

  /** Takes the styles out of the page again. */
  hide(): void {
    if (!this.#shown) return;
    const { root, sheet } = this.#shown;
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
    this.#shown = undefined;
  }

  /** Whether this is one of the classes that stand for an original. */
  has(className: string): boolean {
    return this.#originals.has(className);
  }

  /** Replaces what an element can't have in the editor. Its style comes as `data-style`. */
  take(element: Element): void {
    const standIn = STAND_INS.get(element.localName);
    const attributes: Original['attributes'] = [];
    for (const { name: given, value } of [...element.attributes]) {
      if (!standIn && !CARRIED.test(given)) continue;
      element.removeAttribute(given);
      const name = given === 'data-style' ? 'style' : given;
      const safe = safeAnswerValue(name, value);
      if (safe !== undefined) attributes.push([name, safe]);
    }
    if (!standIn && !attributes.length) return;
    element.className = this.#classOf({ tag: standIn && element.localName, attributes });
    if (standIn) retag(element, standIn[0]);
  }

  /** Gives the elements of a copy their originals back. `serialize` must then write it. */
  restore(copy: Element): void {
    const ids = new Set<string>();
    for (const element of copy.querySelectorAll('[class]')) {
      const original = this.#originals.get(element.className);
      if (!original) continue;
      element.removeAttribute('class');
      for (const [name, value] of original.attributes) {
        // Both halves of a split element have its class.
        if (name === 'id' && ids.has(value)) continue;
        if (name === 'id') ids.add(value);
        element.setAttribute(name === 'style' ? this.#prefix + name : name, value);
      }
      if (original.tag && element.matches('span, div')) retag(element, original.tag);
    }
  }

  /** A browser reports a `style` to the page's policy even in a copy, so it gets its name only in the text. */
  serialize(copy: Element): string {
    return copy.innerHTML.replaceAll(` ${this.#prefix}style=`, ' style=');
  }

  #classOf(original: Original): string {
    const key = JSON.stringify(original);
    let name = this.#classes.get(key);
    if (name) return name;
    name = this.#prefix + this.#classes.size;
    this.#classes.set(key, name);
    this.#originals.set(name, original);
    this.#addRule(name, original);
    return name;
  }

  #addRule(className: string, { tag = '', attributes }: Original): void {
    const sheet = this.#shown?.sheet;
    if (!sheet) return;
    const { style = '', color } = Object.fromEntries(attributes);
    const index = sheet.insertRule(`.df-richtext .${className} {}`, sheet.cssRules.length);
    const rule = sheet.cssRules[index] as CSSStyleRule;
    rule.style.cssText = `${STAND_INS.get(tag)?.[1] ?? ''}; ${style}`;
    if (color) rule.style.color ||= color;
  }
}
