/** Where the choices of a dropdown, a typeahead or a multiselect come from. */
import { isList, isRecord, own } from '../definition/data.js';
import { isClass, type Class, type Fail } from './binding-error.js';
import { isForm } from './marks.js';
import type { Binder } from './types.js';
import type { Choice } from './values.js';

type Scalar = string | number;

/** A class that gives the choices. The container makes it, once, when the metadata is built. */
export interface InlineSource<Value = Scalar> {
  getItems(): readonly (Value | Choice<Value>)[];
}

/** A list, an enum, an `InlineSource`, or the class or id of a form that answers with the choices. */
export type ChoiceSource = readonly (Scalar | Choice<Scalar>)[] | Readonly<Record<string, Scalar>> | Class | string;

/** A value that is posted to a source. An input's id stands for that input's value, under the same name. */
export type SourceParameter =
  string | { parameter: string; source: string; sourceType: 'constant' | 'request' | 'response' | 'path' };

/** Choices that are known when the metadata is built. */
export interface InlineChoices {
  items: Choice<Scalar>[];
  /** What the form's code is given, by an item's value as text. */
  values: Map<string, Scalar>;
}

/** An acronym, a word in small letters with or without a capital, a number, or letters that have no case. */
const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{N}+|\p{L}+/gu;

/** `LooseLeaf` and `LOOSE_LEAF` give `Loose leaf`. */
function humanise(name: string): string {
  const isConstantCase = name.includes('_') && !/[a-z]/.test(name);
  const words = (isConstantCase ? name.toLowerCase() : name).match(WORD) ?? [name];
  const text = words.map((word) => (/^\p{Lu}{2}/u.test(word) ? word : word.toLowerCase())).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const isScalar = (value: unknown): value is Scalar => typeof value === 'string' || typeof value === 'number';

function fromList(list: unknown, fail: Fail): InlineChoices {
  if (!isList(list)) {
    fail('source', 'getItems() must return an array. For choices that take time to find, name a form as the source.');
  }
  const items = list.map((item, index): Choice<Scalar> => {
    if (isScalar(item)) return { label: String(item), value: item };
    if (isScalar(own(item, 'value'))) return item as Choice<Scalar>;
    return fail('source', `choice ${index} is neither a string, a number nor {label, value}.`);
  });
  return { items, values: new Map(items.map(({ value }) => [String(value), value])) };
}

function fromEnum(members: Record<string, Scalar>): InlineChoices {
  // A numeric enum also maps each number back to its name.
  const isReverse = (name: string, value: Scalar): boolean =>
    typeof members[value] === 'number' && String(members[value]) === name;
  const entries = Object.entries(members).filter(([name, value]) => !isReverse(name, value));
  return { items: entries.map(([name]) => ({ label: humanise(name), value: name })), values: new Map(entries) };
}

/** The choices themselves, or the id of the form that has them. */
export function resolveSource(source: unknown, binder: Binder, fail: Fail): InlineChoices | string {
  if (isList(source)) return fromList(source, fail);
  if (typeof source === 'string' && source) return source;
  if (isForm(source)) return binder.getFormId(source);
  if (isClass(source) && typeof source.prototype.getItems === 'function') {
    return fromList((binder.resolve(source) as InlineSource).getItems(), fail);
  }
  if (isRecord(source) && Object.values(source).every(isScalar)) return fromEnum(source as Record<string, Scalar>);
  return fail('source', 'its source must be a list, an enum, a class with getItems(), or a form.');
}
