import { asText, isList, isRecord, own } from '../../definition/data.js';
import { enforce } from '../../definition/limits.js';
import type { Field, Option } from '../../definition/types.js';
import { pad, readTime } from '../../model/rules/time.js';
import { words, type MetadataEntry } from '../shared/entry.js';
import { defined } from '../shared/objects.js';
import { kindNamed } from '../../field-types/built-in.js';

const SEARCH_ABOVE = 15;
const KEYBOARDS = { ...words('email', 'search', 'tel', 'text', 'url'), number: 'decimal', auto: undefined };
export const COUNTS = words('codePoint', 'codeUnit');

/** A limit of a date or a time. */
export function timeLimit(entry: MetadataEntry, key: string, type: string): string | undefined {
  const limit = entry.text(key);
  return !limit ? undefined : readTime(type, limit) ? limit : entry.refuse(key, `an ISO ${type}`);
}

function readText(entry: MetadataEntry, type: string): Field {
  const length = entry.inner('length');
  const maxLength = length.number('max');
  return {
    maxLength: maxLength === undefined || maxLength >= 1 ? maxLength : length.refuse('max', 'at least 1'),
    countBy: length.word('countBy', COUNTS),
    counter: length.word('counter', { none: undefined, remaining: true }),
    ...(type === 'textarea' && {
      rows: entry.number('rows'),
      maxRows: entry.number('maxRows') || undefined,
      resize: entry.word('resizeBehavior', words('none', 'both', 'horizontal', 'vertical')),
    }),
  };
}

/** `dayMetaData` is keyed by year, month and day. */
function readClosedDays(entry: MetadataEntry): string[] | undefined {
  const within = (holder: MetadataEntry): [string, MetadataEntry][] =>
    Object.keys(holder.data).flatMap((key) =>
      /^\d+$/.test(key)
        ? [[key, holder.inner(key)]]
        : (holder.decline(key, 'only days with a year, a month and a day can be closed'), []),
    );
  const days = within(entry.inner('dayMetaData')).flatMap(([year, months]) =>
    within(months).flatMap(([month, ofMonth]) =>
      within(ofMonth).flatMap(([day, about]) => (about.flag('disabled') ? `${year}-${pad(month)}-${pad(day)}` : [])),
    ),
  );
  return days.length ? days : undefined;
}

function readDate(entry: MetadataEntry, type: string): Field {
  entry.decline('datePicker', 'the picker is the browser’s own', '{}');
  entry.decline('keyboardEdit', 'a date can always be typed', 'enabled');
  return {
    min: timeLimit(entry, 'min', type),
    max: timeLimit(entry, 'max', type),
    excludeDates: readClosedDays(entry),
  };
}

interface Keys {
  value: string;
  label: string;
  children: string;
  below?: Keys;
}

function readKeys(keys: MetadataEntry, depth = 0): Keys {
  enforce('depth', depth, keys.at);
  return {
    value: keys.text('value') ?? 'value',
    label: keys.text('label') ?? 'label',
    children: keys.text('children') ?? 'children',
    below: keys.has('childKeys') ? readKeys(keys.inner('childKeys'), depth + 1) : undefined,
  };
}

function readOptions(entry: MetadataEntry, items: unknown[], keys: Keys, groups: string[] = []): Option[] {
  enforce('depth', groups.length, entry.at);
  const group = groups.join(' / ') || undefined;
  return items.flatMap((item): Option | Option[] => {
    const [value, children] = isRecord(item) ? [own(item, keys.value), own(item, keys.children)] : [item];
    const label = asText(own(item, keys.label) ?? value);
    if (isList(children) && (children.length || value === undefined))
      return readOptions(entry, children, keys.below ?? keys, [...groups, label]);
    if (value === undefined)
      return (
        entry.warn('options', `The option ${asText(item).slice(0, 60)} has no "${keys.value}", and is left out.`) ?? []
      );
    return defined({ value, label, group, disabled: own(item, 'disabled') === true || undefined });
  });
}

function readChoice(entry: MetadataEntry, type: string): Field {
  const options = readOptions(entry, entry.list('options') ?? [], readKeys(entry.inner('optionsKeys')));
  if (!options.length) entry.warn('options', 'There are no options to choose from.');
  if (type !== 'select') return { options };
  const above = entry.number('minimumResultsForSearch');
  return {
    options,
    search: above !== undefined || options.length > SEARCH_ABOVE ? { above: above ?? SEARCH_ABOVE } : undefined,
  };
}

/** The members that only some controls have. */
export function readControl(entry: MetadataEntry, type: string): Field {
  const kind = kindNamed(type);
  if (kind === 'choice') return readChoice(entry, type);
  if (!kind || kind === 'toggle') return {};
  const typed: Field = { autocomplete: entry.text('autocomplete'), autofocus: entry.flag('autofocus') };
  if (kind === 'time') return { ...typed, ...readDate(entry, type) };
  typed.inputMode = entry.word('virtualKeyboard', KEYBOARDS);
  typed.clearable = entry.word('clearIcon', { never: undefined, always: true, conditional: true });
  entry.decline('options', 'only the type "string" becomes a select by itself; set "controlType" to "oj-select-one"');
  if (kind === 'text') return { ...typed, ...readText(entry, type) };
  // JET's step is what the arrows add, and refuses no number.
  return { ...typed, min: entry.number('min'), max: entry.number('max'), increment: entry.number('step') || undefined };
}
