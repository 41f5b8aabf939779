/** The UIMF components that offer a choice of one or several items, which are listed or come from another form. */
import { asText, isEmpty, isList, isRecord } from '../../../definition/data.js';
import type { Field, Option, Rule } from '../../../definition/types.js';
import { defined } from '../../shared/objects.js';
import type { InputReading } from '../input-reading.js';
import { unwrap, wrap, wrappedIn, type InputComponent } from '../input-type.js';
import { flagOf, listOf, member, sameId, textIn, textOf } from '../members.js';
import type { InputFieldMetadata } from '../metadata.js';
import { sourceOf } from './remote.js';
import { toNumber } from './scalars.js';

/** Where the simple outputs keep their words. */
const CAPTION_KEYS = ['label', 'text', 'anchor', 'name', 'value', 'amount'];
const SEARCH_DEBOUNCE_MS = 300;
/** The end of the name of a .NET integer type, such as `System.Int32`. */
const INTEGER_TYPE = /\bU?Int(16|32|64)$/i;

/** The words in a value of any simple output. */
export const captionOf = (value: unknown): string | undefined =>
  textOf(value) ?? CAPTION_KEYS.map((key) => textIn(value, key)).find((text) => text !== undefined);

/** The option for an item, which is `{value, label}` or a bare value. */
export function toChoice(item: unknown): Option {
  if (!isRecord(item)) return { value: item, label: asText(item) };
  const value = member(item, 'value') ?? null;
  return defined({
    value,
    label: captionOf(member(item, 'label')) ?? asText(value),
    description: textIn(item, 'description') || undefined,
    keywords: textIn(item, 'searchText') || undefined,
    group: textIn(item, 'group') || undefined,
  });
}

function conflictRule(first: Option, second: Option, reading: InputReading): Rule {
  const isChosen = ({ value }: Option): string => `includes($value, ${JSON.stringify(value)})`;
  return {
    assert: `!(${isChosen(first)} && ${isChosen(second)})`,
    message: reading.text('disabledItemMessage') ?? reading.form.words.conflict(first.label!, second.label!),
  };
}

/** A rule for each pair of choices that can't be chosen together. */
function conflictsAmong(items: unknown[], reading: InputReading): Rule[] | undefined {
  const rules = new Map<unknown, Rule>();
  for (const item of items) {
    for (const value of listOf(member(item, 'incompatibleWith'))) {
      const other = items.find((candidate) => asText(member(candidate, 'value')) === asText(value));
      if (!other || other === item) continue;
      // In the order of the list, so that two items that name each other make one rule.
      const [first, second] = items.indexOf(item) < items.indexOf(other) ? [item, other] : [other, item];
      const rule = conflictRule(toChoice(first), toChoice(second), reading);
      rules.set(rule.assert, rule);
    }
  }
  return rules.size ? [...rules.values()] : undefined;
}

/** The first list that has items, from `items` or `source`. Else that of `options`, which may name an output. */
function listedItems(reading: InputReading, source: unknown): unknown[] | undefined {
  const options = reading.get('options');
  const supplied =
    typeof options === 'string' ? listOf(unwrap(reading.form.output(options, reading), 'items')) : options;
  const inline = [reading.get('items'), source].filter(isList);
  return inline.find((list) => list.length) ?? [supplied, ...inline].find(isList);
}

function choicesOf(reading: InputReading): Field {
  // A list of items, or the id of the form that supplies them.
  const source = reading.get('source', 'form');
  const listed = listedItems(reading, source);
  reading.pass('subtype', 'optionType', 'disabledItemMessage', 'showDisabledReason');
  if (typeof source === 'string' && source && !listed?.length) {
    return { source: sourceOf(source, reading), search: { debounce: SEARCH_DEBOUNCE_MS } };
  }
  reading.pass('parameters');
  if (listed) return { options: listed.map(toChoice), rules: conflictsAmong(listed, reading) };
  if (!sameId(reading.input.type, 'tag') && !reading.input.hidden) {
    reading.warn('it has neither "items" nor a "source", so there is nothing to choose.');
  }
  return {};
}

/** A chosen value as a number, where the input's `subtype` says that the server expects one. */
const asSubtype = (value: unknown, input: InputFieldMetadata): unknown =>
  INTEGER_TYPE.test(asText(input.getSetting('subtype'))) ? toNumber(value) : value;

/** A choice of one item, drawn as a field of this type. */
const one = (type: string): InputComponent => ({
  ...wrappedIn('value'),
  field: (reading) => ({ type, ...choicesOf(reading) }),
  toWire(answer, input) {
    if (isEmpty(answer)) return null;
    // Generation 1 takes any chosen value as text.
    return wrap(input, { value: input.generation === 1 ? (textOf(answer) ?? answer) : asSubtype(answer, input) });
  },
});

/** A choice of several items, which are posted as a list under `key`. */
const many = (field: InputComponent['field'], key = 'items'): InputComponent => ({
  field,
  toWire: (answer, input) =>
    isEmpty(answer) ? null : wrap(input, { [key]: [answer].flat().map((value) => asSubtype(value, input)) }),
  fromWire(value) {
    const items = unwrap(value, key);
    return isEmpty(items) ? undefined : [items].flat();
  },
  toText: (answer) => listOf(answer).map(asText).join(','),
  fromText: (text) => text.split(',').filter(Boolean),
});

/** By the component's name. */
export const CHOICES: Record<string, InputComponent> = {
  dropdown: one('select'),
  typeahead: one('autocomplete'),
  'my-typeahead': one('autocomplete'),
  radio: one('radio'),
  'multilevel-picker': one('autocomplete'),
  multiselect: many((reading) => ({ type: 'autocomplete', multiple: true, ...choicesOf(reading) })),
  tag: many((reading) => ({
    type: 'tags',
    allowCustom: true,
    max: flagOf(reading.get('multiple')) === false ? 1 : undefined,
    ...choicesOf(reading),
  })),
  'checkbox-list': many((reading) => ({ type: 'checkboxes', ...choicesOf(reading) }), 'selectedItems'),
  'value-list': many(() => ({ type: 'tags', hidden: true })),
  'array-input': many(() => ({ type: 'tags' })),
};
