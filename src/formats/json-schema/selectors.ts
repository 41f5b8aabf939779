import { equal, isRecord, type Data } from '../../definition/data.js';
import { requiredOf } from '../../model/features/schema/keywords.js';
import { allowsNothing, declarationsOf, keysOf, likelyTypes, valuesOf, type Choice } from './shape.js';
import { keywordOf } from './site.js';
import type { Source } from './source.js';

/** The entries of an `anyOf` or `oneOf` that a value can fit: those to choose from, and those that only allow `null`. */
export function alternativesIn(written: unknown[], source: Source): [branches: Data[], nulls: Data[]] {
  const possible = written.filter(isRecord).filter((branch) => !allowsNothing(branch));
  const isNull = (branch: Data): boolean => likelyTypes(source.closureOf(branch)).join() === 'null';
  return [possible.filter((branch) => !isNull(branch)), possible.filter(isNull)];
}

/**
 * The property whose answer tells the branches apart, so that no other choice is needed. `around` are the schemas that hold the choice.
 * Where they declare other properties but not that one, as an address may leave its country to the branches, `question` declares it.
 */
export function selectorOf(
  { owner, branches, when }: Choice,
  around: Data[],
  source: Source,
): [key?: string, question?: Data] {
  const candidates = keysOf(source.closureOf(branches[0]))
    .map((key) => {
      const declared = branches.map((branch) => declarationsOf(source, branch, key));
      return { key, declared, lists: declared.map(valuesOf) };
    })
    .filter(
      ({ declared, lists }) =>
        declared.every((schemas) => schemas.length) && lists.some((list) => !equal(list, lists[0])),
    );

  const asked = candidates.find(({ key }) => {
    const outside = around.flatMap((schema) => declarationsOf(source, schema, key));
    return (
      when.some(({ keys }) => keys.includes(key)) ||
      valuesOf(outside) ||
      keywordOf(outside, 'oneOf') ||
      keywordOf(outside, 'type') === 'boolean'
    );
  });
  if (asked || owner.discriminator || !keysOf(around.flatMap((schema) => source.closureOf(schema))).length)
    return [asked?.key];

  for (const { key, declared, lists } of candidates) {
    const values = lists.flatMap((list) => list ?? []);
    if (lists.filter(Boolean).length < Math.max(branches.length - 1, 2) || new Set(values).size < values.length)
      continue;
    const anyOf = lists.map((list, index) =>
      list ? { enum: list, title: list.length > 1 ? undefined : branches[index]!.title } : { type: 'string' },
    );
    const isRequired = branches.every((branch) => source.closureOf(branch).flatMap(requiredOf).includes(key));
    return [
      key,
      { properties: { [key]: { title: keywordOf(declared[0]!, 'title'), anyOf } }, required: isRequired ? [key] : [] },
    ];
  }
  return [];
}
