/** Names the branches of a variant, for the person who has to choose one. */
import { asText, own, type Data } from '../../definition/data.js';
import type { Branch } from '../../definition/types.js';
import { tagsOf } from '../../model/features/schema/keywords.js';
import { keysOf, textOf, valuesOf } from './keywords.js';
import { labelFrom, nameOfReference, titleOf } from './labels.js';
import type { SchemaSource } from './source.js';
import type { SchemaChoice } from './types.js';

/** A branch with no name of its own is called by this many of its properties. */
const PROPERTIES_IN_A_LABEL = 3;

/** The property whose fixed value tells which branch an object is in, such as `kind: "cat"`. */
export interface BranchTags {
  key: string;
  /** Its value in each branch. One branch may have none. */
  values: unknown[];
}

/** The properties that every branch declares. */
export function sharedKeys({ branches }: SchemaChoice, source: SchemaSource): string[] {
  const lists = branches.map((branch) => keysOf(source.closureOf(branch)));
  return lists[0]!.filter((key) => lists.every((keys) => keys.includes(key)));
}

/** The tags of a choice: in the property that OpenAPI's `discriminator` names, or else in the first that fits. */
export function findTags(choice: SchemaChoice, source: SchemaSource): BranchTags | undefined {
  const { owner, branches } = choice;
  const discriminator = textOf(own(owner.discriminator, 'propertyName'));

  function fixedValue(branch: Data, key: string): unknown {
    const listed = valuesOf(source.declarationsOf(branch, key));
    if (listed?.length === 1) return listed[0];
    const mapped = discriminator ? tagsOf(owner, branch) : [];
    return mapped.length === 1 ? mapped[0] : undefined;
  }

  for (const key of discriminator ? [discriminator] : sharedKeys(choice, source)) {
    const values = branches.map((branch) => fixedValue(branch, key));
    const fixed = values.filter((value) => value !== undefined).map(asText);
    const areDistinct = new Set(fixed).size === fixed.length;
    if (areDistinct && fixed.length >= Math.max(branches.length - 1, 1)) return { key, values };
  }
  return undefined;
}

function labelOfTag(branches: Data[], index: number, tags: BranchTags, source: SchemaSource): string | undefined {
  const tag = tags.values[index];
  if (tag === undefined) return undefined;
  const declared = source.declarationsOf(branches[index], tags.key);
  const inNeighbour = source.declarationsOf(branches.at(index - 1), tags.key);
  // A title that the neighbour's tag has too names the question, and not this branch.
  return titleOf(declared, true) === titleOf(inNeighbour, true) ? labelFrom(asText(tag)) : titleOf(declared);
}

/** The name that the schema gives a branch: by its title, its tag, or the reference that it is. */
export function nameOfBranch(
  { branches }: SchemaChoice,
  index: number,
  tags: BranchTags | undefined,
  source: SchemaSource,
): string | undefined {
  const branch = branches[index]!;
  const reference = nameOfReference(branch);
  return (
    titleOf(source.closureOf(branch)) ??
    (tags && labelOfTag(branches, index, tags, source)) ??
    (reference && labelFrom(reference))
  );
}

/** A label that lists the first of these properties of a branch, such as "Street, City, Postcode". */
export function labelOfProperties(branch: Data, keys: string[], source: SchemaSource): string {
  return keys
    .slice(0, PROPERTIES_IN_A_LABEL)
    .map((key) => titleOf(source.declarationsOf(branch, key)) ?? labelFrom(key))
    .join(', ');
}

/** Numbers the branches that would otherwise read the same, such as two that are both called "Text". */
export function toldApart(branches: Branch[]): Branch[] {
  const names = branches.map(({ label, holds }) => label ?? holds);
  return branches.map((branch, index) => {
    const name = names[index];
    if (names.indexOf(name) === names.lastIndexOf(name)) return branch;
    return { ...branch, label: branch.label && `${branch.label} ${index + 1}`, holds: undefined };
  });
}
