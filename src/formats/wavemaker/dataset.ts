/**
 * Turns a WaveMaker `dataset` into options. It may be text with commas, an array of scalars or of objects, or an object
 * of labels by value. Other attributes pick the value and the label, and sort and group the items.
 */
import { asText, isList, isRecord, own } from '../../definition/data.js';
import type { Field, Option } from '../../definition/types.js';
import { readTime } from '../../model/rules/time.js';
import { toPath } from '../shared/dotted-path.js';
import { defined } from '../shared/objects.js';
import { splitList, type WidgetAttributes } from './attributes.js';

type ItemGetter = (item: unknown, index: number) => unknown;

/** The members of a field that its dataset decides. */
export interface DatasetOptions extends Pick<Field, 'compareBy'> {
  options: Option[];
}

/** The `datafield` that makes the whole item the value. */
const WHOLE_ITEM = 'All Fields';
/** WaveMaker's group for the items that belong to none. It comes last. */
const NO_GROUP = 'Others';
const DAY_MS = 86_400_000;

/** Reads a member of an item by its name, which may be a dotted path. */
function getter(name: string): (item: unknown) => unknown {
  const path = toPath(name);
  return (item) => own(item, name) ?? path.reduce(own, item);
}

/** Ascending: two numbers as numbers, and anything else as text. What is missing comes last. */
function compare(a: unknown, b: unknown): number {
  if (a == null) return b == null ? 0 : 1;
  if (b == null) return -1;
  const [left, right] = typeof a === 'number' && typeof b === 'number' ? [a, b] : [asText(a), asText(b)];
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

/** A sorted copy of a list. `orderby` is such as `['name:asc', 'id:desc']`. */
function ordered<T>(list: T[], orderby: string[], read: (item: T, name: string) => unknown): T[] {
  const keys = orderby.map((part) => part.split(':').map((word) => word.trim()));
  return list.toSorted((a, b) => {
    for (const [name = '', direction] of keys) {
      const order = compare(read(a, name), read(b, name));
      if (order) return direction?.toLowerCase() === 'desc' ? -order : order;
    }
    return 0;
  });
}

/** A time as `2031-04-09T14:05:00`, or empty text. */
const wallClock = (value: unknown): string => readTime('datetime', value) ?? '';
const dayOf = (value: unknown): string => wallClock(value).slice(0, 10);

function mondayOf(value: unknown): string {
  const day = new Date(dayOf(value));
  const daysSinceMonday = (day.getUTCDay() + 6) % 7;
  // `toJSON` gives null for an invalid date.
  return new Date(day.getTime() - daysSinceMonday * DAY_MS).toJSON()?.slice(0, 10) ?? '';
}

/** By `match`: the name of an item's group, from the member that `groupby` names. */
const GROUPINGS: Record<string, (value: unknown) => string> = {
  word: asText,
  alphabet: (value) => [...asText(value)][0]?.toUpperCase() ?? '',
  hour: (value) => wallClock(value).replace(/T(\d\d).*/, ' $1:00'),
  day: dayOf,
  week: mondayOf,
  month: (value) => wallClock(value).slice(0, 7),
  year: (value) => wallClock(value).slice(0, 4),
};

/** The getter for the first attribute that says what an item's label is, if any does. */
function namedLabel(entry: WidgetAttributes): ItemGetter | undefined {
  const expression = entry.itemExpression('displayexpression');
  const displayfield = entry.filled('displayfield');
  // `displaylabel` is an expression with `bind:`, and a member's name without.
  const isLabelBound = entry.isBound('displaylabel');
  const labelName = isLabelBound ? undefined : entry.filled('displaylabel');
  const labelExpression = isLabelBound ? entry.itemExpression('displaylabel') : undefined;
  const name = displayfield ?? labelName;
  return expression ?? (name ? getter(name) : labelExpression);
}

/** Where nothing names the label, WaveMaker leaves it empty. Nobody could choose from that, so the value stands in. */
function labelGetter(entry: WidgetAttributes, valueOf: ItemGetter): ItemGetter {
  const labelOf = namedLabel(entry);
  if (!labelOf) entry.warn('dataset', 'No "displayfield" names the label of an option, so its value stands in.');
  return (item, index) => {
    const label = labelOf?.(item, index);
    if (label != null) return label;
    const value = valueOf(item, index);
    if (!isRecord(value)) return value;
    return Object.values(value).find((member) => typeof member === 'string') ?? value;
  };
}

/** The items in the order of `orderby`, each with the index that it has in the dataset. */
function sortItems(items: unknown[], orderby: string[]): { item: unknown; index: number }[] {
  const getters = new Map<string, (item: unknown) => unknown>();
  const indexed = Array.from(items, (item, index) => ({ item, index }));
  return ordered(indexed, orderby, ({ item }, name) => {
    if (!getters.has(name)) getters.set(name, getter(name));
    return getters.get(name)!(item);
  });
}

function fromObjects(entry: WidgetAttributes, items: unknown[], orderby: string[]): Option[] {
  const datafield = entry.filled('datafield') ?? WHOLE_ITEM;
  const valueOf: ItemGetter = datafield === WHOLE_ITEM ? (item) => item : getter(datafield);
  const labelOf = labelGetter(entry, valueOf);
  const groupby = entry.filled('groupby');
  const groupOf = groupby ? getter(groupby) : undefined;
  const grouping = entry.word('match', GROUPINGS) ?? asText;
  const searched = entry.names('searchkey')?.map(getter);

  const options = sortItems(items, orderby).map(({ item, index }) =>
    defined({
      value: valueOf(item, index),
      label: asText(labelOf(item, index)),
      group: groupOf && (grouping(groupOf(item)) || NO_GROUP),
      keywords: searched?.map((read) => asText(read(item))).join(' '),
    }),
  );
  if (options.every(({ value }) => value == null)) {
    entry.warn('datafield', `No item of the dataset has "${datafield}", so there are no options.`);
  }
  return [...options.filter(({ group }) => group !== NO_GROUP), ...options.filter(({ group }) => group === NO_GROUP)];
}

/** The options of a list of scalars, or of an object of labels by value. */
function fromScalars(entry: WidgetAttributes, items: unknown, orderby: string[]): Option[] {
  // Real documents pair plain lists with these, which have no effect in WaveMaker either.
  for (const key of ['datafield', 'displayfield', 'searchkey', 'displaylabel']) entry.pass(key);
  const pairs = isRecord(items) ? Object.entries(items) : Array.from([items ?? []].flat(), (item) => [item, item]);
  const options = pairs.map(([value, label]) => ({ value, label: asText(label) }));
  if (!options.length) {
    // These may apply once the items have come.
    for (const key of ['displayexpression', 'groupby', 'match']) entry.pass(key);
  }
  return ordered(options, orderby, ({ value, label }) => (isRecord(items) ? label : value));
}

function toOptions(entry: WidgetAttributes, dataset: unknown): Option[] {
  const orderby = entry.names('orderby') ?? [];
  const first = isList(dataset) ? dataset[0] : dataset;
  if (entry.flag('usekeys') && isRecord(first)) return fromScalars(entry, Object.keys(first), orderby);
  if (typeof dataset === 'string') return fromScalars(entry, splitList(dataset), orderby);
  if (isList(dataset) && isRecord(first)) return fromObjects(entry, dataset, orderby);
  return fromScalars(entry, dataset, orderby);
}

function takeDataset(entry: WidgetAttributes, fallback: string | undefined): unknown {
  const written = entry.take('dataset');
  // A variable that reads a database keeps its rows under `data`.
  const rows = own(written, 'data');
  if (isList(rows)) return rows;
  const isAbsent = (written === undefined || written === '') && !entry.isBound('dataset');
  return isAbsent ? fallback : written;
}

/** Leaves out the options that have no value, or that of an earlier one. */
function distinct(options: Option[], compareBy: string[] | undefined): Option[] {
  const byIdentity = new Map<string, Option>();
  for (const option of options) {
    const { value } = option;
    const compared = compareBy && isRecord(value) ? compareBy.map((name) => own(value, name)) : value;
    // Inside an array, the JSON of 1 differs from that of "1".
    const identity = asText([compared]);
    if (value != null && !byIdentity.has(identity)) byIdentity.set(identity, option);
  }
  return [...byIdentity.values()];
}

/** The options of a field, from any form of `dataset`. `fallback` stands in where it has none. */
export function readDataset(entry: WidgetAttributes, fallback?: string): DatasetOptions {
  const dataset = takeDataset(entry, fallback);
  const compareBy = entry.names('compareby');
  return { options: distinct(toOptions(entry, dataset), compareBy), compareBy };
}
