import { signal, type ReadonlySignal } from '@preact/signals-core';
import { asText, equal, own, type Data } from '../../definition/data.js';
import { designerWords as words, typeWords } from '../../i18n/en/designer.js';
import type { Locale, Params } from '../../i18n/locale.js';
import { toItem } from './definition.js';
import { Refusal } from './dialect.js';
import {
  copyOf,
  insert,
  isMovable,
  move,
  placeInside,
  remove,
  setColumns,
  stepFrom,
  takesDirectly,
  type Direction,
} from './edits.js';
import { find, placeOf, trailTo, typeOf, update, withMembers, type Item, type Place } from './item.js';
import { freeName, nameFrom, namesAt, rename } from './names.js';
import { accessor, isWord } from './scopes.js';
import { DesignState, type Step } from './state.js';
import { isWorded, textIn } from './wording.js';

const LONGEST_NAME = 60;

/** Shared, so that one designer pastes what another copied. */
const clipboard = signal<Item | undefined>(undefined);

/** Every edit of the form goes through here, and is announced in words. It holds no DOM. */
export class Editor extends DesignState {
  /** The item that the next paste moves. */
  readonly cutId = signal<number | undefined>(undefined);
  readonly announcement = signal<{ text: string; isRefusal?: boolean }>({ text: '' });

  constructor(readonly locale: ReadonlySignal<Locale>) {
    super();
  }

  get lang(): string {
    return this.locale.value.lang;
  }

  t(key: string, params?: Params): string {
    return this.locale.value.text(key, params);
  }

  typeName(type: string): string {
    return Object.hasOwn(typeWords, type)
      ? this.t(typeWords[type]!)
      : type.replace(/[-_]+/g, ' ').replace(/^./u, (first) => first.toUpperCase());
  }

  /** What a person calls the item. */
  nameOf(item: Item): string {
    const { label, title, text, name } = item.members;
    const shown = [
      label,
      title,
      /^(html|markdown)$/.test(typeOf(item)) ? '' : text,
      item.role === 'part' ? item.source : name,
    ]
      .map((each) => textIn(each, this.lang).trim())
      .find(Boolean);
    if (!shown) return this.typeName(typeOf(item));
    return shown.length > LONGEST_NAME ? `${shown.slice(0, LONGEST_NAME - 1)}…` : shown;
  }

  /** The same, with a column's position. */
  placeName(item: Item): string {
    const position = typeOf(item) === 'column' && !item.members.label && placeOf(this.root, item.id);
    return position
      ? this.t(words.numbered, { name: this.typeName('column'), position: position.index + 1 })
      : this.nameOf(item);
  }

  say(key: string, params?: Params, isRefusal?: boolean): void {
    this.announcement.value = { text: this.t(key, params), isRefusal };
  }

  /** Returns whether there was a step to take. */
  undo(): boolean {
    const isUndone = this.travel('past');
    if (isUndone) this.say(words.undone);
    return isUndone;
  }

  redo(): boolean {
    const isRedone = this.travel('future');
    if (isRedone) this.say(words.redone);
    return isRedone;
  }

  /** Makes an edit, or says why not. Returns whether the form changed. */
  #edit(change: (root: Item) => Item, step?: Step): boolean {
    try {
      const root = change(this.root);
      if (root === this.root) return false;
      this.commit({ ...this.design.peek(), root }, step);
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.say(words[error.reason], error.params, true);
      return false;
    }
  }

  #sayPlace(key: string, id: number): void {
    const [parent, item] = trailTo(this.root, id).slice(-2) as [Item, Item];
    this.say(key, {
      name: this.nameOf(item),
      parent: this.placeName(parent),
      position: parent.children.indexOf(item) + 1,
      count: parent.children.length,
    });
  }

  /** Where an item goes that is not dragged: inside the selection if that has room for it, and else after it. */
  placeFor(item: Item): Place | undefined {
    const trail = this.trail.value;
    const inside = placeInside(trail.at(-1)!, item, this.openPage);
    const depth = trail.slice(0, -1).findLastIndex((outer) => takesDirectly(outer, item));
    return (
      inside ??
      (depth < 0
        ? undefined
        : { parent: trail[depth]!.id, index: trail[depth]!.children.indexOf(trail[depth + 1]!) + 1 })
    );
  }

  add(item: Item, place = this.placeFor(item)): boolean {
    if (!place) {
      this.say(words.notHere, {}, true);
      return false;
    }
    if (!this.#edit(() => insert(this.design.peek(), item, place), { selection: item.id })) return false;
    const lost = item.isUnnamed
      ? []
      : Object.keys(item.members).filter(
          (member) => item.members[member] && !(member in this.selected.members) && member !== 'fields',
        );
    if (lost.length) this.say(words.dropped, { members: lost.join(', ') }, true);
    else this.#sayPlace(words.added, item.id);
    return true;
  }

  addPage(id: number): void {
    const pages = find(this.root, id)!;
    const isBranch = typeOf(pages) === 'variant';
    const label = this.t(isBranch ? words.branch : words.page, { position: pages.children.length + 1 });
    this.add(
      isBranch ? toItem({ label, fields: [] }, 'branch') : toItem({ type: 'section', label, fields: [] }, 'field'),
      { parent: id, index: pages.children.length },
    );
  }

  move(id: number, place: Place): boolean {
    const isMoved = this.#edit((root) => move(root, id, place), { selection: id });
    if (isMoved) this.#sayPlace(words.moved, id);
    return isMoved;
  }

  step(direction: Direction): void {
    const { selected } = this;
    const place = stepFrom(this.root, selected.id, direction);
    if (place) this.move(selected.id, place);
    else this.say(words.stuck, { name: this.nameOf(selected) });
  }

  remove(id: number): void {
    const [parent, item] = trailTo(this.root, id).slice(-2);
    if (!parent || !item) return;
    const index = parent.children.indexOf(item);
    const isSelected = this.trail.peek().some((outer) => outer.id === id);
    const neighbour = parent.children[index + 1] ?? parent.children[index - 1] ?? parent;
    this.#edit((root) => remove(root, id), { selection: isSelected ? neighbour.id : undefined });
    this.say(words.deleted, { name: this.nameOf(item) });
  }

  duplicate(): void {
    const { selected } = this;
    const place = placeOf(this.root, selected.id);
    if (place) this.add(copyOf(selected), { ...place, index: place.index + 1 });
  }

  /** A cut item stays until it is pasted, so that it is moved with its name and its users. */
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

  paste(): void {
    const copied = clipboard.peek();
    if (!copied) return;
    const isCut = this.cutId.peek() === copied.id && !!find(this.root, copied.id);
    if (!isCut && this.selected.id === copied.id) return this.duplicate();
    const place = this.placeFor(copied);
    if (!isCut || !place) this.add(copyOf(copied), place);
    else if (this.move(copied.id, place) || this.selected.id === copied.id) this.cutId.value = undefined;
  }

  /** Sets members, and removes those that are `undefined`. A new field's name follows its label. */
  set(id: number, changes: Data): void {
    const [item, place] = [find(this.root, id), placeOf(this.root, id)];
    const members = Object.keys(changes);
    if (!item || members.every((member) => equal(changes[member], own(item.members, member)))) return;
    const stem =
      item.isUnnamed &&
      typeof item.members.name === 'string' &&
      !item.members.path &&
      nameFrom(textIn(changes.label, this.lang));
    const isWording = !stem && members.every((member) => isWorded(member) && changes[member] !== undefined);
    this.#edit(
      (root) => {
        const changed = update(root, id, () => withMembers(item, changes));
        try {
          return stem ? rename(changed, id, freeName(stem, namesAt(root, place!.parent, item))) : changed;
        } catch {
          // The label counts even where the name can't follow it.
          return changed;
        }
      },
      { subject: `${id} ${members.join()}`, isWording },
    );
  }

  #renamed(id: number, name: string): Item {
    const renamed = rename(this.root, id, name);
    if (renamed !== this.root && !isWord(name) && !this.design.peek().dialect.canSay(`$this${accessor(name)}`))
      throw new Refusal('nameOdd');
    return renamed;
  }

  /** Why the field can't have this name, if it can't. */
  objectionTo(id: number, name: string): string | undefined {
    try {
      this.#renamed(id, name);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return this.t(words[error.reason], error.params);
    }
  }

  rename(id: number, name: string): void {
    if (asText(find(this.root, id)?.members.name ?? name) === name) return;
    if (this.#edit(() => update(this.#renamed(id, name), id, (item) => ({ ...item, isUnnamed: false }))))
      this.say(words.renamed, { name });
  }

  setColumns(id: number, weights: number[]): void {
    this.#edit(() => setColumns(this.design.peek(), id, weights));
    this.say(words.columnsSet, { count: weights.length });
  }
}
