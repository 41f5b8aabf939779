import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { fromPointer } from '../definition/data.js';
import type { Diagnostic } from '../definition/diagnostics.js';
import { loadChunk } from '../definition/load-chunk.js';
import { isYaml } from './file.js';

export interface Located extends Diagnostic {
  line: number;
  column: number;
}

function jsonOffsets(text: string): (keys: readonly string[]) => number {
  const root = parseTree(text, [], { allowTrailingComma: true });
  return (keys) => {
    let node = root;
    let start = root;
    for (const key of keys) {
      const property: Node | undefined =
        node?.type === 'object' ? node.children?.findLast(({ children }) => children?.[0]?.value === key) : undefined;
      node = node?.type === 'array' ? findNodeAtLocation(node, [+key]) : property?.children?.[1];
      start = property ?? node ?? start;
    }
    return start?.offset ?? 0;
  };
}

/** Gives each diagnostic the line and column of the nearest thing to its pointer, and sorts them. `isBroken` says that the text could not be parsed. */
export async function locate(
  text: string,
  diagnostics: readonly Diagnostic[],
  { name, isBroken }: { name?: string; isBroken: boolean },
): Promise<Located[]> {
  if (!diagnostics.length) return [];
  const offsetOf = isBroken
    ? () => 0
    : isYaml(text, name)
      ? (await loadChunk(() => import('./yaml-text.js'))).yamlOffsets(text)
      : jsonOffsets(text);
  const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((found) => found.index + found[0].length)];
  return diagnostics
    .map((diagnostic) => {
      // A fault in the text itself has no pointer, and names its place.
      const named = diagnostic.at ? null : /\bat line (\d+)(?:, column (\d+))?/i.exec(diagnostic.text);
      if (named) return { line: Number(named[1]), column: Number(named[2] ?? 1), ...diagnostic };
      const offset = offsetOf(fromPointer(diagnostic.at));
      const index = starts.findLastIndex((start) => start <= offset);
      return { line: index + 1, column: offset - starts[index]! + 1, ...diagnostic };
    })
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
