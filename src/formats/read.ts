/** From metadata to a definition: parses JSON text, detects the format, then loads and runs its reader. */
import { own } from '../definition/data.js';
import type { Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { loadChunk } from '../definition/load-chunk.js';
import type { Definition } from '../definition/types.js';
import type { Format, Reading } from './format.js';
import { firstThatFits, formats } from './registry.js';

/** Counts the keys in JSON text. `JSON.parse` drops a repeated key in silence, which shows as a lower count. */
const keysIn = (text: string): number => text.split(/"\s*:/).length;

/** Whether JSON text may hold a number that `JSON.parse` would round, which it also does in silence. */
const mayLoseDigits = (text: string): boolean => /(^|[:,[])\s*-?([\d.]{16}|[\d.]+e.?\d{3})/i.test(text);

/** Metadata given as JSON text, as data. Anything else stays as it is. For `rounds`, see `readLongNumber`. */
export async function parseMetadata(metadata: unknown, report: Report, rounds?: boolean): Promise<unknown> {
  if (typeof metadata !== 'string') return metadata;
  enforce('text', metadata.length);
  try {
    const data: unknown = JSON.parse(metadata);
    if (keysIn(metadata) === keysIn(JSON.stringify(data)) && !mayLoseDigits(metadata)) return data;
  } catch {
    // The lenient parser reads it, or says where the fault is.
  }
  const { parseLoosely } = await loadChunk(() => import('./json-text.js'));
  return parseLoosely(metadata, report, rounds);
}

const loadRefusals = (): Promise<typeof import('./refusals.js')> => loadChunk(() => import('./refusals.js'));

/** The named format, or else the one that is detected. */
async function formatOf(metadata: unknown, name?: string): Promise<Format> {
  const pickFrom = (known: ReadonlyMap<string, Format>): Format | undefined =>
    known.get(name || firstThatFits(known, metadata)!);
  const atHand = pickFrom(formats.peek());
  if (atHand) return atHand;
  // Most such metadata is a JSON Schema, whose reader then needs no round of requests of its own.
  if (own(metadata, 'type') === 'object' || own(metadata, 'schema')) import('./json-schema/read.js').catch(() => {});
  const known = (await loadChunk(() => import('./foreign.js'))).allFormats();
  return pickFrom(known) ?? (await loadRefusals()).refuseFormat(metadata, name, known.keys());
}

/**
 * Reads metadata in the named format, or else in the one that is detected.
 * Throws a `MetadataError` where it is in no format, or its reader can make nothing of it.
 */
export async function readMetadata(metadata: unknown, name: string | undefined, reading: Reading): Promise<Definition> {
  const format = await formatOf(metadata, name);
  const { read } = await loadChunk(async () => format.load());
  try {
    return await read(metadata, reading);
  } catch (error) {
    const { refuseReading } = await loadRefusals();
    return refuseReading(error);
  }
}
