/** Reads the keywords of a JSON Schema in the spelling of any draft. What is malformed counts as absent. */
import { isList, isRecord, type Data } from '../../../definition/data.js';

/** A schema comes from outside, so any keyword may hold anything. */
export type Schema = Data | boolean;

/** `true` allows any value, and `false` none. */
export const isSchema = (value: unknown): value is Schema => typeof value === 'boolean' || isRecord(value);

/** The items of a keyword that should be an array. */
export const listOf = (value: unknown): unknown[] => (isList(value) ? value : []);

/** The members of a keyword that should be an object. */
export const entriesOf = (value: unknown): [string, unknown][] => (isRecord(value) ? Object.entries(value) : []);

/** The strings of a keyword that is one name or a list of them. */
export const namesIn = (value: unknown): string[] => [value].flat().filter((name) => typeof name === 'string');

/** The keywords whose value is a schema, or a list of them. */
export const SCHEMA_KEYWORDS: ReadonlySet<string> = new Set([
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'if',
  'then',
  'else',
  'items',
  'prefixItems',
  'contains',
  'propertyNames',
  'additionalItems',
  'additionalProperties',
  'unevaluatedItems',
  'unevaluatedProperties',
]);

/** The keywords whose value is an object of schemas by name. */
export const SCHEMA_MAP_KEYWORDS: ReadonlySet<string> = new Set([
  'properties',
  'patternProperties',
  'dependencies',
  'dependentSchemas',
  'definitions',
  '$defs',
]);

/** The schemas directly inside one, each with the keys that lead to it. */
export function subschemas(schema: Data): [keys: string[], schema: Data][] {
  const found: [string[], Data][] = [];
  for (const [keyword, value] of Object.entries(schema)) {
    if (typeof value !== 'object' || !value) continue;
    const holdsSeveral = (isList(value) ? SCHEMA_KEYWORDS : SCHEMA_MAP_KEYWORDS).has(keyword);
    if (holdsSeveral) {
      for (const [key, inner] of Object.entries(value)) if (isRecord(inner)) found.push([[keyword, key], inner]);
    } else if (isRecord(value) && SCHEMA_KEYWORDS.has(keyword)) {
      found.push([[keyword], value]);
    }
  }
  return found;
}

/** The names that `type` may hold. */
export const TYPES = ['string', 'number', 'integer', 'boolean', 'object', 'array', 'null'];

/** The types that a schema allows; none where it says nothing that is known. */
export function typesOf({ type }: Data): string[] {
  const types = namesIn(type).map((name) => name.toLowerCase());
  return types.every((name) => TYPES.includes(name)) ? types : [];
}

/** A value's type as a schema names it. Empty for what JSON can't hold. */
export function typeOf(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'boolean') return typeof value;
  if (Number.isFinite(value)) return Number.isInteger(value) ? 'integer' : 'number';
  if (value === null) return 'null';
  if (isList(value)) return 'array';
  return isRecord(value) ? 'object' : '';
}

/** Whether a value of this type is among `types`. An integer is a number too. */
export const allows = (types: readonly string[], type: string): boolean =>
  types.includes(type) || (type === 'integer' && types.includes('number'));

/** The keys that must be present, with those of draft 3's `required: true` on a property. */
export const requiredOf = ({ required, properties }: Data): string[] => [
  ...namesIn(listOf(required)),
  ...entriesOf(properties)
    .filter(([, property]) => isRecord(property) && property.required === true)
    .map(([key]) => key),
];

/** The keys of a `not: {required: […]}` that says nothing else. */
export const namesRefusedBy = ({ not }: Data): string[] =>
  isRecord(not) && Object.keys(not).length === 1 ? namesIn(not.required) : [];

/** What a present key brings with it: other keys, or a schema. */
export const dependenciesOf = (schema: Data): [string, unknown][] =>
  [schema.dependencies, schema.dependentRequired, schema.dependentSchemas].flatMap(entriesOf);

/** The schemas of an array's first items, and the one for the rest, in either draft's spelling. */
export const itemsOf = ({ prefixItems, items, additionalItems }: Data): [head: unknown[], rest: unknown] =>
  isList(items) ? [items, additionalItems] : [listOf(prefixItems), items];

/** The values of OpenAPI's discriminator that name a branch. */
export function tagsOf({ discriminator }: Data, branch: unknown): string[] {
  if (!isRecord(discriminator) || !isRecord(branch) || typeof branch.$ref !== 'string') return [];
  const name = branch.$ref.split('/').at(-1)!;
  const mapped = entriesOf(discriminator.mapping).filter(([, target]) => target === branch.$ref || target === name);
  return mapped.length ? mapped.map(([tag]) => tag) : [name];
}
