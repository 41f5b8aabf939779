import { own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { shapeOf, type Part, type Shape } from './shape.js';
import { keywordOf, type Site } from './site.js';

/** `required` means present, so whatever has an empty form of its own is given that, and only the rest is asked for. */
export function whenRequired(field: Field, shape: Shape): Field {
  const { type, min = 0, multiple, branches, checkedValue, fields, options, ref } = field;
  if (type === 'checkbox') return checkedValue ? { required: true } : { implied: false };
  if (shape.isNullable && shape.types[0] !== 'null') return { implied: null };
  if (keywordOf(shape.main, 'const') !== undefined && options)
    return { implied: own(options[0], 'value'), readonly: true };
  if (type === 'list' || type === 'checkboxes' || multiple) return { implied: [], required: +min > 0 };
  if (type === 'variant')
    return {
      required: true,
      implied: branches!.every(({ holds }) => holds === 'object' || holds === 'other') ? {} : undefined,
    };
  if (ref !== undefined) return { required: true };
  if (type === 'group' || type === 'map') return { implied: fields && shape.types[0] === 'array' ? [] : {} };
  return type === 'display' ? {} : { required: true };
}

/** The field for each row of a list, or each value of a map. */
export function itemFrom(seeds: readonly Part<unknown>[], site: Site): Field {
  const shape = shapeOf(seeds, site);
  const { name: _name, path: _path, ...item } = site.source.modules.fieldOf(shape, { ...site, isShy: false });
  const { implied } = whenRequired(item, shape);
  // A row of nothing but an unticked box, or an empty list, is a row all the same.
  return implied == null || item.type === 'select' ? item : { implied, ...item };
}
