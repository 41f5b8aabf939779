import { isComposite, isList, own } from '../definition/data.js';
import type { MetadataBinder } from './binder.js';
import { isClass, type Class } from './binding-error.js';
import type { Shape } from './component.js';
import { isForm } from './marks.js';
import type { Properties } from './metadata.js';

export const lowerFirst = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);
const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** Objects whose keys are ids, which no casing changes. */
const keyedById = new WeakSet<object>();

function byId(entries: Iterable<readonly [string, unknown]>): Properties {
  const data = Object.fromEntries(entries);
  keyedById.add(data);
  return data;
}

/** A link's values, in the wrappers of its form's inputs. */
function valuesFor(form: Class, values: object, binder: MetadataBinder): Properties {
  const { fields } = binder.bindForm(form).request;
  return byId(
    Object.entries(values).map(([id, value]) => {
      const write = fields.find((field) => field.id === id)?.binding.write;
      return [id, value == null ? null : write ? write(value) : value];
    }),
  );
}

/** A copy in plain JSON, in which a form's class has become its id. */
export function toData(value: unknown, binder: MetadataBinder): unknown {
  if (typeof value === 'function') return isClass(value) ? binder.getFormId(value) : undefined;
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value !== 'object' || !value) return value;
  if ('toJSON' in value && typeof value.toJSON === 'function') return value.toJSON();
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, (item) => toData(item, binder) ?? null);

  const form = own(value, 'form');
  const entries = Object.entries(value).flatMap(([key, member]): [string, unknown][] => {
    const data = toData(
      key === 'inputFieldValues' && member && isForm(form) ? valuesFor(form, member, binder) : member,
      binder,
    );
    return data === undefined ? [] : [[key, data]];
  });
  return keyedById.has(value) ? byId(entries) : Object.fromEntries(entries);
}

/** The members that a response's or a row's class declares, and no others: a row from a database often holds more. */
export function writeShape({ fields, others }: Shape, value: unknown, binder: MetadataBinder): Properties {
  const members = [...fields, ...others.map((id) => ({ id, binding: undefined }))];
  return byId(
    members.map(({ id, binding }) => {
      const member = (value as Properties | undefined)?.[id];
      return [binder.memberName(id), member == null ? null : binding?.write ? binding.write(member) : member];
    }),
  );
}

/** The keys below these members are chosen by the application. */
const DICTIONARIES = new Set(['customProperties', 'inputFieldValues']);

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
