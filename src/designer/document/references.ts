/** Keeps a form's expressions on the fields that they mean through renames and moves, and finds who uses a field. */
import { isList, isRecord, own, type Data } from '../../definition/data.js';
import { applyPatches, repairChain, successorOf } from './chain-repair.js';
import { chainsIn, type ChainLink } from './chains.js';
import { allOf, updateAll, withKeys, type Item } from './item.js';
import { standpointOf, standpointsOf, type Standpoints, type ValueSlot } from './scopes.js';

const EXPRESSION_MEMBERS = [
  'visibleWhen',
  'requiredWhen',
  'disabledWhen',
  'readonlyWhen',
  'compute',
  'defaultFrom',
  'optionsFrom',
  'when',
  'assert',
];

/** The members that are lists of objects with expressions of their own. */
const LIST_MEMBERS = ['rules', 'actions'];

/** Gives the new text of an expression. `member` is the item's member in which it stands. */
type Rewrite = (source: string, member: string) => string;

// Each of the next three returns the very object that it was given when no expression in it changes.

function rewriteList(list: unknown, rewrite: Rewrite, member: string): unknown {
  if (!isList(list)) return list;
  const rewritten = list.map((entry) => (isRecord(entry) ? rewriteMembers(entry, rewrite, member) : entry));
  return rewritten.some((entry, index) => entry !== list[index]) ? rewritten : list;
}

function rewriteSource(source: unknown, rewrite: Rewrite): unknown {
  const params = own(source, 'params');
  if (!isRecord(params)) return source;
  const rewritten = Object.entries(params).map(
    ([name, param]) => [name, typeof param === 'string' ? rewrite(param, 'source') : param] as const,
  );
  const isChanged = rewritten.some(([name, param]) => param !== params[name]);
  return isChanged ? { ...(source as Data), params: Object.fromEntries(rewritten) } : source;
}

/** `within` is the member that holds these members, if they are those of a rule or an action. */
function rewriteMembers(members: Data, rewrite: Rewrite, within?: string): Data {
  const changes: Data = {};
  function set(member: string, value: unknown): void {
    if (!Object.is(value, members[member])) changes[member] = value;
  }
  for (const member of EXPRESSION_MEMBERS) {
    const expression = members[member];
    if (typeof expression === 'string') set(member, rewrite(expression, within ?? member));
  }
  if (!within) {
    for (const member of LIST_MEMBERS) set(member, rewriteList(members[member], rewrite, member));
  }
  set('source', rewriteSource(members.source, rewrite));
  return Object.keys(changes).length ? withKeys(members, changes) : members;
}

/** A list's `itemTitle` is no expression, but a path of keys from its row. */
function withTitleRebound(members: Data, row: ValueSlot | undefined, after: Standpoints): Data {
  const title = members.itemTitle;
  if (!isList(title)) return members;
  let slot = row;
  const keys = title.map((key) => {
    slot = slot?.inner.get(String(key));
    return (slot && successorOf(slot, after)?.key) ?? key;
  });
  const isChanged = keys.some((key, index) => String(key) !== String(title[index]));
  return isChanged ? { ...members, itemTitle: keys } : members;
}

/**
 * Returns the form `after` a rename or a move, with each expression rewritten to mean the fields that it meant
 * `before`. `onLost` is called for a reference that can't be kept.
 */
export function rebind(before: Item, after: Item, onLost?: () => void): Item {
  const oldItems = new Map(allOf(before).map((item) => [item.id, item]));
  const standpoints = standpointsOf(after);

  function rebound(item: Item): Item {
    const old = oldItems.get(item.id);
    if (!old) return item;
    const rewrite: Rewrite = (source, member) => {
      const patches = chainsIn(source, standpointOf(before, old, member)).flatMap((chain) => {
        const repair = repairChain(source, chain, standpointOf(after, item, member), standpoints);
        if (!repair) onLost?.();
        return repair ?? [];
      });
      return applyPatches(source, patches);
    };
    const oldSlot = standpointsOf(before).get(item.id)!.own;
    const members = withTitleRebound(rewriteMembers(item.members, rewrite), oldSlot, standpoints);
    return members === item.members ? item : { ...item, members };
  }

  return updateAll(after, rebound);
}

/** Every link of every reference in an item's expressions. */
function linksOf(root: Item, item: Item): ChainLink[] {
  const links: ChainLink[] = [];
  rewriteMembers(item.members, (source, member) => {
    links.push(...chainsIn(source, standpointOf(root, item, member)).flat());
    return source;
  });
  return links;
}

/** The other items whose expressions would lose a field if this item were deleted. */
export function usersOf(root: Item, item: Item): Item[] {
  const deleted = new Set(allOf(item).map(({ id }) => id));
  const isLost = ({ slot }: ChainLink): boolean =>
    slot.owners.length > 0 && slot.owners.every(({ id }) => deleted.has(id));
  return allOf(root).filter((other) => !deleted.has(other.id) && linksOf(root, other).some(isLost));
}
