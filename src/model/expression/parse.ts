import { Tokens } from './tokens.js';

export type Node =
  | { kind: 'literal'; value: unknown }
  | { kind: 'name'; name: string; start: number }
  | { kind: 'member'; object: Node; key: Node }
  | { kind: 'array'; items: Node[] }
  | { kind: 'call'; name: string; items: Node[] }
  /** Unary, binary or `?`, by the number of items. */
  | { kind: 'operator'; name: string; items: Node[] };

const TOKEN =
  /\s*(0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{ID_Start}_$][\p{ID_Continue}$]*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[=!]==?|[<>]=|&&|\|\||\?\?|\?\.(?!\d)|\*\*|>>>?|<<|\S|$)/suy;
const NAME = /^[\p{ID_Start}_$]/u;
const LOOSEST_FIRST = [
  '|| ??',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >=',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
].map((row) => row.split(' '));
const WORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

const unescape = (text: string): string =>
  text.replace(
    /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis,
    (_, a?: string, b?: string, c?: string, char?: string) =>
      char ? ('\n\r\t\b\f\v\0'['nrtbfv0'.indexOf(char)] ?? char) : String.fromCodePoint(parseInt(a ?? b ?? c!, 16)),
  );

/** Throws an error that says what was unexpected, and where. */
export function parse(source: string): Node {
  const tokens: Tokens = new Tokens(source, TOKEN);
  const take = (wanted: string): boolean => tokens.token === wanted && !!tokens.next();
  const closed = <T>(inner: T, closer: string): T => (take(closer) ? inner : tokens.unexpected());

  function items(closer: string): Node[] {
    const list: Node[] = [];
    while (tokens.token !== closer) {
      list.push(conditional());
      if (!take(',')) break;
    }
    return closed(list, closer);
  }

  function primary(): Node {
    if (take('(')) return closed(conditional(), ')');
    if (take('[')) return { kind: 'array', items: items(']') };
    if (/^\.?\d/.test(tokens.token)) return { kind: 'literal', value: Number(tokens.next()) };
    if (/^["']./s.test(tokens.token)) return { kind: 'literal', value: unescape(tokens.next().slice(1, -1)) };
    if (WORDS.has(tokens.token)) return { kind: 'literal', value: WORDS.get(tokens.next()) };
    if (!NAME.test(tokens.token)) tokens.unexpected();
    const start = tokens.start;
    const name = tokens.next();
    return take('(') ? { kind: 'call', name, items: items(')') } : { kind: 'name', name, start };
  }

  function unary(): Node {
    if (/^[!+~-]$/.test(tokens.token)) return { kind: 'operator', name: tokens.next(), items: [unary()] };
    for (let object = primary(); ;) {
      const dotted = take('.') || take('?.');
      if (take('[')) object = { kind: 'member', object, key: closed(conditional(), ']') };
      else if (!dotted) return object;
      else
        object = {
          kind: 'member',
          object,
          key: { kind: 'literal', value: NAME.test(tokens.token) ? tokens.next() : tokens.unexpected() },
        };
    }
  }

  function binary(loosest: number): Node {
    for (let left = unary(); ;) {
      const level = LOOSEST_FIRST.findIndex((row) => row.includes(tokens.token));
      if (level < loosest) return left;
      const name = tokens.next();
      left = { kind: 'operator', name, items: [left, binary(name === '**' ? level : level + 1)] };
    }
  }

  function conditional(): Node {
    const test = binary(0);
    return take('?') ? { kind: 'operator', name: '?', items: [test, closed(conditional(), ':'), conditional()] } : test;
  }

  const tree = conditional();
  return tokens.token ? tokens.unexpected() : tree;
}

/** The node and all below it. */
export const nodesOf = (node: Node): Node[] => [
  node,
  ...('items' in node ? node.items : node.kind === 'member' ? [node.object, node.key] : []).flatMap(nodesOf),
];
