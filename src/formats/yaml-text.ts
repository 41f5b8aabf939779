import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { toPointer } from '../definition/data.js';
import { causeOf, MetadataError, type Report } from '../definition/diagnostics.js';

const OPTIONS = { merge: true, uniqueKeys: false, prettyErrors: false, logLevel: 'error' } as const;

/** The parser takes a lone CR for no line end. Offsets stay as they are. */
const withLineFeeds = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

const keyOf = (key: unknown): string => String(isScalar(key) ? key.value : key);

/** Throws a `MetadataError` with the line and column of a fault. */
export function parseYaml(text: string, report: Report): unknown {
  const lineCounter = new LineCounter();
  const placeOf = (offset: number): string => {
    const { line, col } = lineCounter.linePos(offset);
    return `line ${line}, column ${col}`;
  };

  function reportRepeats(node: unknown, at: string): void {
    if (isSeq(node)) node.items.forEach((item, index) => reportRepeats(item, `${at}/${index}`));
    const seen = new Set<string>();
    for (const { key, value } of isMap(node) ? node.items : []) {
      const name = keyOf(key);
      if (seen.has(name) && isScalar(key) && typeof key.value !== 'symbol') {
        report(
          'warning',
          at + toPointer(name),
          `The key "${name}" is repeated on line ${lineCounter.linePos(key.range![0]).line}; the last one counts.`,
        );
      }
      seen.add(name);
      reportRepeats(value, at + toPointer(name));
    }
  }

  try {
    const document = parseDocument(withLineFeeds(text), { ...OPTIONS, lineCounter });
    const [fault] = document.errors;
    if (fault)
      throw new MetadataError(
        `The metadata is not valid YAML at ${placeOf(fault.pos[0])}: ${fault.code === 'MULTIPLE_DOCS' ? 'a second document starts here' : fault.message}.`,
      );
    for (const { pos, message } of document.warnings) report('warning', '', `At ${placeOf(pos[0])}: ${message}.`);
    reportRepeats(document.contents, '');
    return document.toJS();
  } catch (error) {
    // Aliases that multiply, or nesting that runs the stack out.
    throw error instanceof MetadataError
      ? error
      : new MetadataError(`The metadata can't be read as YAML: ${causeOf(error)}.`);
  }
}

/** Gives the offset in the text of the nearest thing to a path of keys. */
export function yamlOffsets(text: string): (keys: readonly string[]) => number {
  const { contents } = parseDocument(withLineFeeds(text), OPTIONS);
  return (keys) => {
    let node: unknown = contents;
    let start: unknown = node;
    for (const key of keys) {
      const pair = isMap(node) ? node.items.findLast((item) => keyOf(item.key) === key) : undefined;
      node = isSeq(node) ? node.items[+key] : pair?.value;
      start = pair?.key ?? node ?? start;
    }
    return (isNode(start) && start.range?.[0]) || 0;
  };
}
