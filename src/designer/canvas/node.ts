/** One item on the canvas. */
import { computed } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { setAttributes } from '../../controls/dom.js';
import type { Services } from '../../controls/services.js';
import { asText, isList, own, type Data } from '../../definition/data.js';
import { designerWords as words } from '../../i18n/en/designer.js';
import { commandButton, type CommandName } from '../commands.js';
import { toWritten } from '../document/definition.js';
import { isMovable } from '../document/gaps.js';
import { hasPages, holdsFields, typeOf, type Item } from '../document/item.js';
import { designOf } from '../document/type-designs.js';
import { toolIcon, typeIcon } from '../icons.js';
import { TreeNode } from '../tree-node.js';
import type { Canvas } from './canvas.js';
import { Face } from './face.js';
import { drawFrame } from './frame.js';
import { editInPlace } from './in-place.js';

/** The commands that have a button on the selected item. The others are in its menu. */
const TOOLS: CommandName[] = ['up', 'down', 'duplicate', 'delete'];

/** The most columns that a container has at any width. Its member may give one number for each width. */
function mostColumnsOf(item: Item): number {
  if (hasPages(item)) return 1;
  const { columns, layout } = item.members;
  const numbers = asText(columns ?? own(layout, 'maxColumns')).match(/\d+/g) ?? [];
  return Math.max(1, ...numbers.map(Number));
}

/** A row's widths as the tracks of a grid. They are scaled up, as tracks of less than `1fr` would not fill it. */
function tracksOf({ members: { weights }, children }: Item): string {
  const shares = isList(weights) && weights.length ? weights : children.map(({ members }) => members.span);
  const tracks = shares.map(Number).map((share) => `minmax(0,${(share > 0 ? share : 1) * 100}fr)`);
  return tracks.join(' ') || '1fr';
}

/** Tells the stylesheet how a frame's slot lays its nodes out. */
function arrange(slot: HTMLElement, item: Item): void {
  if (typeOf(item) === 'row') {
    setAttributes(slot, { 'data-flow': 'cells' });
    slot.style.setProperty('--_cells', tracksOf(item));
    return;
  }
  const most = mostColumnsOf(item);
  setAttributes(slot, { 'data-flow': most > 1 ? 'columns' : undefined });
  if (most > 1) slot.style.setProperty('--_most', String(most));
}

/** `<df-design-node>` shows a field as its real element, which is inert, and a container as a frame. */
export class CanvasNode extends TreeNode {
  readonly #face = new Face();
  readonly #isEditing = computed(() => this.space.editingId.value === this.item.id);
  #services?: Services;

  protected get shown(): readonly Item[] {
    const { item } = this;
    return hasPages(item) && item.children.length ? [this.editor.openPage(item)!] : item.children;
  }

  get #isFrame(): boolean {
    const { item } = this;
    return holdsFields(item) || hasPages(item) || (!item.isSealed && item.children.length > 0);
  }

  /** A field with a `ref` needs the form's shared parts, which its members only hold once it is written. */
  get #formMembers(): Data {
    const { root } = this.editor;
    const needsParts = this.item.members.ref !== undefined && !this.item.isSealed;
    return needsParts ? (toWritten(root) as Data) : root.members;
  }

  #drawFace(): unknown {
    const { item } = this;
    if (designOf(item).isBlank(item.members)) {
      return html`
        <div class="dfd-face dfd-blank" aria-hidden="true">
          ${typeIcon(typeOf(item))}<span class="dfd-text">${this.name}</span>
        </div>`;
    }
    this.#services ??= this.closest<Canvas>('df-design-canvas')!.services;
    this.#face.show(item, this.#formMembers, this.#services);
    return html`<div class="dfd-face" inert>${this.#face.element.value}</div>`;
  }

  #drawBody(): unknown {
    const { item } = this;
    if (this.#isFrame) {
      const isPage = !!this.parentElement?.matches('[data-pages]');
      return drawFrame(this.space, { item, name: this.name, isPage });
    }
    return html`${this.#drawFace()}${item.children.length ? html`<div class="dfd-slot"></div>` : nothing}`;
  }

  #openMenu({ currentTarget }: Event): void {
    this.space.overlay.value = { kind: 'menu', anchor: currentTarget as Element };
  }

  #drawTools(): unknown {
    const { item, space, editor } = this;
    return html`
      <div class="dfd-tools" role="group" aria-label=${editor.t(words.tools, { name: this.name })}>
        <span
          class="dfd-grip"
          title=${editor.t(words.drag)}
          aria-hidden="true"
        >${isMovable(item) ? toolIcon('grip') : nothing}<span>${editor.typeName(typeOf(item))}</span></span>
        ${TOOLS.map((name) => commandButton(space, name))}
        <button
          type="button"
          class="dfd-tool"
          aria-haspopup="menu"
          aria-label=${editor.t(words.more)}
          title=${editor.t(words.more)}
          @click=${this.#openMenu}
        >${toolIcon('more')}</button>
      </div>`;
  }

  protected override render(): unknown {
    const hasTools = this.isSelected.value && this.item.role !== 'form';
    return html`
      <span class="dfd-anchor"></span>
      ${hasTools ? this.#drawTools() : nothing}${this.drawMarks()}
      ${this.#drawBody()}`;
  }

  protected override updated(): void {
    super.updated();
    const { span, hidden } = this.item.members;
    const slot = this.querySelector<HTMLElement>(':scope > .dfd-frame > .dfd-slot');
    setAttributes(this, {
      role: 'group',
      'aria-label': this.name + this.traits,
      'aria-current': this.isSelected.value,
      'data-frame': !!slot,
      'data-hidden': !!hidden,
      'data-spans': Number(span) > 1,
    });
    if (slot) arrange(slot, this.item);
    if (this.#isEditing.value) queueMicrotask(() => editInPlace(this.space, this, this.item));
  }
}
