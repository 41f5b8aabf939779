/** Alternatives that are only values, or only rules for one scalar. One control stands for them all, with no choice of branch. */
import type { Data } from '../../definition/data.js';
import type { Option } from '../../definition/types.js';
import { plainText, titleOf } from './labels.js';
import { listedOptions } from './scalars.js';
import { likelyTypes, type Shape } from './shape.js';
import { keywordOf, type Site } from './site.js';

/** The options of one alternative, where it is only a list of values. A single one takes its title. */
export function optionsOfBranch({ source }: Site, branch: Data): Option[] | undefined {
  const schemas = source.closureOf(branch);
  const options = listedOptions(schemas);
  const label = titleOf(schemas);
  if (options?.length !== 1) return options?.map((option) => ({ ...option, group: label }));
  return [{ ...options[0]!, ...(label && { label }), description: plainText(keywordOf(schemas, 'description')) }];
}

/** The options of a choice in which every alternative is a list of values. */
export const titledOptions = ({ choices }: Shape, site: Site): Option[] | undefined =>
  choices
    .filter(({ when }) => !when.length)
    .map(({ branches }) => branches.map((branch) => optionsOfBranch(site, branch)))
    .find((lists) => lists.every(Boolean))
    ?.flat() as Option[] | undefined;

/** The values that some alternatives list, where others take more. */
export const suggestedOptions = ({ choices }: Shape, site: Site): Option[] =>
  choices.flatMap(({ branches }) => branches.flatMap((branch) => optionsOfBranch(site, branch) ?? []));

/** The one type that a value has in every alternative, where that is a scalar: the alternatives are then rules, and no choice. */
export function commonType({ choices }: Shape, { source }: Site): string | undefined {
  const types = new Set(
    choices[0]?.branches.flatMap((branch) => {
      const likely = likelyTypes(source.closureOf(branch));
      return likely.length ? likely : ['object'];
    }),
  );
  if (types.has('number')) types.delete('integer');
  return types.size === 1 && !types.has('object') && !types.has('array') ? [...types][0] : undefined;
}
