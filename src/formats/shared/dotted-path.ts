import { enforce } from '../../definition/limits.js';
import type { Field, Path } from '../../definition/types.js';

const STEP = /\[(["'])(.*?)\1\]|[^.[\]]+/g;

/** The keys of `crew.size`, `legs[0].port` or `a["b.c"]`. Small numbers after the first key are indexes. */
export function toPath(written: string, at?: string): Path {
  const path: (string | number)[] = [];
  for (const [key, , inQuotes] of written.matchAll(STEP)) {
    enforce('depth', path.push(inQuotes ?? (path.length && /^(0|[1-9]\d{0,3})$/.test(key) ? +key : key)), at);
  }
  return path.length ? path : [written];
}

/** Binds a field to a path. The name stays, for diagnostics and as the input's own. */
export function boundTo(name: string, at: string): Pick<Field, 'name' | 'path'> {
  const path = toPath(name, at);
  return path.length === 1 && path[0] === name ? { name } : { name, path };
}

/** The expression for a path below `start`, whatever its keys hold. */
export const expressionFor = (start: string, path: Path): string =>
  start + path.map((key) => `[${JSON.stringify(key)}]`).join('');
