import { isComposite } from '../../definition/data.js';
import { enforce } from '../../definition/limits.js';
import type { Field } from '../../definition/types.js';
import { allows, listOf, typeOf } from '../../model/features/schema/keywords.js';
import { arrayField } from './arrays.js';
import { describedBy, labelFrom, titleOf } from './labels.js';
import { objectFields } from './objects.js';
import { whenRequired } from './presence.js';
import { choiceField, optionsOf, scalarField } from './scalars.js';
import type { Shape } from './shape.js';
import { bindingOf, keywordOf, textOf, type Site } from './site.js';

/** The control or structure for a shape, with no label or binding yet. */
export function bodyOf(shape: Shape, site: Site): Field {
  const { types, fault } = shape;
  const { variants } = site.source.modules;
  if (fault) return { type: 'json', fault };
  const options = shape.type === 'null' ? undefined : optionsOf(shape, site);
  if (options) return choiceField(options, shape);
  const type = types.length ? shape.type : variants?.commonType(shape, site);
  const variant = variants?.variantFor(type, shape, site);
  if (variant) return variant;
  if (type === 'array') return arrayField(shape, site);
  if (type !== 'object') return scalarField(type ?? typeOfDefault(shape), shape, site);
  const fields = objectFields(shape, site);
  const { path: _path, ...only } = fields[0] ?? {};
  // An object that is nothing but free keys needs no group around them.
  return fields.length === 1 && only.type === 'map' ? only : { type: 'group', fields };
}

const typeOfDefault = ({ main }: Shape): string | undefined =>
  /^(string|boolean)$/.exec(typeof keywordOf(main, 'default'))?.[0];

/** A default that its own schema refuses would make an untouched form invalid. One of an object or array may be a start that needs more. */
function defaultOf(shape: Shape, { source, origin }: Site): unknown {
  const holder = shape.main.find((schema) => schema.default !== undefined);
  const value = holder?.default;
  const fits = isComposite(value)
    ? !shape.types.length || allows(shape.types, typeOf(value))
    : source.validator.accepts(shape.main[0], value);
  if (value === undefined || fits) return value;
  source.report(
    'warning',
    `${source.originOf(holder) ?? origin}/default`,
    'This default does not fit its own schema, and is not used.',
  );
}

/** The field for one value. */
export function fieldOf(shape: Shape, outer: Site): Field {
  const { source, key, path, scope } = outer;
  const { main } = shape;
  const get = (keyword: string): unknown => keywordOf(main, keyword);
  const origin = source.originOf(main.find((schema) => source.originOf(schema))) ?? outer.origin;
  source.spend(1, origin);
  // References that multiply are refused before their fields are made. A layout draws only what it names.
  if (!outer.detail) enforce('fields', source.weightOf(main[0]), origin);
  enforce('depth', path.length, origin);
  const isRecursive = !shape.fault && main.some((schema) => source.isRecursive(schema));
  // A list waits for its rows by itself, hints reach only so deep, and a branch is the value that its variant has opened.
  const isCut =
    isRecursive &&
    outer.isInRecursion &&
    !outer.hints &&
    !outer.detail &&
    path.length > scope.length &&
    (key === undefined || shape.type !== 'array');
  const here = { ...outer, origin, isInRecursion: outer.isInRecursion || isRecursive };
  const site = source.modules.rjsf?.withSharedHints(shape, here) ?? here;
  const body = isCut ? source.modules.recursion!.recursivePart(shape, site) : bodyOf(shape, site);
  const initial = isCut ? undefined : (body.default ?? defaultOf(shape, site));
  const example = listOf(get('examples'))[0] ?? get('example');
  const field: Field = {
    ...bindingOf(site),
    ...body,
    ...(site.isRequired && whenRequired(body, shape)),
    label:
      titleOf(main, key !== undefined) ?? (key === undefined ? undefined : labelFrom(key, !!source.wrapper.uischema)),
    ...describedBy(get('description') ?? get('markdownDescription'), !/^(group|list|map)$/.test(body.type!)),
    placeholder: textOf(
      get('placeholder') ?? (/^(text|textarea|number|integer|autocomplete)$/.test(body.type!) ? example : undefined),
    ),
    origin,
  };
  if (get('readOnly') === true || get('readonly') === true) field.readonly = true;
  if (get('deprecated') === true) field.deprecated = true;
  // Left out, it would be missing, or would mean its default.
  if (shape.isNullable && (site.isRequired || initial != null)) field.emptyValue = null;
  const hasMembers = isComposite(initial) && Object.keys(initial).length;
  if (initial !== undefined) field[site.isShy && !hasMembers ? 'implied' : 'default'] = initial;
  source.modules.vendors?.applyVendorKeywords(field, shape, site);
  source.modules.rjsf?.applyHints(field, shape, site);
  return field;
}
