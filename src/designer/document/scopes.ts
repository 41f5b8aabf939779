import { asText } from '../../definition/data.js';
import { keysOf, typeOf, type Item } from './item.js';

/** A place in the value, as the form lays it out. A list and its rows are one. */
export interface Slot {
  key: string;
  parent?: Slot;
  inner: Map<string, Slot>;
  /** The fields that are bound to it. */
  owners: Item[];
}

/** Where an expression stands, which decides what its names mean. */
export interface Standpoint {
  /** Where names are looked up, innermost first. The last is the form. */
  scopes: Slot[];
  /** `$this`. */
  group: Slot;
  /** `$value`. */
  own?: Slot;
}

export type Scopes = ReadonlyMap<number, Standpoint>;

const newSlot = (key: string, parent?: Slot): Slot => ({ key, parent, inner: new Map(), owners: [] });
const known = new WeakMap<Item, Scopes>();

/** The standpoint of every item. */
export function scopesOf(root: Item): Scopes {
  if (known.has(root)) return known.get(root)!;
  const found = new Map<number, Standpoint>();
  const top = newSlot('');
  const parts = new Map(root.children.filter(({ role }) => role === 'part').map((part) => [part.source, newSlot('')]));

  function visit(item: Item, scopes: Slot[], parent?: Item): void {
    const group = scopes[0]!;
    const keys = keysOf(item);
    const bound = keys?.reduce(
      (above, key) => above.inner.get(key) ?? above.inner.set(key, newSlot(key, above)).get(key)!,
      group,
    );
    const shared = item.members.ref === undefined ? undefined : parts.get(asText(item.members.ref));
    if (keys?.length) bound!.owners.push(item);
    if (bound && shared && keys!.length) bound.inner = shared.inner;
    found.set(
      item.id,
      item.role === 'branch' ? found.get(parent!.id)! : { scopes, group, own: item.role === 'field' ? bound : group },
    );
    const inner = item.role === 'part' ? parts.get(item.source) : bound;
    for (const child of item.children) visit(child, inner && inner !== group ? [inner, ...scopes] : scopes, item);
  }

  visit(root, [top]);
  known.set(root, found);
  return found;
}

/** A group's own rules see its fields; its conditions look from outside. */
export function standpointOf(root: Item, item: Item, member: string): Standpoint {
  const standpoint = scopesOf(root).get(item.id)!;
  const { own, scopes } = standpoint;
  return member === 'rules' && own && typeOf(item) === 'group'
    ? { ...standpoint, scopes: [own, ...scopes] }
    : standpoint;
}

export function lookUp(name: string, { scopes, group, own }: Standpoint): Slot | undefined {
  if (name === '$root' || name === '$record') return scopes.at(-1);
  if (name === '$this') return group;
  return name === '$value' ? own : scopes.find((scope) => scope.inner.has(name))?.inner.get(name);
}

export const isWord = (key: string): boolean =>
  /^[\p{ID_Start}_][\p{ID_Continue}$]*$/u.test(key) && !/^(true|false|null|undefined)$/.test(key);

export const accessor = (key: string): string => (isWord(key) ? `.${key}` : `[${JSON.stringify(key)}]`);

export const isRows = (slot: Slot): boolean => slot.owners.some((owner) => typeOf(owner) === 'list');

/** The shortest way to name a slot from a standpoint; nothing where a nearer field hides it for good. */
export function spell(slot: Slot, standpoint: Standpoint): string | undefined {
  const { key, parent } = slot;
  const { scopes, group } = standpoint;
  if (!parent) return slot === scopes.at(-1) ? '$root' : undefined;
  if (isWord(key) && lookUp(key, standpoint) === slot) return key;
  if (parent === group) return `$this${accessor(key)}`;
  // From inside a row, the list's name would stand for all of its rows.
  const above = scopes.includes(parent) && isRows(parent) ? undefined : spell(parent, standpoint);
  return above && above + accessor(key);
}
