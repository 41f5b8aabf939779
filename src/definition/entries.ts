import { isComposite, isList } from './data.js';

export type Entry = [name: string, value: string | Blob];

/** Brackets in a key would be read as nesting. */
export const escapeKey = (key: string): string => key.replace(/[%[\]]/g, encodeURIComponent);

/**
 * A value as the entries of a native form, in plain spelling: `price=1234.5`, `post[town]=Ely`, `lines[0][qty]=2`.
 * A list of scalars or files repeats its name, as checkboxes do.
 */
export function toEntries(value: unknown, name = ''): Entry[] {
  if (value === undefined) return [];
  if (!isComposite(value))
    return [
      [name || 'value', value instanceof Blob ? value : value instanceof Date ? value.toJSON() : String(value ?? '')],
    ];
  const isFlat = isList(value) && !value.some(isComposite);
  return Object.keys(value).flatMap((key) =>
    toEntries(value[key], isFlat ? name : name ? `${name}[${escapeKey(key)}]` : escapeKey(key)),
  );
}

export const isFileEntry = ([, value]: Entry): boolean => typeof value !== 'string';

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
