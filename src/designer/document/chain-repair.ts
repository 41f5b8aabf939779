/** Mends one reference after its field was renamed or moved. As little of the author's text as possible is changed. */
import type { Chain, ChainLink } from './chains.js';
import { accessor, isWord, lookUp, spell, type Standpoint, type Standpoints, type ValueSlot } from './scopes.js';

/** New text for a stretch of an expression. */
export interface SourcePatch {
  start: number;
  end: number;
  text: string;
}

/** What stands between two keys that follow each other directly: a dot or brackets, and no index. */
const BETWEEN_KEYS = /^\s*\]?\s*(\??\.\s*\[?|\[)\s*$/;

/** The slot that has taken an old one's place. Of two fields on one value, the one that stays keeps the references. */
export function successorOf(slot: ValueSlot, after: Standpoints): ValueSlot | undefined {
  const slots = slot.owners.flatMap(({ id }) => after.get(id)?.own ?? []);
  return slots.find(({ key }) => key === slot.key) ?? slots[0];
}

/** Replaces a key, in the notation that it has or that the new key needs. */
function keyPatch(source: string, { start, end }: ChainLink, key: string): SourcePatch {
  const dot = /(\?\s*)?\.\s*$/.exec(source.slice(0, start));
  if (!dot) return { start, end, text: JSON.stringify(key) };
  return isWord(key) ? { start, end, text: key } : { start: dot.index, end, text: accessor(key) };
}

/** The index of the last link before the chain's first index. */
function lastPlainLink(source: string, chain: Chain): number {
  const isPlain = (index: number): boolean => {
    const next = chain[index + 1];
    return !!next && BETWEEN_KEYS.test(source.slice(chain[index]!.end, next.start));
  };
  let last = 0;
  while (isPlain(last)) last++;
  return last;
}

/** Where a link ends, with the bracket that closes it. */
function endOf(source: string, chain: Chain, index: number): number {
  const { start, end } = chain[index]!;
  const isBracketed = index > 0 && /\[\s*$/.test(source.slice(0, start));
  return isBracketed ? source.indexOf(']', end) + 1 : end;
}

/**
 * The patches that keep one chain on its field; nothing where the field can't be named any more.
 * `standpoint` is that of the expression after the edit, and `after` has those of all items.
 */
export function repairChain(
  source: string,
  chain: Chain,
  standpoint: Standpoint,
  after: Standpoints,
): SourcePatch[] | undefined {
  const targets = chain.map(({ slot }) => successorOf(slot, after));
  const isFieldGone = chain.some(({ slot }, index) => slot.owners.length && !targets[index]);
  if (isFieldGone) return [];

  const first = chain[0]!;
  const written = source.slice(first.start, first.end);
  const keys = chain.map(({ slot }, index) => targets[index]?.key ?? slot.key);
  // A word such as `$this` is not the key of the slot that it means.
  const isSpecialName = written.startsWith('$') && first.slot.key !== written;
  const name = isSpecialName ? written : keys[0]!;
  const keyPatchesFrom = (from: number): SourcePatch[] =>
    chain.flatMap((link, index) =>
      index >= from && keys[index] !== link.slot.key ? keyPatch(source, link, keys[index]!) : [],
    );

  // As a rule, it is enough to put the new keys in the place of the old ones.
  const named = name === written || isWord(name) ? lookUp(name, standpoint) : undefined;
  const reached = keys.slice(1).reduce((slot, key) => slot?.inner.get(key), named);
  const target = targets.at(-1);
  if (!target || reached === target) {
    return [{ start: first.start, end: first.end, text: named ? name : written }, ...keyPatchesFrom(1)];
  }

  // The field has moved or is hidden now, so the chain is spelled anew as far as its first index.
  const last = lastPlainLink(source, chain);
  const text = targets[last] && spell(targets[last], standpoint);
  if (!text) return undefined;
  return [{ start: first.start, end: endOf(source, chain, last), text }, ...keyPatchesFrom(last + 1)];
}

/** The source with the patches made. They are made from the end, so that none moves the place of the next. */
export const applyPatches = (source: string, patches: readonly SourcePatch[]): string =>
  patches
    .toSorted((first, second) => second.start - first.start)
    .reduce((patched, { start, end, text }) => patched.slice(0, start) + text + patched.slice(end), source);
