/** Where the element of this type comes from. */
import { bundled, type ElementSources } from '../../controls/loader.js';
import type { CheckedField } from '../../definition/check.js';
import Select from './control.js';

const MOST_WITHOUT_SEARCH = 100;

/** A native select is best for one of a few options that are all at hand. */
const needsSearch = ({ options = [], multiple, source, optionsFrom, allowCustom, search }: CheckedField): boolean =>
  !!(multiple || allowCustom || (source && !optionsFrom)) || options.length > (search?.above ?? MOST_WITHOUT_SEARCH);

export default {
  select: { load: bundled(Select), drawnAs: (field) => (needsSearch(field) ? 'autocomplete' : undefined) },
} satisfies ElementSources;
