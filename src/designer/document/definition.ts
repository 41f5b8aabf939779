/** The dialect of our own format: turns a definition into items, and items back into a definition. */
import { isList, isRecord, own, type Data } from '../../definition/data.js';
import { enforce } from '../../definition/limits.js';
import type { DesignDialect } from './dialect.js';
import { newId, withKeys, withoutKeys, type Item, type Role } from './item.js';

/** What each item is written as. One that was not edited is still the very object that was opened. */
const written = new WeakMap<Item, unknown>();

/** The members that Loopar's dialect shows in the panel, and that mean nothing in a definition. */
const FOREIGN_MEMBERS = ['inListView', 'searchable'];

/** A definition or a part of one, as items. `omit` is a member to leave out of every field. */
export function toItem(data: unknown, rootRole: Role, omit?: string): Item {
  let fieldCount = 0;

  /** Opens what the members hold, and empties those members. */
  function takeChildren(members: Data, role: Role, depth: number): Item[] {
    const { fields, item, branches, definitions } = members;
    const children: Item[] = [];
    if (isRecord(item) && role !== 'form') {
      members.item = {};
      children.push(open(item, 'item', depth + 1));
    }
    if (isList(fields)) {
      members.fields = [];
      for (const field of fields) children.push(open(field, 'field', depth + 1));
    }
    if (isList(branches) && role !== 'form') {
      members.branches = [];
      for (const branch of branches) children.push(open(branch, 'branch', depth));
    }
    if (isRecord(definitions) && role === 'form') {
      members.definitions = {};
      for (const [name, part] of Object.entries(definitions)) children.push(open(part, 'part', 0, name));
    }
    return children;
  }

  function open(source: unknown, role: Role, depth: number, partName?: string): Item {
    if (role === 'field' || role === 'item') {
      enforce('depth', depth);
      enforce('fields', ++fieldCount);
    }
    const members: Data = isRecord(source) ? { ...source } : {};
    if (omit) delete members[omit];
    const children = takeChildren(members, role, depth);
    const item: Item = { id: newId(), role, members, children, source: partName };
    if (!omit || !isRecord(source)) written.set(item, source);
    return item;
  }

  return open(data, rootRole, 0);
}

/** The item's members, with its children put back into those that held them. */
function withChildren({ role, members, children }: Item): Data {
  const childrenWith = (wanted: Role): Item[] => children.filter((child) => child.role === wanted);
  const [fields, branches, parts] = [childrenWith('field'), childrenWith('branch'), childrenWith('part')];
  const [row] = childrenWith('item');
  const hasLostRow = isRecord(members.item) && role !== 'form';
  const itemWithoutRow = hasLostRow ? undefined : members.item;
  return withKeys(members, {
    fields: fields.length ? fields.map(toWritten) : members.fields,
    branches: branches.length ? branches.map(toWritten) : members.branches,
    item: row ? toWritten(row) : itemWithoutRow,
    definitions: parts.length
      ? Object.fromEntries(parts.map((part) => [part.source, toWritten(part)]))
      : members.definitions,
  });
}

/** An item as a part of a definition. The same item always gives the same object, which must not be changed. */
export function toWritten(item: Item): unknown {
  if (!written.has(item)) written.set(item, item.isSealed ? item.members : withChildren(item));
  return written.get(item);
}

/** Takes from an item that was copied out of a Loopar tree all that only Loopar has. */
function adopt(item: Item): Item {
  const isFromLoopar = !!own(item.source, 'node');
  if (!isFromLoopar) return item;
  const members = withoutKeys(item.members, FOREIGN_MEMBERS);
  if (item.isSealed) return toItem(members, item.role);
  return { ...item, members, source: undefined, children: item.children.map(adopt) };
}

/** Saves a definition, which has room for every type and expression. */
export const definitionDialect: DesignDialect = {
  name: 'definition',
  write: toWritten,
  hasType: () => true,
  // A column is the business of whoever stores the answers.
  hasMember: (_, member) => member !== 'column' && !FOREIGN_MEMBERS.includes(member),
  canSay: () => true,
  adopt,
};
