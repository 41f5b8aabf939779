import { asText } from '../../definition/data.js';
import type { Field, Option, Search } from '../../definition/types.js';
import { findOption } from '../../model/rules/choices.js';
import { unlessEmpty } from '../shared/objects.js';
import type { WidgetAttributes } from './attributes.js';
import { readDataset } from './dataset.js';
import { holdsMany } from '../../field-types/built-in.js';

const MOST_STARS = 10;

/** A default is text, and comes out as the option that it names, type and all. */
function withDefault(entry: WidgetAttributes, field: Field & { options?: Option[] }): Field {
  const toValue = (written: unknown): unknown =>
    findOption(field.options ?? [], written, field, true)?.value ?? written;
  if (holdsMany(field)) return { ...field, default: entry.items('defaultvalue')?.map(toValue) };
  const written = entry.take('defaultvalue');
  return { ...field, default: written === '' ? undefined : toValue(written) };
}

/** The original draws dummy options where there is no dataset. Nobody means to choose those. */
function readOptions(entry: WidgetAttributes, stock?: string): ReturnType<typeof readDataset> {
  const dataset = readDataset(entry, stock);
  if (!dataset.options.length && !entry.has('dataset'))
    entry.warn('', 'There is no "dataset", so there are no options.');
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

export const readSelect = (entry: WidgetAttributes): Field =>
  withDefault(entry, { type: 'select', multiple: entry.flag('multiple'), ...readOptions(entry) });

export const readSegments = (entry: WidgetAttributes): Field =>
  withDefault(entry, { type: 'segmented', multiple: entry.flag('multiple'), ...readOptions(entry, 'yes, no, maybe') });

export function readSet(entry: WidgetAttributes, type: 'radio' | 'checkboxes'): Field {
  const perRow = entry.filled('itemsperrow');
  return withDefault(entry, {
    type,
    columns: perRow && /^\d+$/.test(perRow) ? +perRow : perRow,
    ...readOptions(entry),
  });
}

export const readAutocomplete = (entry: WidgetAttributes): Field =>
  withDefault(entry, { type: 'autocomplete', search: readSearch(entry), ...readOptions(entry) });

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

export function readRating(entry: WidgetAttributes): Field {
  const written = entry.number('maxvalue');
  const most = Math.min(written && written > 0 ? written : MOST_STARS, MOST_STARS);
  const { options, compareBy } = readDataset(entry);
  if (options.length > most || written! > MOST_STARS) entry.warn('maxvalue', `Only ${most} stars are drawn.`);
  if (options.length) {
    entry.decline('showcaptions', 'the caption of the chosen star is always shown', 'true');
    return withDefault(entry, { type: 'rating', options: options.slice(0, most), compareBy });
  }
  entry.pass('showcaptions');
  const start = entry.take('defaultvalue');
  return {
    type: 'rating',
    max: written && written > 0 ? most : 5,
    default: entry.isBound('dataset') && !/^\d+$/.test(asText(start)) ? start : entry.number('defaultvalue'),
  };
}
