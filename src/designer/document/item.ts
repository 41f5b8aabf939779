import { customKind } from '../../controls/registry.js';
import { asText, isList, put, type Data } from '../../definition/data.js';
import { kindNamed } from '../../field-types/built-in.js';
import type { Kind } from '../../definition/kinds.js';

/** `item` is the row of a list of scalars or the value of a map, and `part` is an entry of `definitions`. */
export type Role = 'form' | 'field' | 'item' | 'branch' | 'part';

/** One node of the form that is being designed. It is never changed: an edit copies the nodes above it, and shares the rest. */
export interface Item {
  /** Lasts through every edit. */
  readonly id: number;
  readonly role: Role;
  /** As written. Those that hold children are left empty, and only keep their place. */
  readonly members: Data;
  readonly children: readonly Item[];
  /** Its members hold whatever is inside it, which can't be edited. */
  readonly isSealed?: boolean;
  /** Nobody has chosen its name, which therefore follows its label. */
  readonly isUnnamed?: boolean;
  /** What its dialect needs to write it back. */
  readonly source?: unknown;
}

/** A gap among the children of an item. */
export interface Place {
  parent: number;
  index: number;
}

let lastId = 0;

export const newId = (): number => ++lastId;

export function typeOf({ role, members }: Item): string {
  if (role !== 'field' && role !== 'item') return role;
  const written = asText(members.type) || 'text';
  return customKind(written) ? written : written.trim().toLowerCase();
}

export const kindOf = (item: Item): Kind | undefined => kindNamed(typeOf(item)) ?? customKind(typeOf(item));

export const hasPages = (item: Item): boolean => /^(tabs|steps|variant)$/.test(typeOf(item));

export function holdsFields(item: Item): boolean {
  const { members, children } = item;
  if (item.isSealed || members.ref !== undefined || children[0]?.role === 'item') return false;
  return (
    isList(members.fields) || kindOf(item) === 'container' || /^(form|branch|part|group|list|map)$/.test(typeOf(item))
  );
}

/** The keys of its value in the enclosing group; nothing where it holds no value. */
export function keysOf(item: Item): string[] | undefined {
  const { name, path } = item.members;
  const kind = kindOf(item);
  if (item.role !== 'field' || kind === 'container' || kind === 'content') return undefined;
  return isList(path) ? path.map(asText) : typeof name === 'string' ? [name] : undefined;
}

/** The item and all inside it, in order. */
export function allOf(item: Item, found: Item[] = []): Item[] {
  found.push(item);
  for (const child of item.children) allOf(child, found);
  return found;
}

/** The items from the root down to this one; none if it is not there. */
export function trailTo(root: Item, id: number): Item[] {
  const search = (item: Item): Item[] | undefined => {
    if (item.id === id) return [item];
    for (const child of item.children) {
      const below = search(child);
      if (below) return [item, ...below];
    }
  };
  return search(root) ?? [];
}

export const find = (root: Item, id: number): Item | undefined => trailTo(root, id).at(-1);

export function placeOf(root: Item, id: number): Place | undefined {
  const parent = trailTo(root, id).at(-2);
  return parent && { parent: parent.id, index: parent.children.findIndex((child) => child.id === id) };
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

/** Changes every item, and shares those that stay the same. */
export function updateAll(item: Item, change: (item: Item) => Item): Item {
  const children = item.children.map((child) => updateAll(child, change));
  return change(children.every((child, index) => child === item.children[index]) ? item : { ...item, children });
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

export const withMembers = (item: Item, changes: Data): Item => ({ ...item, members: withKeys(item.members, changes) });
