/** Reads the `{type, options}` objects by which JET metadata names a converter or a validator. */
import { isRecord } from '../../definition/data.js';
import type { MetadataEntry } from '../shared/entry.js';

interface JetDescriptor {
  /** As it is written; JET ignores its letter case. */
  type: string;
  options: MetadataEntry;
}

/** Reads `{type, options}`, or a type's name alone, which stands at these keys of a field. Warns of anything else. */
export function readDescriptor(
  field: MetadataEntry,
  written: unknown,
  ...keys: (string | number)[]
): JetDescriptor | undefined {
  const descriptor = field.below(isRecord(written) ? written : { type: written }, ...keys);
  const type = descriptor.take('type');
  if (type && typeof type === 'string') return { type, options: descriptor.inner('options') };
  descriptor.dismiss();
  descriptor.warn(
    '',
    'Only a descriptor, {"type": …, "options": …}, is honoured here. A rule of your own goes into the form’s "validators".',
  );
  return undefined;
}
