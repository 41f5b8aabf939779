/** The errors for metadata that can't be read. They load only then, so that no other page fetches their words. */
import { asText, isList, isRecord } from '../definition/data.js';
import { MetadataError } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';

const KEYS_SHOWN = 5;
const CHARACTERS_SHOWN = 40;

/** Enough of the metadata for its author to recognise it. */
function sketchOf(metadata: unknown): string {
  if (isRecord(metadata)) return `an object with the keys [${Object.keys(metadata).slice(0, KEYS_SHOWN).join(', ')}]`;
  if (isList(metadata)) return 'an array';
  return asText(metadata).slice(0, CHARACTERS_SHOWN) || 'empty';
}

/** Throws the error that says why no reader was found. `name` is the format that the host asked for, if it did. */
export function refuseFormat(metadata: unknown, name: string | undefined, known: Iterable<string>): never {
  const found = sketchOf(metadata);
  const cause = name ? `The format "${name}" is not known` : `The metadata is ${found}, in no known format`;
  throw new MetadataError(
    `${cause}. Expected a definition, such as {"fields": [{"name": "email"}]}, or one of: ${[...known].join(', ')}.`,
  );
}

/** Firefox throws an `InternalError` for it, and other engines a `RangeError`. */
function isStackOverflow(error: unknown): boolean {
  const text = String(error);
  return /^(Range|Internal)Error/.test(text) && /stack|recursion/.test(text);
}

/** Rethrows a reader's error. Where the stack ran out, as on metadata that contains itself, it names the limit. */
export function refuseReading(error: unknown): never {
  if (isStackOverflow(error)) enforce('depth', Infinity);
  throw error;
}
