/** Judges a value by a JSON Schema of any draft. It interprets the schema, as a page's policy may forbid `eval`. */
import { getOrAdd, isList, isRecord, own, type Data } from '../../../definition/data.js';
import { brokenKeywords } from './assertions.js';
import type { Documents, Resource } from './documents.js';
import { dependenciesOf, entriesOf, isSchema, itemsOf, listOf, namesIn, requiredOf, tagsOf } from './keywords.js';
import { failed, PASSED, passes, SchemaTally, type Failure, type SchemaVerdict } from './verdict.js';

const FORBIDDEN = failed('false');

/** How many schemas may apply inside one another. The stack has an end. */
const MAX_DEPTH = 600;

const newVerdicts = (): Map<Data, SchemaVerdict> => new Map();

/** Marks the failures of a `then` whose `if` has passed only because these keys are absent. */
function awaiting(verdict: SchemaVerdict, keys: string[]): SchemaVerdict {
  const failures = verdict.failures.map((failure) => ({ ...failure, awaits: { keys, levels: failure.path.length } }));
  return { ...verdict, failures };
}

/** The keys of an object that a schema may judge. A condition names a key or two of what may be a thousand. */
function keysToJudge(schema: Data, value: Data, hasPatterns: boolean): string[] {
  const { properties, additionalProperties, propertyNames, unevaluatedProperties } = schema;
  const judgesAll = hasPatterns || (additionalProperties ?? propertyNames ?? unevaluatedProperties) !== undefined;
  if (judgesAll) return Object.keys(value);
  return isRecord(properties) ? Object.keys(properties) : [];
}

/**
 * Judges values, which must not change afterwards. It remembers verdicts by the identity of objects and arrays,
 * and each schema's last scalar, so after an edit only what has changed is judged again.
 */
export class SchemaValidator {
  readonly #ofComposites = new WeakMap<object, Map<Data, SchemaVerdict>>();
  readonly #ofScalars = new Map<Data, { value: unknown; verdict: SchemaVerdict }>();
  readonly #required = new Map<Data, string[]>();
  /** A verdict holds for one set of dynamic anchors, so each set has a validator of its own. */
  readonly #scopes = new Map<Resource, SchemaValidator>();

  constructor(
    readonly documents: Documents,
    readonly anchors: ReadonlyMap<string, Data> = new Map(),
    /** Gathers the references that should have judged a value, and lead nowhere. */
    readonly brokenReferences = new Set<string>(),
  ) {}

  /** All the ways in which a value breaks a schema of these documents. */
  failures(schema: unknown, value: unknown): readonly Failure[] {
    return this.#judge(schema, value, 0).failures;
  }

  accepts(schema: unknown, value: unknown): boolean {
    return !this.failures(schema, value).length;
  }

  /** Remembers each verdict. While one is being reached it counts as a pass, which ends a loop of references. */
  #judge(schema: unknown, value: unknown, depth: number): SchemaVerdict {
    if (typeof schema !== 'object' || !schema) return schema === false ? FORBIDDEN : PASSED;
    if (depth > MAX_DEPTH) return failed('depth');
    const node = schema as Data;
    if (typeof value === 'object' && value) {
      const verdicts = getOrAdd(this.#ofComposites, value, newVerdicts);
      if (!verdicts.has(node)) {
        verdicts.set(node, PASSED);
        verdicts.set(node, this.#within(node).#apply(node, value, depth + 1));
      }
      return verdicts.get(node)!;
    }
    let last = this.#ofScalars.get(node);
    if (!last || !Object.is(last.value, value)) {
      last = { value, verdict: PASSED };
      this.#ofScalars.set(node, last);
      last.verdict = this.#within(node).#apply(node, value, depth + 1);
    }
    return last.verdict;
  }

  /** The validator for the inside of a schema, whose resource may bring dynamic anchors. Outer ones win. */
  #within(schema: Data): SchemaValidator {
    const resource = this.documents.locations.get(schema)?.resource;
    if (!resource?.dynamic.size) return this;
    if (!this.#scopes.has(resource)) {
      const anchors = new Map([...resource.dynamic, ...this.anchors]);
      this.#scopes.set(
        resource,
        anchors.size > this.anchors.size ? new SchemaValidator(this.documents, anchors, this.brokenReferences) : this,
      );
    }
    return this.#scopes.get(resource)!;
  }

  /** What a schema's reference leads to here. A dynamic one may be taken over by an anchor further out. */
  #target(schema: Data): unknown {
    const target = this.documents.target(schema);
    if (schema.$ref !== undefined || !isRecord(target)) return target;
    const name = typeof schema.$dynamicRef === 'string' ? schema.$dynamicRef.split('#')[1] : '';
    const isDynamic = name ? target.$dynamicAnchor === name : name === '' && target.$recursiveAnchor === true;
    return (isDynamic && this.anchors.get(name!)) || target;
  }

  #apply(schema: Data, given: unknown, depth: number): SchemaVerdict {
    const { documents } = this;
    const value = documents.needsClipping ? documents.outlines.of(schema).clip(given) : given;
    if (documents.brokenReferences.has(schema)) this.brokenReferences.add(documents.brokenReferences.get(schema)!);
    if (value === null && schema.nullable === true && !schema.enum) return PASSED;
    if (documents.isBareReference(schema)) return this.#judge(documents.target(schema), value, depth);
    const tally = new SchemaTally(schema, documents.usesUnevaluated ? new Set() : undefined);
    for (const keyword of brokenKeywords(schema, value, documents)) tally.fail(keyword);
    tally.take(this.#judge(this.#target(schema), value, depth));
    for (const inner of listOf(schema.allOf)) tally.take(this.#judge(inner, value, depth));
    for (const keyword of ['anyOf', 'oneOf']) {
      if (isList(schema[keyword])) this.#applyBranches(keyword, tally, value, depth);
    }
    if (isSchema(schema.not) && passes(this.#judge(schema.not, value, depth))) tally.fail('not');
    if (isSchema(schema.if)) this.#applyCondition(tally, value, depth);
    // Last, as `unevaluated…` is about what all other keywords have left.
    if (isRecord(value)) this.#applyToObject(tally, value, depth);
    else if (isList(value)) this.#applyToArray(tally, value, depth);
    return tally.verdict;
  }

  #applyBranches(keyword: string, tally: SchemaTally, value: unknown, depth: number): void {
    const { schema } = tally;
    const branches = listOf(schema[keyword]);
    const verdicts = branches.map((branch) => this.#judge(branch, value, depth));
    // OpenAPI's discriminator names one branch, which then counts alone if it passes.
    const tag = own(value, own(schema.discriminator, 'propertyName') as string) as string;
    const named =
      tag === undefined ? undefined : verdicts[branches.findIndex((branch) => tagsOf(schema, branch).includes(tag))];
    const passing = named && passes(named) ? [named] : verdicts.filter(passes);
    if (!passing.length) {
      const failuresByBranch = verdicts.map(({ failures }) => failures);
      tally.fail(keyword, [], failuresByBranch);
      // The value fails already; its keys need not be called unknown as well.
      for (const verdict of verdicts) tally.take({ ...verdict, failures: [] });
    } else if (keyword === 'oneOf' && passing.length > 1) {
      tally.fail(keyword);
    }
    for (const verdict of passing) tally.take(verdict);
  }

  #applyCondition(tally: SchemaTally, value: unknown, depth: number): void {
    const { schema } = tally;
    const test = this.#judge(schema.if, value, depth);
    if (!passes(test)) return tally.take(this.#judge(schema.else, value, depth));
    const absentKeys = entriesOf(own(schema.if, 'properties'))
      .map(([key]) => key)
      .filter((key) => own(value, key) === undefined);
    const outcome = this.#judge(schema.then, value, depth);
    tally.take(test);
    tally.take(absentKeys.length ? awaiting(outcome, absentKeys) : outcome);
  }

  #applyToObject(tally: SchemaTally, value: Data, depth: number): void {
    const { schema, evaluated } = tally;
    const { properties, additionalProperties, unevaluatedProperties, propertyNames } = schema;
    const has = (key: string): boolean => own(value, key) !== undefined;
    const require = (names: string[]): void => {
      for (const key of names) if (!has(key)) tally.fail('required', [key]);
    };
    const descend = (inner: unknown, key: string): void => {
      if (isSchema(inner)) tally.takeAt(key, this.#judge(inner, value[key], depth));
    };
    if (!this.#required.has(schema)) this.#required.set(schema, requiredOf(schema));
    require(this.#required.get(schema)!);
    for (const [key, needs] of dependenciesOf(schema)) {
      if (!has(key)) continue;
      if (isSchema(needs)) tally.take(this.#judge(needs, value, depth));
      else require(namesIn(needs));
    }
    const patterns = entriesOf(schema.patternProperties);
    const keys = keysToJudge(schema, value, patterns.length > 0).filter(has);
    for (const key of keys) {
      const declared = own(properties, key);
      const matched = patterns.filter(([source]) => this.documents.pattern(source)?.test(key));
      descend(declared === undefined && !matched.length ? additionalProperties : declared, key);
      for (const [, inner] of matched) descend(inner, key);
      const ofName = this.#judge(propertyNames, key, depth);
      if (!passes(ofName)) tally.fail('propertyNames', [key], [ofName.failures]);
    }
    if (!evaluated) return;
    for (const key of keys) if (!evaluated.has(key)) descend(unevaluatedProperties, key);
  }

  #applyToArray(tally: SchemaTally, value: unknown[], depth: number): void {
    const { schema, evaluated } = tally;
    const [head, rest] = itemsOf(schema);
    const keys = Array.from(value, (_, index) => String(index));
    const descend = (inner: unknown, key: string): void => {
      if (isSchema(inner)) tally.takeAt(key, this.#judge(inner, value[Number(key)], depth));
    };
    keys.forEach((key, index) => descend(index < head.length ? head[index] : rest, key));
    if (isSchema(schema.contains)) {
      const found = keys.filter((key) => passes(this.#judge(schema.contains, value[Number(key)], depth)));
      for (const key of found) evaluated?.add(key);
      if (found.length < Number(schema.minContains ?? 1)) tally.fail('minContains');
      if (found.length > Number(schema.maxContains)) tally.fail('maxContains');
    }
    if (!evaluated) return;
    for (const key of keys) if (!evaluated.has(key)) descend(schema.unevaluatedItems, key);
  }
}
