/** Finds the line and column in a JSON or YAML text that each diagnostic is about. */
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { fromPointer, getOrAdd } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import { loadChunk } from '../definition/load-chunk.js';
import { isYaml } from './file.js';

/** A diagnostic with its place in the text. Lines and columns count from 1. */
export interface Located extends Diagnostic {
  line: number;
  column: number;
}

/** Gives the offset in the text of what stands at a path of keys, or of the nearest thing above it. */
type OffsetFinder = (keys: readonly string[]) => number;

const indexes = new WeakMap<Node, Map<unknown, Node>>();

/** The `"key": value` pair of an object. Of a repeated key it is the last, as that one counts. */
function propertyNamed(node: Node | undefined, key: string): Node | undefined {
  if (node?.type !== 'object') return undefined;
  const byKey = (): Map<unknown, Node> => new Map(node.children?.map((pair) => [pair.children?.[0]?.value, pair]));
  return getOrAdd(indexes, node, byKey).get(key);
}

function jsonOffsets(text: string): OffsetFinder {
  const root = parseTree(text, [], { allowTrailingComma: true });
  return (keys) => {
    let node = root;
    let nearest = root;
    for (const key of keys) {
      const property = propertyNamed(node, key);
      node = node?.type === 'array' ? findNodeAtLocation(node, [Number(key)]) : property?.children?.[1];
      nearest = property ?? node ?? nearest;
    }
    return nearest?.offset ?? 0;
  };
}

/** The index of the line that holds an offset, by halving, as a long file may have thousands of diagnostics. */
function lineAt(offset: number, lineStarts: readonly number[]): number {
  let [first, last] = [0, lineStarts.length - 1];
  while (first < last) {
    const middle = Math.ceil((first + last) / 2);
    if (lineStarts[middle]! <= offset) first = middle;
    else last = middle - 1;
  }
  return first;
}

async function offsetsIn(text: string, name?: string): Promise<OffsetFinder> {
  if (!isYaml(text, name)) return jsonOffsets(text);
  const { yamlOffsets } = await loadChunk(() => import('./yaml-text.js'));
  return yamlOffsets(text);
}

/**
 * Gives each diagnostic the line and column of the nearest thing to its pointer, and sorts them by place.
 * `isBroken` says that the text could not be parsed.
 */
export async function locate(
  text: string,
  diagnostics: readonly Diagnostic[],
  { name, isBroken }: { name?: string; isBroken: boolean },
): Promise<Located[]> {
  if (!diagnostics.length) return [];
  const offsetOf = isBroken ? () => 0 : await offsetsIn(text, name);
  const lineBreaks = [...text.matchAll(/\r\n?|\n/g)];
  const lineStarts = [0, ...lineBreaks.map((found) => found.index + found[0].length)];

  function withPlace(diagnostic: Diagnostic): Located {
    // A fault in the text itself has no pointer, and names its place in its words.
    const named = diagnostic.at ? null : /\bat line (\d+)(?:, column (\d+))?/i.exec(diagnostic.text);
    if (named) return { line: Number(named[1]), column: Number(named[2] ?? 1), ...diagnostic };
    const offset = offsetOf(fromPointer(diagnostic.at));
    const index = lineAt(offset, lineStarts);
    return { line: index + 1, column: offset - lineStarts[index]! + 1, ...diagnostic };
  }

  return diagnostics.map(withPlace).sort((a, b) => a.line - b.line || a.column - b.column);
}
