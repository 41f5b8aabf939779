/** The editing of rich text, which is Squire's. */
import Squire from 'squire-rte';
import { sanitize } from '../../controls/html/sanitize.js';
import { ANSWER_ATTRIBUTES, ANSWER_TAGS } from '../../view/safe-html.js';
import { KeptMarkup, retag } from './kept.js';
import { tidyMarkup, toLoadedNodes, toPastedNodes } from './markup.js';

const HAS_BLOCK = /<(p|div|h\d|[oud]l|blockquote|pre|table|center|details|figure|section)\b/i;

/** Squire, made to work inside a shadow root, under Trusted Types and without inline styles. */
export class RichTextEditor extends Squire {
  readonly #kept = new KeptMarkup();

  constructor(root: HTMLElement) {
    super(root, {
      blockTag: 'P',
      // Squire starts by loading empty text, before this class has its members.
      sanitizeToDOMFragment: () => new DocumentFragment(),
      didError: (error: unknown) => console.error(error),
    });
    this.showStyles();
    this.#readWith(toPastedNodes);
    // Its handles are drawn with style attributes.
    this._imageResizer.destroy();
    // Tab leaves the editor, also from a list; Ctrl+] indents.
    for (const key of ['Tab', 'Shift-Tab', 'PageUp', 'PageDown']) this.setKeyHandler(key, null);
  }

  /** Gives the page the styles of the content. An editor that is drawn outside the page must be told when it is in. */
  showStyles(): void {
    this.#kept.show(this.getRoot());
  }

  override destroy(): void {
    super.destroy();
    this.#kept.hide();
  }

  #readWith(toNodes: (markup: string, kept: KeptMarkup) => DocumentFragment): void {
    this._config.sanitizeToDOMFragment = (markup) => toNodes(markup, this.#kept);
  }

  /** The content as it is stored; empty text for none. */
  get markup(): string {
    return tidyMarkup(this.getRoot(), this.#kept);
  }

  /** Squire would put bare text into a `<div>`, which is spaced unlike the paragraphs after it. */
  load(markup: string): void {
    this.#readWith(toLoadedNodes);
    this.setHTML(!markup || HAS_BLOCK.test(markup) ? markup : `<p>${markup}</p>`);
    this.#readWith(toPastedNodes);
  }

  /** Turns the selected paragraphs into headings, or back. */
  setBlocks(tag: 'p' | 'h2'): void {
    this.modifyBlocks((fragment) => {
      for (const block of fragment.querySelectorAll(':is(p,div,h1,h2,h3,h4,h5,h6):not(:has(p,div,ul,ol,table))')) {
        retag(block, tag);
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
    for (const handler of this._events.get(type) ?? []) {
      if (typeof handler === 'function') handler.call(this, detail as Event);
    }
    return this;
  }

  /** Squire asks the document's selection, which does not reach into a shadow root either. */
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
    const nodes = sanitize(markup, { tags: [...ANSWER_TAGS, 'input'], attributes: ANSWER_ATTRIBUTES });
    this.getRoot().replaceChildren(nodes.firstChild ? nodes : this.createDefaultBlock());
    this._ignoreChange = true;
    return this;
  }
}

/** Before `getComposedRanges`, Chromium had a selection for each shadow root, and Firefox's own saw into them. */
function rangesOf(shadow: ShadowRoot & { getSelection?(): Selection }): Range[] {
  const selection = shadow.getSelection?.() ?? document.getSelection();
  return selection?.rangeCount ? [selection.getRangeAt(0)] : [];
}
