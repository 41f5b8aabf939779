import { isList, isRecord, own, type Data } from '../../definition/data.js';
import { nodesOf, parse, type Node } from '../../model/expression/parse.js';
import { allOf, updateAll, withKeys, type Item } from './item.js';
import {
  accessor,
  isWord,
  lookUp,
  scopesOf,
  spell,
  standpointOf,
  type Scopes,
  type Slot,
  type Standpoint,
} from './scopes.js';

/** One name or key of a reference, with its place in the source. */
interface Step {
  slot: Slot;
  start: number;
  end: number;
}

const EXPRESSIONS = [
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
const LEAF =
  /0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{ID_Start}_$][\p{ID_Continue}$]*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gsu;

type Rewrite = (source: string, member: string) => string;

/** Rewrites every expression in an item's members. Returns the same members when none changes. */
function mapExpressions(members: Data, rewrite: Rewrite, within?: string): Data {
  const changes: Data = {};
  function note(key: string, value: unknown): void {
    if (value !== members[key]) changes[key] = value;
  }
  for (const key of EXPRESSIONS) if (typeof members[key] === 'string') note(key, rewrite(members[key], within ?? key));
  for (const key of within ? [] : ['rules', 'actions']) {
    const list = members[key];
    const mapped = isList(list) && list.map((entry) => (isRecord(entry) ? mapExpressions(entry, rewrite, key) : entry));
    if (mapped && mapped.some((entry, index) => entry !== list[index])) note(key, mapped);
  }
  const params = own(members.source, 'params');
  if (isRecord(params)) {
    const mapped = Object.entries(params).map(
      ([name, param]) => [name, typeof param === 'string' ? rewrite(param, 'source') : param] as const,
    );
    if (mapped.some(([name, param]) => param !== params[name]))
      note('source', { ...(members.source as Data), params: Object.fromEntries(mapped) });
  }
  return Object.keys(changes).length ? withKeys(members, changes) : members;
}

/** Each chain such as `lines[0].price`, as far as it names fields. An expression that can't be read has none. */
function referencesIn(source: string, standpoint: Standpoint): Step[][] {
  let tree: Node;
  try {
    tree = parse(source);
  } catch {
    return [];
  }
  // The parser keeps no place for a key, but its leaves come in the order of the source's words.
  const words = [...source.matchAll(LEAF)];
  const leaves = new Map(
    nodesOf(tree)
      .filter(({ kind }) => /^(literal|name|call)$/.test(kind))
      .map((node, index) => [node, words[index]!]),
  );
  const stepAt = (node: Node, slot: Slot): Step => ({
    slot,
    start: leaves.get(node)!.index,
    end: leaves.get(node)!.index + leaves.get(node)![0].length,
  });
  const chains: Step[][] = [];

  /** Returns the chain that a further key would go on with. */
  function follow(node: Node): Step[] | undefined {
    if (node.kind === 'name') {
      const slot = lookUp(node.name, standpoint);
      const chain = slot && [stepAt(node, slot)];
      if (chain) chains.push(chain);
      return chain;
    }
    if (node.kind !== 'member') {
      if ('items' in node) node.items.forEach(follow);
      return undefined;
    }
    const chain = follow(node.object);
    const { key } = node;
    if (key.kind !== 'literal') {
      follow(key);
      return chain;
    }
    const slot = chain?.at(-1)!.slot.inner.get(String(key.value));
    if (slot) chain!.push(stepAt(key, slot));
    return slot || typeof key.value === 'number' ? chain : undefined;
  }

  follow(tree);
  return chains;
}

/** The slot that has taken an old one's place. Of two fields on one value, the one that stays keeps the references. */
function successor(slot: Slot, after: Scopes): Slot | undefined {
  const slots = slot.owners.flatMap(({ id }) => after.get(id)?.own ?? []);
  return slots.find(({ key }) => key === slot.key) ?? slots[0];
}

type Patch = [start: number, end: number, text: string];

function keyPatch(source: string, { start, end }: Step, key: string): Patch {
  const dot = /(\?\s*)?\.\s*$/.exec(source.slice(0, start));
  if (!dot) return [start, end, JSON.stringify(key)];
  return isWord(key) ? [start, end, key] : [dot.index, end, accessor(key)];
}

/** The patches that keep one chain on its field; nothing where it can't be named any more. */
function repair(source: string, chain: Step[], standpoint: Standpoint, after: Scopes): Patch[] | undefined {
  const targets = chain.map(({ slot }) => successor(slot, after));
  if (chain.some(({ slot }, index) => slot.owners.length && !targets[index])) return [];
  const written = source.slice(chain[0]!.start, chain[0]!.end);
  const keys = chain.map(({ slot }, index) =>
    !index && written.startsWith('$') && slot.key !== written ? written : (targets[index]?.key ?? slot.key),
  );
  const renamed = (from: number): Patch[] =>
    chain.flatMap((step, index) =>
      index >= from && keys[index] !== step.slot.key ? [keyPatch(source, step, keys[index]!)] : [],
    );
  const head = keys[0] === written || isWord(keys[0]!) ? lookUp(keys[0]!, standpoint) : undefined;
  const reached = keys.slice(1).reduce<Slot | undefined>((slot, key) => slot?.inner.get(key), head);
  if (!targets.at(-1) || reached === targets.at(-1))
    return [[chain[0]!.start, chain[0]!.end, head ? keys[0]! : written], ...renamed(1)];
  // The plain start of the chain is spelled anew. An index or a bracket ends it.
  let last = 0;
  while (
    chain[last + 1] &&
    /^\s*\]?\s*(\??\.\s*\[?|\[)\s*$/.test(source.slice(chain[last]!.end, chain[last + 1]!.start))
  )
    last++;
  const text = targets[last] && spell(targets[last]!, standpoint);
  const { start, end } = chain[last]!;
  const isBracketed = last > 0 && /\[\s*$/.test(source.slice(0, start));
  return text
    ? [[chain[0]!.start, isBracketed ? source.indexOf(']', end) + 1 : end, text], ...renamed(last + 1)]
    : undefined;
}

/** From the end, so that no patch moves the place of the next. */
const patched = (source: string, patches: Patch[]): string =>
  patches
    .toSorted(([a], [b]) => b - a)
    .reduce((text, [start, end, patch]) => text.slice(0, start) + patch + text.slice(end), source);

/** A list's `itemTitle` is no expression, but a path of keys from its row. */
function withTitleRebound(members: Data, row: Slot | undefined, after: Scopes): Data {
  const title = members.itemTitle;
  if (!isList(title)) return members;
  let slot = row;
  const keys = title.map((key) => {
    slot = slot?.inner.get(String(key));
    return (slot && successor(slot, after)?.key) ?? key;
  });
  return keys.some((key, index) => String(key) !== String(title[index])) ? { ...members, itemTitle: keys } : members;
}

/** After a rename or a move, rewrites the expressions so that each means the fields that it meant. `lost` is told of one that can't. */
export function rebind(before: Item, after: Item, lost?: () => void): Item {
  const [old, current] = [new Map(allOf(before).map((item) => [item.id, item])), scopesOf(after)];
  return updateAll(after, (item) => {
    const was = old.get(item.id);
    if (!was) return item;
    const rewrite: Rewrite = (source, member) =>
      patched(
        source,
        referencesIn(source, standpointOf(before, was, member)).flatMap((chain) => {
          const patches = repair(source, chain, standpointOf(after, item, member), current);
          if (!patches) lost?.();
          return patches ?? [];
        }),
      );
    const members = withTitleRebound(
      mapExpressions(item.members, rewrite),
      scopesOf(before).get(item.id)!.own,
      current,
    );
    return members === item.members ? item : { ...item, members };
  });
}

/** The other items whose expressions would lose a field if this item went. */
export function usersOf(root: Item, item: Item): Item[] {
  const going = new Set(allOf(item).map(({ id }) => id));
  const isLost = ({ slot: { owners } }: Step): boolean => !!owners.length && owners.every(({ id }) => going.has(id));
  return allOf(root).filter((other) => {
    let isUser = false;
    if (going.has(other.id)) return false;
    mapExpressions(other.members, (source, member) => {
      isUser ||= referencesIn(source, standpointOf(root, other, member))
        .flat()
        .some(isLost);
      return source;
    });
    return isUser;
  });
}
