/** Parses YAML, and finds places in its text. It is loaded only for a YAML file. */
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { toPointer } from '../definition/data.js';
import { causeOf, MetadataError, type Report } from '../definition/diagnostics.js';

const OPTIONS = { merge: true, uniqueKeys: false, prettyErrors: false, logLevel: 'error' } as const;

/** The parser does not take a lone CR for the end of a line. Replacing it moves no offset. */
const withLineFeeds = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

const keyOf = (key: unknown): string => String(isScalar(key) ? key.value : key);

/** The data in a YAML text. Throws a `MetadataError` with the line and column of a fault. */
export function parseYaml(text: string, report: Report): unknown {
  const lineCounter = new LineCounter();
  const placeOf = (offset: number): string => {
    const { line, col } = lineCounter.linePos(offset);
    return `line ${line}, column ${col}`;
  };

  function reportRepeats(node: unknown, at: string): void {
    if (isSeq(node)) node.items.forEach((item, index) => reportRepeats(item, `${at}/${index}`));
    if (!isMap(node)) return;
    const seen = new Set<string>();
    for (const { key, value } of node.items) {
      const name = keyOf(key);
      // The merge key `<<` is parsed as a symbol, and may be repeated.
      if (seen.has(name) && isScalar(key) && typeof key.value !== 'symbol') {
        const { line } = lineCounter.linePos(key.range![0]);
        report('warning', at + toPointer(name), `The key "${name}" is repeated on line ${line}; the last one counts.`);
      }
      seen.add(name);
      reportRepeats(value, at + toPointer(name));
    }
  }

  try {
    const document = parseDocument(withLineFeeds(text), { ...OPTIONS, lineCounter });
    const [fault] = document.errors;
    if (fault) {
      const cause = fault.code === 'MULTIPLE_DOCS' ? 'a second document starts here' : fault.message;
      throw new MetadataError(`The metadata is not valid YAML at ${placeOf(fault.pos[0])}: ${cause}.`);
    }
    for (const { pos, message } of document.warnings) report('warning', '', `At ${placeOf(pos[0])}: ${message}.`);
    reportRepeats(document.contents, '');
    return document.toJS();
  } catch (error) {
    if (error instanceof MetadataError) throw error;
    // Aliases that multiply, or nesting that runs the stack out.
    throw new MetadataError(`The metadata can't be read as YAML: ${causeOf(error)}.`);
  }
}

/** Gives a function that finds the offset of what stands at a path of keys, or of the nearest thing above it. */
export function yamlOffsets(text: string): (keys: readonly string[]) => number {
  const { contents } = parseDocument(withLineFeeds(text), OPTIONS);
  return (keys) => {
    let node: unknown = contents;
    let nearest: unknown = node;
    for (const key of keys) {
      const pair = isMap(node) ? node.items.findLast((item) => keyOf(item.key) === key) : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      nearest = pair?.key ?? node ?? nearest;
    }
    return isNode(nearest) ? (nearest.range?.[0] ?? 0) : 0;
  };
}
