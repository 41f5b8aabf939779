/** The fields for one property of an object, which conditions may declare, require, change or forbid. */
import { own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { entriesOf, requiredOf } from '../../model/features/schema/keywords.js';
import { always, ALWAYS, areExclusive, isAlways, toExpression } from './conditions.js';
import { allowsNothing } from './keywords.js';
import { whenRequired } from './presence.js';
import { shapeOf } from './shape.js';
import { bindingOf } from './site.js';
import type { SchemaShape, Seed, Site, When } from './types.js';

/** All that an object's schemas say of one key. */
export interface SchemaProperty {
  declared: Seed[];
  /** The conditions under which it must be present. */
  required: When[];
}

const isUnconditional = ({ when }: Seed): boolean => isAlways(when);

const knownProperties = new WeakMap<SchemaShape, Map<string, SchemaProperty>>();

/** An object's properties by key, with those that only `required` names. Those that are always there come first. */
export function propertiesOf(shape: SchemaShape): Map<string, SchemaProperty> {
  const known = knownProperties.get(shape);
  if (known) return known;

  const properties = new Map<string, SchemaProperty>();
  function propertyAt(key: string): SchemaProperty {
    if (!properties.has(key)) properties.set(key, { declared: [], required: [] });
    return properties.get(key)!;
  }
  const parts = [...shape.parts.filter(isUnconditional), ...shape.parts.filter((part) => !isUnconditional(part))];
  for (const { schema, when } of parts) {
    for (const [key, inner] of entriesOf(schema.properties)) propertyAt(key).declared.push({ schema: inner, when });
  }
  for (const { schema, when } of parts) {
    for (const key of requiredOf(schema)) propertyAt(key).required.push(when);
  }
  knownProperties.set(shape, properties);
  return properties;
}

/** One way in which a property is drawn. */
interface Version {
  field: Field;
  /** A hidden field on the same value, which supplies its empty form while a condition requires it. */
  filler?: Field;
}

/** What the versions of one property are made from. */
interface PropertyContext {
  site: Site;
  /** The declarations that allow some value, and the shape of them all together. */
  allowed: Seed[];
  whole: SchemaShape;
  /** The conditions under which the property must be present, and those under which it must not. */
  required: When[];
  forbidden: When[];
}

/** Members in which two versions may differ and still be drawn as one, since the schema enforces them anyway. */
const MINOR_MEMBERS = new Set(['origin', 'required', 'implied', 'min', 'max', 'step', 'maxLength']);

const looksOf = ({ field }: Version): string =>
  JSON.stringify(field, (member, value: unknown) => (MINOR_MEMBERS.has(member) ? undefined : value));

const lookAlike = (a: Version, b: Version): boolean => looksOf(a) === looksOf(b);

/** Whether a condition asks about the answer of the property at this site. */
const readsProperty = (when: When, { key, path }: Site): boolean =>
  when.some((test) => test.path.length === path.length - 1 && test.keys.includes(key!));

/** Whether `other` holds whenever `when` does. */
const implies = (when: When, other: When): boolean => other.every((test) => when.includes(test));

/** Whether the value is an object, or a list of objects. */
const hasOwnProperties = ({ type, main }: SchemaShape): boolean =>
  type === 'object' || (type === 'array' && main.some(({ items }) => own(items, 'properties')));

/** The version that `seeds` describe, to be shown under any of the conditions in `shown`. */
function versionOf(seeds: Seed[], shown: When[], { site, allowed, whole, required }: PropertyContext): Version {
  const isRequired = shown.every((when) => required.some((other) => implies(when, other)));
  const isWhole = seeds.length === allowed.length && seeds.every((seed, index) => seed === allowed[index]);
  const shape = isWhole ? whole : shapeOf(seeds, site);
  const field = site.modules.fieldOf(shape, { ...site, isRequired, isRequiredAtTimes: required.length > 0 });
  const requiredWhen = isRequired || !required.length ? undefined : toExpression(site, required);
  if (!requiredWhen) return { field };

  const { implied, required: needsAnswer } = whenRequired(field, shape);
  if (needsAnswer) field.requiredWhen = requiredWhen;
  if (implied === undefined || required.some((when) => readsProperty(when, site))) return { field };
  const type = shape.types[0] === 'object' ? 'group' : 'text';
  return { field, filler: { ...bindingOf(site), type, hidden: true, implied, visibleWhen: requiredWhen } };
}

/** The fields of a version, shown while any of `some` holds (or always, if it is empty) and none of `none`. */
function show({ field, filler }: Version, some: When[], none: When[], { site, forbidden }: PropertyContext): Field[] {
  const condition = toExpression(site, some, [...none, ...forbidden]);
  if (condition) field.visibleWhen = field.visibleWhen ? `${condition} && ${field.visibleWhen}` : condition;
  return filler ? [field, filler] : [field];
}

/** A version for each of the conditions under which the property looks different, and the usual one for the rest. */
function fieldsByCondition(seeds: Seed[], conditions: When[], context: PropertyContext): Field[] {
  const base = seeds.filter(isUnconditional);
  const seedsUnder = (when: When): Seed[] =>
    seeds.filter((seed) => seed.when === when).map(({ schema }) => always(schema));
  const usual = base.length ? versionOf(base, [ALWAYS], context) : undefined;
  const special = conditions
    .map((when) => ({ when, version: versionOf([...seedsUnder(when), ...base], [when], context) }))
    .filter(({ version }) => !usual || !lookAlike(version, usual));

  if (!usual && special.every(({ version }) => lookAlike(version, special[0]!.version))) {
    return show(versionOf(seedsUnder(conditions[0]!), conditions, context), conditions, [], context);
  }

  // Where several conditions hold at once, the first one's field is shown.
  const specialConditions = special.map(({ when }) => when);
  const fields = special.flatMap(({ when, version }, index) => {
    const rivals = specialConditions.slice(0, index).filter((earlier) => !areExclusive(earlier, when));
    return show(version, [when], rivals, context);
  });
  return usual ? [...fields, ...show(usual, [], specialConditions, context)] : fields;
}

/** The fields of one property: one, or one for each condition under which it looks different. None if forbidden. */
export function propertyFields({ declared, required }: SchemaProperty, site: Site): Field[] {
  const refusing = declared.filter(({ schema }) => allowsNothing(schema));
  const allowed = declared.filter((seed) => !refusing.includes(seed));
  if (refusing.some(isUnconditional) || (refusing.length && !allowed.length)) return [];

  const whole = shapeOf(allowed, site);
  const isNested = hasOwnProperties(whole);
  // A condition that reads this very answer must not decide whether it is asked for.
  const isIndependent = ({ when }: Seed): boolean => isNested || !readsProperty(when, site);
  const independent = allowed.filter(isIndependent);
  const seeds = independent.length ? independent : allowed.slice(0, 1).map(({ schema }) => always(schema));
  const conditions = [...new Set(seeds.map(({ when }) => when))].filter((when) => !isAlways(when));
  const forbidden = refusing.filter(isIndependent).map(({ when }) => when);
  const context = { site, allowed, whole, required, forbidden };

  // A nested object stays one group, and its own properties take over the conditions.
  if (!conditions.length || (isNested && seeds.some(isUnconditional))) {
    return show(versionOf(seeds, [ALWAYS], context), [], [], context);
  }
  if (isNested && conditions.length > 1) return show(versionOf(seeds, conditions, context), conditions, [], context);
  return fieldsByCondition(seeds, conditions, context);
}
