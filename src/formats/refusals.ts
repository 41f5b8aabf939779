import { asText, isList, isRecord } from '../definition/data.js';
import { MetadataError } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';

/** Says why no reader was found. `name` is the format that the host asked for, if it did. */
export function refuseFormat(metadata: unknown, name: string | undefined, known: Iterable<string>): never {
  const found = isRecord(metadata)
    ? `an object with the keys [${Object.keys(metadata).slice(0, 5).join(', ')}]`
    : isList(metadata)
      ? 'an array'
      : asText(metadata).slice(0, 40) || 'empty';
  const cause = name ? `The format "${name}" is not known` : `The metadata is ${found}, in no known format`;
  throw new MetadataError(
    `${cause}. Expected a definition, such as {"fields": [{"name": "email"}]}, or one of: ${[...known].join(', ')}.`,
  );
}

/** Throws a reader's error on. Where the stack ran out, on metadata that contains itself, it names the limit instead. */
export function refuseReading(error: unknown): never {
  if (/^(Range|Internal)Error/.test(String(error)) && /stack|recursion/.test(String(error))) enforce('depth', Infinity);
  throw error;
}
