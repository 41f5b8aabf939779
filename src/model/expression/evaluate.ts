/** Works out the value of a parsed expression. It reads own members alone, and runs none of the data's methods. */
import { asText, isList, own } from '../../definition/data.js';
import type { Node } from './parse.js';

/**
 * A function that expressions can call. One that `takesPlaces` is handed its arguments unread, so that it can depend on
 * a part of one.
 */
export type ExpressionFunction = ((...values: unknown[]) => unknown) & { takesPlaces?: boolean };

/** The functions that an expression may call, by name. */
export type Functions = ReadonlyMap<string, ExpressionFunction>;

/** Data that is read one key at a time, so that `post.town` depends on the town and not on all of `post`. */
export abstract class Place {
  /** Another place, or plain data. */
  abstract member(key: string): unknown;
  abstract read(): unknown;

  /** Its value as expressions read it, where that is not how it is stored. */
  decoded(): unknown {
    return this.read();
  }
}

/** All that an expression can reach. */
export interface Scope {
  /** What a name stands for: a place, or plain data. */
  lookup(name: string): unknown;
  functions: Functions;
}

/** The value at a place, or plain data as it is. A function in the host's data counts as nothing. */
export function read(found: unknown): unknown {
  if (found instanceof Place) return found.decoded();
  return typeof found === 'function' ? undefined : found;
}

/** Whether a key means something on a list itself: an index, or `length`. */
export const isListKey = (key: string): boolean => /^(\d+|length)$/.test(key);

/** One key down from a place or from data. Of a list, `lines.price` is the list of the prices. */
export function member(data: unknown, key: string): unknown {
  if (data instanceof Place) return data.member(key);
  if (isList(data) && !isListKey(key)) return data.map((item) => read(member(item, key)));
  return own(typeof data === 'string' ? Object(data) : data, key);
}

/** JavaScript would call an object's own `valueOf` and `toString`, which data must not supply. */
const primitive = (value: unknown): number => (typeof value === 'object' && value ? NaN : value) as number;

// The operands are typed as numbers for the compiler's sake; any primitive works as in JavaScript.
const BINARY_OPERATORS: Record<string, (a: number, b: number) => unknown> = {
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

/** The expression's value. What is missing is `undefined`, and reading a member of that does not throw. */
export function evaluate(tree: Node, scope: Scope): unknown {
  const value = (node: Node | undefined): unknown => read(locate(node!));

  /** Like `value`, but leaves a place unread, so that a member can still be taken from it. */
  function locate(node: Node): unknown {
    const shared = node.findShared?.(scope);
    if (shared) return shared[0];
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
      case 'operator':
        return operate(node.name, node.items);
    }
  }

  function operate(name: string, [first, second, third]: Node[]): unknown {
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
    if (second) return BINARY_OPERATORS[name]!(primitive(left), primitive(value(second)));
    return name === '-' ? -primitive(left) : +primitive(left);
  }

  return value(tree);
}
