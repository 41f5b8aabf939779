/** The names of fields: which are in use, how a label gives one, and how one is changed. */
import { allOf, find, keysOf, locate, trailTo, update, withMembers, type Item } from './item.js';
import { rebind } from './references.js';
import { Refusal } from './refusal.js';
import { isWord } from './scopes.js';

const LONGEST_NAME = 40;

/** Whether the fields inside it have names of their own, apart from those beside it. A section's don't. */
const opensScope = (item: Item): boolean => item.role !== 'field' || !!keysOf(item)?.length;

/** The fields that put a key into the value around these items, those inside containers included. */
export function boundFields(items: readonly Item[]): Item[] {
  return items
    .filter(({ role }) => role === 'field')
    .flatMap((item) => (opensScope(item) ? item : boundFields(item.children)));
}

/** The names that a child of `parent` would clash with, but for those of `except`. Each branch has its own. */
export function namesAt(root: Item, parent: number, except?: Item): Set<string> {
  const holder = trailTo(root, parent).findLast(opensScope)!;
  const excepted = new Set(except && boundFields([except]).map(({ id }) => id));
  const others = boundFields(holder.children).filter(({ id }) => !excepted.has(id));
  return new Set(others.map((item) => keysOf(item)![0]!));
}

/** The wanted name or, where that is taken, the same with a number: `email2`, `email3`. */
function freeName(wanted: string, taken: ReadonlySet<string>): string {
  const stem = wanted.replace(/\d+$/, '');
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = stem + count;
  return name;
}

/** A name that an expression can use: `Gift note` gives `gift_note`. Empty for a label without letters or digits. */
export function nameFrom(label: string): string {
  // Only Latin letters lose their accents. In other scripts, marks are a part of the spelling.
  const unaccented = label
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+|['’]/giu, '')
    .normalize();
  const words = unaccented.toLowerCase().replace(/[^\p{L}\p{M}\p{Nd}]+/gu, ' ');
  const name = words.trim().slice(0, LONGEST_NAME).trim().replaceAll(' ', '_');
  return !name || isWord(name) ? name : `_${name}`;
}

/** Gives a field another name, in the expressions that use it too. Throws a `Refusal` where it can't have that name. */
export function rename(root: Item, id: number, name: string): Item {
  const { item, parent } = locate(root, id)!;
  if (item.members.name === name) return root;
  if (!name.trim()) throw new Refusal('nameEmpty');
  if (namesAt(root, parent.id, item).has(name)) throw new Refusal('nameTaken', { name });
  const renamed = update(root, id, () => withMembers(item, { name }));
  return rebind(root, renamed, () => {
    throw new Refusal('nameHides', { name });
  });
}

/** Gives a field the wanted name, or a free one like it. Where that is refused, the field keeps the name it has. */
export function renameIfPossible(root: Item, id: number, wanted: string): Item {
  try {
    const { item, parent } = locate(root, id)!;
    return rename(root, id, freeName(wanted, namesAt(root, parent.id, item)));
  } catch {
    return root;
  }
}

/** Renames the fields of a new item whose names are taken. Its own expressions follow, so a copy works by itself. */
export function withFreeNames(item: Item, taken: ReadonlySet<string>): Item {
  const used = new Set([...taken, ...allOf(item).map((inner) => keysOf(inner)?.[0] ?? '')]);
  const formOfItsOwn: Item = { id: 0, role: 'form', members: {}, children: [item] };
  // Fields that shared a name go on sharing one.
  const newNames = new Map<string, string>();
  let renamed = formOfItsOwn;
  for (const { id, members } of boundFields([item])) {
    if (typeof members.name !== 'string' || members.path || !taken.has(members.name)) continue;
    const name = newNames.get(members.name) ?? freeName(members.name, used);
    newNames.set(members.name, name);
    used.add(name);
    renamed = update(renamed, id, (field) => withMembers(field, { name }));
  }
  return find(rebind(formOfItsOwn, renamed), item.id)!;
}
