/** Parses YAML, and finds places in its text. It is loaded only for a YAML file. */
import { Composer, isMap, isNode, isSeq, Lexer, LineCounter, Parser, type CST, type Pair, type YAMLMap } from 'yaml';
import { getOrAdd } from '../definition/data.js';
import { causeOf, MetadataError, type Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { keyOf, NodeReader } from './yaml-nodes.js';

const OPTIONS = { merge: true, uniqueKeys: false, logLevel: 'error' } as const;

/** YAML takes several levels for each level of fields. */
const LEVELS_PER_FIELD = 8;

/** The parser does not take a lone CR for the end of a line. Replacing it moves no offset. */
const withLineFeeds = (text: string): string => text.replace(/\r(?!\n)/g, '\n');

/** The parser is fed by hand, so that deep nesting is refused before it fills the memory or the stack. */
function* tokensOf(text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(withLineFeeds(text))) {
    yield* parser.next(lexeme);
    enforce('depth', parser.stack.length / LEVELS_PER_FIELD);
  }
  yield* parser.end();
}

/** There is always at least one. */
const documentsIn = (text: string, lines = new LineCounter()): ReturnType<Composer['compose']> =>
  new Composer(OPTIONS).compose(tokensOf(text, lines), true, text.length);

/**
 * The data in a YAML text. Throws a `MetadataError` with the line and column of a fault.
 * For `rounds`, see `readLongNumber`.
 */
export function parseYaml(text: string, report: Report, rounds?: boolean): unknown {
  const lines = new LineCounter();
  const placeOf = (offset: number): string => {
    const { line, col } = lines.linePos(offset);
    return `line ${line}, column ${col}`;
  };
  const refusal = (offset: number, cause: string): MetadataError =>
    new MetadataError(`The metadata is not valid YAML at ${placeOf(offset)}: ${cause}.`);

  try {
    const [document, second] = documentsIn(text, lines);
    const { errors, warnings, contents } = document!;
    if (errors[0]) throw refusal(errors[0].pos[0], errors[0].message);
    if (second) throw refusal(second.range![0], 'a second document starts here');
    for (const { pos, message } of warnings) report('warning', '', `At ${placeOf(pos[0])}: ${message}.`);
    new NodeReader(lines, report, rounds).read(contents, '');
    return document!.toJS();
  } catch (error) {
    if (error instanceof MetadataError) throw error;
    throw new MetadataError(`The metadata can't be read as YAML: ${causeOf(error)}.`);
  }
}

/** Gives a function that finds the offset of what stands at a path of keys, or of the nearest thing above it. */
export function yamlOffsets(text: string): (keys: readonly string[]) => number {
  const [document] = documentsIn(text);
  const indexes = new Map<YAMLMap, Map<string, Pair>>();
  // Of a repeated key, the last one counts.
  const pairsOf = (map: YAMLMap): Map<string, Pair> =>
    getOrAdd(indexes, map, () => new Map(map.items.map((pair) => [keyOf(pair.key), pair])));
  return (keys) => {
    let node: unknown = document!.contents;
    let nearest: unknown = node;
    for (const key of keys) {
      const pair = isMap(node) ? pairsOf(node).get(key) : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      nearest = pair?.key ?? node ?? nearest;
    }
    return isNode(nearest) ? (nearest.range?.[0] ?? 0) : 0;
  };
}
