import { equal } from '../../definition/data.js';
import { LIMITS } from '../../definition/limits.js';
import type { Path } from '../../definition/types.js';
import type { Site } from './site.js';

/** That the value at a path passes a schema, or does not. */
export interface Test {
  path: Path;
  address: string;
  /** The keys that the schema asks about. */
  keys: string[];
  not?: boolean;
  /** A key that must be present with one of these values. */
  pin?: [key: string, values: unknown[]];
}

/** Tests that must all hold. */
export type When = readonly Test[];

export const ALWAYS: When = [];

/** Whether two conditions are known never to hold at once. */
export const areExclusive = (a: When, b: When): boolean =>
  a.some(
    ({ path, pin }) =>
      pin &&
      b.some(
        (other) =>
          other.pin?.[0] === pin[0] &&
          other.path.length === path.length &&
          !other.pin[1].some((value) => pin[1].some((mine) => equal(mine, value))),
      ),
  );

/** A made-up schema stands beside the form's own, so it needs more than a fragment to refer to that. */
export const referenceTo = (address: string): { $ref: string } => ({ $ref: address.replace(/^#/, './#') });

export const memberAccess = (keys: Path): string => keys.map((key) => `[${JSON.stringify(key)}]`).join('');

/** An expression for the value at `path`, as a field in `scope` sees it. One of the two leads to the other. */
export function subjectOf(path: Path, scope: Path): string {
  const steps = Math.max(scope.length - path.length, 0);
  return `${'outer('.repeat(steps)}$this${')'.repeat(steps)}${memberAccess(path.slice(scope.length))}`;
}

/** An expression that holds when any of `some` does and none of `none`. Undefined where that is always so, or can't be said. */
export function express(
  { scope, source }: Site,
  some: readonly When[],
  none: readonly When[] = [],
): string | undefined {
  const wanted = some.some((when) => !when.length) ? [] : some;
  const all = (when: When): string =>
    when
      .map(
        ({ path, address, not }) => `${not ? '!' : ''}matches(${subjectOf(path, scope)}, ${JSON.stringify(address)})`,
      )
      .join(' && ');
  const any = (whens: readonly When[]): string => whens.map(all).join(' || ');
  const text = none.length ? `${wanted.length ? `(${any(wanted)}) && ` : ''}!(${any(none)})` : any(wanted);
  if (text.length <= LIMITS.expression) return text || undefined;

  // Too long to spell out, as with a rule for each of 200 countries: one schema says it all.
  const tests = [...wanted, ...none].flat();
  const { path } = tests[0]!;
  if (tests.some((test) => test.path.length !== path.length)) return undefined;
  const anyOf = (whens: readonly When[]): object => ({
    anyOf: whens.map((when) => ({
      allOf: when.map(({ address, not }) => (not ? { not: referenceTo(address) } : referenceTo(address))),
    })),
  });
  source.spend(tests.length / 10);
  return all([
    {
      path,
      keys: [],
      address: source.addCondition({ ...(wanted.length && anyOf(wanted)), ...(none.length && { not: anyOf(none) }) }),
    },
  ]);
}
