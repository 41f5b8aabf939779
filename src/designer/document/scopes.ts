/** What the names in an expression mean, which depends on where in the form the expression stands. */
import { asText } from '../../definition/data.js';
import { keysOf, typeOf, type Item } from './item.js';

/** A place in the form's value. A list and its rows are one slot. */
export interface ValueSlot {
  key: string;
  parent?: ValueSlot;
  /** The slots inside it, by key. */
  inner: Map<string, ValueSlot>;
  /** The fields that are bound to it. */
  owners: Item[];
}

/** Where an expression stands, which decides what its names mean. */
export interface Standpoint {
  /** Where names are looked up, innermost first. The last is the form. */
  scopes: ValueSlot[];
  /** What `$this` means. */
  group: ValueSlot;
  /** What `$value` means. */
  own?: ValueSlot;
}

/** The standpoint of each item of a form, by the item's id. */
export type Standpoints = ReadonlyMap<number, Standpoint>;

const KEYWORDS = ['true', 'false', 'null', 'undefined'];

const standpointsByRoot = new WeakMap<Item, Standpoints>();

const newSlot = (key: string, parent?: ValueSlot): ValueSlot => ({ key, parent, inner: new Map(), owners: [] });

/** The slot that these keys lead to. Those on the way are made as needed. */
function slotAt(group: ValueSlot, keys: readonly string[]): ValueSlot {
  let slot = group;
  for (const key of keys) {
    if (!slot.inner.has(key)) slot.inner.set(key, newSlot(key, slot));
    slot = slot.inner.get(key)!;
  }
  return slot;
}

function findStandpoints(root: Item): Standpoints {
  const found = new Map<number, Standpoint>();
  const parts = root.children.filter(({ role }) => role === 'part');
  const slotsOfParts = new Map(parts.map((part) => [part.source, newSlot('')]));

  /** Returns the slot of the item's value, if it has one. */
  function bind(item: Item, group: ValueSlot): ValueSlot | undefined {
    const keys = keysOf(item);
    if (!keys) return undefined;
    // An empty path means the enclosing group itself.
    if (!keys.length) return group;
    const slot = slotAt(group, keys);
    const { ref } = item.members;
    const part = ref === undefined ? undefined : slotsOfParts.get(asText(ref));
    slot.owners.push(item);
    if (part) slot.inner = part.inner;
    return slot;
  }

  function visit(item: Item, scopes: ValueSlot[], parent?: Item): void {
    const group = scopes[0]!;
    const bound = bind(item, group);
    const own = item.role === 'field' ? bound : group;
    found.set(item.id, item.role === 'branch' ? found.get(parent!.id)! : { scopes, group, own });
    const inner = item.role === 'part' ? slotsOfParts.get(item.source) : bound;
    const innerScopes = inner && inner !== group ? [inner, ...scopes] : scopes;
    for (const child of item.children) visit(child, innerScopes, item);
  }

  visit(root, [newSlot('')]);
  return found;
}

/** The standpoint of every item. It is worked out once for each version of the form. */
export function standpointsOf(root: Item): Standpoints {
  if (!standpointsByRoot.has(root)) standpointsByRoot.set(root, findStandpoints(root));
  return standpointsByRoot.get(root)!;
}

/** The standpoint of one member's expression. A group's rules see its fields; its conditions look from outside. */
export function standpointOf(root: Item, item: Item, member: string): Standpoint {
  const standpoint = standpointsOf(root).get(item.id)!;
  const { own, scopes } = standpoint;
  const looksInside = member === 'rules' && own && typeOf(item) === 'group';
  return looksInside ? { ...standpoint, scopes: [own, ...scopes] } : standpoint;
}

/** The slot that a name means from a standpoint, if it means any. */
export function lookUp(name: string, { scopes, group, own }: Standpoint): ValueSlot | undefined {
  if (name === '$root' || name === '$record') return scopes.at(-1);
  if (name === '$this') return group;
  if (name === '$value') return own;
  return scopes.find((scope) => scope.inner.has(name))?.inner.get(name);
}

/** Whether a key can stand in an expression as it is, without quotes. */
export const isWord = (key: string): boolean =>
  /^[\p{ID_Start}_][\p{ID_Continue}$]*$/u.test(key) && !KEYWORDS.includes(key);

/** The text that reads a key of an object: `.price`, or `["unit price"]`. */
export const accessor = (key: string): string => (isWord(key) ? `.${key}` : `[${JSON.stringify(key)}]`);

/** Whether the slot is that of a list, so that each slot inside it has an answer for every row. */
export const isListSlot = (slot: ValueSlot): boolean => slot.owners.some((owner) => typeOf(owner) === 'list');

/** The shortest way to name a slot from a standpoint; nothing where a nearer field hides it from every spelling. */
export function spell(slot: ValueSlot, standpoint: Standpoint): string | undefined {
  const { key, parent } = slot;
  const { scopes, group } = standpoint;
  if (!parent) return slot === scopes.at(-1) ? '$root' : undefined;
  if (isWord(key) && lookUp(key, standpoint) === slot) return key;
  if (parent === group) return `$this${accessor(key)}`;
  // From inside a row, the list's name would stand for all of its rows.
  if (scopes.includes(parent) && isListSlot(parent)) return undefined;
  const above = spell(parent, standpoint);
  return above && above + accessor(key);
}
