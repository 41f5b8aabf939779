/** Finds the property whose answer picks a branch of an `anyOf` or `oneOf`, so that no separate choice is needed. */
import { equal, isRecord, type Data } from '../../definition/data.js';
import { requiredOf } from '../../model/features/schema/keywords.js';
import { allowsNothing, keysOf, keywordOf, likelyTypes, valuesOf } from './keywords.js';
import type { SchemaSource } from './source.js';
import type { BranchSelector, SchemaChoice } from './types.js';

/**
 * The entries of an `anyOf` or `oneOf` that a value can fit: those to choose from, and those that only allow null.
 * Among listed values, null is one to choose too if it has a title, or has to be told from the empty text.
 */
export function alternativesIn(written: unknown[], source: SchemaSource): { branches: Data[]; nulls: Data[] } {
  const possible = written.filter(isRecord).filter((branch) => !allowsNothing(branch));
  const isNull = (branch: Data): boolean => equal(likelyTypes(source.closureOf(branch)), ['null']);
  const nulls = possible.filter(isNull);
  const others = possible.filter((branch) => !nulls.includes(branch));
  const lists = nulls.length ? others.map((branch) => valuesOf(source.closureOf(branch))) : [];
  const isOffered = lists.every(Boolean) && (nulls.some(({ title }) => title) || lists.flat().includes(''));
  return { branches: isOffered ? possible : others, nulls };
}

/** A property that every branch declares, and for which they don't all list the same values. */
interface SelectorCandidate {
  key: string;
  /** For each branch, the schemas that declare the property. */
  declarations: Data[][];
  /** For each branch, the values that it lists, if it does. */
  lists: (unknown[] | undefined)[];
}

function candidatesOf(branches: Data[], source: SchemaSource): SelectorCandidate[] {
  return keysOf(source.closureOf(branches[0])).flatMap((key) => {
    const declarations = branches.map((branch) => source.declarationsOf(branch, key));
    const lists = declarations.map(valuesOf);
    const isInAll = declarations.every((schemas) => schemas.length);
    return isInAll && lists.some((list) => !equal(list, lists[0])) ? [{ key, declarations, lists }] : [];
  });
}

/** Whether the form asks for this property outside the branches: a condition reads it, or it is a choice there. */
function isAskedOutside(key: string, { when }: SchemaChoice, around: Data[], source: SchemaSource): boolean {
  const outside = around.flatMap((schema) => source.declarationsOf(schema, key));
  const isChoice = valuesOf(outside) || keywordOf(outside, 'oneOf') || keywordOf(outside, 'type') === 'boolean';
  return !!isChoice || when.some(({ keys }) => keys.includes(key));
}

/** Whether each value belongs to one branch. One branch may list none, and stand for all other values. */
function tellsBranchesApart({ lists }: SelectorCandidate): boolean {
  const listed = lists.filter((list) => list !== undefined);
  const values = listed.flat();
  return listed.length >= Math.max(lists.length - 1, 2) && new Set(values).size === values.length;
}

/** A schema that declares the property with the values of all the branches. */
function questionFor({ key, declarations, lists }: SelectorCandidate, branches: Data[], source: SchemaSource): Data {
  const anyOf = lists.map((list, index) => {
    if (!list) return { type: 'string' };
    return { enum: list, title: list.length > 1 ? undefined : branches[index]!.title };
  });
  const title = keywordOf(declarations[0]!, 'title');
  const isRequired = branches.every((branch) => source.closureOf(branch).flatMap(requiredOf).includes(key));
  return { properties: { [key]: { title, anyOf } }, required: isRequired ? [key] : [] };
}

/**
 * The property whose answer tells the branches apart, if there is one. `around` are the schemas that hold the choice.
 * They may declare other properties but not that one, as an address may leave its country to the branches. The
 * selector then brings a `question` that declares it.
 */
export function selectorOf(choice: SchemaChoice, around: Data[], source: SchemaSource): BranchSelector | undefined {
  const { owner, branches } = choice;
  const candidates = candidatesOf(branches, source);
  const asked = candidates.find(({ key }) => isAskedOutside(key, choice, around, source));
  if (asked) return { key: asked.key };

  if (owner.discriminator) return undefined;
  const hasOtherProperties = keysOf(around.flatMap((schema) => source.closureOf(schema))).length > 0;
  const telling = hasOtherProperties ? candidates.find(tellsBranchesApart) : undefined;
  return telling && { key: telling.key, question: questionFor(telling, branches, source) };
}
