/** The fields inside an object: its properties in order, then its variants, then maps for its free keys. */
import { isRecord, own, put, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { entriesOf, requiredOf } from '../../model/features/schema/keywords.js';
import { always } from './conditions.js';
import { keysOf, keywordOf, limitOf, textOf } from './keywords.js';
import { plainText } from './labels.js';
import { itemFrom } from './presence.js';
import { propertiesOf, propertyFields, type SchemaProperty } from './properties.js';
import { hintsBelow, inside } from './site.js';
import type { SchemaShape, Site } from './types.js';

/** The rank of a property that states none, as in json-editor. */
const USUAL_RANK = 1000;

/** Whether an object is, or is inside, an optional one that would be invalid if it held nothing but its defaults. */
export function mustWithholdDefaults(shape: SchemaShape, site: Site): boolean {
  if (site.withholdsDefaults) return true;
  if (site.isRequired || site.key === undefined) return false;
  const { source } = site;
  const defaults: Data = {};
  for (const [name, { declared }] of propertiesOf(shape)) {
    put(defaults, name, keywordOf(source.closureOf(declared[0]?.schema), 'default'));
  }
  return shape.main.some((schema) =>
    source.validator.failures(schema, defaults).some(({ keyword, path }) => keyword === 'required' || !path.length),
  );
}

function rankOf({ declared }: SchemaProperty, { source }: Site): number {
  const schemas = source.closureOf(declared[0]?.schema);
  const written = keywordOf(schemas, 'propertyOrder') ?? keywordOf(schemas, 'order') ?? keywordOf(schemas, 'x-order');
  return typeof written === 'number' ? written : USUAL_RANK;
}

/** The other properties of the object whose answers decide whether this one is there. */
function causesOf({ declared }: SchemaProperty, { path }: Site): string[] {
  const tests = declared[0]?.when ?? [];
  return tests.filter((test) => test.path.length === path.length).flatMap((test) => test.keys);
}

/** The keys in the schema's order, except that a property which a condition adds follows the answer that brings it. */
function inOrder(properties: Map<string, SchemaProperty>, site: Site): string[] {
  /** The keys that follow each key. Those that follow none are under `undefined`. */
  const followers = new Map<string | undefined, string[]>();
  const positions = new Map<string, number>();
  for (const [key, property] of properties) {
    const [lastCause] = causesOf(property, site)
      .filter((cause) => positions.has(cause))
      .sort((a, b) => positions.get(b)! - positions.get(a)!);
    positions.set(key, positions.size);
    const siblings = followers.get(lastCause) ?? [];
    siblings.push(key);
    followers.set(lastCause, siblings);
  }

  const byRank = (a: string, b: string): number => rankOf(properties.get(a)!, site) - rankOf(properties.get(b)!, site);
  function keysAfter(cause: string | undefined): string[] {
    const keys = followers.get(cause) ?? [];
    return keys.sort(byRank).flatMap((key) => [key, ...keysAfter(key)]);
  }
  return keysAfter(undefined);
}

const patternsOf = ({ main }: SchemaShape): [pattern: string, schema: unknown][] =>
  main.flatMap((schema) => entriesOf(schema.patternProperties));

/**
 * A map for each pattern of keys, and one for all other keys where the schema describes them.
 * `isBare` says that the object has no other fields, in which case it takes any key unless it says otherwise.
 */
function mapsOf(shape: SchemaShape, site: Site, isBare: boolean): Field[] {
  const { main } = shape;
  const { source } = site;
  const others = keywordOf(main, 'additionalProperties') ?? keywordOf(main, 'unevaluatedProperties');
  const keySchemas = source.closureOf(keywordOf(main, 'propertyNames'));
  const maps: { keyPattern?: string; schema: unknown }[] = patternsOf(shape)
    .filter(([pattern, schema]) => schema && source.documents.pattern(pattern))
    .map(([keyPattern, schema]) => ({ keyPattern, schema }));
  if (others || (others === undefined && isBare && !maps.length)) maps.push({ schema: others });

  return maps.map(({ keyPattern, schema }) => {
    const entrySite = inside(site, '*', { hints: hintsBelow(site, 'additionalProperties') });
    const { label, ...item } = itemFrom([always(schema)], entrySite);
    const isWholeObject = isBare && maps.length === 1;
    return {
      type: 'map',
      path: [],
      item,
      itemLabel: label,
      keyPattern,
      keyLabel: textOf(keywordOf(keySchemas, 'title')),
      // Among several maps, the pattern is all that tells which keys go where.
      help: plainText(keywordOf(keySchemas, 'description')) ?? (maps.length > 1 ? keyPattern : undefined),
      max: isWholeObject ? limitOf(main, 'maxProperties') : undefined,
      lock: site.modules.rjsf?.optionOf(shape, site, 'expandable') === false ? ['add'] : undefined,
    };
  });
}

/** The schema for a key that `properties` does not declare. */
function schemaOfUndeclared(key: string, shape: SchemaShape, { source }: Site): Data {
  const [, byPattern] = patternsOf(shape).find(([pattern]) => source.documents.pattern(pattern)?.test(key)) ?? [];
  const schema = byPattern ?? keywordOf(shape.main, 'additionalProperties');
  return isRecord(schema) ? schema : {};
}

/** The fields inside an object. Where the object is a branch, `drawn` names the properties that stand outside it. */
export function objectFields(shape: SchemaShape, outer: Site, drawn: readonly string[] = []): Field[] {
  const site = { ...outer, scope: outer.path, withholdsDefaults: mustWithholdDefaults(shape, outer) };
  if (site.detail) return site.detail(shape, site);

  const { modules } = site;
  const properties = propertiesOf(shape);
  const declared = keysOf(shape.parts.map(({ schema }) => schema));
  const { variants = [], moved = [] } = modules.variants?.variantsInObject(shape, site, declared, drawn) ?? {};
  const ordered = inOrder(properties, site);
  const hinted = modules.rjsf?.inHintedOrder(ordered, shape, site) ?? ordered;
  const keys = hinted.filter((key) => !drawn.includes(key) && !moved.includes(key));

  const isBare = !drawn.length && !declared.length && !variants.length && !own(shape.main[0], 'oneOf');
  const maps = mapsOf(shape, site, isBare);

  const fields = keys.flatMap((key) => {
    const property = properties.get(key)!;
    const place = inside(site, key, { key, hints: hintsBelow(site, key) });
    if (property.declared.length) return propertyFields(property, place);
    // Only `required` names this key. It still needs a field, or it could never be given.
    const isAlwaysNeeded = shape.main.some((schema) => requiredOf(schema).includes(key));
    if (variants.length || (maps.length && !isAlwaysNeeded)) return [];
    const schema = schemaOfUndeclared(key, shape, site);
    const seeds = isAlwaysNeeded ? [always(schema)] : property.required.map((when) => ({ schema, when }));
    return propertyFields({ ...property, declared: seeds }, place);
  });
  return [...(modules.rjsf?.withVariants(fields, variants, shape, site) ?? [...fields, ...variants]), ...maps];
}
