/**
 * The parser of the expression language: JavaScript's expressions, without assignments, methods, object literals or
 * functions of one's own. It gives a tree for `evaluate`, so no text from metadata is ever run as code.
 */
import { Tokens } from './tokens.js';

/** A part of an expression. */
export type Node = Syntax & {
  /** Set where the rows of a list may share its result. Gives that result in an array, if they do. */
  findShared?: (scope: { lookup(name: string): unknown }) => [unknown] | undefined;
};

/** `a.b` is a `member` whose key is the literal `"b"`. */
type Syntax =
  | { kind: 'literal'; value: unknown }
  /** `start` is its index in the source text. */
  | { kind: 'name'; name: string; start: number }
  | { kind: 'member'; object: Node; key: Node }
  | { kind: 'array'; items: Node[] }
  | { kind: 'call'; name: string; items: Node[] }
  /** Unary, binary or `?`, by the number of items. */
  | { kind: 'operator'; name: string; items: Node[] };

/** The kinds of token, in the order in which they are tried. */
const TOKEN_KINDS = {
  hexNumber: /0[xX][\da-fA-F]+/,
  number: /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/,
  name: /[\p{ID_Start}_$][\p{ID_Continue}$]*/u,
  string: /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/,
  // In `a?.5:1`, the `?.` is no operator.
  longOperator: /[=!]==?|[<>]=|&&|\|\||\?\?|\?\.(?!\d)|\*\*|>>>?|<</,
  otherOrEnd: /\S|$/,
};
const TOKEN_SOURCES = Object.values(TOKEN_KINDS).map(({ source }) => source);
const TOKEN = new RegExp(`\\s*(${TOKEN_SOURCES.join('|')})`, 'suy');

const STARTS_NAME = /^[\p{ID_Start}_$]/u;
const STARTS_NUMBER = /^\.?\d/;
/** A quote that is never closed is a token of one character. */
const STARTS_STRING = /^["']./s;

const UNARY_OPERATORS = ['!', '+', '~', '-'];

/** The binary operators, from those that bind most loosely to the one that binds most tightly. */
const PRECEDENCE = [
  ['||', '??'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<', '>', '<=', '>='],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];

const WORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);

/** `\u{1f600}`, `\u00e9`, `\xe9`, or a backslash before any other character. */
const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(.))/gis;
const CONTROL_CHARACTERS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', 0: '\0' };

const unescape = (text: string): string =>
  text.replace(ESCAPE, (_, braced?: string, fourDigits?: string, twoDigits?: string, character?: string) => {
    if (character) return CONTROL_CHARACTERS[character] ?? character;
    return String.fromCodePoint(parseInt(braced ?? fourDigits ?? twoDigits!, 16));
  });

const literal = (value: unknown): Node => ({ kind: 'literal', value });
const operator = (name: string, ...items: Node[]): Node => ({ kind: 'operator', name, items });

/** Parses by recursive descent. Throws an error that says what was unexpected, and where. */
export function parse(source: string): Node {
  const tokens: Tokens = new Tokens(source, TOKEN);

  /** Passes the next token if it is the wanted one. */
  function take(wanted: string): boolean {
    if (tokens.token !== wanted) return false;
    tokens.next();
    return true;
  }

  function expect(wanted: string): void {
    if (!take(wanted)) tokens.unexpected();
  }

  function expectName(): string {
    return STARTS_NAME.test(tokens.token) ? tokens.next() : tokens.unexpected();
  }

  function expressionUpTo(closer: string): Node {
    const inner = conditional();
    expect(closer);
    return inner;
  }

  /** Expressions with commas between them, and perhaps one after the last. */
  function itemsUpTo(closer: string): Node[] {
    const items: Node[] = [];
    while (tokens.token !== closer) {
      items.push(conditional());
      if (!take(',')) break;
    }
    expect(closer);
    return items;
  }

  /** A literal, a name, a call, or anything in brackets. */
  function primary(): Node {
    if (take('(')) return expressionUpTo(')');
    if (take('[')) return { kind: 'array', items: itemsUpTo(']') };
    if (STARTS_NUMBER.test(tokens.token)) return literal(Number(tokens.next()));
    if (STARTS_STRING.test(tokens.token)) return literal(unescape(tokens.next().slice(1, -1)));
    if (WORDS.has(tokens.token)) return literal(WORDS.get(tokens.next()));
    const { start } = tokens;
    const name = expectName();
    return take('(') ? { kind: 'call', name, items: itemsUpTo(')') } : { kind: 'name', name, start };
  }

  /** The key of a `.name` or `[expression]`, if one follows. `?.` is the same as `.`, which never throws either. */
  function memberKey(): Node | undefined {
    const isDotted = take('.') || take('?.');
    if (take('[')) return expressionUpTo(']');
    return isDotted ? literal(expectName()) : undefined;
  }

  function unary(): Node {
    if (UNARY_OPERATORS.includes(tokens.token)) return operator(tokens.next(), unary());
    let object = primary();
    for (let key = memberKey(); key; key = memberKey()) object = { kind: 'member', object, key };
    return object;
  }

  /** Takes in operators for as long as they stand at `lowestLevel` of `PRECEDENCE` or above. */
  function binary(lowestLevel: number): Node {
    let left = unary();
    while (true) {
      const level = PRECEDENCE.findIndex((operators) => operators.includes(tokens.token));
      if (level < lowestLevel) return left;
      const name = tokens.next();
      // `**` alone groups from the right, so its right side may hold another.
      const right = binary(name === '**' ? level : level + 1);
      left = operator(name, left, right);
    }
  }

  function conditional(): Node {
    const test = binary(0);
    return take('?') ? operator('?', test, expressionUpTo(':'), conditional()) : test;
  }

  const tree = conditional();
  if (tokens.token) tokens.unexpected();
  return tree;
}

function childrenOf(node: Node): Node[] {
  if (node.kind === 'member') return [node.object, node.key];
  return 'items' in node ? node.items : [];
}

/** The node and all below it. */
export const nodesOf = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(nodesOf)];
