/** What the nodes of the canvas and of the outline share. */
import { computed } from '@preact/signals-core';
import { html } from 'lit';
import { setAttributes } from '../controls/dom.js';
import { PROPERTY } from '../controls/signal-element.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { place } from '../layout/fields.js';
import { GROUP } from '../view/groups.js';
import { isColumn } from './document/gaps.js';
import { typeOf, type Item } from './document/item.js';
import { toolIcon, type DesignerToolName } from './icons.js';
import { slotOf } from './nodes.js';
import { WorkspaceElement } from './workspace-element.js';

/** A small icon on a node, with the words that stand for it. */
interface NodeMark {
  icon: DesignerToolName;
  text: string;
}

const haveSameIds = (first: readonly Item[], second: readonly Item[]): boolean =>
  first.length === second.length && first.every(({ id }, index) => id === second[index]!.id);

/** Puts nodes into a slot. Many are put in runs, which the browser need not lay out while they are out of view. */
function placeNodes(slot: Element, nodes: readonly Element[]): void {
  if (nodes.length <= 2 * GROUP) return place(slot, nodes);
  const runs = Array.from({ length: Math.ceil(nodes.length / GROUP) }, (_, index) => {
    const present = slot.children[index];
    if (present?.localName === 'div') return present;
    return Object.assign(document.createElement('div'), { className: 'dfd-run' });
  });
  place(slot, runs);
  runs.forEach((run, index) => place(run, nodes.slice(index * GROUP, (index + 1) * GROUP)));
}

/**
 * One item in the canvas or the outline, which makes a node for each of its children. An item is immutable, so an
 * edit draws only the edited node and those above it.
 */
export abstract class TreeNode extends WorkspaceElement {
  static override properties = { item: PROPERTY, ordinal: PROPERTY };

  /** Changes with each edit, but keeps its id. */
  declare item: Item;
  /** Its position, where that is all that tells it from its siblings. */
  declare ordinal?: number;
  /** The nodes of its children, by id. */
  #nodes = new Map<number, TreeNode>();
  #filled?: { slot: Element; items: readonly Item[] };

  // Each follows one fact about this item, so that a change elsewhere draws nothing here.
  protected readonly isSelected = computed(() => this.editor.selectedId.value === this.item.id);
  readonly #isCut = computed(() => this.editor.cutId.value === this.item.id);
  readonly #isDragged = computed(() => this.space.draggedId.value === this.item.id);
  readonly #hasProblem = computed(() => this.space.problems.value.some(({ item }) => item.id === this.item.id));

  /** The children that have a node now. */
  protected abstract get shown(): readonly Item[];

  protected get name(): string {
    const name = this.editor.nameOf(this.item);
    return this.ordinal ? this.editor.t(words.numbered, { name, position: this.ordinal }) : name;
  }

  get #marks(): NodeMark[] {
    const { visibleWhen, requiredWhen, disabledWhen, compute, hidden } = this.item.members;
    const marks: NodeMark[] = [];
    const mark = (icon: DesignerToolName, key: string): unknown => marks.push({ icon, text: this.editor.t(key) });
    if (this.#hasProblem.value) mark('problem', words.hasProblem);
    if (visibleWhen || requiredWhen || disabledWhen) mark('conditional', words.isConditional);
    if (compute) mark('computed', words.isComputed);
    if (hidden) mark('hidden', words.isHidden);
    if (this.#isCut.value) mark('cut', words.isCut);
    return marks;
  }

  /** What follows its name for screen readers: its type and its marks, as in ", Text, hidden". */
  protected get traits(): string {
    const { item, editor } = this;
    const type = editor.typeName(typeOf(item));
    const traits = this.#marks.map(({ text }) => text);
    if (editor.nameOf(item) !== type) traits.unshift(type);
    return traits.map((trait) => `, ${trait}`).join('');
  }

  protected drawMarks(): unknown {
    const marks = this.#marks.map(
      ({ icon, text }) => html`<span data-mark=${icon} title=${text}>${toolIcon(icon)}</span>`,
    );
    return html`<span class="dfd-marks" aria-hidden="true">${marks}</span>`;
  }

  protected override updated(): void {
    const { item } = this;
    setAttributes(this, {
      tabindex: this.isSelected.value ? 0 : -1,
      'data-item': item.id,
      'data-type': typeOf(item),
      'data-faded': this.#isDragged.value || this.#isCut.value,
    });
    const slot = slotOf(this);
    if (slot) this.#fill(slot, this.shown);
  }

  #fill(slot: Element, items: readonly Item[]): void {
    const last = this.#filled;
    this.#filled = { slot, items };
    if (last?.slot === slot && haveSameIds(last.items, items)) {
      // The usual case, while a text is typed: no node moves, and one has a new item.
      for (const [index, item] of items.entries()) {
        if (item !== last.items[index]) this.#nodes.get(item.id)!.item = item;
      }
      return;
    }
    this.#nodes = new Map(items.map((item, index) => [item.id, this.#nodeFor(item, index)]));
    placeNodes(slot, [...this.#nodes.values()]);
  }

  #nodeFor(item: Item, index: number): TreeNode {
    const node = this.#nodes.get(item.id) ?? (document.createElement(this.localName) as TreeNode);
    const ordinal = isColumn(item) && typeOf(this.item) === 'row' ? index + 1 : undefined;
    return Object.assign(node, { space: this.space, item, ordinal });
  }
}
