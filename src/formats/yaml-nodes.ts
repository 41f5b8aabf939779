/** Goes through a parsed YAML document before it becomes data, for all that would else be lost or grow without bound. */
import { isAlias, isMap, isNode, isScalar, isSeq, type Alias, type LineCounter, type Scalar, type YAMLMap } from 'yaml';
import { toPointer } from '../definition/data.js';
import type { Report } from '../definition/diagnostics.js';
import { LIMITS } from '../definition/limits.js';
import { readLongNumber, wouldRound } from './long-numbers.js';

/** What a value counts for besides its own text, in characters. */
const NODE_SIZE = 10;

/** A node, and how much text it would be with its aliases spelled out. */
interface SizedNode {
  node: unknown;
  size: number;
}

/** A key of a mapping as text. */
export const keyOf = (key: unknown): string => String(isScalar(key) ? key.value : key);

/** A scalar's digits, if it is a number that a double would round. */
function longDigitsOf({ value, source = '' }: Scalar): string | undefined {
  if (typeof value !== 'number') return undefined;
  const written = /^0(x[\da-f]+|o[0-7]+)$/i.test(source) ? String(BigInt(source)) : source.replace(/^\+/, '');
  // This leaves out `.inf` and `.nan`.
  return /^-?\.?\d[\d.]*(e[+-]?\d+)?$/i.test(written) && wouldRound(written) ? written : undefined;
}

/**
 * Reports repeated keys and long numbers, and puts each alias's node in its place. The library's own guard counts the
 * uses of an anchor, and so refuses a scale that 150 questions share. This one measures what the aliases come to.
 */
export class NodeReader {
  /** An anchor has no entry while its own node is being read. */
  readonly #anchors = new Map<string, SizedNode | undefined>();
  #aliasedSize = 0;

  constructor(
    readonly lines: LineCounter,
    readonly report: Report,
    readonly rounds?: boolean,
  ) {}

  /** The node that stands at the pointer `at`. Throws where aliases multiply. */
  read(node: unknown, at: string): SizedNode {
    if (isAlias(node)) return this.#follow(node);
    const anchor = isNode(node) ? node.anchor : undefined;
    if (anchor) this.#anchors.set(anchor, undefined);
    const sized = { node, size: NODE_SIZE + this.#readContents(node, at) };
    if (anchor && !this.#anchors.get(anchor)) this.#anchors.set(anchor, sized);
    return sized;
  }

  #follow(alias: Alias): SizedNode {
    const found = this.#anchors.get(alias.source);
    if (!found) {
      const cause = this.#anchors.has(alias.source) ? 'stands inside its own anchor' : 'has no anchor before it';
      throw new Error(`the alias *${alias.source} at line ${this.#lineOf(alias)} ${cause}`);
    }
    this.#aliasedSize += found.size;
    if (this.#aliasedSize <= LIMITS.text) return found;
    throw new Error(`at line ${this.#lineOf(alias)}, its aliases have multiplied past the limit of 10 MB`);
  }

  #lineOf({ range }: Alias | Scalar): number {
    return this.lines.linePos(range![0]).line;
  }

  /** Gives the size of what a node holds. */
  #readContents(node: unknown, at: string): number {
    if (isMap(node)) return this.#readPairs(node, at);
    if (isScalar(node)) {
      const digits = longDigitsOf(node);
      if (digits) node.value = readLongNumber(digits, at, this.report, this.rounds);
      return node.source?.length ?? 0;
    }
    if (!isSeq(node)) return 0;
    const items = node.items.map((item, index) => this.read(item, `${at}/${index}`));
    node.items = items.map((item) => item.node);
    return items.reduce((sum, item) => sum + item.size, 0);
  }

  #readPairs({ items }: YAMLMap, at: string): number {
    const seen = new Set<string>();
    let size = 0;
    for (const pair of items) {
      // A key becomes text anyway, so a long one loses nothing.
      if (isScalar(pair.key)) pair.key.value = longDigitsOf(pair.key) ?? pair.key.value;
      const key = this.read(pair.key, at);
      const name = keyOf(key.node);
      // The merge key `<<` is parsed as a symbol, and may be repeated.
      if (seen.has(name) && isScalar(pair.key) && typeof pair.key.value !== 'symbol') {
        const warning = `The key "${name}" is repeated on line ${this.#lineOf(pair.key)}; the last one counts.`;
        this.report('warning', at + toPointer(name), warning);
      }
      seen.add(name);
      const value = this.read(pair.value, at + toPointer(name));
      pair.key = key.node;
      pair.value = value.node;
      size += key.size + value.size;
    }
    return size;
  }
}
