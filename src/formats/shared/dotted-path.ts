/** Reads the paths that some formats write as a field's name, such as `legs[0].port`. */
import { enforce } from '../../definition/limits.js';
import type { Field, Path } from '../../definition/types.js';

/** One key: either quoted in brackets, or whatever stands between dots and brackets. */
const STEP = /\[(["'])(.*?)\1\]|[^.[\]]+/g;
const SMALL_NUMBER = /^(0|[1-9]\d{0,3})$/;

/** The keys of `crew.size`, `legs[0].port` or `a["b.c"]`. Small numbers after the first key are indexes. */
export function toPath(written: string, at?: string): Path {
  const path: (string | number)[] = [];
  for (const [key, , inQuotes] of written.matchAll(STEP)) {
    const isIndex = path.length > 0 && SMALL_NUMBER.test(key);
    path.push(inQuotes ?? (isIndex ? Number(key) : key));
    enforce('depth', path.length, at);
  }
  return path.length ? path : [written];
}

/** The members that bind a field to a dotted name. The name stays, for diagnostics and as the input's own. */
export function boundTo(name: string, at: string): Pick<Field, 'name' | 'path'> {
  const path = toPath(name, at);
  return path.length === 1 && path[0] === name ? { name } : { name, path };
}

/** The expression for the value at a path below `start`, such as `$root["legs"][0]`. Any key is safe in it. */
export const expressionFor = (start: string, path: Path): string =>
  start + path.map((key) => `[${JSON.stringify(key)}]`).join('');
