import { isList } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { itemsOf } from '../../model/features/schema/keywords.js';
import { labelFrom, nameOfReference, titleOf } from './labels.js';
import { itemFrom } from './presence.js';
import { shapeOf, type Part, type Shape } from './shape.js';
import { hintsBelow, inside, keywordOf, limitOf, type Site } from './site.js';

/** More checkboxes than this are easier to search than to scan. */
const MOST_BOXES = 20;

export function arrayField(shape: Shape, site: Site): Field {
  const { main, parts } = shape;
  const min = limitOf(main, 'minItems');
  const max = limitOf(main, 'maxItems');
  const length = Math.max(0, ...main.map((schema) => itemsOf(schema)[0].length));
  const seedsAt = (index: number): Part<unknown>[] =>
    parts.flatMap(({ schema, when }) => {
      const [head, rest] = itemsOf(schema);
      const inner = head[index] ?? rest;
      return inner === undefined ? [] : { schema: inner, when };
    });
  const seeds = seedsAt(length);
  const itemHints = hintsBelow(site, 'items');
  const list = (): Field => {
    const { label, ...item } = itemFrom(
      seeds,
      inside(site, '*', { hints: length ? hintsBelow(site, 'additionalItems') : itemHints, detail: site.detail }),
    );
    const kind = item.type === 'group' ? nameOfReference(site.source.closureOf(seeds[0]?.schema)[0] ?? {}) : undefined;
    return { type: 'list', min, max, itemLabel: label ?? (kind && labelFrom(kind)), item };
  };

  if (length) {
    const head = Array.from({ length }, (_, index) => {
      const hints = isList(itemHints?.value) ? hintsBelow({ ...site, hints: itemHints }, index) : itemHints;
      const place = inside(site, index, { hints, isRequired: index < (min ?? 0), isShy: false });
      const field = site.source.modules.fieldOf(shapeOf(seedsAt(index), place), place);
      return { ...field, label: field.label ?? `${titleOf(main) ?? labelFrom(site.key ?? '')} ${index + 1}`.trim() };
    });
    const hasRest = seeds.length && seeds.every(({ schema }) => schema) && length < (max ?? Infinity);
    return { type: 'group', fields: hasRest ? [...head, { ...list(), path: [], offset: length }] : head };
  }

  const field = list();
  const { type, options, valueFormat, accept } = field.item!;
  const { rjsf } = site.source.modules;
  const widget = rjsf?.optionOf(shape, site, 'widget');
  if (type === 'file') return { type, multiple: true, valueFormat, accept, min, max };
  if (type === 'select' && (keywordOf(main, 'uniqueItems') === true || widget === 'checkboxes')) {
    return { type: options!.length > MOST_BOXES ? 'select' : 'checkboxes', multiple: true, options, min, max };
  }
  return { ...field, default: rjsf?.startingRows(shape, site, field.item!, min ?? 0) };
}
