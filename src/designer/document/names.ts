import { Refusal } from './dialect.js';
import { allOf, find, keysOf, trailTo, update, withMembers, type Item } from './item.js';
import { rebind } from './references.js';
import { isWord } from './scopes.js';

const opensScope = (item: Item): boolean => item.role !== 'field' || !!keysOf(item)?.length;

/** The fields among these that put a key into the value around them. */
export const binders = (items: readonly Item[]): Item[] =>
  items.flatMap((item) => (item.role !== 'field' ? [] : opensScope(item) ? item : binders(item.children)));

/** The names in use beside the children of `parent`. Each branch of a variant has its own. */
export function namesAt(root: Item, parent: number, except?: Item): Set<string> {
  const holder = trailTo(root, parent).findLast(opensScope)!;
  const leaving = new Set(except && binders([except]).map(({ id }) => id));
  return new Set(
    binders(holder.children)
      .filter(({ id }) => !leaving.has(id))
      .map((item) => keysOf(item)![0]!),
  );
}

export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  const stem = wanted.replace(/\d+$/, '');
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = stem + count;
  return name;
}

/** `Gift note` gives `gift_note`. */
export function nameFrom(label: string): string {
  const name = label
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+|['’]/giu, '')
    .normalize()
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}]+/gu, ' ')
    .trim()
    .slice(0, 40)
    .trim()
    .replaceAll(' ', '_');
  return !name || isWord(name) ? name : `_${name}`;
}

/** Gives a field another name, and the expressions that use it too. */
export function rename(root: Item, id: number, name: string): Item {
  const [parent, item] = trailTo(root, id).slice(-2) as [Item, Item];
  if (item.members.name === name) return root;
  if (!name.trim()) throw new Refusal('nameEmpty');
  if (namesAt(root, parent.id, item).has(name)) throw new Refusal('nameTaken', { name });
  return rebind(
    root,
    update(root, id, () => withMembers(item, { name })),
    () => {
      throw new Refusal('nameHides', { name });
    },
  );
}

/** Renames the fields of a newcomer whose names are taken. Its own expressions follow, so a copy works by itself. */
export function withFreeNames(item: Item, taken: ReadonlySet<string>): Item {
  const used = new Set([...taken, ...allOf(item).map((inner) => keysOf(inner)?.[0] ?? '')]);
  const alone: Item = { id: 0, role: 'form', members: {}, children: [item] };
  const given = new Map<string, string>();
  let renamed = alone;
  for (const {
    id,
    members: { name, path },
  } of binders([item])) {
    if (typeof name !== 'string' || path || !taken.has(name)) continue;
    if (!given.has(name)) given.set(name, freeName(name, used));
    used.add(given.get(name)!);
    renamed = update(renamed, id, (field) => withMembers(field, { name: given.get(name) }));
  }
  return find(rebind(alone, renamed), item.id)!;
}
