/** Reads the names of a form post's entries, such as `lines[0][qty]`, into a tree. */
import type { Entry } from '../../definition/entries.js';
import { pastDepth } from '../http/body.js';
import { HttpError } from '../http/problem.js';
import type { Limits } from './limits.js';

/** The entries under one name, and the names that go on from it. */
export interface PostedTree {
  values: (string | Blob)[];
  inner: Map<string, PostedTree>;
}

/** How much of a client's own text an error repeats. */
const QUOTED_LENGTH = 20;

/** A key's own `%`, `[` and `]` are posted as escapes. */
const unescapeKey = (key: string): string => key.replace(/%(25|5B|5D)/gi, decodeURIComponent);

/**
 * The keys of a name such as `lines[0][qty]`.
 * An empty last key, as in `tags[]`, means nothing. Brackets that don't pair up are text.
 */
export function keysOf(name: string, limits: Limits): string[] {
  const start = name.indexOf('[');
  if (start < 0 || !name.endsWith(']')) return [unescapeKey(name)];
  const rest = name.slice(start + 1, -1).split('][', limits.depth + 1);
  if (rest.length >= limits.depth) throw pastDepth(limits);
  if (rest.at(-1) === '') rest.pop();
  return [name.slice(0, start), ...rest].map(unescapeKey);
}

/** A tree with these values, and no names below them. */
export const treeOf = (...values: PostedTree['values']): PostedTree => ({ values, inner: new Map() });

/** Sorts entries by the keys in their names, and keeps their order. */
export function toTree(entries: readonly Entry[], limits: Limits): PostedTree {
  const root = treeOf();
  for (const [name, value] of entries) {
    let place = root;
    for (const key of keysOf(name, limits)) {
      if (!place.inner.has(key)) place.inner.set(key, treeOf());
      place = place.inner.get(key)!;
    }
    place.values.push(value);
  }
  return root;
}

/** The index that a key of an array stands for, if it is one. Throws an `HttpError` for one past the limit. */
export function indexOf(key: string, { rows }: Limits): number | undefined {
  if (!/^\d+$/.test(key)) return undefined;
  const index = Number(key);
  if (index < rows) return index;
  const quoted = key.slice(0, QUOTED_LENGTH);
  const limit = rows.toLocaleString('en');
  throw new HttpError(400, `The index ${quoted} in a field’s name is past the limit of ${limit} rows.`);
}
