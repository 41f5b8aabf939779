/** Turns metadata and responses into the JSON that is sent, in the generation and the casing of the protocol. */
import { isComposite, isList, own } from '../definition/data.js';
import { isClass, type Class } from './binding-error.js';
import { isForm } from './marks.js';
import type { PropertyBag } from './metadata.js';
import type { Binder, Binding, BoundClass, FieldContext } from './types.js';

/** Whether a field is being bound for the first generation of the protocol. */
export const isGeneration1 = ({ binder }: FieldContext): boolean => binder.configuration.generation === 1;

/** A name in Pascal case as camel case. */
export const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);
const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** Objects whose keys are ids, which no casing changes. */
const keyedById = new WeakSet<object>();

function byId(entries: Iterable<readonly [string, unknown]>): PropertyBag {
  const data = Object.fromEntries(entries);
  keyedById.add(data);
  return data;
}

/** A value as its field sends it. */
function writeValue(value: unknown, binding?: Binding): unknown {
  if (value == null) return null;
  return binding?.write ? binding.write(value) : value;
}

/** The values of a link to a form, each spelled as that form's input expects it. */
function valuesFor(form: Class, values: object, binder: Binder): PropertyBag {
  const { fields } = binder.bindForm(form).request;
  const bindingOf = (id: string): Binding | undefined => fields.find((field) => field.id === id)?.binding;
  return byId(Object.entries(values).map(([id, value]) => [id, writeValue(value, bindingOf(id))]));
}

/** A copy in plain JSON, in which a form's class has become its id. */
export function toData(value: unknown, binder: Binder): unknown {
  if (typeof value === 'function') return isClass(value) ? binder.getFormId(value) : undefined;
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== 'object' || !value) return value;
  if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, (item) => toData(item, binder) ?? null);

  const form = own(value, 'form');
  const entries = Object.entries(value).flatMap(([key, member]): [string, unknown][] => {
    const isValuesOfLink = key === 'inputFieldValues' && member && isForm(form);
    const data = toData(isValuesOfLink ? valuesFor(form, member, binder) : member, binder);
    return data === undefined ? [] : [[key, data]];
  });
  return keyedById.has(value) ? byId(entries) : Object.fromEntries(entries);
}

/**
 * Writes the members that the class of a response or a row declares, and no others: a row from a database often holds
 * more.
 */
export function writeMembers({ fields, others }: BoundClass, value: unknown, binder: Binder): PropertyBag {
  const members = [...fields, ...others.map((id) => ({ id, binding: undefined }))];
  return byId(
    members.map(({ id, binding }) => {
      const member = (value as PropertyBag | undefined)?.[id];
      return [binder.memberName(id), writeValue(member, binding)];
    }),
  );
}

/** The keys below these members are chosen by the application. */
const DICTIONARIES = new Set(['customProperties', 'inputFieldValues']);

/** A copy of JSON with the protocol's own keys in Pascal case. Ids and the application's keys stay as they are. */
export function toPascalCase(data: unknown, keepKeys = false): unknown {
  if (isList(data)) return data.map((item) => toPascalCase(item));
  if (!isComposite(data)) return data;
  const keep = keepKeys || keyedById.has(data);
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      keep ? key : upperFirst(key),
      toPascalCase(value, !keep && DICTIONARIES.has(key)),
    ]),
  );
}
