/** Writes an item's edited members into the `data` of its Loopar node. */
import { customKind } from '../../../controls/registry.js';
import { asText, equal, isList, isRecord, own, type Data } from '../../../definition/data.js';
import { builtInTypes } from '../../../field-types/built-in.js';
import { keysOf, kindOf, typeOf, type Item } from '../item.js';
import { labelOf, valueOf } from '../options.js';
import { textIn } from '../wording.js';
import { toDisplayOn } from './condition.js';
import {
  FORMATS,
  KEYS_BY_ELEMENT,
  KEYS_BY_TYPE,
  KEYS_OF_ALL,
  KEYS_OF_FIELDS,
  sameKeys,
  VARIANTS,
  type DataKeys,
} from './vocabulary.js';

/** Whether the node keeps its label as `title`. A section that has only a `label` goes on using that. */
function usesTitle(element: string, data: unknown): boolean {
  if (element === 'section') return !own(data, 'label') || !!own(data, 'title');
  return element === 'panel' || element === 'form';
}

/** A select's `options` are either its options, or the name of the entity that it searches. */
const selectKeys = (type: string): DataKeys =>
  type === 'autocomplete' ? { source: ['options'] } : sameKeys('options');

/** The members that can be edited in this node, each with its keys in the node's `data`. */
export function dataKeysFor(item: Item, node: Data): Map<string, readonly string[]> {
  const type = typeOf(item);
  const element = asText(node.element).toLowerCase();
  const keys: DataKeys = {
    ...KEYS_OF_ALL,
    ...(customKind(type) && sameKeys('label')),
    ...(keysOf(item) && KEYS_OF_FIELDS),
    ...KEYS_BY_TYPE.get(type),
    ...KEYS_BY_ELEMENT.get(element),
    ...(element === 'select' && selectKeys(type)),
    ...(usesTitle(element, node.data) && { label: ['title'] }),
  };
  return new Map(Object.entries(keys));
}

/** Whether a member is one that only the host's control knows. Those stand in `data` under their own names. */
export const isRegisteredMember = (item: Item, member: string): boolean =>
  !!customKind(typeOf(item)) && (member === 'props' || !builtInTypes.members.has(member));

/** Options as lines of `value:label`, or as JSON where Loopar would misread such lines. */
function optionsText(options: unknown[]): string {
  const pairs = options.map((option) => ({ value: valueOf(option), label: labelOf(option, 'en') }));
  const needsJson = pairs.some(
    ({ value, label }) => typeof value !== 'string' || /[:\n]|^\s*[[{]/.test(value) || label.includes('\n'),
  );
  if (needsJson) return JSON.stringify(pairs);
  const lines = pairs.map(({ value, label }) => (label === value ? label : `${asText(value)}:${label}`));
  // One line alone would name an entity.
  return lines.length === 1 ? `${lines[0]}\n` : lines.join('\n');
}

/** A member's value as Loopar stores it; `undefined` removes the key. */
function storedValue(item: Item, member: string, value: unknown): unknown {
  if (value === undefined || value === false) return undefined;
  if (value === true) return 1;
  switch (member) {
    case 'visibleWhen':
      return toDisplayOn(asText(value)) ?? value;
    case 'options':
      return isList(value) ? optionsText(value) : undefined;
    case 'source':
      return own(value, 'name') ?? value;
    case 'weights':
      return JSON.stringify(value);
    case 'format':
      return FORMATS.get(asText(value));
    case 'column':
      return own(value, 'unique') ? 1 : undefined;
    case 'level':
      return `h${asText(value)}`;
    case 'variant':
      return VARIANTS.get(asText(value)) ?? value;
    default: {
      // An object is a text per language, of which Loopar has only one. A default answer may be a real object.
      const isAnswer = member === 'default' && kindOf(item) !== 'content';
      return isRecord(value) && !isAnswer ? textIn(value, 'en') : value;
    }
  }
}

/** The keys whose values differ between two objects. */
const changedKeys = (old: unknown, current: unknown): string[] =>
  Object.keys({ ...(old as Data), ...(current as Data) }).filter((key) => !equal(own(old, key), own(current, key)));

/** The keys of `data` to set, or to remove where they are `undefined`, for the members that differ from `old`. */
export function dataChanges(item: Item, node: Data, old: Data): Data {
  const dataKeys = dataKeysFor(item, node);
  const changes = new Map<string, unknown>();
  for (const member of changedKeys(old, item.members)) {
    const value = own(item.members, member);
    const [key, ...otherKeys] = dataKeys.get(member) ?? [];
    if (key) {
      changes.set(key, storedValue(item, member, value));
      for (const other of otherKeys) changes.set(other, undefined);
    } else if (member === 'props' && isRegisteredMember(item, member)) {
      for (const prop of changedKeys(own(old, member), value)) changes.set(prop, own(value, prop));
    } else if (isRegisteredMember(item, member)) {
      changes.set(member, value);
    }
  }
  return Object.fromEntries(changes);
}
