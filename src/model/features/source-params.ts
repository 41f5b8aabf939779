/** Compares and names the parameters of a source. Each row may have the same long list among them. */
import { equal, getOrAdd, isList } from '../../definition/data.js';

/** The values of a source's `params`. */
export type SourceParams = Record<string, unknown>;

const LONG_LIST = 100;

const isLong = (value: unknown): value is unknown[] => isList(value) && value.length >= LONG_LIST;

/** For each long list, the later one that it was last compared with. */
const comparisons = new WeakMap<unknown[], { later: unknown; isEqual: boolean }>();

function isSameValue(earlier: unknown, later: unknown): boolean {
  if (earlier === later || !isLong(earlier)) return equal(earlier, later);
  if (comparisons.get(earlier)?.later !== later) comparisons.set(earlier, { later, isEqual: equal(earlier, later) });
  return !!comparisons.get(earlier)?.isEqual;
}

/** Deep equality, in which two long lists are compared once. */
export const areSameParams = (earlier: SourceParams, later: SourceParams): boolean =>
  Object.keys({ ...earlier, ...later }).every((name) => isSameValue(earlier[name], later[name]));

const listNumbers = new WeakMap<unknown[], number>();
let listCount = 0;

/** Short data that tells these parameters from others. A long list is told by its identity. */
export const keyOfParams = (params: SourceParams): unknown =>
  Object.entries(params).map(([name, value]) =>
    isLong(value) ? { name, list: getOrAdd(listNumbers, value, () => ++listCount) } : { name, value },
  );
