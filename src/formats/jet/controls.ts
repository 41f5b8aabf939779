/** Reads the members that belong to one kind of JET control: text, numbers, dates and choices. */
import { asText, isList, isRecord, own } from '../../definition/data.js';
import { enforce } from '../../definition/limits.js';
import type { Field, Option } from '../../definition/types.js';
import { kindNamed } from '../../field-types/built-in.js';
import { pad, readTime } from '../../model/rules/time.js';
import { words, type MetadataEntry } from '../shared/entry.js';
import { defined } from '../shared/objects.js';

/** A JET select gets a search box once it has more options than this. */
const SEARCH_ABOVE = 15;
/** The `inputMode` for each `virtualKeyboard`. */
const KEYBOARDS = { ...words('email', 'search', 'tel', 'text', 'url'), number: 'decimal', auto: undefined };
/** The ways in which JET counts the length of a text. */
export const COUNTS = words('codePoint', 'codeUnit');

/** Reads a limit of a field of this type, which is a date or a time. It must be ISO text. */
export function timeLimit(entry: MetadataEntry, key: string, type: string): string | undefined {
  const limit = entry.text(key);
  if (!limit) return undefined;
  return readTime(type, limit) ? limit : entry.refuse(key, `an ISO ${type}`);
}

function readText(entry: MetadataEntry, type: string): Field {
  const length = entry.inner('length');
  const maxLength = length.number('max');
  const members: Field = {
    maxLength: maxLength === undefined || maxLength >= 1 ? maxLength : length.refuse('max', 'at least 1'),
    countBy: length.word('countBy', COUNTS),
    counter: length.word('counter', { none: undefined, remaining: true }),
  };
  if (type !== 'textarea') return members;
  return {
    ...members,
    rows: entry.number('rows'),
    maxRows: entry.number('maxRows') || undefined,
    resize: entry.word('resizeBehavior', words('none', 'both', 'horizontal', 'vertical')),
  };
}

/** The years, months or days of one level of `dayMetaData`. JET's wildcard, `*`, is declined. */
function numberedEntries(level: MetadataEntry): Map<string, MetadataEntry> {
  const entries = new Map<string, MetadataEntry>();
  for (const key of Object.keys(level.data)) {
    if (/^\d+$/.test(key)) entries.set(key, level.inner(key));
    else level.decline(key, 'only days with a year, a month and a day can be closed');
  }
  return entries;
}

/** Reads `dayMetaData`, such as `{2031: {12: {25: {disabled: true}}}}`, into ISO dates. */
function readClosedDays(entry: MetadataEntry): string[] | undefined {
  const closed: string[] = [];
  for (const [year, months] of numberedEntries(entry.inner('dayMetaData'))) {
    for (const [month, days] of numberedEntries(months)) {
      for (const [day, about] of numberedEntries(days)) {
        if (about.flag('disabled')) closed.push(`${year}-${pad(month)}-${pad(day)}`);
      }
    }
  }
  return closed.length ? closed : undefined;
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

/** JET's `optionsKeys`: which members of an item hold its value, its label and the items inside it. */
interface OptionsKeys {
  value: string;
  label: string;
  children: string;
  /** For the items inside, where they differ. */
  childKeys?: OptionsKeys;
}

function readOptionsKeys(keys: MetadataEntry, depth = 0): OptionsKeys {
  enforce('depth', depth, keys.at);
  return {
    value: keys.text('value') ?? 'value',
    label: keys.text('label') ?? 'label',
    children: keys.text('children') ?? 'children',
    childKeys: keys.has('childKeys') ? readOptionsKeys(keys.inner('childKeys'), depth + 1) : undefined,
  };
}

/** Flattens a tree of items. The labels of the `groups` around an option are joined into the name of its group. */
function readOptions(entry: MetadataEntry, items: unknown[], keys: OptionsKeys, groups: string[] = []): Option[] {
  enforce('depth', groups.length, entry.at);
  const group = groups.join(' / ') || undefined;
  return items.flatMap((item): Option[] => {
    const value = isRecord(item) ? own(item, keys.value) : item;
    const children = isRecord(item) ? own(item, keys.children) : undefined;
    const label = asText(own(item, keys.label) ?? value);
    if (isList(children) && (children.length || value === undefined)) {
      return readOptions(entry, children, keys.childKeys ?? keys, [...groups, label]);
    }
    if (value === undefined) {
      entry.warn('options', `The option ${asText(item).slice(0, 60)} has no "${keys.value}", and is left out.`);
      return [];
    }
    return [defined({ value, label, group, disabled: own(item, 'disabled') === true || undefined })];
  });
}

function readChoice(entry: MetadataEntry, type: string): Field {
  const options = readOptions(entry, entry.list('options') ?? [], readOptionsKeys(entry.inner('optionsKeys')));
  if (!options.length) entry.warn('options', 'There are no options to choose from.');
  if (type !== 'select') return { options };
  const above = entry.number('minimumResultsForSearch');
  const isSearchable = above !== undefined || options.length > SEARCH_ABOVE;
  return { options, search: isSearchable ? { above: above ?? SEARCH_ABOVE } : undefined };
}

/** Reads the members that a field of this type has beyond the common ones. */
export function readControl(entry: MetadataEntry, type: string): Field {
  const kind = kindNamed(type);
  if (kind === 'choice') return readChoice(entry, type);
  if (!kind || kind === 'toggle') return {};

  const input: Field = { autocomplete: entry.text('autocomplete'), autofocus: entry.flag('autofocus') };
  if (kind === 'time') return { ...input, ...readDate(entry, type) };
  input.inputMode = entry.word('virtualKeyboard', KEYBOARDS);
  input.clearable = entry.word('clearIcon', { never: undefined, always: true, conditional: true });
  entry.decline('options', 'only the type "string" becomes a select by itself; set "controlType" to "oj-select-one"');
  if (kind === 'text') return { ...input, ...readText(entry, type) };
  // JET's step is what the arrows add, and refuses no number.
  return { ...input, min: entry.number('min'), max: entry.number('max'), increment: entry.number('step') || undefined };
}
