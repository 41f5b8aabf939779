/** Translates between Loopar's `display_on` conditions and the expression language. */
import { parse, type Node } from '../../../model/expression/parse.js';

const OPERATORS_BY_WORD = new Map(Object.entries({ and: '&&', or: '||', '=': '==', '<>': '!=' }));

/** Loopar's own reading breaks on `==`, `>=` and `<=`, so those are never written. */
const SIGNS_BY_OPERATOR = new Map(
  Object.entries({ '==': '=', '===': '=', '!=': '!=', '!==': '!=', '<': '<', '>': '>' }),
);

/** A quoted text, a word or a comparison. Texts are matched so that nothing inside them is replaced. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\p{ID_Continue}+|<>|[=!<>]=+|=/gsu;

/** A `display_on` in the expression language, word for word, so that its author still knows it. */
export const fromDisplayOn = (source: string): string =>
  source.replace(TOKEN, (token) => OPERATORS_BY_WORD.get(token.toLowerCase()) ?? token);

function unsayable(): never {
  throw new RangeError('A display_on has no such part.');
}

const isOperator = (node: Node, name: string): boolean => node.kind === 'operator' && node.name === name;

/** Prints a node so that it can stand beside an operator. */
function printOperand(node: Node): string {
  const needsNoBrackets = node.kind === 'name' || node.kind === 'literal' || isOperator(node, '-');
  return needsNoBrackets ? print(node) : `(${print(node)})`;
}

function printComparison(sign: string, [left, right]: readonly Node[]): string {
  return `${printOperand(left!)} ${sign} ${printOperand(right!)}`;
}

function printNegation(node: Node): string {
  const tested = node.kind === 'call' && node.name === 'isEmpty' && node.items[0];
  return tested ? `${printOperand(tested)} != ''` : `!${printOperand(node)}`;
}

/** Where `and` and `or` meet, the inner one gets brackets. */
function printJoined(word: 'and' | 'or', items: readonly Node[]): string {
  const other = word === 'and' ? '||' : '&&';
  return items.map((item) => (isOperator(item, other) ? printOperand(item) : print(item))).join(` ${word} `);
}

/** Prints a call or an operator. */
function printApplication(name: string, items: readonly Node[]): string {
  const [first] = items;
  if (!first) return unsayable();
  switch (name) {
    case 'isEmpty':
      return `${printOperand(first)} = ''`;
    case '!':
      return printNegation(first);
    case '-':
      return items.length === 1 && first.kind === 'literal' ? `-${print(first)}` : unsayable();
    case '&&':
      return printJoined('and', items);
    case '||':
      return printJoined('or', items);
    case '<=':
      return `(${printComparison('<', items)} or ${printComparison('=', items)})`;
    case '>=':
      return `(${printComparison('>', items)} or ${printComparison('=', items)})`;
    default:
      return printComparison(SIGNS_BY_OPERATOR.get(name) ?? unsayable(), items);
  }
}

function print(node: Node): string {
  switch (node.kind) {
    case 'name':
      return node.name.startsWith('$') ? unsayable() : node.name;
    case 'literal':
      return typeof node.value === 'string' ? `'${node.value.replace(/['\\]/g, '\\$&')}'` : String(node.value);
    case 'call':
    case 'operator':
      return printApplication(node.name, node.items);
    default:
      return unsayable();
  }
}

/** An expression as a `display_on`; nothing where it does more than compare fields and values, and join that. */
export function toDisplayOn(expression: string): string | undefined {
  try {
    return print(parse(expression));
  } catch {
    return undefined;
  }
}
