import { isRecord, own, put, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { entriesOf, requiredOf } from '../../model/features/schema/keywords.js';
import { plainText } from './labels.js';
import { itemFrom } from './presence.js';
import { propertiesOf, propertyFields, type Property } from './properties.js';
import { always, keysOf, type Shape } from './shape.js';
import { hintsBelow, inside, keywordOf, limitOf, textOf, type Site } from './site.js';

/** Whether an optional object that held nothing but its defaults would be refused. */
export function isShy(shape: Shape, { source, isShy: isAbove, isRequired, key }: Site): boolean {
  if (isAbove || isRequired || key === undefined) return !!isAbove;
  const defaults: Data = {};
  for (const [name, { declared }] of propertiesOf(shape))
    put(defaults, name, keywordOf(source.closureOf(declared[0]?.schema), 'default'));
  return shape.main.some((schema) =>
    source.validator.failures(schema, defaults).some(({ keyword, path }) => keyword === 'required' || !path.length),
  );
}

/** The schema's own order, but that what a condition adds comes right after the answer that brings it. */
function inOrder(properties: Map<string, Property>, { source, path }: Site): string[] {
  const followers = new Map<string | undefined, string[]>();
  const positions = new Map<string, number>();
  const rank = (key: string): number => {
    const schemas = source.closureOf(properties.get(key)!.declared[0]?.schema);
    const written = keywordOf(schemas, 'propertyOrder') ?? keywordOf(schemas, 'order') ?? keywordOf(schemas, 'x-order');
    return typeof written === 'number' ? written : 1000;
  };
  for (const [
    key,
    {
      declared: [first],
    },
  ] of properties) {
    const causes =
      first?.when
        .flatMap((test) => (test.path.length === path.length ? test.keys : []))
        .filter((cause) => positions.has(cause)) ?? [];
    const cause = causes.sort((a, b) => positions.get(b)! - positions.get(a)!)[0];
    positions.set(key, positions.size);
    if (!followers.get(cause)?.push(key)) followers.set(cause, [key]);
  }
  const after = (cause?: string): string[] =>
    (followers.get(cause) ?? []).sort((a, b) => rank(a) - rank(b)).flatMap((key) => [key, ...after(key)]);
  return after();
}

/** A map for each pattern of keys, and one for all other keys where the schema invites them or declares none. */
function mapsOf(shape: Shape, site: Site, isBare: boolean): Field[] {
  const { main } = shape;
  const { source } = site;
  const rest = keywordOf(main, 'additionalProperties') ?? keywordOf(main, 'unevaluatedProperties');
  const names = source.closureOf(keywordOf(main, 'propertyNames'));
  const patterns = main
    .flatMap((schema) => entriesOf(schema.patternProperties))
    .filter(([pattern, schema]) => schema && source.documents.pattern(pattern));
  const kinds: [pattern: string | undefined, schema: unknown][] =
    rest || (rest === undefined && isBare && !patterns.length) ? [...patterns, [undefined, rest]] : patterns;
  return kinds.map(([keyPattern, schema]) => {
    const { label, ...item } = itemFrom(
      [always(schema)],
      inside(site, '*', { hints: hintsBelow(site, 'additionalProperties') }),
    );
    const isAlone = isBare && kinds.length === 1;
    return {
      type: 'map',
      path: [],
      item,
      itemLabel: label,
      keyPattern,
      keyLabel: textOf(keywordOf(names, 'title')),
      // Among several, the pattern is all that tells which keys go where.
      help: plainText(keywordOf(names, 'description')) ?? (kinds.length > 1 ? keyPattern : undefined),
      max: isAlone ? limitOf(main, 'maxProperties') : undefined,
      lock: source.modules.rjsf?.optionOf(shape, site, 'expandable') === false ? ['add'] : undefined,
    };
  });
}

/** The fields inside an object. `drawn` names the properties that stand outside the branch that this is. */
export function objectFields(shape: Shape, outer: Site, drawn?: readonly string[]): Field[] {
  const site = { ...outer, scope: outer.path, isShy: isShy(shape, outer) };
  if (site.detail) return site.detail(shape, site);
  const properties = propertiesOf(shape);
  const declared = keysOf(shape.parts.map(({ schema }) => schema));
  const [variants = [], moved = []] =
    site.source.modules.variants?.variantsInObject(shape, site, declared, drawn) ?? [];
  const ordered = inOrder(properties, site);
  const keys = (site.source.modules.rjsf?.inHintedOrder(ordered, shape, site) ?? ordered).filter(
    (key) => !drawn?.includes(key) && !moved.includes(key),
  );
  const fields = keys.flatMap((key) => {
    const property = properties.get(key)!;
    const at = inside(site, key, { key, hints: hintsBelow(site, key) });
    if (property.declared.length) return propertyFields(property, at);
    // Nothing describes it, but without a field it could never be given.
    if (variants.length || !shape.main.some((schema) => requiredOf(schema).includes(key))) return [];
    const matched = shape.main
      .flatMap((schema) => entriesOf(schema.patternProperties))
      .find(([pattern]) => site.source.documents.pattern(pattern)?.test(key));
    const schema = matched?.[1] ?? keywordOf(shape.main, 'additionalProperties');
    return propertyFields({ ...property, declared: [always(isRecord(schema) ? schema : {})] }, at);
  });
  const isBare = !drawn?.length && !declared.length && !variants.length && !own(shape.main[0], 'oneOf');
  return [...fields, ...variants, ...mapsOf(shape, site, isBare)];
}
