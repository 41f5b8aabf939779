import { asText, isList, isRecord, own } from '../../definition/data.js';
import type { Field, Option } from '../../definition/types.js';
import { readTime } from '../../model/rules/time.js';
import { toPath } from '../shared/dotted-path.js';
import { defined } from '../shared/objects.js';
import { splitList, type WidgetAttributes } from './attributes.js';

type Getter = (item: unknown, index: number) => unknown;

const WHOLE_ITEM = 'All Fields';
const NO_GROUP = 'Others';
const DAY = 86_400_000;

function getter(name: string): (item: unknown) => unknown {
  const path = toPath(name);
  return (item) => own(item, name) ?? path.reduce(own, item);
}

/** What is missing comes last. */
function compare(a: unknown, b: unknown): number {
  if (a == null || b == null) return +(a == null) - +(b == null);
  const [x, y] = typeof a === 'number' && typeof b === 'number' ? [a, b] : [asText(a), asText(b)];
  return x < y ? -1 : +(x > y);
}

/** `orderby` is such as `name:asc,id:desc`. */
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

const wallClock = (value: unknown): string => readTime('datetime', value) ?? '';

function mondayOf(value: unknown): string {
  const day = new Date(wallClock(value).slice(0, 10));
  return new Date(+day - ((day.getUTCDay() + 6) % 7) * DAY).toJSON()?.slice(0, 10) ?? '';
}

const GROUPINGS: Record<string, (value: unknown) => string> = {
  word: asText,
  alphabet: (value) => [...asText(value)][0]?.toUpperCase() ?? '',
  hour: (value) => wallClock(value).replace(/T(\d\d).*/, ' $1:00'),
  day: (value) => wallClock(value).slice(0, 10),
  week: mondayOf,
  month: (value) => wallClock(value).slice(0, 7),
  year: (value) => wallClock(value).slice(0, 4),
};

/** The original leaves the label empty where nothing names it, which nobody could choose from. */
function labelGetter(entry: WidgetAttributes, valueOf: Getter): Getter {
  const expression = entry.itemExpression('displayexpression');
  const [displayfield, displaylabel] = [
    entry.filled('displayfield'),
    entry.isBound('displaylabel') ? undefined : entry.filled('displaylabel'),
  ];
  const name = displayfield ?? displaylabel;
  const bound = entry.isBound('displaylabel') ? entry.itemExpression('displaylabel') : undefined;
  const labelOf = expression ?? (name ? getter(name) : bound);
  if (!labelOf) entry.warn('dataset', 'No "displayfield" names the label of an option, so its value stands in.');
  return (item, index) => {
    const value = valueOf(item, index);
    return (
      labelOf?.(item, index) ??
      (isRecord(value) ? Object.values(value).find((member) => typeof member === 'string') : undefined) ??
      value
    );
  };
}

function fromObjects(entry: WidgetAttributes, items: unknown[], orderby: string[]): Option[] {
  const datafield = entry.filled('datafield') ?? WHOLE_ITEM;
  const valueOf: Getter = datafield === WHOLE_ITEM ? (item) => item : getter(datafield);
  const labelOf = labelGetter(entry, valueOf);
  const groupby = entry.filled('groupby');
  const groupOf = groupby ? getter(groupby) : undefined;
  const grouping = entry.word('match', GROUPINGS) ?? asText;
  const searched = entry.names('searchkey')?.map(getter);
  const sorters = new Map<string, (item: unknown) => unknown>();
  const sortKey = ([, item]: [number, unknown], name: string): unknown =>
    (sorters.get(name) ?? sorters.set(name, getter(name)).get(name)!)(item);
  const options = ordered([...items.entries()], orderby, sortKey).map(([index, item]) =>
    defined({
      value: valueOf(item, index),
      label: asText(labelOf(item, index)),
      group: groupOf && (grouping(groupOf(item)) || NO_GROUP),
      keywords: searched?.map((read) => asText(read(item))).join(' '),
    }),
  );
  if (options.every(({ value }) => value == null))
    entry.warn('datafield', `No item of the dataset has "${datafield}", so there are no options.`);
  return options.toSorted((a, b) => +(a.group === NO_GROUP) - +(b.group === NO_GROUP));
}

function toOptions(entry: WidgetAttributes, dataset: unknown): Option[] {
  const orderby = entry.names('orderby') ?? [];
  const first = isList(dataset) ? dataset[0] : dataset;
  const items =
    entry.flag('usekeys') && isRecord(first)
      ? Object.keys(first)
      : typeof dataset === 'string'
        ? splitList(dataset)
        : dataset;
  if (isList(items) && isRecord(items[0])) return fromObjects(entry, Array.from(items), orderby);

  // Real documents pair plain lists with these, to no effect there either.
  for (const key of ['datafield', 'displayfield', 'searchkey', 'displaylabel']) entry.pass(key);
  const pairs = isRecord(items) ? Object.entries(items) : Array.from([items ?? []].flat(), (item) => [item, item]);
  const options = pairs.map(([value, label]) => ({ value, label: asText(label) }));
  if (!options.length) for (const key of ['displayexpression', 'groupby', 'match']) entry.pass(key);
  return ordered(options, orderby, ({ value, label }) => (isRecord(items) ? label : value));
}

/** The options of a field, from any form of `dataset`. `stock` stands in where it has none. */
export function readDataset(entry: WidgetAttributes, stock?: string): Pick<Field, 'compareBy'> & { options: Option[] } {
  const written = entry.take('dataset');
  // A variable that reads a database keeps its rows under `data`.
  const rows = own(written, 'data');
  const dataset = isList(rows)
    ? rows
    : (written === undefined || written === '') && !entry.isBound('dataset')
      ? stock
      : written;
  const compareBy = entry.names('compareby');
  const seen = new Set<string>();
  const options = toOptions(entry, dataset).filter(({ value }) => {
    const key = asText([compareBy && isRecord(value) ? compareBy.map((name) => own(value, name)) : value]);
    return value != null && !seen.has(key) && seen.add(key);
  });
  return { options, compareBy };
}
