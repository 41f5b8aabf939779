/**
 * Alternatives that are only values, or only rules for one scalar.
 * One control stands for them all, and nobody has to choose a branch.
 */
import type { Data } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { isAlways } from './conditions.js';
import { keywordOf, likelyTypes } from './keywords.js';
import { plainText, titleOf } from './labels.js';
import { listedOptions } from './scalars.js';
import type { SchemaShape, Site } from './types.js';

/** The options of an alternative that lists its values. Its title labels a single one, or groups several. */
export function optionsOfBranch({ source }: Site, branch: Data): Option[] | undefined {
  const schemas = source.closureOf(branch);
  const options: Option[] | undefined =
    keywordOf(schemas, 'type') === 'null' ? [{ value: null }] : listedOptions(schemas);
  const label = titleOf(schemas);
  if (options?.length !== 1) return options?.map((option) => ({ ...option, group: label }));
  return [{ ...options[0]!, ...(label && { label }), description: plainText(keywordOf(schemas, 'description')) }];
}

/** The options of the first choice in which every alternative lists its values. */
export function titledOptions({ choices }: SchemaShape, site: Site): Option[] | undefined {
  return choices
    .filter(({ when }) => isAlways(when))
    .map(({ branches }) => branches.map((branch) => optionsOfBranch(site, branch)))
    .find((lists) => lists.every((options) => options !== undefined))
    ?.flat();
}

/** The values that some alternatives list, to be suggested where others take any text. */
export const suggestedOptions = ({ choices }: SchemaShape, site: Site): Option[] =>
  choices.flatMap(({ branches }) => branches.flatMap((branch) => optionsOfBranch(site, branch) ?? []));

/** The scalar type that a value has in every alternative, if there is one. The alternatives are then mere rules. */
export function commonType({ choices }: SchemaShape, { source }: Site): string | undefined {
  const types = new Set(
    choices[0]?.branches.flatMap((branch) => {
      const likely = likelyTypes(source.closureOf(branch));
      return likely.length ? likely : ['object'];
    }),
  );
  if (types.has('number')) types.delete('integer');
  if (types.size !== 1 || types.has('object') || types.has('array')) return undefined;
  return [...types][0];
}
