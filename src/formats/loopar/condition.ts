import { enforce, LIMITS } from '../../definition/limits.js';
import type { Expression } from '../../definition/types.js';
import { Tokens } from '../../model/expression/tokens.js';

/** How a field's answer is compared. */
export type Comparand = 'flag' | 'number' | 'text';

type Term =
  | { is: 'field'; name: string; as: Comparand }
  | { is: 'literal'; text: string; as: Comparand }
  | { is: 'test'; expression: Expression };

const TOKEN =
  /\s*(-?(?:\d+\.?\d*|\.\d+)(?![\p{ID_Continue}])|[\p{ID_Continue}]+|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[=!]==?|<>|[<>]=|&&|\|\||\S|$)/suy;
const NUMBER = /^-?(\d+\.?\d*|\.\d+)$/;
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
const FLAGS = new Map([
  ['true', '1'],
  ['false', '0'],
]);

const reference = (name: string): Expression =>
  /^[\p{ID_Start}_]/u.test(name) ? name : `$this[${JSON.stringify(name)}]`;

/** A switch that was never set counts as off. */
const isOn = (name: string): Expression => `(${reference(name)} == 1 || ${reference(name)} == "true")`;

/** Gives no number for an unanswered field, which is neither 0 nor less than 5. */
function asNumber(term: Term): Expression {
  if (term.is === 'test') return `+${term.expression}`;
  if (term.is === 'literal') {
    const digits = FLAGS.get(term.text) ?? term.text;
    return NUMBER.test(digits) ? digits : digits ? JSON.stringify(digits) : '0';
  }
  return term.as === 'flag' ? `+${isOn(term.name)}` : `+("" + ${reference(term.name)} || undefined)`;
}

const asText = (term: Term): Expression =>
  term.is === 'field'
    ? `"" + ${reference(term.name)}`
    : term.is === 'literal'
      ? JSON.stringify(term.text)
      : term.expression;

function asTest(term: Term): Expression {
  if (term.is === 'test') return term.expression;
  if (term.is === 'literal')
    return String(term.as === 'text' ? !!term.text : !!Number(FLAGS.get(term.text) ?? term.text));
  return term.as === 'flag' ? isOn(term.name) : `(${asText(term)} != "")`;
}

/** As numbers where either side is one, so that 1 matches `1` and `'1'`, and 9 is less than `'10'`. Otherwise as text. */
function compared(left: Term, operator: string, right: Term): Expression {
  const terms = [left, right];
  const kinds = terms.map((term) => (term.is === 'test' ? 'flag' : term.as));
  const literals = terms.flatMap((term) => (term.is === 'literal' ? term.text : []));
  const isOrdered = /[<>]/.test(operator);
  const isNumeric =
    terms.some((term, index) => term.is !== 'literal' && kinds[index] === 'flag') ||
    (literals.every((text) => NUMBER.test(text)) && (kinds.includes('number') || (isOrdered && !!literals.length)));
  const spell = isNumeric ? asNumber : asText;
  return `(${spell(left)} ${operator} ${spell(right)})`;
}

/** Translates a `display_on` into an expression. Throws an error that says what was unexpected, and where. */
export function translateCondition(source: string, comparandOf: (name: string) => Comparand): Expression {
  const tokens: Tokens = new Tokens(source, TOKEN);
  const take = (...wanted: string[]): boolean => wanted.includes(tokens.token.toLowerCase()) && !!tokens.next();

  function term(depth: number): Term {
    if (depth > LIMITS.depth) throw new SyntaxError(`It nests deeper than ${LIMITS.depth} levels.`);
    if (take('!')) return { is: 'test', expression: `!${asTest(term(depth + 1))}` };
    if (take('(')) {
      const inner = either(depth + 1);
      return take(')') ? inner : tokens.unexpected();
    }
    if (NUMBER.test(tokens.token)) return { is: 'literal', text: tokens.next(), as: 'number' };
    if (/^["']./s.test(tokens.token))
      return { is: 'literal', text: tokens.next().slice(1, -1).replace(/\\(.)/gs, '$1'), as: 'text' };
    if (FLAGS.has(tokens.token)) return { is: 'literal', text: tokens.next(), as: 'flag' };
    if (/^(null|undefined)$/.test(tokens.token)) return (tokens.next(), { is: 'literal', text: '', as: 'text' });
    if (!/^\p{ID_Continue}/u.test(tokens.token) || /^(and|or)$/i.test(tokens.token)) tokens.unexpected();
    return { is: 'field', as: comparandOf(tokens.token), name: tokens.next() };
  }

  function comparison(depth: number): Term {
    const left = term(depth);
    const operator = COMPARISONS.get(tokens.token);
    return operator ? (tokens.next(), { is: 'test', expression: compared(left, operator, term(depth)) }) : left;
  }

  const joined =
    (word: string, sign: string, part: (depth: number) => Term) =>
    (depth: number): Term => {
      const parts = [part(depth)];
      while (take(word, sign)) parts.push(part(depth));
      return parts.length > 1 ? { is: 'test', expression: `(${parts.map(asTest).join(` ${sign} `)})` } : parts[0]!;
    };
  const either = joined('or', '||', joined('and', '&&', comparison));

  const whole = either(0);
  if (tokens.token) tokens.unexpected();
  const expression = asTest(whole);
  enforce('expression', expression.length);
  return expression;
}
