import { equal, isList, isRecord, own, type Data } from '../../definition/data.js';
import { enforce } from '../../definition/limits.js';
import { mentionsOf } from '../../model/features/schema/conditions.js';
import {
  allows,
  dependenciesOf,
  entriesOf,
  listOf,
  namesIn,
  requiredOf,
  typeOf,
  TYPES,
  typesOf,
} from '../../model/features/schema/keywords.js';
import { ALWAYS, referenceTo, type Test, type When } from './conditions.js';
import { keywordOf, limitOf, type Site } from './site.js';
import type { Source } from './source.js';

/** One schema that applies to a value, always or under a condition. */
export interface Part<Written = Data> {
  schema: Written;
  when: When;
}

/** An `anyOf` or `oneOf` that is left for a person to choose from. */
export interface Choice {
  owner: Data;
  branches: Data[];
  when: When;
}

/** All that the schemas of one value say, with references, `allOf` and conditions laid flat. */
export interface Shape {
  /** Inherited ones come first, as their properties do. */
  parts: Part[];
  /** Those that always apply, nearest first, as a title beside a `$ref` wins over its target's. */
  main: Data[];
  choices: Choice[];
  /** Without `null`; none where nothing says. */
  types: string[];
  /** The one of `types`, where there is but one. */
  type?: string;
  isNullable: boolean;
  fault?: string;
}

export const always = (schema: unknown): Part<unknown> => ({ schema, when: ALWAYS });

/** Zod spells "absent" as `{not: {}}`. */
export const allowsNothing = (schema: unknown): boolean => schema === false || equal(own(schema, 'not'), {});

/** The only values that the schemas allow, where they list them. */
export function valuesOf(schemas: readonly Data[]): unknown[] | undefined {
  const lists = schemas.flatMap((schema) =>
    schema.const !== undefined ? [[schema.const]] : isList(schema.enum) ? [schema.enum] : [],
  );
  return lists.length
    ? lists.reduce((kept, list) => kept.filter((value) => list.some((other) => equal(value, other))))
    : undefined;
}

/** The schemas that declare one property, in a schema and all that it brings. */
export const declarationsOf = (source: Source, schema: unknown, key: string): Data[] =>
  source.closureOf(schema).flatMap(({ properties }) => source.closureOf(own(properties, key)));

export const keysOf = (schemas: readonly Data[]): string[] => [
  ...new Set(schemas.flatMap(({ properties }) => entriesOf(properties).map(([key]) => key))),
];

const HINTS_OF_TYPE: [string, RegExp][] = [
  ['object', /^(properties|(pattern|additional|min|max)Properties)$/],
  ['array', /^(items|prefixItems|(min|max|unique)Items)$/],
  ['string', /^(pattern|format|(min|max)Length|contentMediaType)$/],
  ['number', /^(minimum|maximum|multipleOf|exclusiveM\w+)$/],
];

/** The types that all the schemas allow; undefined where none names any. */
function statedTypes(schemas: readonly Data[]): string[] | undefined {
  const lists = schemas.map(typesOf).filter((types) => types.length);
  if (!lists.length) return undefined;
  const types = [...new Set(lists.flat())].filter((type) => lists.every((list) => allows(list, type)));
  return types.filter((type) => type !== 'integer' || !types.includes('number'));
}

/** Where no type is stated, the one that the other keywords are about. */
export function likelyTypes(schemas: readonly Data[]): string[] {
  const keywords = schemas.flatMap(Object.keys);
  const hinted = HINTS_OF_TYPE.find(([, about]) => keywords.some((keyword) => about.test(keyword)))?.[0];
  return statedTypes(schemas) ?? (hinted ? [hinted] : [...new Set((valuesOf(schemas) ?? []).map(typeOf))]);
}

/** What the schemas have none of in common. */
function contradiction(main: Data[]): string | undefined {
  if (main.length < 2) return undefined;
  if (statedTypes(main)?.length === 0) return 'no type';
  if (valuesOf(main)?.length === 0) return 'no value';
  const crossed = ['imum', 'Length', 'Items'].find(
    (what) => limitOf(main, `min${what}`)! > limitOf(main, `max${what}`)!,
  );
  return crossed && `no range between "min${crossed}" and "max${crossed}"`;
}

/** Lays flat the schemas of the value at a site. */
export function shapeOf(seeds: readonly Part<unknown>[], site: Site): Shape {
  const { source, path } = site;
  const { documents } = source;
  const shape: Shape = { parts: [], main: [], choices: [], types: [], isNullable: false };
  const seen = new Map<Data, When>();
  const trail = new Set<Data>();
  const fail = (schema: unknown, at: string, text: string, severity: 'error' | 'warning' = 'error'): void => {
    const origin = source.originOf(schema);
    source.report(severity, origin === undefined ? site.origin : origin + at, text);
    shape.fault ??= text;
  };
  const test = (schema: Data, address = source.addCondition(schema)): Test => ({
    path,
    address,
    keys: [...(mentionsOf([schema], documents)?.keys() ?? [])],
  });

  const pinOf = (schema: unknown, key?: string): Test['pin'] => {
    const values = key === undefined ? undefined : valuesOf(declarationsOf(source, schema, key));
    return values && [key!, values];
  };

  function visitBranches(owner: Data, written: unknown[], when: When): void {
    if (written.includes(true) || site.deciding?.includes(owner)) return;
    const { alternativesIn, selectorOf } = source.modules.variants!;
    const [branches, nulls] = alternativesIn(written, source);
    if (nulls.length) shape.isNullable = true;
    if (branches.length < 2) return visit(branches[0] ?? nulls[0], when);
    const choice = { owner, branches, when };
    const [key, question] = selectorOf(choice, [...trail], source);
    if (key === undefined) return void shape.choices.push(choice);
    visit(question, when);
    for (const branch of branches) {
      const selects = referenceTo(documents.addressOf(declarationsOf(source, branch, key)[0]!));
      visit(branch, [
        ...when,
        { ...test({ required: [key], properties: { [key]: selects } }), pin: pinOf(branch, key) },
      ]);
    }
  }

  function visitOutcomes(owner: Data, condition: Data, when: When): void {
    enforce('fields', source.weightOf(owner.then) + source.weightOf(owner.else), site.origin);
    const holds = test(condition, documents.addressOf(condition));
    // An `if` holds while what it asks about is absent. Where that must be answered anyway, `then` can wait for the answer.
    const awaited = [...trail]
      .flatMap((outer) => source.closureOf(outer).flatMap(requiredOf))
      .filter((key) => own(condition.properties, key) && !namesIn(condition.required).includes(key));
    const pin = pinOf(condition, [...awaited, ...requiredOf(condition)][0]);
    visit(owner.then, [
      ...when,
      { ...holds, pin },
      ...(awaited.length ? [test({ required: [...new Set(awaited)] })] : []),
    ]);
    visit(owner.else, [...when, { ...holds, not: true }]);
  }

  function visit(schema: unknown, when: When): void {
    if (!isRecord(schema) || seen.get(schema) === when || trail.has(schema)) return;
    const problem = documents.problems.get(schema);
    const target = documents.target(schema);
    source.spend(when.length ? 0.5 : 0.1);
    seen.set(schema, when);
    trail.add(schema);
    if (!when.length) shape.main.push(schema);
    if (problem) fail(schema, problem.at, problem.text, problem.severity);
    if (isRecord(target) && trail.has(target))
      fail(schema, '/$ref', `The reference "${String(schema.$ref)}" leads back to itself without end.`);
    for (const inner of [target, ...listOf(schema.allOf)]) visit(inner, when);
    shape.parts.push({ schema, when });
    for (const written of [schema.oneOf, schema.anyOf]) if (isList(written)) visitBranches(schema, written, when);
    if (typeof schema.if === 'boolean') visit(schema.if ? schema.then : schema.else, when);
    else if (isRecord(schema.if)) visitOutcomes(schema, schema.if, when);
    for (const [key, needs] of dependenciesOf(schema))
      visit(isRecord(needs) ? needs : { required: namesIn(needs) }, [...when, test({ required: [key] })]);
    trail.delete(schema);
  }

  for (const { schema, when } of seeds) visit(schema, when);
  const impossible = contradiction(shape.main);
  const merged = shape.main.find(({ allOf }) => allOf);
  if (impossible)
    fail(
      merged ?? shape.main[0],
      merged ? '/allOf' : '',
      `Nothing can fit this "allOf": its schemas have ${impossible} in common.`,
    );
  const all = shape.parts.map(({ schema }) => schema);
  if (!shape.main.length) shape.main = all;
  const types = likelyTypes(shape.main);
  shape.isNullable ||= types.includes('null') || keywordOf(shape.main, 'nullable') === true;
  shape.types = types.length > 1 ? types.filter((type) => type !== 'null') : types;
  if (!types.length && keysOf(all).length) shape.types = ['object'];
  // A choice of nearly every type is any JSON.
  if (shape.types.length >= TYPES.length - 2) shape.types = [];
  if (shape.types.length === 1) shape.type = shape.types[0];
  // What is wrong beside properties need not cost them.
  if (!impossible && keysOf(all).length) delete shape.fault;
  return shape;
}
