/** Conditions as the panel's builder shows them, in clauses of field, operator and value, and as expressions. */
import { parse, type Node } from '../../model/expression/parse.js';
import { accessor } from './scopes.js';

/** How each operator is written in an expression. `field` and `value` are the holes to fill. */
const SPELLINGS = {
  on: 'field',
  off: '!field',
  is: 'field == value',
  isNot: 'field != value',
  above: 'field > value',
  atLeast: 'field >= value',
  below: 'field < value',
  atMost: 'field <= value',
  includes: 'includes(field, value)',
  excludes: '!includes(field, value)',
  startsWith: 'startsWith(field, value)',
  answered: '!isEmpty(field)',
  unanswered: 'isEmpty(field)',
};

/** What a clause can say of a field. Each has a message in `operatorWords`. */
export type Operator = keyof typeof SPELLINGS;

/** One comparison, such as `age >= 18`. */
export interface Clause {
  /** The source text that names the field. */
  field: string;
  operator: Operator;
  value?: unknown;
}

/** Clauses of which all, or any, must hold. */
export interface Condition {
  join: '&&' | '||';
  clauses: Clause[];
}

/** Whether the operator compares the field with a value. */
export const takesValue = (operator: Operator): boolean => SPELLINGS[operator].includes('value');

/** One clause as an expression. */
export const clauseText = ({ field, operator, value }: Clause): string =>
  SPELLINGS[operator].replace(/field|value/g, (hole) => (hole === 'field' ? field : JSON.stringify(value)));

const isComplete = ({ field, operator, value }: Clause): boolean =>
  !!field && (value !== undefined || !takesValue(operator));

/** A condition as an expression. A clause that still lacks its field or its value is left out. */
export const toExpression = ({ join, clauses }: Condition): string =>
  clauses.filter(isComplete).map(clauseText).join(` ${join} `);

/** The text of a node that only names a field, such as `address.city`. */
function fieldIn(node: Node): string | undefined {
  if (node.kind === 'name') return node.name;
  if (node.kind !== 'member' || node.key.kind !== 'literal' || typeof node.key.value !== 'string') return undefined;
  const above = fieldIn(node.object);
  return above && above + accessor(node.key.value);
}

/** The value of a literal, or of a number with a minus sign. */
function valueIn(node: Node): unknown {
  if (node.kind === 'literal') return node.value;
  if (node.kind !== 'operator' || node.name !== '-' || node.items.length !== 1) return undefined;
  const negated = valueIn(node.items[0]!);
  return typeof negated === 'number' ? -negated : undefined;
}

/** A call or an operator. */
const isApplication = (node: Node): node is Extract<Node, { kind: 'call' | 'operator' }> =>
  node.kind === 'call' || node.kind === 'operator';

/** What the node has in the holes of a parsed spelling; nothing where it has another shape. */
function holesIn(node: Node, spelling: Node): Partial<Clause> | undefined {
  if (spelling.kind === 'name') {
    const filling = spelling.name === 'field' ? fieldIn(node) : valueIn(node);
    return filling === undefined ? undefined : { [spelling.name]: filling };
  }
  if (!isApplication(node) || !isApplication(spelling)) return undefined;
  if (node.name !== spelling.name || node.items.length !== spelling.items.length) return undefined;
  const holes = node.items.map((item, index) => holesIn(item, spelling.items[index]!));
  return holes.every(Boolean) ? Object.assign({}, ...holes) : undefined;
}

function toClause(node: Node): Clause | undefined {
  for (const [operator, spelling] of Object.entries(SPELLINGS)) {
    const holes = holesIn(node, parse(spelling));
    if (holes) return { operator, ...holes } as Clause;
  }
}

const splitAt = (join: string, node: Node): Node[] =>
  node.kind === 'operator' && node.name === join ? node.items.flatMap((item) => splitAt(join, item)) : [node];

/** An expression as clauses; nothing where it can't be read, or says more than clauses can. */
export function toCondition(source: string): Condition | undefined {
  if (!source.trim()) return { join: '&&', clauses: [] };
  try {
    const tree = parse(source);
    const join = tree.kind === 'operator' && tree.name === '||' ? '||' : '&&';
    const clauses = splitAt(join, tree).map(toClause);
    return clauses.every((clause) => !!clause) ? { join, clauses } : undefined;
  } catch {
    return undefined;
  }
}
