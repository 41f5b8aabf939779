/** Untrusted data is read and written through these, so that no key reaches a prototype. */

export type Data = Record<string, unknown>;

const DEEPEST = 200;
const WIDE = 128;

export const isList = Array.isArray as (value: unknown) => value is unknown[];

/** True for a plain object or a class's instance; false for an array, a `File` or a `Date`. */
export const isRecord = (value: unknown): value is Data => Object.prototype.toString.call(value) === '[object Object]';

export const isComposite = (value: unknown): value is Data => isList(value) || isRecord(value);

export const isEmpty = (value: unknown): boolean => value == null || value === '' || (isList(value) && !value.length);

export const own = (data: unknown, key: string | number): unknown =>
  typeof data === 'object' && data && Object.hasOwn(data, key) ? (data as Data)[key] : undefined;

export function put(data: object, key: string | number, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(data, key, { value, enumerable: true, writable: true, configurable: true });
  else (data as Data)[key] = value;
}

/** A deep copy that is free of proxies. Files, dates and circular parts stay as they are. */
export function copy<T>(value: T, above: unknown[] = []): T {
  if (typeof value !== 'object' || !isComposite(value) || above.length > DEEPEST || above.includes(value)) return value;
  const keys = Object.keys(value);
  // V8 may copy a wide literal's members again for every few that are added. An object that began with no prototype is a hash table.
  const result: object = isList(value)
    ? []
    : keys.length > WIDE
      ? Object.setPrototypeOf(Object.create(null), Object.prototype)
      : {};
  above.push(value);
  for (const key of keys) put(result, key, copy(value[key], above));
  above.pop();
  return result as T;
}

/** Deep equality, in which a member that is `undefined` is absent. */
export function equal(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return +a === +b;
  if (!isComposite(a) || !isComposite(b) || isList(a) !== isList(b) || depth > DEEPEST) return false;
  return (
    Object.keys(a).every((key) => equal(a[key], own(b, key), depth + 1)) &&
    Object.keys(b).every((key) => b[key] === undefined || Object.hasOwn(a, key))
  );
}

/** Any value as text, without running a method of its own. */
export function asText(value: unknown): string {
  if (typeof value !== 'object' || !value) return String(value ?? '');
  try {
    return JSON.stringify(value);
  } catch {
    return '';
  }
}

export const toPointer = (...keys: (string | number)[]): string =>
  keys.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

/** The keys of a JSON Pointer. Text that is no pointer is one literal key. */
export const fromPointer = (pointer: string): string[] =>
  /^(\/|$)/.test(pointer)
    ? pointer
        .split('/')
        .slice(1)
        .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    : [pointer];
