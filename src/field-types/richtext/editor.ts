import Squire from 'squire-rte';
import { safeAddress } from '../../definition/address.js';
import { sanitize } from '../../controls/html/sanitize.js';

const STYLES = {
  b: /font-weight:\s*(bold|[6-9]00)/i,
  i: /font-style:\s*italic/i,
  u: /text-decoration[\w-]*:\s*underline/i,
  s: /line-through/i,
};

/** Word processors say bold and italic in styles, which become tags here. */
function toNodes(markup: string): DocumentFragment {
  const fragment = sanitize(markup, { attributes: ['data-style'] });
  for (const image of fragment.querySelectorAll('img:not([src])')) image.remove();
  for (const element of fragment.querySelectorAll('[data-style]')) {
    const style = element.getAttribute('data-style')!;
    element.removeAttribute('data-style');
    for (const [tag, pattern] of element.localName === 'span' ? Object.entries(STYLES) : []) {
      if (!pattern.test(style)) continue;
      const wrapper = document.createElement(tag);
      wrapper.append(...element.childNodes);
      element.append(wrapper);
    }
    // Google Docs wraps all that is copied in a <b> that is not bold.
    if (element.localName === 'span' || (element.localName === 'b' && /font-weight:\s*normal/i.test(style)))
      element.replaceWith(...element.childNodes);
  }
  return fragment;
}

const isBlank = (element: Element): boolean => !element.textContent.trim() && !element.querySelector('img,hr,table');

/** Squire, made to work inside a shadow root, under Trusted Types and without inline styles. */
export class Editor extends Squire {
  constructor(root: HTMLElement) {
    super(root, { blockTag: 'P', sanitizeToDOMFragment: toNodes, didError: (error: unknown) => console.error(error) });
    // Its handles are drawn with style attributes.
    this._imageResizer.destroy();
    // Tab leaves the editor, also from a list; Ctrl+] indents.
    for (const key of ['Tab', 'Shift-Tab', 'PageUp', 'PageDown']) this.setKeyHandler(key, null);
  }

  /** The content as it is stored; empty text for none. */
  get markup(): string {
    // In a document of its own, the copy loads no images.
    const copy = document.implementation.createHTMLDocument().importNode(this.getRoot(), true);
    for (const element of [...copy.querySelectorAll('*')].reverse()) {
      element.removeAttribute('style');
      if (!safeAddress(element.getAttribute('href'))) element.removeAttribute('href');
      const isEmptyMark =
        element.matches('b,i,u,s,code,span,a') &&
        !element.firstElementChild &&
        !element.textContent.replaceAll('\u200b', '');
      // A line's last break is there for the caret alone.
      const isLastBreak =
        element.matches(':is(p,div,li,h1,h2,h3,h4,h5,h6) > br') &&
        !element.nextSibling &&
        element.previousSibling?.textContent;
      if (isEmptyMark || isLastBreak) element.remove();
    }
    // Squire puts an indented list beside its item, which HTML does not allow.
    for (const list of copy.querySelectorAll('li ~ :is(ul,ol)')) list.previousElementSibling!.append(list);
    while (copy.lastElementChild && isBlank(copy.lastElementChild) && !copy.lastElementChild.matches('hr,table,img'))
      copy.lastElementChild.remove();
    // Browsers type a space at a line's end as one that does not break.
    return copy.innerHTML.replaceAll('\u200b', '').replace(/(?<!>)&nbsp;(?=<\/(p|div|li|h\d)>)/g, ' ');
  }

  /** Squire would put bare text into a `<div>`, which is spaced unlike the paragraphs after it. */
  load(markup: string): void {
    this.setHTML(!markup || /<(p|div|h\d|[oud]l|blockquote|pre|table)\b/i.test(markup) ? markup : `<p>${markup}</p>`);
  }

  /** Turns the selected paragraphs into headings, or back. */
  setBlocks(tag: 'p' | 'h2'): void {
    this.modifyBlocks((fragment) => {
      for (const block of fragment.querySelectorAll(':is(p,div,h1,h2,h3,h4,h5,h6):not(:has(p,div,ul,ol,table))')) {
        const replacement = document.createElement(tag);
        replacement.append(...block.childNodes);
        block.replaceWith(replacement);
      }
      return fragment;
    });
  }

  /** The nearest element around the selection that matches. */
  around(selector: string): Element | undefined {
    const { commonAncestorContainer: node } = this.getSelection();
    const found = (node instanceof Element ? node : node.parentElement)?.closest(selector);
    return found && found !== this.getRoot() && this.getRoot().contains(found) ? found : undefined;
  }

  /** Squire asks `document.activeElement`, which stops at a shadow root. */
  override fireEvent(type: string, detail?: Event | object): Squire {
    if (type !== 'focus' && type !== 'blur') return super.fireEvent(type, detail);
    const root = this.getRoot();
    const isFocused = (root.getRootNode() as Document).activeElement === root;
    if (isFocused === this._isFocused) return this;
    this._isFocused = isFocused;
    for (const handler of this._events.get(type) ?? [])
      if (typeof handler === 'function') handler.call(this, detail as Event);
    return this;
  }

  override getSelection(): Range {
    const root = this.getRoot();
    const shadow = root.getRootNode();
    if (!(shadow instanceof ShadowRoot)) return super.getSelection();
    const selection = document.getSelection();
    const [found] = selection?.getComposedRanges?.({ shadowRoots: [shadow] }) ?? rangesOf(shadow);
    if (this._isFocused && found && root.contains(found.startContainer) && root.contains(found.endContainer)) {
      this._lastSelection = new Range();
      this._lastSelection.setStart(found.startContainer, found.startOffset);
      this._lastSelection.setEnd(found.endContainer, found.endOffset);
    }
    if (root.contains(this._lastSelection.commonAncestorContainer)) return this._lastSelection;
    const start = new Range();
    start.setStart(root.firstElementChild ?? root, 0);
    return start;
  }

  /** Undo would assign `innerHTML`. Its snapshots mark the selection with hidden inputs. */
  override _setRawHTML(markup: string): Squire {
    const nodes = sanitize(markup, { tags: ['input'], attributes: ['id', 'type'] });
    this.getRoot().replaceChildren(nodes.firstChild ? nodes : this.createDefaultBlock());
    this._ignoreChange = true;
    return this;
  }
}

/** Before `getComposedRanges`, Chromium had a selection per shadow root, and Firefox let the document's see into them. */
function rangesOf(shadow: ShadowRoot & { getSelection?(): Selection }): Range[] {
  const selection = shadow.getSelection?.() ?? document.getSelection();
  return selection?.rangeCount ? [selection.getRangeAt(0)] : [];
}
