import { computed } from '@preact/signals-core';
import { html } from 'lit';
import { setAttributes } from '../controls/dom.js';
import { PROPERTY, SignalElement } from '../controls/signal-element.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { place } from '../layout/fields.js';
import { GROUP } from '../view/groups.js';
import { typeOf, type Item } from './document/item.js';
import { toolIcon, type Tool } from './icons.js';
import { slotOf } from './nodes.js';
import type { Workspace } from './workspace.js';

/** One item in the canvas or the outline. It is drawn again only when the item is another, so an edit costs the nodes above it alone. */
export abstract class TreeNode extends SignalElement {
  static override properties = { item: PROPERTY, ordinal: PROPERTY };

  space!: Workspace;
  declare item: Item;
  /** Its position, where that is all that tells it from its siblings. */
  declare ordinal?: number;
  #id = 0;
  #nodes = new Map<number, TreeNode>();
  #placed?: { slot: Element; items: readonly Item[] };

  // Each follows one thing about this item, so that a change elsewhere draws nothing here.
  protected readonly isSelected = computed(() => this.space.editor.selectedId.value === this.#id);
  protected readonly isCut = computed(() => this.space.editor.cutId.value === this.#id);
  readonly #isDragged = computed(() => this.space.draggedId.value === this.#id);
  readonly #hasProblem = computed(() => this.space.problems.value.some(({ item }) => item.id === this.#id));

  override connectedCallback(): void {
    this.#id = this.item.id;
    super.connectedCallback();
  }

  /** The children that have a node now. */
  protected abstract get shown(): readonly Item[];

  protected get name(): string {
    const { editor } = this.space;
    const name = editor.nameOf(this.item);
    return this.ordinal ? editor.t(words.numbered, { name, position: this.ordinal }) : name;
  }

  get #marks(): [Tool, string][] {
    const { visibleWhen, requiredWhen, disabledWhen, compute, hidden } = this.item.members;
    const marks: [unknown, Tool, string][] = [
      [this.#hasProblem.value, 'problem', words.hasProblem],
      [visibleWhen || requiredWhen || disabledWhen, 'conditional', words.isConditional],
      [compute, 'computed', words.isComputed],
      [hidden, 'hidden', words.isHidden],
      [this.isCut.value, 'cut', words.isCut],
    ];
    return marks.filter(([applies]) => applies).map(([, tool, key]) => [tool, this.space.editor.t(key)]);
  }

  /** What follows its name for screen readers: its type and its marks. */
  protected get traits(): string {
    const {
      item,
      space: { editor },
    } = this;
    const type = editor.typeName(typeOf(item));
    return [...(editor.nameOf(item) === type ? [] : [type]), ...this.#marks.map(([, text]) => text)]
      .map((trait) => `, ${trait}`)
      .join('');
  }

  protected drawMarks(): unknown {
    return html`<span class="dfd-marks" aria-hidden="true">${this.#marks.map(([tool, text]) => html`<span data-mark=${tool} title=${text}>${toolIcon(tool)}</span>`)}</span>`;
  }

  protected override updated(): void {
    const { item } = this;
    setAttributes(this, {
      tabindex: this.isSelected.value ? 0 : -1,
      'data-item': item.id,
      'data-type': typeOf(item),
      'data-faded': !!(this.#isDragged.value || this.isCut.value),
    });
    const slot = slotOf(this);
    if (slot) this.#fill(slot, this.shown);
  }

  #fill(slot: Element, items: readonly Item[]): void {
    const old = this.#nodes;
    const last = this.#placed;
    this.#placed = { slot, items };
    if (
      last?.slot === slot &&
      last.items.length === items.length &&
      items.every(({ id }, index) => id === last.items[index]!.id)
    ) {
      for (const [index, item] of items.entries()) if (item !== last.items[index]) old.get(item.id)!.item = item;
      return;
    }
    this.#nodes = new Map();
    const nodes = items.map((item, index) => {
      const node = old.get(item.id) ?? (document.createElement(this.localName) as TreeNode);
      const ordinal = typeOf(item) === 'column' && typeOf(this.item) === 'row' ? index + 1 : undefined;
      this.#nodes.set(item.id, Object.assign(node, { space: this.space, item, ordinal }));
      return node;
    });
    if (nodes.length <= 2 * GROUP) return place(slot, nodes);
    const groups = Array.from({ length: Math.ceil(nodes.length / GROUP) }, (_, index) =>
      slot.children[index]?.localName === 'div'
        ? slot.children[index]
        : Object.assign(document.createElement('div'), { className: 'dfd-run' }),
    );
    place(slot, groups);
    groups.forEach((group, index) => place(group, nodes.slice(index * GROUP, (index + 1) * GROUP)));
  }
}
