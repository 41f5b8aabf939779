/** Turns a schema's failures into the issues that the form's own rules give, so that they read the same. */
import { asText, isRecord, type Data } from '../../../definition/data.js';
import { toRegExp } from '../../../definition/pattern.js';
import type { FieldState } from '../../field-state.js';
import { error, type Issue } from '../../issue.js';
import { isNumeric } from '../../rules/decimal.js';
import type { RowCells } from '../structure/row-cells.js';
import { listOf, namesRefusedBy, typesOf } from './keywords.js';
import type { Failure } from './verdict.js';

const REQUIRED_WORDINGS: Partial<Record<FieldState['kind'], string>> = {
  toggle: 'On',
  choice: 'Choice',
  structure: 'Part',
};

const FORMAT_CODES = new Map<unknown, string>(
  Object.entries({
    email: 'email',
    'idn-email': 'email',
    uri: 'url',
    url: 'url',
    iri: 'url',
    date: 'date',
    time: 'time',
    'date-time': 'datetime',
  }),
);

const FORMAT_EXAMPLES = new Map<unknown, string>(
  Object.entries({
    uuid: '3f2a8c1e-7b4d-4e6a-9c05-1d2e3f4a5b6c',
    ipv4: '192.0.2.1',
    ipv6: '2001:db8::1',
    hostname: 'www.example.com',
    duration: 'P1DT12H',
  }),
);

/** A pattern means nothing to most people, so one of these that it takes is shown in its place. */
const COMMON_SHAPES = [
  'my-name',
  'MyName',
  '12345',
  '123456789',
  '5550100199',
  '1234',
  '2031-04-09',
  '2031-04',
  'AB',
  'name@example.com',
  'https://example.com',
  '1.2.3',
  '10.0.0.0/16',
];

/** A message lists the allowed values only where there are no more than this. */
const MAX_LISTED = 8;

function typeIssue(schema: Data, value: unknown, field?: FieldState): Issue {
  const types = typesOf(schema);
  if (field?.kind === 'number' && isNumeric(value)) {
    // A number's control keeps as text the digits that a double would round.
    if (typeof value === 'string') return field.cell!.edited ? error('digits') : error('type');
    if (types.includes('integer')) return error('integer');
  }
  if (field && field.spec.type !== 'json') return error('type');
  // With no control to show what is wanted, the message names the type: `typeString`.
  const wording = types[0]?.replace(/./, (first) => first.toUpperCase());
  return error('type', undefined, wording);
}

function optionIssue(allowed: unknown[], field?: FieldState): Issue {
  if (field?.kind === 'toggle' && allowed[0] === true) return error('required', undefined, 'On');
  if (field?.kind === 'choice' || !allowed.length || allowed.length > MAX_LISTED) return error('option');
  const values = allowed.map((option) => asText(option ?? 'null')).join(', ');
  return error('option', { values }, allowed.length > 1 ? 'Among' : 'Only');
}

/** "Add more" would be the wrong advice beside the empty rows that a list has opened with. */
function tooFewIssue(min: unknown, field?: FieldState): Issue {
  const rows = field?.cell!.rows as RowCells | undefined;
  return error('min', { min }, rows?.starters.length ? 'FilledRows' : 'Count');
}

function patternIssue(pattern: unknown, example: unknown): Issue {
  return typeof example === 'string'
    ? error('pattern', { pattern, example }, 'Example')
    : error('pattern', { pattern });
}

/** A text that the schema's pattern takes: one of its own examples, if it has one that fits. */
function exampleFor(schema: Data): unknown {
  const pattern = toRegExp(schema.pattern as string);
  const candidates = [...listOf(schema.examples), schema.default, ...COMMON_SHAPES];
  return candidates.find((text) => text && typeof text === 'string' && pattern.test(text));
}

/**
 * A failure as an issue of the catalogue. `field` is the one that holds the very value, and `labelOf` names a key of
 * that value.
 */
export function toIssue(
  { keyword, schema, branches }: Failure,
  value: unknown,
  field: FieldState | undefined,
  labelOf: (key: string) => string,
): Issue {
  const limit = schema[keyword];
  const bound = /min/i.test(keyword) ? 'min' : 'max';
  switch (keyword) {
    case 'required':
      return error('required', undefined, field ? REQUIRED_WORDINGS[field.kind] : 'Value');
    case 'requiredAny': {
      const alternatives = branches!.map((failures) => failures.map(({ path }) => labelOf(path[0]!)).join(' + '));
      return error(keyword, { names: alternatives.join(', ') });
    }
    case 'type':
      return typeIssue(schema, value, field);
    case 'const':
      return optionIssue([limit], field);
    case 'enum':
      return optionIssue(listOf(limit), field);
    case 'minimum':
      return error('min', { min: limit }, schema.exclusiveMinimum === true ? 'Exclusive' : undefined);
    case 'maximum':
      return error('max', { max: limit }, schema.exclusiveMaximum === true ? 'Exclusive' : undefined);
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return error(bound, { [bound]: limit }, 'Exclusive');
    case 'multipleOf':
      return error('step', { step: limit });
    case 'minLength':
    case 'maxLength':
      return error(keyword, { [bound]: limit });
    case 'minItems':
      return tooFewIssue(limit, field);
    case 'maxItems':
    case 'minProperties':
    case 'maxProperties':
      return error(bound, { [bound]: limit }, 'Count');
    case 'minContains':
    case 'maxContains':
      return error(bound, { [bound]: limit ?? 1 }, 'Matching');
    case 'pattern':
      return patternIssue(limit, exampleFor(schema));
    case 'format':
      return FORMAT_CODES.has(limit)
        ? error(FORMAT_CODES.get(limit)!)
        : patternIssue(limit, FORMAT_EXAMPLES.get(limit));
    case 'uniqueItems':
      return error('unique');
    case 'propertyNames':
      return error('keyRefused');
    case 'false':
      return error('forbidden');
    case 'depth':
      return error('checkFailed');
    case 'not': {
      const names = isRecord(value) ? namesRefusedBy(schema) : [];
      return names.length > 1 ? error('together', { names: names.map(labelOf).join(', ') }) : error('rule');
    }
    default:
      // What is left is a choice of schemas. Without `branches`, more than one of a `oneOf` has matched.
      return error(branches ? 'rule' : 'ambiguous');
  }
}
