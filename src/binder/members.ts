/** Finds the properties of a class that are fields, by their decorators or their initial values. */
import { isList } from '../definition/data.js';
import { causeOf } from '../definition/diagnostics.js';
import { failAt, type Class } from './binding-error.js';
import { lineageOf, marksOfKind, memberMarks } from './marks.js';
import type { Category, PropertyBag } from './metadata.js';
import type { Mark } from './types.js';

interface ClassMember {
  name: string;
  marks: Mark[];
  /** Absent on a property that is marked as no field. */
  field?: { type: unknown; options: PropertyBag };
}

/** The type that an initial value shows. */
function typeOf(value: unknown): unknown {
  if (value == null) return undefined;
  if (isList(value)) return [typeOf(value[0])];
  if (typeof value === 'object') return value.constructor;
  return typeof value === 'string' ? 'text' : typeof value;
}

/** The public properties of a new instance, with their values. Empty where a constructor has parameters. */
function initialValues(type: Class, withGetters: boolean): Map<string, unknown> {
  if (lineageOf(type).some((ancestor) => ancestor.length > 0)) return new Map();
  let instance: PropertyBag;
  try {
    instance = new (type as new () => PropertyBag)();
  } catch (error) {
    return failAt(type)('field', `its constructor failed: ${causeOf(error)}. In strict mode it is not called.`, error);
  }
  const values = new Map(Object.entries(instance).filter(([, value]) => typeof value !== 'function'));
  if (!withGetters) return values;
  for (const { prototype } of lineageOf(type)) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      try {
        if (get) values.set(name, instance[name]);
      } catch {
        // A getter that needs real data shows no type, so it needs a decorator.
        values.set(name, undefined);
      }
    }
  }
  return values;
}

/** The properties of a class that concern one category, in the order in which they are written. */
export function membersOf(type: Class, category: Category, strict: boolean): ClassMember[] {
  const marked = memberMarks(type);
  const initial = strict ? new Map<string, unknown>() : initialValues(type, category === 'output');
  return [...new Set([...initial.keys(), ...marked.keys()])].flatMap((name): ClassMember[] => {
    const marks = marked.get(name) ?? [];
    const fields = marksOfKind(marks, 'field');
    const [field, second] = fields.filter((mark) => mark.category === category);
    if (second) failAt(type, name)('field', `it is decorated as an ${category} twice.`);
    if (marksOfKind(marks, 'notField').length) return [{ name, marks }];
    if (field) return [{ name, marks, field }];
    // `metadata` is the protocol's own member of a response.
    const isReserved = category === 'output' && name.toLowerCase() === 'metadata';
    if (strict || fields.length || isReserved) return [];
    return [{ name, marks, field: { type: typeOf(initial.get(name)), options: {} } }];
  });
}
