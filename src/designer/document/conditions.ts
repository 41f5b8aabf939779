import { asText, isList } from '../../definition/data.js';
import { feature } from '../../model/expression/functions.js';
import { nodesOf, parse, type Node } from '../../model/expression/parse.js';
import { kindOf, typeOf, type Item } from './item.js';
import { accessor, isRows, lookUp, spell, type Slot, type Standpoint } from './scopes.js';

/** How each operator is spelled, with `a` for the field and `b` for the value. */
const SPELLINGS = {
  on: 'a',
  off: '!a',
  is: 'a == b',
  isNot: 'a != b',
  above: 'a > b',
  atLeast: 'a >= b',
  below: 'a < b',
  atMost: 'a <= b',
  includes: 'includes(a, b)',
  excludes: '!includes(a, b)',
  startsWith: 'startsWith(a, b)',
  answered: '!isEmpty(a)',
  unanswered: 'isEmpty(a)',
};

export type Operator = keyof typeof SPELLINGS;

export interface Clause {
  /** The source text that names the field. */
  field: string;
  operator: Operator;
  value?: unknown;
}

export interface Condition {
  join: '&&' | '||';
  clauses: Clause[];
}

export const FUNCTIONS = Object.keys(feature.functions!);

export const takesValue = (operator: Operator): boolean => /\bb\b/.test(SPELLINGS[operator]);

export const clauseText = ({ field, operator, value }: Clause): string =>
  SPELLINGS[operator].replace(/\b[ab]\b/g, (hole) => (hole === 'a' ? field : JSON.stringify(value)));

/** A clause that still lacks its field or its value is left out. */
export const toExpression = ({ join, clauses }: Condition): string =>
  clauses
    .filter(({ field, operator, value }) => field && (value !== undefined || !takesValue(operator)))
    .map(clauseText)
    .join(` ${join} `);

function fieldText(node: Node | undefined): string | undefined {
  if (node?.kind === 'name') return node.name;
  const above =
    node?.kind === 'member' &&
    node.key.kind === 'literal' &&
    typeof node.key.value === 'string' &&
    fieldText(node.object);
  return above ? above + accessor(asText((node.key as { value: unknown }).value)) : undefined;
}

function valueIn(node: Node | undefined): unknown {
  if (node?.kind === 'literal') return node.value;
  const inner = node?.kind === 'operator' && node.name === '-' && node.items.length === 1 && valueIn(node.items[0]);
  return typeof inner === 'number' ? -inner : undefined;
}

/** Whether the node has the shape of a spelling; the holes are put into `clause`. */
function fits(node: Node, shape: Node, clause: Partial<Clause>): boolean {
  if (shape.kind === 'name')
    return (shape.name === 'a' ? (clause.field = fieldText(node)) : (clause.value = valueIn(node))) !== undefined;
  if (!('name' in node && 'items' in node && 'name' in shape)) return false;
  return (
    node.name === shape.name &&
    node.items.length === shape.items.length &&
    node.items.every((item, index) => fits(item, shape.items[index]!, clause))
  );
}

function toClause(node: Node): Clause | undefined {
  for (const [operator, spelling] of Object.entries(SPELLINGS)) {
    const clause = { operator } as Clause;
    if (fits(node, parse(spelling), clause)) return clause;
  }
}

/** Nothing where the expression says more than field, operator and value can. */
export function toCondition(source: string): Condition | undefined {
  if (!source.trim()) return { join: '&&', clauses: [] };
  try {
    const tree = parse(source);
    const join = tree.kind === 'operator' && tree.name === '||' ? '||' : '&&';
    const parts = (node: Node): Node[] =>
      node.kind === 'operator' && node.name === join ? node.items.flatMap(parts) : [node];
    const clauses = parts(tree).map(toClause);
    return clauses.every((clause) => !!clause) ? { join, clauses } : undefined;
  } catch {
    return undefined;
  }
}

/** A field that an expression can name. */
export interface Operand {
  text: string;
  /** The field, after the groups and lists that it is in. */
  trail: Item[];
  /** It stands for the answers of all the rows of a list. */
  isMany: boolean;
}

export function operandsAt(standpoint: Standpoint): Operand[] {
  const found: Operand[] = [];
  const seen = new Set<Slot>();
  function collect(slot: Slot, trail: Item[], isMany: boolean): void {
    for (const inner of slot.inner.values()) {
      if (seen.has(inner)) continue;
      seen.add(inner);
      const below = [...trail, ...inner.owners.slice(0, 1)];
      const text =
        inner.owners.length &&
        inner !== standpoint.own &&
        !standpoint.scopes.includes(inner) &&
        spell(inner, standpoint);
      if (text) found.push({ text, trail: below, isMany });
      collect(inner, below, isMany || isRows(inner));
    }
  }
  for (const scope of standpoint.scopes) collect(scope, [], false);
  return found;
}

/** The operators that suit a field, the usual one first. */
export function operatorsFor(item: Item | undefined, isMany: boolean): Operator[] {
  const presence: Operator[] = ['answered', 'unanswered'];
  const kind = item && kindOf(item);
  if (isMany || item?.members.multiple || (item && /^(checkboxes|tags)$/.test(typeOf(item))))
    return ['includes', 'excludes', ...presence];
  if (kind === 'toggle') return item!.members.uncheckedValue ? ['is', 'isNot'] : ['on', 'off'];
  if (kind === 'number' || kind === 'time') return ['is', 'isNot', 'above', 'atLeast', 'below', 'atMost', ...presence];
  if (kind === 'structure' || kind === 'other') return presence;
  return kind === 'choice' && isList(item!.members.options)
    ? ['is', 'isNot', ...presence]
    : ['is', 'isNot', 'includes', 'excludes', 'startsWith', ...presence];
}

/** The first function and the first name that mean nothing here. Throws the parser's error where the text is no expression. */
export function unknownIn(
  source: string,
  standpoint: Standpoint,
  hasSchema: boolean,
): { call?: string; name?: string } {
  const nodes = nodesOf(parse(source));
  const named = (kind: string): string[] =>
    nodes.flatMap((node) => (node.kind === kind && 'name' in node ? node.name : []));
  return {
    call: named('call').find((name) => !FUNCTIONS.includes(name) && !hasSchema),
    name: named('name').find((name) => !/^\$(context|value)$/.test(name) && !lookUp(name, standpoint)),
  };
}
