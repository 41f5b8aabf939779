import { computed, signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { setAttributes } from '../controls/dom.js';
import { keysOf, typeOf, type Item } from './document/item.js';
import { toolIcon, typeIcon } from './icons.js';
import { TreeNode } from './tree-node.js';

/** A line of the outline. */
export class OutlineNode extends TreeNode {
  readonly #isFolded = signal(false);
  readonly #holdsSelection = computed(() =>
    this.space.editor.trail.value.slice(0, -1).some(({ id }) => id === this.item.id),
  );

  protected get shown(): readonly Item[] {
    return this.#isFolded.value && !this.#holdsSelection.value ? [] : this.item.children;
  }

  /** Returns whether that changed anything. */
  fold(isFolded: boolean): boolean {
    const wasFolded = !this.shown.length;
    if (!this.item.children.length || this.item.role === 'form' || wasFolded === isFolded) return false;
    this.space.editor.select(this.item.id);
    this.#isFolded.value = isFolded;
    return true;
  }

  protected override render(): unknown {
    const { item } = this;
    const canFold = !!item.children.length && item.role !== 'form';
    return html`
      <div class="dfd-line dfd-anchor">
        ${item.role === 'form' ? nothing : html`<span class="dfd-fold" @click=${() => this.fold(!!this.shown.length)}>${canFold ? toolIcon('fold') : nothing}</span>`}
        ${typeIcon(typeOf(item))}<span class="dfd-line-name">${this.name}<span class="df-unseen">${this.traits}</span></span><code aria-hidden="true">${keysOf(item)?.join('.')}</code>${this.drawMarks()}
      </div>
      <div class="dfd-slot" role="group"></div>`;
  }

  protected override updated(): void {
    super.updated();
    setAttributes(this, {
      role: 'treeitem',
      'aria-selected': String(this.isSelected.value),
      'aria-expanded': !!this.item.children.length && String(!!this.shown.length),
    });
  }
}
