/** The edits that a person can make, each as one step of the history and with words for a screen reader. */
import { signal, type ReadonlySignal } from '@preact/signals-core';
import { asText, equal, own, type Data } from '../../definition/data.js';
import { designerWords as words, typeWords } from '../../i18n/en/designer.js';
import type { Locale, Params } from '../../i18n/locale.js';
import { captionOfItem, captionOfType } from './captions.js';
import { toItem } from './definition.js';
import { copyOf, insert, move, remove, setColumns } from './edits.js';
import { gapAfterStep, gapBeside, gapInside, isMovable, type StepDirection } from './gaps.js';
import { find, isVariant, locate, typeOf, update, withMembers, type Gap, type Item } from './item.js';
import { nameFrom, rename, renameIfPossible } from './names.js';
import { Refusal, refusalOf } from './refusal.js';
import { accessor, isWord } from './scopes.js';
import { DesignState, type CommitOptions } from './state.js';
import { isWorded, textIn } from './wording.js';

/** Shared, so that one designer pastes what another copied. */
const clipboard = signal<Item | undefined>(undefined);

/** The members of a pasted item that its new format had no room for. */
const lostMembers = (pasted: Item, adopted: Item): string[] =>
  Object.keys(pasted.members).filter(
    (member) => pasted.members[member] && !(member in adopted.members) && member !== 'fields',
  );

/** Every edit of the form goes through here, and is announced in words. It holds no DOM. */
export class DesignEditor extends DesignState {
  /** The item that the next paste moves. */
  readonly cutId = signal<number | undefined>(undefined);
  /** What was done last, or why it was not. Each is a new object, so that the same words can be said again. */
  readonly announcement = signal<{ text: string; isRefusal?: boolean }>({ text: '' });

  constructor(readonly locale: ReadonlySignal<Locale>) {
    super();
  }

  get lang(): string {
    return this.locale.value.lang;
  }

  /** The text of a message in the designer's language. */
  t(key: string, params?: Params): string {
    return this.locale.value.text(key, params);
  }

  /** What a person calls a type, or an entry of the palette. */
  typeName(type: string): string {
    return Object.hasOwn(typeWords, type) ? this.t(typeWords[type]!) : captionOfType(type);
  }

  /** What a person calls the item. */
  nameOf(item: Item): string {
    return captionOfItem(item, this.lang) ?? this.typeName(typeOf(item));
  }

  /** What a person calls a container. Columns have no labels as a rule, and are told apart by their positions. */
  containerName(item: Item): string {
    const column = typeOf(item) === 'column' && !item.members.label && locate(this.root, item.id);
    if (!column) return this.nameOf(item);
    return this.t(words.numbered, { name: this.typeName('column'), position: column.index + 1 });
  }

  /** Announces a message. A refusal is shown as well as spoken. */
  say(key: string, params?: Params, isRefusal?: boolean): void {
    this.announcement.value = { text: this.t(key, params), isRefusal };
  }

  /** Returns whether there was a step to take. */
  undo(): boolean {
    const isUndone = this.travel('past');
    if (isUndone) this.say(words.undone);
    return isUndone;
  }

  /** Returns whether there was a step to take. */
  redo(): boolean {
    const isRedone = this.travel('future');
    if (isRedone) this.say(words.redone);
    return isRedone;
  }

  /** Makes an edit, or says why not. Returns whether the form changed. */
  #edit(change: (root: Item) => Item, options?: CommitOptions): boolean {
    try {
      const root = change(this.root);
      if (root === this.root) return false;
      this.commit({ ...this.design.peek(), root }, options);
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.say(words[error.reason], error.params, true);
      return false;
    }
  }

  #sayWhere(key: string, id: number): void {
    const { item, parent, index } = locate(this.root, id)!;
    this.say(key, {
      name: this.nameOf(item),
      parent: this.containerName(parent),
      position: index + 1,
      count: parent.children.length,
    });
  }

  /** Where an item goes that is not dragged: inside the selection if that has room for it, and else after it. */
  #gapFor(item: Item): Gap | undefined {
    return gapInside(this.selected, item, this.openPage) ?? gapBeside(this.trail.value, item, 'after');
  }

  /** Adds a new item and selects it. Returns whether it could. */
  add(item: Item, gap = this.#gapFor(item)): boolean {
    if (!gap) {
      this.say(words.notHere, {}, true);
      return false;
    }
    const isAdded = this.#edit(() => insert(this.design.peek(), item, gap), { selection: item.id });
    if (!isAdded) return false;
    const lost = item.isUnnamed ? [] : lostMembers(item, this.selected);
    if (lost.length) this.say(words.dropped, { members: lost.join(', ') }, true);
    else this.#sayWhere(words.added, item.id);
    return true;
  }

  /** Adds a last page to tabs or steps, or a last branch to a variant. */
  addPage(id: number): void {
    const holder = find(this.root, id)!;
    const index = holder.children.length;
    const position = index + 1;
    const page = isVariant(holder)
      ? toItem({ label: this.t(words.branch, { position }), fields: [] }, 'branch')
      : toItem({ type: 'section', label: this.t(words.page, { position }), fields: [] }, 'field');
    this.add(page, { parent: id, index });
  }

  /** Returns whether the item moved. */
  move(id: number, gap: Gap): boolean {
    const isMoved = this.#edit((root) => move(root, id, gap), { selection: id });
    if (isMoved) this.#sayWhere(words.moved, id);
    return isMoved;
  }

  /** Moves the selected item by one step, or says that it can go no further. */
  step(direction: StepDirection): void {
    const { selected } = this;
    const gap = gapAfterStep(this.root, selected.id, direction);
    if (gap) this.move(selected.id, gap);
    else this.say(words.stuck, { name: this.nameOf(selected) });
  }

  /** Deletes an item. If the selection goes with it, a neighbour is selected. */
  remove(id: number): void {
    const found = locate(this.root, id);
    if (!found) return;
    const { item, parent, index } = found;
    const holdsSelection = this.trail.peek().some((outer) => outer.id === id);
    const neighbour = parent.children[index + 1] ?? parent.children[index - 1] ?? parent;
    this.#edit((root) => remove(root, id), { selection: holdsSelection ? neighbour.id : undefined });
    this.say(words.deleted, { name: this.nameOf(item) });
  }

  /** Puts a copy of the selected item after it. */
  duplicate(): void {
    const found = locate(this.root, this.selected.id);
    if (found) this.add(copyOf(found.item), { parent: found.parent.id, index: found.index + 1 });
  }

  /** Copies or cuts the selected item. A cut one stays until it is pasted, so it keeps its name and its users. */
  copy(isCut = false): void {
    const { selected } = this;
    if (!isMovable(selected)) return;
    clipboard.value = selected;
    this.cutId.value = isCut ? selected.id : undefined;
    this.say(isCut ? words.wasCut : words.copied, { name: this.nameOf(selected) });
  }

  get canPaste(): boolean {
    return !!clipboard.value;
  }

  /** Moves the cut item to the selection, or adds a copy of the copied one there. */
  paste(): void {
    const copied = clipboard.peek();
    if (!copied) return;
    const isCut = this.cutId.peek() === copied.id && !!find(this.root, copied.id);
    const isOntoItself = this.selected.id === copied.id;
    if (!isCut && isOntoItself) return this.duplicate();
    const gap = this.#gapFor(copied);
    if (!isCut || !gap) this.add(copyOf(copied), gap);
    else if (this.move(copied.id, gap) || isOntoItself) this.cutId.value = undefined;
  }

  /** Sets members, and removes those that are `undefined`. A new field's name follows its label. */
  set(id: number, changes: Data): void {
    const item = find(this.root, id);
    const members = Object.keys(changes);
    if (!item || members.every((member) => equal(changes[member], own(item.members, member)))) return;
    const followsLabel = item.isUnnamed && typeof item.members.name === 'string' && !item.members.path;
    const name = followsLabel ? nameFrom(textIn(changes.label, this.lang)) : '';
    const isWording = !name && members.every((member) => isWorded(member) && changes[member] !== undefined);
    const change = (root: Item): Item => {
      const changed = update(root, id, () => withMembers(item, changes));
      return name ? renameIfPossible(changed, id, name) : changed;
    };
    this.#edit(change, { subject: `${id} ${members.join()}`, isWording });
  }

  /** The form with the field renamed. Throws a `Refusal` also for a name that the dialect could not refer to. */
  #renamed(id: number, name: string): Item {
    const renamed = rename(this.root, id, name);
    if (renamed === this.root || isWord(name)) return renamed;
    if (!this.design.peek().dialect.canSay(`$this${accessor(name)}`)) throw new Refusal('nameOdd');
    return renamed;
  }

  /** Why the field can't have this name, if it can't. */
  objectionTo(id: number, name: string): string | undefined {
    const refusal = refusalOf(() => this.#renamed(id, name));
    return refusal && this.t(words[refusal.reason], refusal.params);
  }

  /** Gives a field a name of a person's choice, which then no longer follows its label. */
  rename(id: number, name: string): void {
    if (asText(find(this.root, id)?.members.name ?? name) === name) return;
    const isRenamed = this.#edit(() => update(this.#renamed(id, name), id, (item) => ({ ...item, isUnnamed: false })));
    if (isRenamed) this.say(words.renamed, { name });
  }

  /** Gives a row one column for each of these widths. */
  setColumns(id: number, weights: number[]): void {
    this.#edit(() => setColumns(this.design.peek(), id, weights));
    this.say(words.columnsSet, { count: weights.length });
  }
}
