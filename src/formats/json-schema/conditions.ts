/** The conditions under which a schema applies, and their translation into the expressions of a definition. */
import { equal } from '../../definition/data.js';
import { LIMITS } from '../../definition/limits.js';
import type { Path } from '../../definition/types.js';
import type { SchemaTest, Seed, Site, When } from './types.js';

/** This many tests in a made-up schema count as the work of one field. */
const TESTS_PER_FIELD = 10;

/** The condition that always holds. */
export const ALWAYS: When = [];

/** Whether a condition has no tests, and so always holds. */
export const isAlways = (when: When): boolean => when.length === 0;

/** A schema as one that applies under no condition. */
export const always = (schema: unknown): Seed => ({ schema, when: ALWAYS });

/** Whether two tests need different values of the same property. */
function contradict(a: SchemaTest, b: SchemaTest): boolean {
  if (!a.needs || a.needs.key !== b.needs?.key || a.path.length !== b.path.length) return false;
  const { values } = a.needs;
  return !b.needs.values.some((other) => values.some((value) => equal(value, other)));
}

/** Whether two conditions are known never to hold at once. */
export const areExclusive = (a: When, b: When): boolean => a.some((test) => b.some((other) => contradict(test, other)));

/**
 * A reference for use in a made-up schema. That schema is a document of its own, so a bare fragment would point
 * into it, and not into the form's schema.
 */
export const referenceTo = (address: string): { $ref: string } => ({ $ref: address.replace(/^#/, './#') });

/** Keys as they follow a value in an expression: `["legs"][0]`. */
export const memberAccess = (keys: Path): string => keys.map((key) => `[${JSON.stringify(key)}]`).join('');

/** An expression for the value at `path`, as a field in `scope` sees it. One path must be the start of the other. */
export function subjectOf(path: Path, scope: Path): string {
  const levelsUp = Math.max(scope.length - path.length, 0);
  const start = `${'outer('.repeat(levelsUp)}$this${')'.repeat(levelsUp)}`;
  return start + memberAccess(path.slice(scope.length));
}

function testExpression({ path, address, not }: SchemaTest, scope: Path): string {
  const call = `matches(${subjectOf(path, scope)}, ${JSON.stringify(address)})`;
  return not ? `!${call}` : call;
}

/** The expression with a call for each test. */
function spelledOut(some: readonly When[], none: readonly When[], scope: Path): string {
  const all = (when: When): string => when.map((test) => testExpression(test, scope)).join(' && ');
  const any = (whens: readonly When[]): string => whens.map(all).join(' || ');
  if (!none.length) return any(some);
  return some.length ? `(${any(some)}) && !(${any(none)})` : `!(${any(none)})`;
}

function schemaOfTest({ address, not }: SchemaTest): object {
  return not ? { not: referenceTo(address) } : referenceTo(address);
}

const schemaOfAny = (whens: readonly When[]): object => ({
  anyOf: whens.map((when) => ({ allOf: when.map(schemaOfTest) })),
});

/** The expression with a single call, to a schema that holds all the tests. They must be about the same value. */
function asOneSchema(some: readonly When[], none: readonly When[], { scope, source }: Site): string | undefined {
  const tests = [...some, ...none].flat();
  const { path } = tests[0]!;
  if (tests.some((test) => test.path.length !== path.length)) return undefined;
  source.countWork(tests.length / TESTS_PER_FIELD);
  const address = source.addCondition({
    ...(some.length > 0 && schemaOfAny(some)),
    ...(none.length > 0 && { not: schemaOfAny(none) }),
  });
  return testExpression({ path, address, keys: [] }, scope);
}

/**
 * An expression for a field at a site, which holds when any of `some` does and none of `none`. An empty `some` asks
 * for nothing. Undefined where that always holds, or can't be written.
 */
export function toExpression(site: Site, some: readonly When[], none: readonly When[] = []): string | undefined {
  const wanted = some.some(isAlways) ? [] : some;
  const text = spelledOut(wanted, none, site.scope);
  // A rule for each of 200 countries, say, is too long to spell out.
  if (text.length > LIMITS.expression) return asOneSchema(wanted, none, site);
  return text || undefined;
}
