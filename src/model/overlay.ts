/** Builds an object or array from what was loaded and what its fields hold now, without changing either. */
import { isList, isRecord, own, put, type Data } from '../definition/data.js';

/** What one child cell contributes to the value of its parent. */
export interface Part {
  key: string | number;
  /** `undefined` takes the key out. */
  value: unknown;
  /** Stands in for a missing `value`, as long as the parent is there for some other reason. */
  implied: unknown;
}

/** A shallow copy of `base` or, if parts can't be put into that, an empty array or object. */
function writableCopy(base: unknown, isIndexed: boolean): object {
  if (isRecord(base)) return { ...base };
  if (!isIndexed) return {};
  return isList(base) ? [...base] : [];
}

/**
 * `base` with each part under its key. It is `base` itself if nothing differs, and `undefined` if nothing is left.
 * An array ends at its last item, and has `null` in its gaps.
 */
export function overlay(base: unknown, parts: readonly Part[], isIndexed: boolean): unknown {
  let result: Data | undefined;
  for (const { key, value } of parts) {
    if (value === own(base, key)) continue;
    result ??= writableCopy(base, isIndexed) as Data;
    if (value === undefined) delete result[key];
    else put(result, key, value);
  }
  if (!result) return base;
  const lastKey = Object.keys(result).at(-1);
  if (lastKey === undefined) return undefined;
  return isList(result) ? Array.from({ length: Number(lastKey) + 1 }, (_, index) => result[index] ?? null) : result;
}

/** Adds the implied values of the parts to an object. Anything else, an absent value above all, stays as it is. */
export function withImplied(value: unknown, parts: readonly Part[]): unknown {
  const entries = parts.filter(({ implied }) => implied !== undefined).map(({ key, implied }) => [key, implied]);
  return entries.length && isRecord(value) ? { ...value, ...Object.fromEntries(entries) } : value;
}
