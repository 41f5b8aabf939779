/** Reads the WaveMaker widgets that offer a choice from a `dataset`. */
import { asText } from '../../definition/data.js';
import type { Field, Option, Search } from '../../definition/types.js';
import { holdsMany } from '../../field-types/built-in.js';
import { findOption } from '../../model/rules/choices.js';
import { unlessEmpty } from '../shared/objects.js';
import type { WidgetAttributes } from './attributes.js';
import { readDataset, type DatasetOptions } from './dataset.js';

const MOST_STARS = 10;
const USUAL_STARS = 5;

/** Adds the field's default. That is written as text, so it takes the value of the option that it names. */
function withDefault(entry: WidgetAttributes, field: Field & { options?: Option[] }): Field {
  const toValue = (written: unknown): unknown =>
    findOption(field.options ?? [], written, field, true)?.value ?? written;
  if (holdsMany(field)) return { ...field, default: entry.items('defaultvalue')?.map(toValue) };
  const written = entry.take('defaultvalue');
  return { ...field, default: written === '' ? undefined : toValue(written) };
}

/** Warns where there is no dataset. WaveMaker draws dummy options then, but nobody means to choose those. */
function readOptions(entry: WidgetAttributes, fallback?: string): DatasetOptions {
  const dataset = readDataset(entry, fallback);
  if (!dataset.options.length && !entry.has('dataset')) {
    entry.warn('', 'There is no "dataset", so there are no options.');
  }
  return dataset;
}

function readSearch(entry: WidgetAttributes): Search | undefined {
  const mode = entry.filled('matchmode')?.toLowerCase();
  return unlessEmpty({
    match: (['start', 'end', 'exact'] as const).find((word) => mode?.includes(word)),
    caseSensitive: entry.flag('casesensitive'),
    minChars: entry.number('minchars'),
    limit: entry.number('limit'),
    debounce: entry.number('debouncetime'),
  });
}

/** The `select` widget: a drop-down list. */
export const readSelect = (entry: WidgetAttributes): Field =>
  withDefault(entry, { type: 'select', multiple: entry.flag('multiple'), ...readOptions(entry) });

/** The `switch` widget, which in WaveMaker is a row of buttons, and not an on/off switch. */
export const readSegments = (entry: WidgetAttributes): Field =>
  withDefault(entry, { type: 'segmented', multiple: entry.flag('multiple'), ...readOptions(entry, 'yes, no, maybe') });

/** The `radioset` and `checkboxset` widgets. `itemsperrow` is a number, or one for each width: `xs-1 md-3`. */
export function readSet(entry: WidgetAttributes, type: 'radio' | 'checkboxes'): Field {
  const perRow = entry.filled('itemsperrow');
  return withDefault(entry, {
    type,
    columns: perRow && /^\d+$/.test(perRow) ? Number(perRow) : perRow,
    ...readOptions(entry),
  });
}

/** The `autocomplete` and `typeahead` widgets: a box that searches the options. */
export const readAutocomplete = (entry: WidgetAttributes): Field =>
  withDefault(entry, { type: 'autocomplete', search: readSearch(entry), ...readOptions(entry) });

/** The `chips` widget: several tags, which may be free text unless `allowonlyselect` is on. */
export function readChips(entry: WidgetAttributes): Field {
  const allowCustom = !entry.flag('allowonlyselect');
  entry.decline('enablereorder', 'chips stay in the order in which they were added', 'false');
  const dataset = allowCustom ? readDataset(entry) : readOptions(entry);
  return withDefault(entry, {
    type: 'tags',
    allowCustom,
    max: entry.number('maxsize') || undefined,
    search: readSearch(entry),
    ...dataset,
  });
}

/** The `rating` widget. With a dataset each star stands for an option, and without one for its number. */
export function readRating(entry: WidgetAttributes): Field {
  const asked = entry.number('maxvalue') ?? 0;
  const most = asked > 0 ? Math.min(asked, MOST_STARS) : MOST_STARS;
  const { options, compareBy } = readDataset(entry);
  if (options.length > most || asked > MOST_STARS) entry.warn('maxvalue', `Only ${most} stars are drawn.`);
  if (options.length) {
    entry.decline('showcaptions', 'the caption of the chosen star is always shown', 'true');
    return withDefault(entry, { type: 'rating', options: options.slice(0, most), compareBy });
  }

  entry.pass('showcaptions');
  const written = entry.take('defaultvalue');
  // While a bound dataset has yet to come, the default may name one of its options.
  const mayNameOption = entry.isBound('dataset') && !/^\d+$/.test(asText(written));
  return {
    type: 'rating',
    max: asked > 0 ? most : USUAL_STARS,
    default: mayNameOption ? written : entry.number('defaultvalue'),
  };
}
