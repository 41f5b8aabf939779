/** The field for an array: a list of rows, a tuple, a choice of several options, or several files. */
import { isList } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { itemsOf } from '../../model/features/schema/keywords.js';
import { keywordOf, limitOf } from './keywords.js';
import { labelFrom, nameOfReference, titleOf } from './labels.js';
import { itemFrom } from './presence.js';
import { shapeOf } from './shape.js';
import { hintsBelow, inside } from './site.js';
import type { Hint, SchemaShape, Seed, Site } from './types.js';

/** More checkboxes than this are easier to search than to scan. */
const MOST_BOXES = 20;

/** The schemas of the item at an index. */
function seedsAt({ parts }: SchemaShape, index: number): Seed[] {
  return parts.flatMap(({ schema, when }) => {
    const [head, rest] = itemsOf(schema);
    const item = head[index] ?? rest;
    return item === undefined ? [] : { schema: item, when };
  });
}

/** A row that is a `$ref` to `#/$defs/OrderLine` is called "Order line". */
function labelOfReference(schema: unknown, { source }: Site): string | undefined {
  const name = nameOfReference(source.closureOf(schema)[0] ?? {});
  return name && labelFrom(name);
}

function listField({ main }: SchemaShape, site: Site, seeds: Seed[], hints: Hint | undefined): Field {
  const { label, ...item } = itemFrom(seeds, inside(site, '*', { hints, detail: site.detail }));
  const referenceLabel = item.type === 'group' ? labelOfReference(seeds[0]?.schema, site) : undefined;
  return {
    type: 'list',
    min: limitOf(main, 'minItems'),
    max: limitOf(main, 'maxItems'),
    itemLabel: label ?? referenceLabel,
    item,
  };
}

/** A group with a field for each of the first `length` items, and a list for the rest where more are described. */
function tupleField(shape: SchemaShape, site: Site, length: number): Field {
  const { main } = shape;
  const min = limitOf(main, 'minItems') ?? 0;
  const max = limitOf(main, 'maxItems') ?? Infinity;
  const itemHints = hintsBelow(site, 'items');

  const fields = Array.from({ length }, (_, index): Field => {
    const hints = isList(itemHints?.value) ? hintsBelow({ ...site, hints: itemHints }, index) : itemHints;
    const place = inside(site, index, { hints, isRequired: index < min, withholdsDefaults: false });
    const field = site.modules.fieldOf(shapeOf(seedsAt(shape, index), place), place);
    const label = field.label ?? `${titleOf(main) ?? labelFrom(site.key ?? '')} ${index + 1}`.trim();
    return { ...field, label };
  });

  const rest = seedsAt(shape, length);
  if (rest.length && rest.every(({ schema }) => schema) && length < max) {
    const list = listField(shape, site, rest, hintsBelow(site, 'additionalItems'));
    fields.push({ ...list, path: [], offset: length });
  }
  return { type: 'group', fields };
}

/** The control or structure for an array, with no label or binding yet. */
export function arrayField(shape: SchemaShape, site: Site): Field {
  const { main } = shape;
  const tupleLength = Math.max(0, ...main.map((schema) => itemsOf(schema)[0].length));
  if (tupleLength) return tupleField(shape, site, tupleLength);

  const list = listField(shape, site, seedsAt(shape, 0), hintsBelow(site, 'items'));
  const item = list.item!;
  const { type, options, valueFormat, accept } = item;
  const { min, max } = list;
  if (type === 'file') return { type, multiple: true, valueFormat, accept, min, max };

  const { rjsf } = site.modules;
  const isSet = keywordOf(main, 'uniqueItems') === true || rjsf?.optionOf(shape, site, 'widget') === 'checkboxes';
  if (type === 'select' && isSet) {
    return { type: options!.length > MOST_BOXES ? 'select' : 'checkboxes', multiple: true, options, min, max };
  }
  return { ...list, default: rjsf?.startingRows(shape, site, item, Number(min ?? 0)) };
}
