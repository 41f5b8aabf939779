import { signal } from '@preact/signals-core';
import { html } from 'lit';
import { pageWords } from '../../i18n/en/pages.js';
import type { FieldState } from '../../model/field-state.js';
import { hasContent } from '../../view/outline.js';
import Group from '../containers/group.js';
import type { Paged } from '../keep-focus.js';

/** Shows one child at a time. The others stay in the DOM, with what was typed in them. */
export abstract class Pages extends Group implements Paged {
  /** An index among all the children, so that it holds through new metadata and while other pages come and go. */
  protected readonly wanted = signal(0);

  constructor() {
    super();
    // An earlier page that appears must not take the place of the one that is being worked on.
    this.addEventListener('focusin', () => {
      const { current } = this;
      if (current) this.wanted.value = this.#indexOf(current);
    });
  }

  abstract focusPage(): void;

  #indexOf(page: FieldState): number {
    return this.field.children.peek().indexOf(page);
  }

  /** The pages that can be opened now. */
  protected get pages(): FieldState[] {
    return this.field.children.value.filter(hasContent);
  }

  /** The wanted page or, where that is hidden, the next one. */
  protected get current(): FieldState | undefined {
    return this.field.children.value.slice(this.wanted.value).find(hasContent) ?? this.pages.at(-1);
  }

  protected open(page: FieldState): void {
    this.wanted.value = this.#indexOf(page);
  }

  protected idOf(page: FieldState): string {
    return `${this.uid}-${this.#indexOf(page)}`;
  }

  protected nameOf(page: FieldState): string {
    return page.spec.label || this.t(pageWords.untitled, { position: this.pages.indexOf(page) + 1 });
  }

  protected override drawOpen(tools: unknown): unknown {
    return this.field.spec.label
      ? this.drawFrame(this.drawBody(), undefined, tools)
      : html`${tools}${this.drawNotes()}${this.drawBody()}`;
  }

  override reveal(inner: Element): void {
    const page = this.field.children.peek().find((child) => this.services.elements.get(child)?.contains(inner));
    if (page) this.open(page);
  }
}
