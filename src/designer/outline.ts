/** The outline, which shows the form as a tree of lines. */
import { computed, signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { setAttributes } from '../controls/dom.js';
import { keysOf, typeOf, type Item } from './document/item.js';
import { toolIcon, typeIcon } from './icons.js';
import { TreeNode } from './tree-node.js';

/** `<df-design-line>`: one item's line, and the lines of its children. */
export class OutlineNode extends TreeNode {
  readonly #isFolded = signal(false);
  readonly #holdsSelection = computed(() => this.editor.trail.value.slice(0, -1).some(({ id }) => id === this.item.id));

  /** A folded item opens for as long as the selection is inside it. */
  protected get shown(): readonly Item[] {
    return this.#isFolded.value && !this.#holdsSelection.value ? [] : this.item.children;
  }

  get #canFold(): boolean {
    return this.item.children.length > 0 && this.item.role !== 'form';
  }

  /** Hides or shows the children, and selects the item. Returns whether that changed anything. */
  fold(isFolded: boolean): boolean {
    const wasFolded = !this.shown.length;
    if (!this.#canFold || wasFolded === isFolded) return false;
    this.editor.select(this.item.id);
    this.#isFolded.value = isFolded;
    return true;
  }

  #toggle(): void {
    this.fold(this.shown.length > 0);
  }

  /** An item without children has an empty one, so that the lines align. */
  #drawFoldHandle(): unknown {
    if (this.item.role === 'form') return nothing;
    return html`<span class="dfd-fold" @click=${this.#toggle}>${this.#canFold ? toolIcon('fold') : nothing}</span>`;
  }

  protected override render(): unknown {
    const { item } = this;
    const name = html`<span class="dfd-line-name">${this.name}<span class="df-unseen">${this.traits}</span></span>`;
    return html`
      <div class="dfd-line dfd-anchor">
        ${this.#drawFoldHandle()}
        ${typeIcon(typeOf(item))}${name}<code aria-hidden="true">${keysOf(item)?.join('.')}</code>${this.drawMarks()}
      </div>
      <div class="dfd-slot" role="group"></div>`;
  }

  protected override updated(): void {
    super.updated();
    setAttributes(this, {
      role: 'treeitem',
      'aria-selected': String(this.isSelected.value),
      'aria-expanded': this.item.children.length ? String(this.shown.length > 0) : undefined,
    });
  }
}
