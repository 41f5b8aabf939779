/** Reading, writing and comparing untrusted data, in such a way that no key reaches a prototype. */

/** An object of which nothing is known. */
export type Data = Record<string, unknown>;

/** Recursion into data stops at this depth, so that no value can overflow the stack. */
export const MAX_DATA_DEPTH = 200;

/** From this many keys on, an object is copied into a hash table. */
const MANY_KEYS = 128;

/** `Array.isArray`, without making the items `any`. */
export const isList = Array.isArray as (value: unknown) => value is unknown[];

/** True for a plain object or a class's instance; false for an array, a `File` or a `Date`. */
export const isRecord = (value: unknown): value is Data => Object.prototype.toString.call(value) === '[object Object]';

/** True for an array or a record: a value that holds others. */
export const isComposite = (value: unknown): value is Data => isList(value) || isRecord(value);

/** True for `undefined`, `null`, `""` and `[]`. Zero, `false` and `{}` are not empty. */
export const isEmpty = (value: unknown): boolean => value == null || value === '' || (isList(value) && !value.length);

/** The member under a key, unless it is inherited or `data` is no object. */
export const own = (data: unknown, key: string | number): unknown =>
  typeof data === 'object' && data && Object.hasOwn(data, key) ? (data as Data)[key] : undefined;

/** Sets an own member, also under the key `__proto__`. */
export function put(data: object, key: string | number, value: unknown): void {
  if (key === '__proto__') {
    Object.defineProperty(data, key, { value, enumerable: true, writable: true, configurable: true });
  } else (data as Data)[key] = value;
}

function emptyRecord(keyCount: number): object {
  // V8 may copy a wide literal's members again for every few that are added.
  // An object that began with no prototype is a hash table, which grows cheaply.
  return keyCount > MANY_KEYS ? Object.setPrototypeOf(Object.create(null), Object.prototype) : {};
}

/** A deep copy that is free of proxies. Files, dates and circular parts stay as they are. */
export function copy<T>(value: T, ancestors: unknown[] = []): T {
  if (typeof value !== 'object' || !isComposite(value)) return value;
  if (ancestors.length > MAX_DATA_DEPTH || ancestors.includes(value)) return value;
  const keys = Object.keys(value);
  const result = isList(value) ? [] : emptyRecord(keys.length);
  ancestors.push(value);
  for (const key of keys) put(result, key, copy(value[key], ancestors));
  ancestors.pop();
  return result as T;
}

/** Deep equality, in which a member that is `undefined` is absent. */
export function equal(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (!isComposite(a) || !isComposite(b) || isList(a) !== isList(b) || depth > MAX_DATA_DEPTH) return false;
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

/** Keys as a JSON Pointer: `toPointer('a/b', 0)` gives `/a~1b/0`. */
export const toPointer = (...keys: (string | number)[]): string =>
  keys.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

/** Whether text is a JSON Pointer. The empty one means the whole value. */
export const isPointer = (text: string): boolean => /^(\/|$)/.test(text);

/** The keys of a JSON Pointer. Text that is no pointer is one literal key. */
export function fromPointer(pointer: string): string[] {
  if (!isPointer(pointer)) return [pointer];
  const escapedKeys = pointer.split('/').slice(1);
  return escapedKeys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The entry of a map, which is made and added if there is none yet. */
export function getOrAdd<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: () => NoInfer<Value>,
): Value {
  let value = map.get(key);
  if (value === undefined) {
    value = make();
    map.set(key, value);
  }
  return value;
}
