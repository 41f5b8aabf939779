/** Flattens the schemas of one value into a shape, following references, `allOf`, conditions and alternatives. */
import { isList, isRecord, own, type Data } from '../../definition/data.js';
import type { Diagnostic } from '../../definition/diagnostics.js';
import { enforce } from '../../definition/limits.js';
import { mentionsOf } from '../../model/features/schema/conditions.js';
import { dependenciesOf, listOf, namesIn, requiredOf, TYPES } from '../../model/features/schema/keywords.js';
import { isAlways, referenceTo } from './conditions.js';
import { keysOf, keywordOf, likelyTypes, limitOf, statedTypes, valuesOf } from './keywords.js';
import type { SchemaSource } from './source.js';
import type { SchemaShape, SchemaTest, Seed, Site, When } from './types.js';

/** What visiting one schema counts for, measured in fields. */
const WORK_PER_VISIT = 0.1;
const WORK_PER_CONDITIONAL_VISIT = 0.5;

const RANGES = [
  ['minimum', 'maximum'],
  ['minLength', 'maxLength'],
  ['minItems', 'maxItems'],
] as const;

/** Where no value can pass all the schemas, what they lack in common, in words. */
function contradictionIn(schemas: Data[]): string | undefined {
  if (schemas.length < 2) return undefined;
  if (statedTypes(schemas)?.length === 0) return 'no type';
  if (valuesOf(schemas)?.length === 0) return 'no value';
  for (const [min, max] of RANGES) {
    const isCrossed = (limitOf(schemas, min) ?? -Infinity) > (limitOf(schemas, max) ?? Infinity);
    if (isCrossed) return `no range between "${min}" and "${max}"`;
  }
  return undefined;
}

/** The types that a field has to offer, of those that the schemas allow. */
function typesToOffer(allowed: string[], hasProperties: boolean): string[] {
  if (!allowed.length) return hasProperties ? ['object'] : [];
  const types = allowed.length > 1 ? allowed.filter((type) => type !== 'null') : allowed;
  // Every type but `null` and `integer` is as good as any JSON.
  return types.length >= TYPES.length - 2 ? [] : types;
}

/** Gathers one shape: `visit` each of the value's schemas, then `finish`. */
class ShapeBuilder {
  readonly #shape: SchemaShape = { parts: [], main: [], choices: [], types: [], isNullable: false };
  /** The condition under which each schema was last visited. */
  readonly #visited = new Map<Data, When>();
  /** The schemas that lead to the one being visited. */
  readonly #trail = new Set<Data>();
  readonly #site: Site;
  readonly #source: SchemaSource;

  constructor(site: Site) {
    this.#site = site;
    this.#source = site.source;
  }

  /** Adds a schema that applies under a condition, with all the schemas that it brings. */
  visit(schema: unknown, when: When): void {
    if (!isRecord(schema) || this.#visited.get(schema) === when || this.#trail.has(schema)) return;
    const { documents } = this.#source;
    const problem = documents.problems.get(schema);
    const target = documents.target(schema);
    this.#source.countWork(isAlways(when) ? WORK_PER_VISIT : WORK_PER_CONDITIONAL_VISIT);
    this.#visited.set(schema, when);
    this.#trail.add(schema);

    if (problem) this.#fail(schema, problem.at, problem.text, problem.severity);
    if (isRecord(target) && this.#trail.has(target)) {
      this.#fail(schema, '/$ref', `The reference "${String(schema.$ref)}" leads back to itself without end.`);
    }

    // A schema stands before what it inherits in `main`, and after it in `parts`.
    if (isAlways(when)) this.#shape.main.push(schema);
    for (const inherited of [target, ...listOf(schema.allOf)]) this.visit(inherited, when);
    this.#shape.parts.push({ schema, when });

    if (isList(schema.oneOf)) this.#visitAlternatives(schema, schema.oneOf, when);
    if (isList(schema.anyOf)) this.#visitAlternatives(schema, schema.anyOf, when);
    if (typeof schema.if === 'boolean') this.visit(schema.if ? schema.then : schema.else, when);
    if (isRecord(schema.if)) this.#visitThenAndElse(schema, schema.if, when);
    for (const [key, dependency] of dependenciesOf(schema)) {
      const dependent = isRecord(dependency) ? dependency : { required: namesIn(dependency) };
      this.visit(dependent, [...when, this.#testFor({ required: [key] })]);
    }
    this.#trail.delete(schema);
  }

  /** Works out the value's types from all that was visited. */
  finish(): SchemaShape {
    const shape = this.#shape;
    const contradiction = contradictionIn(shape.main);
    if (contradiction) {
      const merging = shape.main.find(({ allOf }) => allOf);
      const text = `Nothing can fit this "allOf": its schemas have ${contradiction} in common.`;
      this.#fail(merging ?? shape.main[0], merging ? '/allOf' : '', text);
    }

    const all = shape.parts.map(({ schema }) => schema);
    const hasProperties = keysOf(all).length > 0;
    if (!shape.main.length) shape.main = all;
    const allowed = likelyTypes(shape.main);
    shape.isNullable ||= allowed.includes('null') || keywordOf(shape.main, 'nullable') === true;
    shape.types = typesToOffer(allowed, hasProperties);
    if (shape.types.length === 1) shape.type = shape.types[0];
    // An object's properties can still be drawn when something beside them is broken.
    if (hasProperties && !contradiction) delete shape.fault;
    return shape;
  }

  /** An `anyOf` or `oneOf` becomes conditions where a property picks the branch, and otherwise a choice. */
  #visitAlternatives(owner: Data, written: unknown[], when: When): void {
    if (written.includes(true) || this.#site.openChoices?.includes(owner)) return;
    const source = this.#source;
    const { alternativesIn, selectorOf } = this.#site.modules.variants!;
    const { branches, nulls } = alternativesIn(written, source);
    if (nulls.length) this.#shape.isNullable = true;
    if (branches.length < 2) {
      this.visit(branches[0] ?? nulls[0], when);
      return;
    }

    const choice = { owner, branches, when };
    const selector = selectorOf(choice, [...this.#trail], source);
    if (!selector) {
      this.#shape.choices.push(choice);
      return;
    }

    const { key, question } = selector;
    this.visit(question, when);
    for (const branch of branches) {
      const declaration = referenceTo(source.documents.addressOf(source.declarationsOf(branch, key)[0]!));
      const isPicked = this.#testFor({ required: [key], properties: { [key]: declaration } });
      this.visit(branch, [...when, { ...isPicked, needs: this.#valuesNeeded(branch, key) }]);
    }
  }

  #visitThenAndElse(owner: Data, condition: Data, when: When): void {
    const source = this.#source;
    enforce('fields', source.leastFieldsOf(owner.then) + source.leastFieldsOf(owner.else), this.#site.origin);
    const holds = this.#testFor(condition, source.documents.addressOf(condition));

    // An `if` also holds while the property that it asks about is absent. Where that property is required anyway,
    // the fields of `then` can wait until it is answered.
    const awaited = [...this.#trail]
      .flatMap((outer) => source.closureOf(outer).flatMap(requiredOf))
      .filter((key) => own(condition.properties, key) && !namesIn(condition.required).includes(key));
    const presentKey = awaited[0] ?? requiredOf(condition)[0];
    const needs = presentKey === undefined ? undefined : this.#valuesNeeded(condition, presentKey);
    const whenThen = [...when, { ...holds, needs }];
    if (awaited.length) whenThen.push(this.#testFor({ required: [...new Set(awaited)] }));

    this.visit(owner.then, whenThen);
    this.visit(owner.else, [...when, { ...holds, not: true }]);
  }

  /** The test that this value passes a schema. A schema with no address of its own is given one. */
  #testFor(schema: Data, address = this.#source.addCondition(schema)): SchemaTest {
    const mentions = mentionsOf([schema], this.#source.documents);
    return { path: this.#site.path, address, keys: [...(mentions?.keys() ?? [])] };
  }

  #valuesNeeded(schema: Data, key: string): SchemaTest['needs'] {
    const values = valuesOf(this.#source.declarationsOf(schema, key));
    return values && { key, values };
  }

  /** Reports a fault at the pointer `at` below a schema. The first one becomes the shape's. */
  #fail(schema: unknown, at: string, text: string, severity: Diagnostic['severity'] = 'error'): void {
    const origin = this.#source.originOf(schema);
    this.#source.report(severity, origin === undefined ? this.#site.origin : origin + at, text);
    this.#shape.fault ??= text;
  }
}

/** The shape of the value at a site, from the schemas that are written for it. Reports what is wrong with them. */
export function shapeOf(seeds: readonly Seed[], site: Site): SchemaShape {
  const builder = new ShapeBuilder(site);
  for (const { schema, when } of seeds) builder.visit(schema, when);
  return builder.finish();
}
