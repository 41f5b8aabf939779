/** Finds the references to fields in an expression. Each is a chain of keys, such as `lines[0].price`. */
import { nodesOf, parse, type Node } from '../../model/expression/parse.js';
import { lookUp, type Standpoint, type ValueSlot } from './scopes.js';

/** One name or key of a chain: the slot that it means, and where it stands in the source. */
export interface ChainLink {
  slot: ValueSlot;
  start: number;
  end: number;
}

/** The links of one reference, as far as they name fields. An index is no link. There is always a first one. */
export type Chain = readonly ChainLink[];

/** A number, a name or a quoted text. */
const LEAF_TOKEN =
  /0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{ID_Start}_$][\p{ID_Continue}$]*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/gsu;

const hasLeafToken = ({ kind }: Node): boolean => kind === 'literal' || kind === 'name' || kind === 'call';

/** The parser keeps no position for a key, but its leaves come in the order of their tokens in the source. */
function tokensByNode(source: string, tree: Node): Map<Node, RegExpExecArray> {
  const tokens = [...source.matchAll(LEAF_TOKEN)];
  const leaves = nodesOf(tree).filter(hasLeafToken);
  return new Map(leaves.map((node, index) => [node, tokens[index]!]));
}

function parseIfPossible(source: string): Node | undefined {
  try {
    return parse(source);
  } catch {
    return undefined;
  }
}

/** Every reference to a field in an expression. One that can't be read has none. */
export function chainsIn(source: string, standpoint: Standpoint): Chain[] {
  const tree = parseIfPossible(source);
  if (!tree) return [];
  const tokens = tokensByNode(source, tree);
  const chains: ChainLink[][] = [];

  function linkFor(node: Node, slot: ValueSlot): ChainLink {
    const token = tokens.get(node)!;
    return { slot, start: token.index, end: token.index + token[0].length };
  }

  function startChain(node: Node, slot: ValueSlot): ChainLink[] {
    const chain = [linkFor(node, slot)];
    chains.push(chain);
    return chain;
  }

  function followKey(chain: ChainLink[] | undefined, key: Node): ChainLink[] | undefined {
    if (key.kind !== 'literal') {
      // A key that is worked out is taken for an index, and may hold references itself.
      follow(key);
      return chain;
    }
    const slot = chain?.at(-1)!.slot.inner.get(String(key.value));
    if (!slot) return typeof key.value === 'number' ? chain : undefined;
    chain!.push(linkFor(key, slot));
    return chain;
  }

  /** Collects the chains in a node. Returns the one that a further key would go on with. */
  function follow(node: Node): ChainLink[] | undefined {
    if (node.kind === 'member') return followKey(follow(node.object), node.key);
    if (node.kind === 'name') {
      const slot = lookUp(node.name, standpoint);
      return slot && startChain(node, slot);
    }
    if ('items' in node) node.items.forEach(follow);
    return undefined;
  }

  follow(tree);
  return chains;
}
