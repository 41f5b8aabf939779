/** Reads keywords from a list of schemas that all apply to one value, the nearest first. */
import { equal, isList, isRecord, own, type Data } from '../../definition/data.js';
import { allows, entriesOf, typeOf, typesOf } from '../../model/features/schema/keywords.js';

/** A keyword of the nearest schema that has it. */
export const keywordOf = (schemas: readonly Data[], keyword: string): unknown =>
  schemas.find((schema) => schema[keyword] !== undefined)?.[keyword];

/** The tightest value of a numeric keyword: the largest of a `min…`, and the smallest of any other. */
export function limitOf(schemas: readonly Data[], keyword: string): number | undefined {
  const limits = schemas.map((schema) => schema[keyword]).filter((limit) => typeof limit === 'number');
  if (!limits.length) return undefined;
  return keyword.startsWith('min') ? Math.max(...limits) : Math.min(...limits);
}

/** A string or a number as trimmed text. Undefined for blank text and for any other value. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' ? value.trim() || undefined : undefined;
}

/** Whether a schema refuses every value. Zod writes "absent" as `{not: {}}`. */
export const allowsNothing = (schema: unknown): boolean => schema === false || equal(own(schema, 'not'), {});

function valuesListedBy(schema: Data): unknown[] | undefined {
  if (schema.const !== undefined) return [schema.const];
  return isList(schema.enum) ? schema.enum : undefined;
}

/** The values of a `not` that lists some, and says nothing else. */
function valuesRefusedBy({ not }: Data): unknown[] {
  return (isRecord(not) && Object.keys(not).length === 1 && valuesListedBy(not)) || [];
}

/** The only values that the schemas allow, where they list them in `enum` or `const`. */
export function valuesOf(schemas: readonly Data[]): unknown[] | undefined {
  const lists = schemas.map(valuesListedBy).filter((list) => list !== undefined);
  if (!lists.length) return undefined;
  const has = (list: unknown[], value: unknown): boolean => list.some((other) => equal(value, other));
  const refused = schemas.flatMap(valuesRefusedBy);
  const allowed = lists.reduce((kept, list) => kept.filter((value) => has(list, value)));
  return allowed.filter((value) => !has(refused, value));
}

/** The names of the properties that the schemas declare, each once. */
export function keysOf(schemas: readonly Data[]): string[] {
  const keys = schemas.flatMap(({ properties }) => entriesOf(properties).map(([key]) => key));
  return [...new Set(keys)];
}

/** The types that all the schemas allow; undefined where none names any. */
export function statedTypes(schemas: readonly Data[]): string[] | undefined {
  const lists = schemas.map(typesOf).filter((types) => types.length);
  if (!lists.length) return undefined;
  const types = [...new Set(lists.flat())].filter((type) => lists.every((list) => allows(list, type)));
  return types.filter((type) => type !== 'integer' || !types.includes('number'));
}

/** The keywords that are about one type of value. The first type whose keyword a schema uses is taken. */
const KEYWORDS_BY_TYPE = Object.entries({
  object: ['properties', 'patternProperties', 'additionalProperties', 'minProperties', 'maxProperties'],
  array: ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems'],
  string: ['pattern', 'format', 'minLength', 'maxLength', 'contentMediaType'],
  number: ['minimum', 'maximum', 'multipleOf'],
});

/** `exclusiveMinimum` and `exclusiveMaximum`, also where they are cut short. */
const EXCLUSIVE_LIMIT = /^exclusiveM\w+$/;

/** The stated types. Failing that, the one that the other keywords are about, or those of the listed values. */
export function likelyTypes(schemas: readonly Data[]): string[] {
  const stated = statedTypes(schemas);
  if (stated) return stated;
  const used = schemas.flatMap(Object.keys);
  for (const [type, keywords] of KEYWORDS_BY_TYPE) {
    if (used.some((keyword) => keywords.includes(keyword))) return [type];
  }
  if (used.some((keyword) => EXCLUSIVE_LIMIT.test(keyword))) return ['number'];
  return [...new Set(valuesOf(schemas)?.map(typeOf))];
}
