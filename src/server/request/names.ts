import type { Entry } from '../../definition/entries.js';
import { HttpError } from '../http/problem.js';
import { pastDepth, type Limits } from './limits.js';

/** The entries under one name, and the names that go on from it. */
export interface Posted {
  values: (string | Blob)[];
  inner: Map<string, Posted>;
}

const unescaped = (key: string): string => key.replace(/%(25|5B|5D)/gi, decodeURIComponent);

/** The keys of `lines[0][qty]`. An empty last one, as in `tags[]`, means nothing; brackets that don't pair up are text. */
export function keysOf(name: string, limits: Limits): string[] {
  const start = name.indexOf('[');
  if (start < 0 || !name.endsWith(']')) return [unescaped(name)];
  const rest = name.slice(start + 1, -1).split('][', limits.depth + 1);
  if (rest.length >= limits.depth) throw pastDepth(limits);
  if (rest.at(-1) === '') rest.pop();
  return [name.slice(0, start), ...rest].map(unescaped);
}

const emptyBranch = (): Posted => ({ values: [], inner: new Map() });

export function toTree(entries: readonly Entry[], limits: Limits): Posted {
  const root = emptyBranch();
  for (const [name, value] of entries) {
    let place = root;
    for (const key of keysOf(name, limits)) {
      if (!place.inner.has(key)) place.inner.set(key, emptyBranch());
      place = place.inner.get(key)!;
    }
    place.values.push(value);
  }
  return root;
}

/** The index that a key of an array stands for, if it is one. */
export function indexOf(key: string, { rows }: Limits): number | undefined {
  if (!/^\d+$/.test(key)) return undefined;
  if (+key >= rows)
    throw new HttpError(
      400,
      `The index ${key.slice(0, 20)} in a field’s name is past the limit of ${rows.toLocaleString('en')} rows.`,
    );
  return +key;
}
