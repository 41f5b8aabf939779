import { asText, isList, own } from '../../definition/data.js';
import type { Node } from './parse.js';

/** One that `takesPlaces` is handed its arguments unread, so that it can depend on a part of one. */
export type ExpressionFunction = ((...values: unknown[]) => unknown) & { takesPlaces?: boolean };
export type Functions = ReadonlyMap<string, ExpressionFunction>;

/** Data that is read one key at a time, so that `post.town` depends on the town and not on all of `post`. */
export abstract class Place {
  /** Another place, or plain data. */
  abstract member(key: string): unknown;
  abstract read(): unknown;
}

export interface Scope {
  lookup(name: string): unknown;
  functions: Functions;
}

export const read = (found: unknown): unknown =>
  found instanceof Place ? found.read() : typeof found === 'function' ? undefined : found;

export const isListKey = (key: string): boolean => /^(\d+|length)$/.test(key);

/** A member of a list is the list of that member. */
export function member(data: unknown, key: string): unknown {
  if (data instanceof Place) return data.member(key);
  if (isList(data) && !isListKey(key)) return data.map((item) => read(member(item, key)));
  return own(typeof data === 'string' ? Object(data) : data, key);
}

/** JavaScript would call an object's own `valueOf` and `toString`, which data must not supply. */
const primitive = (value: unknown): number => (typeof value === 'object' && value ? NaN : value) as number;

// The operands are typed as numbers for the compiler's sake; any primitive works as in JavaScript.
const OPERATORS: Record<string, (a: number, b: number) => unknown> = {
  // An unanswered field adds nothing to text, instead of the word "undefined".
  '+': (a, b) => (typeof a === 'string' || typeof b === 'string' ? asText(a) + asText(b) : a + b),
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a == b,
  '!=': (a, b) => a != b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
};

export function evaluate(tree: Node, scope: Scope): unknown {
  const value = (node: Node | undefined): unknown => read(locate(node!));

  function locate(node: Node): unknown {
    switch (node.kind) {
      case 'literal':
        return node.value;
      case 'name':
        return scope.lookup(node.name);
      case 'member':
        return member(locate(node.object), asText(value(node.key)));
      case 'array':
        return node.items.map(value);
      case 'call': {
        const run = scope.functions.get(node.name);
        return run?.(...node.items.map(run.takesPlaces ? locate : value));
      }
    }
    const {
      name,
      items: [first, second, third],
    } = node;
    const left = value(first);
    switch (name) {
      case '!':
        return !left;
      case '~':
        return ~primitive(left);
      case '?':
        return value(left ? second : third);
      case '&&':
        return left && value(second);
      case '||':
        return left || value(second);
      case '??':
        return left ?? value(second);
    }
    return second
      ? OPERATORS[name]!(primitive(left), primitive(value(second)))
      : name === '-'
        ? -primitive(left)
        : +primitive(left);
  }

  return value(tree);
}
