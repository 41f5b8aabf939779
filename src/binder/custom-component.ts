/** Binds a field whose type is one of the application's own components. */
import { isRecord, put } from '../definition/data.js';
import { member } from '../formats/uimf/members.js';
import { isClass, type Class } from './binding-error.js';
import { refuse } from './refusal.js';
import type { Bind, Component } from './types.js';

const isSameType = (a: unknown, b: unknown): boolean => typeof a === typeof b && Array.isArray(a) === Array.isArray(b);

/** Fills the properties that an instance has, and keeps each to the type of its initial value. */
function fill(type: Class, posted: unknown): object {
  if (!isRecord(posted)) return refuse();
  const instance = new (type as new () => object)();
  for (const [key, initial] of Object.entries(instance)) {
    const value = member(posted, key);
    if (value == null) continue;
    if (initial != null && !isSameType(initial, value)) return refuse();
    put(instance, key, value);
  }
  return instance;
}

/** The type of field for a component. `type` is the field's own, which may be derived from the component's. */
export function bindCustom(component: Component, type: Class | string): Bind {
  return (_options, { binder, category, owner, property }) => ({
    name: component.name,
    alwaysHidden: component.alwaysHidden,
    field: component.field,
    configuration: component.configuration,
    settings: component.settings?.({ binder, category, owner, property }),
    isCustom: true,
    read(posted) {
      if (component.read) return component.read(posted);
      return isClass(type) ? fill(type, posted) : posted;
    },
    write: (value) => (component.write ? component.write(value) : value),
  });
}
