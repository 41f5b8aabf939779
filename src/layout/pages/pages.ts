/** The base of the elements of tabs and steps. */
import { signal, untracked } from '@preact/signals-core';
import type { FieldState } from '../../model/field-state.js';
import { hasContent } from '../../view/outline.js';
import { pageName } from '../../view/pages.js';
import { drawPagesFrame } from '../../view/templates/layout/pages.js';
import GroupElement from '../containers/group.js';
import type { Paged } from '../keep-focus.js';

/** Shows one child at a time. The others stay in the DOM, with what was typed in them. */
export abstract class PagesElement extends GroupElement implements Paged {
  /** An index among all the children, so that it holds while other pages come and go. */
  readonly #wantedIndex = signal(0);
  /** The children at the last update, all of which new metadata replaces. */
  #knownPages: readonly FieldState[] = [];

  constructor() {
    super();
    // An earlier page that appears must not take the place of the one that is being worked on.
    this.addEventListener('focusin', () => {
      const { current } = this;
      if (current) this.#wantedIndex.value = this.#indexOf(current);
    });
  }

  /** The open page, as an index among all the children. Setting it checks nothing, and moves no focus. */
  get openIndex(): number {
    const { current } = this;
    return current ? this.#indexOf(current) : 0;
  }

  set openIndex(index: number) {
    const children = this.field.children.peek();
    this.open(children[Math.min(index, children.length - 1)]);
  }

  abstract focusPage(): void;

  /** Draws the pages, with what turns them. */
  protected abstract drawPages(): unknown;

  /** The pages that can be opened now. */
  protected get pages(): FieldState[] {
    return this.field.children.value.filter(hasContent);
  }

  /** The wanted page or, where that is hidden, the next one, or else the last. */
  protected get current(): FieldState | undefined {
    return this.field.children.value.slice(this.#wantedIndex.value).find(hasContent) ?? this.pages.at(-1);
  }

  /** Opens a page or, without one, the first. */
  protected open(page?: FieldState): void {
    this.#wantedIndex.value = page ? this.#indexOf(page) : 0;
  }

  /** New metadata may put pages before the open one, which is known again by the answers that it holds. */
  protected override willUpdate(): void {
    const pages = this.field.children.value;
    const wanted = pages === this.#knownPages ? undefined : this.#knownPages[this.#wantedIndex.peek()];
    this.#knownPages = pages;
    if (wanted) untracked(() => this.#follow(wanted));
  }

  #follow(replaced: FieldState): void {
    const cells = new Set(replaced.inputs.map(({ cell }) => cell));
    const shared = this.#knownPages.map((page) => page.inputs.filter(({ cell }) => cells.has(cell)).length);
    const most = Math.max(0, ...shared);
    if (!most || shared[this.#wantedIndex.peek()] === most) return;
    this.#wantedIndex.value = shared.indexOf(most);
    // The tab or the step that has the focus is about to stand for another page.
    if (this.querySelector(':is([role=tab], .df-step):focus')) {
      queueMicrotask(() => this.focusPage());
    }
  }

  /** The id of the element around a page. */
  protected idOf(page: FieldState): string {
    return `${this.uid}-${this.#indexOf(page)}`;
  }

  protected nameOf(page: FieldState): string {
    // Finding the index reads every page, which one with a label does not need.
    return page.spec.label || pageName(page, this.pages.indexOf(page), this.services.locale.value);
  }

  protected override drawOpen(tools: unknown): unknown {
    return drawPagesFrame(this.view, this.drawPages(), tools);
  }

  override reveal(inner: Element): void {
    const page = this.field.children.peek().find((child) => this.services.elements.get(child)?.contains(inner));
    if (page) this.open(page);
  }

  #indexOf(page: FieldState): number {
    return this.field.children.peek().indexOf(page);
  }
}
