/** The form that is being designed, as a tree of immutable items, with the means to search it and to change it. */
import { customKind } from '../../controls/registry.js';
import { asText, isList, put, type Data } from '../../definition/data.js';
import { holdsValue, type Kind } from '../../definition/kinds.js';
import { kindNamed, typeNamed } from '../../field-types/built-in.js';
import type { FieldType } from '../../model/field-type.js';

/**
 * What an item stands for. `item` is the row of a list of simple values or the value of a map,
 * `branch` is one alternative of a variant, and `part` is an entry of the form's `definitions`.
 */
export type Role = 'form' | 'field' | 'item' | 'branch' | 'part';

/** One node of the form. It is never changed: an edit copies the items above it, and shares the rest. */
export interface Item {
  /** Lasts through every edit. */
  readonly id: number;
  readonly role: Role;
  /** As written. Members that hold children, such as `fields`, are left empty and only keep their place. */
  readonly members: Data;
  readonly children: readonly Item[];
  /** Its members hold whatever is inside it, which can't be edited. */
  readonly isSealed?: boolean;
  /** Nobody has chosen its name, which therefore follows its label. */
  readonly isUnnamed?: boolean;
  /** What its dialect needs to write it back, such as the key of a part in `definitions`. */
  readonly source?: unknown;
}

/** A gap among the children of an item, where another item can go. */
export interface Gap {
  /** The id of the item that has those children. */
  parent: number;
  index: number;
}

const ROLES_WITH_FIELDS = ['form', 'branch', 'part'];

let lastId = 0;

/** An id that no other item has, in any designer of the page. */
export const newId = (): number => ++lastId;

/** The name of the item's type, as the form would read it. An item that is no field has its role as type. */
export function typeOf({ role, members }: Item): string {
  if (role !== 'field' && role !== 'item') return role;
  const written = asText(members.type) || 'text';
  return customKind(written) ? written : written.trim().toLowerCase();
}

/** The descriptor of the item's type, if that is a built-in one. */
export const descriptorOf = (item: Item): FieldType | undefined => typeNamed(typeOf(item));

/** The kind of a built-in or registered type; nothing for any other item. */
export const kindOf = (item: Item): Kind | undefined => kindNamed(typeOf(item)) ?? customKind(typeOf(item));

/** Whether its children are branches, and not fields. */
export const isVariant = (item: Item): boolean => typeOf(item) === 'variant';

/** Whether the canvas shows one of its children at a time: the pages of tabs or steps, or a variant's branches. */
export const hasPages = (item: Item): boolean => !!descriptorOf(item)?.hasPages || isVariant(item);

/** Whether fields can be put into it. */
export function holdsFields(item: Item): boolean {
  const { members, children } = item;
  if (item.isSealed || members.ref !== undefined || children[0]?.role === 'item') return false;
  if (isList(members.fields) || ROLES_WITH_FIELDS.includes(typeOf(item))) return true;
  return kindOf(item) === 'container' || !!descriptorOf(item)?.members.fields;
}

/** The keys of its value in the enclosing group; nothing where it holds no value. */
export function keysOf(item: Item): string[] | undefined {
  const { name, path } = item.members;
  if (item.role !== 'field' || !holdsValue(kindOf(item) ?? 'other')) return undefined;
  if (isList(path)) return path.map(asText);
  return typeof name === 'string' ? [name] : undefined;
}

/** The item and all inside it, in the order of the form. */
export function allOf(item: Item, found: Item[] = []): Item[] {
  found.push(item);
  for (const child of item.children) allOf(child, found);
  return found;
}

/** The items from the root down to the one with this id; none if it is not there. */
export function trailTo(root: Item, id: number): Item[] {
  function search(item: Item): Item[] | undefined {
    if (item.id === id) return [item];
    for (const child of item.children) {
      const below = search(child);
      if (below) return [item, ...below];
    }
  }
  return search(root) ?? [];
}

/** The item with this id, at any depth. */
export const find = (root: Item, id: number): Item | undefined => trailTo(root, id).at(-1);

/** An item with its parent and its index there; nothing for the root, or for an id that is not in the form. */
export function locate(root: Item, id: number): { item: Item; parent: Item; index: number } | undefined {
  const [parent, item] = trailTo(root, id).slice(-2);
  return parent && item && { item, parent, index: parent.children.indexOf(item) };
}

/** Replaces one item. Returns the same root when nothing changed. */
export function update(root: Item, id: number, change: (item: Item) => Item): Item {
  const trail = trailTo(root, id);
  const old = trail.pop();
  let changed = old && change(old);
  if (!changed || changed === old) return root;
  for (const above of trail.reverse()) {
    const child: Item = changed;
    changed = { ...above, children: above.children.map((other) => (other.id === child.id ? child : other)) };
  }
  return changed;
}

/** Changes every item, children first, and shares those that stay the same. */
export function updateAll(item: Item, change: (item: Item) => Item): Item {
  const children = item.children.map((child) => updateAll(child, change));
  const isSame = children.every((child, index) => child === item.children[index]);
  return change(isSame ? item : { ...item, children });
}

/** A copy with these keys set, or removed where they are `undefined`. Keys keep their order. */
export function withKeys(data: Data, changes: Data): Data {
  const result = { ...data };
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined) delete result[key];
    else put(result, key, value);
  }
  return result;
}

/** A copy that lacks these keys. */
export function withoutKeys(data: Data, keys: readonly string[]): Data {
  const result = { ...data };
  for (const key of keys) delete result[key];
  return result;
}

/** A copy of the item with these members set, or removed where they are `undefined`. */
export const withMembers = (item: Item, changes: Data): Item => ({ ...item, members: withKeys(item.members, changes) });
