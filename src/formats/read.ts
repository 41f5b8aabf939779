import type { Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { loadChunk } from '../definition/load-chunk.js';
import type { Definition } from '../definition/types.js';
import type { Format, Reading } from './format.js';
import { formats } from './registry.js';

/** `JSON.parse` drops a repeated key in silence, which shows in this count. */
const keysIn = (text: string): number => text.split(/"\s*:/).length;

/** Metadata given as JSON text, as data. Anything else stays as it is. */
export async function parseMetadata(metadata: unknown, report: Report): Promise<unknown> {
  if (typeof metadata !== 'string') return metadata;
  enforce('text', metadata.length);
  try {
    const data: unknown = JSON.parse(metadata);
    if (keysIn(metadata) === keysIn(JSON.stringify(data))) return data;
  } catch {
    // The lenient parser reads it, or says where the fault is.
  }
  return (await loadChunk(() => import('./json-text.js'))).parseLoosely(metadata, report);
}

function fits(format: Format, metadata: unknown): boolean {
  try {
    return format.detect(metadata);
  } catch {
    // A host's test that trips over another format's shape has not found its own.
    return false;
  }
}

/** The name of the metadata's format, by its shape. */
export const detectFormat = (metadata: unknown): string | undefined =>
  [...formats.peek()].find(([, format]) => fits(format, metadata))?.[0];

const loadRefusals = (): Promise<typeof import('./refusals.js')> => loadChunk(() => import('./refusals.js'));

/** Throws a `MetadataError` where the metadata is in no format, or its reader can make nothing of it. */
export async function readMetadata(metadata: unknown, name: string | undefined, reading: Reading): Promise<Definition> {
  const format = formats.peek().get(name || detectFormat(metadata)!);
  if (!format) return (await loadRefusals()).refuseFormat(metadata, name, formats.peek().keys());
  const { read } = await loadChunk(async () => format.load());
  try {
    return await read(metadata, reading);
  } catch (error) {
    return (await loadRefusals()).refuseReading(error);
  }
}
