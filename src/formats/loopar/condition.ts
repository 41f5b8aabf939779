/**
 * Translates Loopar's `display_on`, such as `kind = 'boat' AND crew > 2`, into the form's expression language. Loopar
 * compares loosely, so each side is turned into a number or into text, as the types of the fields suggest.
 */
import { enforce, LIMITS } from '../../definition/limits.js';
import type { Expression } from '../../definition/types.js';
import { Tokens } from '../../model/expression/tokens.js';

/** How a field's answer is compared. */
export type Comparand = 'flag' | 'number' | 'text';

/** A part of a condition. How a field or a literal is written out depends on what it is compared with. */
type Term =
  | { is: 'field'; name: string; as: Comparand }
  | { is: 'literal'; text: string; as: Comparand }
  | { is: 'test'; expression: Expression };

/** After any spaces: a number, a word, quoted text, an operator, any other character, or the end. */
const TOKEN =
  /\s*(-?(?:\d+\.?\d*|\.\d+)(?![\p{ID_Continue}])|[\p{ID_Continue}]+|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[=!]==?|<>|[<>]=|&&|\|\||\S|$)/suy;
const NUMBER = /^-?(\d+\.?\d*|\.\d+)$/;
/** A quote that is never closed is a token of one character, and does not match. */
const QUOTED = /^["']./s;
const WORD = /^\p{ID_Continue}/u;

const COMPARISONS = new Map(
  Object.entries({
    '=': '==',
    '==': '==',
    '===': '==',
    '!=': '!=',
    '!==': '!=',
    '<>': '!=',
    '<': '<',
    '<=': '<=',
    '>': '>',
    '>=': '>=',
  }),
);
/** The numbers that Loopar stores for a switch. */
const FLAGS = new Map([
  ['true', '1'],
  ['false', '0'],
]);

/** A name that starts with a digit can't stand bare in an expression. */
const reference = (name: string): Expression =>
  /^[\p{ID_Start}_]/u.test(name) ? name : `$this[${JSON.stringify(name)}]`;

/** A switch that was never set counts as off. */
const isSwitchOn = (name: string): Expression => `(${reference(name)} == 1 || ${reference(name)} == "true")`;

function numberExpression(term: Term): Expression {
  switch (term.is) {
    case 'test':
      return `+${term.expression}`;
    case 'literal': {
      const digits = FLAGS.get(term.text) ?? term.text;
      if (!digits) return '0';
      return NUMBER.test(digits) ? digits : JSON.stringify(digits);
    }
    case 'field':
      // An unanswered field gives no number, so that it is neither 0 nor less than 5.
      return term.as === 'flag' ? `+${isSwitchOn(term.name)}` : `+("" + ${reference(term.name)} || undefined)`;
  }
}

function textExpression(term: Term): Expression {
  switch (term.is) {
    case 'test':
      return term.expression;
    case 'literal':
      return JSON.stringify(term.text);
    case 'field':
      return `"" + ${reference(term.name)}`;
  }
}

/** An expression that is true or false. A field alone asks whether it is on, or answered. */
function testExpression(term: Term): Expression {
  switch (term.is) {
    case 'test':
      return term.expression;
    case 'literal': {
      const value = term.as === 'text' ? term.text : Number(FLAGS.get(term.text) ?? term.text);
      return value ? 'true' : 'false';
    }
    case 'field':
      return term.as === 'flag' ? isSwitchOn(term.name) : `(${textExpression(term)} != "")`;
  }
}

/** Whether two terms are compared as numbers, so that 1 matches `'1'`, and 9 is less than `'10'`. */
function areNumeric(terms: Term[], operator: string): boolean {
  if (terms.some((term) => term.is === 'test' || (term.is === 'field' && term.as === 'flag'))) return true;
  const literals = terms.flatMap((term) => (term.is === 'literal' ? [term.text] : []));
  if (!literals.every((text) => NUMBER.test(text))) return false;
  const hasNumber = terms.some((term) => term.is !== 'test' && term.as === 'number');
  const isOrdering = operator !== '==' && operator !== '!=';
  return hasNumber || (isOrdering && literals.length > 0);
}

/** A recursive-descent parser. From the loosest to the tightest: `or`, `and`, a comparison, `!`. */
class ConditionParser {
  readonly #tokens: Tokens;
  readonly #comparandOf: (name: string) => Comparand;

  constructor(source: string, comparandOf: (name: string) => Comparand) {
    this.#tokens = new Tokens(source, TOKEN);
    this.#comparandOf = comparandOf;
  }

  parse(): Term {
    const whole = this.#or(0);
    if (this.#tokens.token) this.#tokens.unexpected();
    return whole;
  }

  #or(depth: number): Term {
    return this.#joined('or', '||', () => this.#and(depth));
  }

  #and(depth: number): Term {
    return this.#joined('and', '&&', () => this.#comparison(depth));
  }

  /** One or more parts, with the word or the sign between them. */
  #joined(word: string, sign: string, parsePart: () => Term): Term {
    const parts = [parsePart()];
    while (this.#take(word) || this.#take(sign)) parts.push(parsePart());
    if (parts.length === 1) return parts[0]!;
    return { is: 'test', expression: `(${parts.map(testExpression).join(` ${sign} `)})` };
  }

  #comparison(depth: number): Term {
    const left = this.#term(depth);
    const operator = COMPARISONS.get(this.#tokens.token);
    if (!operator) return left;
    this.#tokens.next();
    const right = this.#term(depth);
    const write = areNumeric([left, right], operator) ? numberExpression : textExpression;
    return { is: 'test', expression: `(${write(left)} ${operator} ${write(right)})` };
  }

  #term(depth: number): Term {
    if (depth > LIMITS.depth) throw new SyntaxError(`It nests deeper than ${LIMITS.depth} levels.`);
    if (this.#take('!')) return { is: 'test', expression: `!${testExpression(this.#term(depth + 1))}` };
    if (this.#take('(')) {
      const inner = this.#or(depth + 1);
      return this.#take(')') ? inner : this.#tokens.unexpected();
    }
    const operand = this.#toOperand(this.#tokens.token);
    this.#tokens.next();
    return operand;
  }

  #toOperand(token: string): Term {
    if (NUMBER.test(token)) return { is: 'literal', text: token, as: 'number' };
    if (QUOTED.test(token)) return { is: 'literal', text: token.slice(1, -1).replace(/\\(.)/gs, '$1'), as: 'text' };
    if (FLAGS.has(token)) return { is: 'literal', text: token, as: 'flag' };
    if (token === 'null' || token === 'undefined') return { is: 'literal', text: '', as: 'text' };
    if (!WORD.test(token) || ['and', 'or'].includes(token.toLowerCase())) this.#tokens.unexpected();
    return { is: 'field', name: token, as: this.#comparandOf(token) };
  }

  /** Passes the next token if it is this one, in any letter case. */
  #take(wanted: string): boolean {
    if (this.#tokens.token.toLowerCase() !== wanted) return false;
    this.#tokens.next();
    return true;
  }
}

/** Translates a `display_on` into an expression. Throws an error that says what was unexpected, and where. */
export function translateCondition(source: string, comparandOf: (name: string) => Comparand): Expression {
  const expression = testExpression(new ConditionParser(source, comparandOf).parse());
  enforce('expression', expression.length);
  return expression;
}
