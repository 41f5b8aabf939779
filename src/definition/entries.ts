/** A value as it is sent: as the entries of a native form, or as JSON text. */
import { isComposite, isList } from './data.js';

/** One name and value, as in `FormData`. */
export type Entry = [name: string, value: string | Blob];

/** Escapes a key for use in an entry's name, where its brackets would be read as nesting. */
export const escapeKey = (key: string): string => key.replace(/[%[\]]/g, encodeURIComponent);

function entryValue(value: unknown): string | Blob {
  if (value instanceof Blob) return value;
  return value instanceof Date ? value.toJSON() : String(value ?? '');
}

const innerName = (outer: string, key: string): string => (outer ? `${outer}[${escapeKey(key)}]` : escapeKey(key));

/**
 * A value as the entries of a native form, in plain spelling: `price=1234.5`, `post[town]=Ely`, `lines[0][qty]=2`.
 * A list of scalars or files repeats its name, as checkboxes do.
 */
export function toEntries(value: unknown, name = ''): Entry[] {
  if (value === undefined) return [];
  if (!isComposite(value)) return [[name || 'value', entryValue(value)]];
  const repeatsName = isList(value) && !value.some(isComposite);
  return Object.keys(value).flatMap((key) => toEntries(value[key], repeatsName ? name : innerName(name, key)));
}

/** Whether an entry holds a file, which only a multipart body can carry. */
export const isFileEntry = ([, value]: Entry): boolean => typeof value !== 'string';

/** Keeps the order of the entries, and their repeated names. */
export function toFormData(entries: readonly Entry[]): FormData {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

/** JSON text in which a file is its name, type and size. */
export const toJson = (value: unknown): string =>
  JSON.stringify(value ?? null, (_, inner: unknown) =>
    inner instanceof Blob ? { name: (inner as File).name, type: inner.type, size: inner.size } : inner,
  );
