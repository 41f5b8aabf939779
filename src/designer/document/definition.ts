import { isList, isRecord, own, type Data } from '../../definition/data.js';
import { enforce } from '../../definition/limits.js';
import type { Dialect } from './dialect.js';
import { newId, withKeys, type Item, type Role } from './item.js';

/** What each item is written as. One that was not edited is still the very thing that was opened. */
const written = new WeakMap<Item, unknown>();

/** A definition or a part of one, as items. `omit` is a member to leave out of every field. */
export function toItem(data: unknown, role: Role, omit?: string): Item {
  let count = 0;
  function open(source: unknown, as: Role, depth: number, key?: string): Item {
    if (as === 'field' || as === 'item') {
      enforce('depth', depth);
      enforce('fields', ++count);
    }
    const members: Data = isRecord(source) ? { ...source } : {};
    const { fields, item, branches, definitions } = members;
    const children: Item[] = [];
    if (omit) delete members[omit];
    if (isRecord(item) && as !== 'form') {
      members.item = {};
      children.push(open(item, 'item', depth + 1));
    }
    if (isList(fields)) members.fields = [];
    for (const field of isList(fields) ? fields : []) children.push(open(field, 'field', depth + 1));
    if (isList(branches) && as !== 'form') {
      members.branches = [];
      for (const branch of branches) children.push(open(branch, 'branch', depth));
    }
    if (isRecord(definitions) && as === 'form') {
      members.definitions = {};
      for (const [name, part] of Object.entries(definitions)) children.push(open(part, 'part', 0, name));
    }
    const made: Item = { id: newId(), role: as, members, children, source: key };
    if (!omit || !isRecord(source)) written.set(made, source);
    return made;
  }
  return open(data, role, 0);
}

export function toWritten(item: Item): unknown {
  if (written.has(item)) return written.get(item);
  const { members, children, isSealed } = item;
  const having = (role: Role): Item[] => children.filter((child) => child.role === role);
  const listOf = (role: Role, member: string): unknown =>
    having(role).length ? having(role).map(toWritten) : members[member];
  const [row] = having('item');
  const parts = having('part');
  const result = isSealed
    ? members
    : withKeys(members, {
        fields: listOf('field', 'fields'),
        branches: listOf('branch', 'branches'),
        item: row ? toWritten(row) : isRecord(members.item) && item.role !== 'form' ? undefined : members.item,
        definitions: parts.length
          ? Object.fromEntries(parts.map((part) => [part.source, toWritten(part)]))
          : members.definitions,
      });
  written.set(item, result);
  return result;
}

/** The members that another dialect shows in the panel, and that mean nothing in a definition. */
const FOREIGN_MEMBERS = ['inListView', 'searchable'];

export const definitionDialect: Dialect = {
  name: 'definition',
  write: toWritten,
  hasType: () => true,
  // A column is the business of whoever stores the answers.
  hasMember: (_, member) => member !== 'column' && !FOREIGN_MEMBERS.includes(member),
  canSay: () => true,
  adopt: function adopt(item: Item): Item {
    if (!own(item.source, 'node')) return item;
    const members = withKeys(item.members, Object.fromEntries(FOREIGN_MEMBERS.map((member) => [member, undefined])));
    return item.isSealed
      ? toItem(members, item.role)
      : { ...item, members, source: undefined, children: item.children.map(adopt) };
  },
};
