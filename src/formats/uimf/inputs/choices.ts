import { asText, isEmpty, isList, isRecord } from '../../../definition/data.js';
import type { Field, Option, Rule } from '../../../definition/types.js';
import type { InputReading } from '../input-reading.js';
import { unwrap, wrap, wrappedIn, type InputComponent } from '../input-type.js';
import { flagOf, listOf, member, sameId, textIn, textOf } from '../members.js';
import type { InputFieldMetadata } from '../metadata.js';
import { sourceOf } from './remote.js';
import { toNumber } from './scalars.js';

/** The words in a value of any simple output. */
export const captionOf = (value: unknown): string | undefined =>
  textOf(value) ??
  ['label', 'text', 'anchor', 'name', 'value', 'amount']
    .map((key) => textIn(value, key))
    .find((text) => text !== undefined);

export function toChoice(item: unknown): Option {
  if (!isRecord(item)) return { value: item, label: asText(item) };
  const value = member(item, 'value') ?? null;
  const more = {
    description: textIn(item, 'description'),
    keywords: textIn(item, 'searchText'),
    group: textIn(item, 'group'),
  };
  return {
    value,
    label: captionOf(member(item, 'label')) ?? asText(value),
    ...Object.fromEntries(Object.entries(more).filter(([, text]) => text)),
  };
}

/** A rule for each pair of choices that can't be chosen together. */
function conflictsAmong(items: unknown[], reading: InputReading): Rule[] | undefined {
  const pairs = new Map<string, Rule>();
  for (const item of items) {
    for (const value of listOf(member(item, 'incompatibleWith'))) {
      const other = items.find((candidate) => asText(member(candidate, 'value')) === asText(value));
      if (!other || other === item) continue;
      const [a, b] = (items.indexOf(item) < items.indexOf(other) ? [item, other] : [other, item]).map(toChoice) as [
        Option,
        Option,
      ];
      const assert = `!(includes($value, ${JSON.stringify(a.value)}) && includes($value, ${JSON.stringify(b.value)}))`;
      pairs.set(assert, {
        assert,
        message: reading.text('disabledItemMessage') ?? reading.form.words.conflict(a.label!, b.label!),
      });
    }
  }
  return pairs.size ? [...pairs.values()] : undefined;
}

function choicesOf(reading: InputReading): Field {
  const [items, source, output] = [reading.get('items'), reading.get('source', 'form'), reading.get('options')];
  const supplied = typeof output === 'string' ? listOf(unwrap(reading.form.output(output, reading), 'items')) : output;
  const listed =
    ([items, source].find((list) => isList(list) && list.length) as unknown[] | undefined) ??
    [supplied, items, source].find(isList);
  reading.pass('subtype', 'optionType', 'disabledItemMessage', 'showDisabledReason');
  if (typeof source === 'string' && source && !listed?.length)
    return { source: sourceOf(source, reading), search: { debounce: 300 } };
  reading.pass('parameters');
  if (!listed && !sameId(reading.input.type, 'tag') && !reading.input.hidden)
    reading.warn('it has neither "items" nor a "source", so there is nothing to choose.');
  return listed ? { options: listed.map(toChoice), rules: conflictsAmong(listed, reading) } : {};
}

function typed(value: unknown, input: InputFieldMetadata): unknown {
  return /\b(U?Int(16|32|64))$/i.test(asText(input.getSetting('subtype'))) ? toNumber(value) : value;
}

const one = (type: string): InputComponent => ({
  ...wrappedIn('value'),
  field: (reading) => ({ type, ...choicesOf(reading) }),
  toWire: (answer, input) =>
    isEmpty(answer)
      ? null
      : wrap(input, { value: input.generation === 1 ? (textOf(answer) ?? answer) : typed(answer, input) }),
});

const many = (field: InputComponent['field'], key = 'items'): InputComponent => ({
  field,
  toWire: (answer, input) =>
    isEmpty(answer) ? null : wrap(input, { [key]: [answer].flat().map((value) => typed(value, input)) }),
  fromWire: (value) => (isEmpty(unwrap(value, key)) ? undefined : [unwrap(value, key)].flat()),
  toText: (answer) => listOf(answer).map(asText).join(','),
  fromText: (text) => text.split(',').filter(Boolean),
});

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
