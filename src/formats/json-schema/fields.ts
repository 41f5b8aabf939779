/** Makes the field for one value: picks its control or structure, then adds its words, its default and its hints. */
import { isComposite } from '../../definition/data.js';
import { enforce } from '../../definition/limits.js';
import type { Field } from '../../definition/types.js';
import { kindNamed, typeNamed } from '../../field-types/built-in.js';
import { allows, listOf, typeOf } from '../../model/features/schema/keywords.js';
import { arrayField } from './arrays.js';
import { keywordOf, textOf } from './keywords.js';
import { describedBy, labelFrom, titleOf } from './labels.js';
import { objectFields } from './objects.js';
import { emptiedDefault, whenRequired } from './presence.js';
import { choiceField, optionsOf, scalarField } from './scalars.js';
import { bindingOf } from './site.js';
import type { SchemaShape, Site } from './types.js';

function objectField(shape: SchemaShape, site: Site): Field {
  const fields = objectFields(shape, site);
  const { path, ...first } = fields[0] ?? {};
  // An object that is nothing but free keys needs no group around them. A map with a name is one of its properties.
  const isOnlyFreeKeys = fields.length === 1 && first.type === 'map' && path?.length === 0;
  return isOnlyFreeKeys ? first : { type: 'group', fields };
}

/** Where a schema gives no type, a default that is text or a boolean stands in for one. */
function typeOfDefault({ main }: SchemaShape): string | undefined {
  const type = typeof keywordOf(main, 'default');
  return type === 'string' || type === 'boolean' ? type : undefined;
}

/** The body of a field: its control or structure, with no label or binding yet. */
export function bodyOf(shape: SchemaShape, site: Site): Field {
  if (shape.fault) return { type: 'json', fault: shape.fault };
  const options = shape.type === 'null' ? undefined : optionsOf(shape, site);
  if (options) return choiceField(options, shape);

  const { variants } = site.modules;
  const type = shape.types.length ? shape.type : variants?.commonType(shape, site);
  const variant = variants?.variantFor(type, shape, site);
  if (variant) return variant;
  if (type === 'array') return arrayField(shape, site);
  if (type === 'object') return objectField(shape, site);
  return scalarField(type ?? typeOfDefault(shape), shape, site);
}

/**
 * The schema's default, unless the schema refuses it, which would make an untouched form invalid.
 * An object or array need only be of the right type, as it may be a start that a person completes.
 */
function defaultOf({ main, types }: SchemaShape, { source, origin }: Site): unknown {
  const holder = main.find((schema) => schema.default !== undefined);
  const value = holder?.default;
  const fits = isComposite(value)
    ? !types.length || allows(types, typeOf(value))
    : source.validator.accepts(main[0], value);
  if (value === undefined || fits) return value;
  const at = `${source.originOf(holder) ?? origin}/default`;
  source.report('warning', at, 'This default does not fit its own schema, and is not used.');
  return undefined;
}

/** Whether a recursive value at this site becomes a reference to a definition, which opens on request. */
function cutsRecursion(shape: SchemaShape, site: Site): boolean {
  if (!site.isInRecursion) return false;
  // Hints and layouts reach only so deep, so following them comes to an end.
  if (site.hints || site.detail) return false;
  // A branch is the very value that its variant has opened already.
  const isBranch = site.path.length <= site.scope.length;
  // A list draws no row until it has one.
  const isListProperty = site.key !== undefined && shape.type === 'array';
  return !isBranch && !isListProperty;
}

function labelOf({ main }: SchemaShape, { key, source }: Site): string | undefined {
  if (key === undefined) return titleOf(main);
  // JSON Forms starts each word of a label with a capital.
  return titleOf(main, true) ?? labelFrom(key, !!source.wrapper.uischema);
}

/** Whether the control is a box whose answer is typed in plain sight, so that an example can stand in it. */
function showsExample({ type, allowCustom }: Field): boolean {
  const descriptor = typeNamed(type);
  if (descriptor?.kind === 'text') return !descriptor.isSecret && type !== 'color';
  return descriptor?.kind === 'number' || !!allowCustom;
}

/** The words around a field. */
function wordsOf(body: Field, shape: SchemaShape, site: Site): Field {
  const get = (keyword: string): unknown => keywordOf(shape.main, keyword);
  const canLink = kindNamed(body.type) !== 'structure' || body.type === 'variant';
  const example = showsExample(body) ? (listOf(get('examples'))[0] ?? get('example')) : undefined;
  return {
    label: labelOf(shape, site),
    ...describedBy(get('description') ?? get('markdownDescription'), canLink),
    placeholder: textOf(get('placeholder') ?? example),
  };
}

function setInitialValue(field: Field, initial: unknown, { isNullable, type }: SchemaShape, site: Site): void {
  // If an emptied answer were left out, it would be missing, or would stand for its default.
  // And `null` is the third answer of a boolean.
  if (isNullable && (site.isRequired || initial != null || type === 'boolean')) field.emptyValue = null;
  if (initial === undefined) return;
  const hasMembers = isComposite(initial) && Object.keys(initial).length > 0;
  // An implied value is written only once the object around it is there.
  if (site.withholdsDefaults && !hasMembers) field.implied = initial;
  else field.default = initial;
}

/** The whole field for one value. Throws a `MetadataError` where the schema passes a limit. */
export function fieldOf(shape: SchemaShape, outer: Site): Field {
  const { source, modules } = outer;
  const { main } = shape;
  const origin = source.originOf(main.find((schema) => source.originOf(schema))) ?? outer.origin;
  source.countWork(1, origin);
  // References that multiply are refused before their fields are made. A layout draws only the fields that it names.
  if (!outer.detail) enforce('fields', source.leastFieldsOf(main[0]), origin);
  enforce('depth', outer.path.length, origin);

  const isRecursive = !shape.fault && main.some((schema) => source.isRecursive(schema));
  const isCut = isRecursive && cutsRecursion(shape, outer);
  const here = { ...outer, origin, isInRecursion: outer.isInRecursion || isRecursive };
  const site = modules.rjsf?.withSharedHints(shape, here) ?? here;
  const body = isCut ? modules.recursion!.recursivePart(shape, site) : bodyOf(shape, site);
  const initial = isCut ? undefined : (body.default ?? defaultOf(shape, site));

  const field: Field = {
    ...bindingOf(site),
    ...body,
    ...(site.isRequired && whenRequired(body, shape)),
    ...wordsOf(body, shape, site),
    origin,
  };
  if (keywordOf(main, 'readOnly') === true || keywordOf(main, 'readonly') === true) field.readonly = true;
  if (keywordOf(main, 'deprecated') === true) field.deprecated = true;
  setInitialValue(field, initial, shape, site);
  modules.vendors?.applyVendorKeywords(field, shape, site);
  modules.rjsf?.applyHints(field, shape, site);
  if (field.emptyValue === undefined) field.emptyValue = emptiedDefault(field, shape, site);
  return field;
}
