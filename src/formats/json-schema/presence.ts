/**
 * Makes sure that a value is present where the schema needs it. In a schema `required` only means "present", while
 * in a definition it means "answered", so a value that has an empty form (`false`, `[]`, `{}`) is given that instead.
 */
import { copy, isEmpty, own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { keywordOf } from './keywords.js';
import { shapeOf } from './shape.js';
import type { SchemaShape, Seed, Site } from './types.js';

/** The members that keep a field's value present: `implied` for its empty form, or `required` to ask for an answer. */
export function whenRequired(field: Field, shape: SchemaShape): Field {
  const { type, min = 0, options } = field;
  if (type === 'checkbox') return field.checkedValue ? { required: true } : { implied: false };
  if (shape.isNullable && shape.types[0] !== 'null') return { implied: null };
  if (options && keywordOf(shape.main, 'const') !== undefined) {
    return { implied: own(options[0], 'value'), readonly: true };
  }
  if (type === 'list' || type === 'checkboxes' || field.multiple) return { implied: [], required: Number(min) > 0 };
  if (type === 'variant') {
    const isObject = field.branches!.every(({ holds }) => holds === 'object' || holds === 'other');
    return { required: true, implied: isObject ? {} : undefined };
  }
  if (field.ref !== undefined) return { required: true };
  if (type === 'group' || type === 'map') {
    const isTuple = field.fields && shape.types[0] === 'array';
    return { implied: isTuple ? [] : {} };
  }
  return type === 'display' ? {} : { required: true };
}

const EMPTY_FORMS: Record<string, unknown> = { string: '', array: [], object: {} };

/**
 * What an optional property stores once its default has been emptied, so that the default does not fill it again.
 * Undefined where the schema takes no such value. A required one that is emptied is an error, or has its `implied`.
 */
export function emptiedDefault(field: Field, { type = '', main }: SchemaShape, site: Site): unknown {
  const needsAnswer = field.required || (site.isRequiredAtTimes && type === 'string');
  if (isEmpty(field.default) || site.key === undefined || needsAnswer) return undefined;
  const empty = copy(own(EMPTY_FORMS, type));
  return empty !== undefined && main.every((schema) => site.source.validator.accepts(schema, empty))
    ? empty
    : undefined;
}

/** The field for each row of a list, or each value of a map. */
export function itemFrom(seeds: readonly Seed[], site: Site): Field {
  const shape = shapeOf(seeds, site);
  const { name: _name, path: _path, ...item } = site.modules.fieldOf(shape, { ...site, withholdsDefaults: false });
  const { implied } = whenRequired(item, shape);
  // A row that holds only an unticked box, or an empty list, is still a row.
  return implied == null || item.type === 'select' ? item : { implied, ...item };
}
