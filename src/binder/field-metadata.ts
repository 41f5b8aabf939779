/** Writes the metadata of one field, from its binding, its options and its decorators. */
import { isClass } from './binding-error.js';
import { configurationOf } from './configuration.js';
import { classMarks, lineageOf, marksOfKind } from './marks.js';
import type { FieldMetadata, PropertyBag } from './metadata.js';
import { handlersOf, propertiesOf, toDataOrNull } from './properties.js';
import type { BindContext, Binding, FieldOptions, Mark } from './types.js';
import { isGeneration1 } from './wire.js';

/** A field as its decorators declare it, with the binding that its type has made. */
interface DeclaredField {
  type: unknown;
  binding: Binding;
  options: FieldOptions & { required?: boolean };
  marks: readonly Mark[];
}

/** The marks on a field's type, and then those on the class that it extends. */
function presetsOf(type: unknown): Mark[][] {
  if (!isClass(type)) return [];
  return lineageOf(type).slice(0, 2).map(classMarks);
}

/** The field's own custom properties: those of its component, its options and its decorators. None may repeat. */
function ownProperties(field: DeclaredField, settings: PropertyBag | null, context: BindContext): PropertyBag {
  const { binding, options, marks } = field;
  const { binder, fail } = context;
  const ofComponent = { ...(isGeneration1(context) && settings), ...binding.properties };
  const repeated = Object.keys(options.customProperties ?? {}).find((key) => ofComponent[key] !== undefined);
  if (repeated) {
    fail('custom-property', `the custom property "${repeated}" is set by the component "${binding.name}" already.`);
  }
  // Each value is wrapped in a function, so that one which is a form's class is not itself called.
  const asMarks = Object.entries({ ...ofComponent, ...options.customProperties })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]): Mark => ({ kind: 'property', name, value: () => value }));
  return propertiesOf([...asMarks, ...marks], binder, fail);
}

/** The metadata of a field. What the field says wins over its type's presets, and those over the component's. */
export function describeField(field: DeclaredField, context: BindContext): FieldMetadata {
  const { binding, options, marks } = field;
  const { binder, category, property: id, fail } = context;
  const { name, field: defaults = {} } = binding;
  const presets = presetsOf(field.type);

  const entries = marksOfKind([...marks, ...presets.flat()], 'configuration').map(({ entry }) => entry);
  const settings = configurationOf(binding, entries, fail);
  const declared = ownProperties(field, settings, context);
  const inherited = presets.map((preset) => propertiesOf(preset, binder, fail)).reverse();
  const customProperties: PropertyBag = Object.assign({}, defaults.customProperties, ...inherited, declared);

  const control = isGeneration1(context)
    ? { type: name }
    : { component: { type: name, configuration: toDataOrNull(settings, binder) } };
  const required = binding.required ?? options.required ?? defaults.required ?? false;
  const otherCategory = marksOfKind(marks, 'field').find((mark) => mark.category !== category)?.category;
  return {
    id,
    label: options.label ?? defaults.label ?? id,
    ...control,
    ...(category === 'input' && { required }),
    hidden: !!binding.alwaysHidden || (options.hidden ?? defaults.hidden ?? false),
    orderIndex: options.orderIndex ?? defaults.orderIndex ?? 0,
    customProperties: toDataOrNull(customProperties, binder),
    eventHandlers: handlersOf(marks, category, binder, fail, otherCategory),
  };
}
