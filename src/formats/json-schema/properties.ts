import { own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { entriesOf, requiredOf } from '../../model/features/schema/keywords.js';
import { ALWAYS, areExclusive, express, type When } from './conditions.js';
import { whenRequired } from './presence.js';
import { allowsNothing, always, shapeOf, type Part, type Shape } from './shape.js';
import { bindingOf, type Site } from './site.js';

export interface Property {
  declared: Part<unknown>[];
  /** The conditions under which it must be present. */
  required: When[];
}

const indexes = new WeakMap<Shape, Map<string, Property>>();

/** An object's properties by key, with those that only `required` names. Those that are always there come first. */
export function propertiesOf(shape: Shape): Map<string, Property> {
  if (indexes.has(shape)) return indexes.get(shape)!;
  const found = new Map<string, Property>();
  const at = (key: string): Property => found.get(key) ?? found.set(key, { declared: [], required: [] }).get(key)!;
  const parts = [...shape.parts].sort((a, b) => +!!a.when.length - +!!b.when.length);
  for (const { schema, when } of parts)
    for (const [key, inner] of entriesOf(schema.properties)) at(key).declared.push({ schema: inner, when });
  for (const { schema, when } of parts) for (const key of requiredOf(schema)) at(key).required.push(when);
  indexes.set(shape, found);
  return found;
}

const looksOf = (field: Field): string =>
  JSON.stringify(field, (member, value: unknown) =>
    /^(origin|required|implied|min|max|step|maxLength)$/.test(member) ? undefined : value,
  );

/** The fields of one property: one, or one for each condition under which it looks different. */
export function propertyFields({ declared, required }: Property, site: Site): Field[] {
  const { key, path } = site;
  const refused = declared.filter(({ schema }) => allowsNothing(schema));
  if (refused.some(({ when }) => !when.length)) return [];
  const allowed = declared.filter((part) => !refused.includes(part));
  if (!allowed.length && refused.length) return [];
  const whole = shapeOf(allowed, site);
  const isNested =
    whole.type === 'object' || (whole.type === 'array' && whole.main.some(({ items }) => own(items, 'properties')));
  // What a condition says of the very answer that it reads must not decide whether that is asked for.
  const readsIt = (when: When): boolean =>
    when.some((test) => test.path.length === path.length - 1 && test.keys.includes(key!));
  const isOwn = (when: When): boolean => !isNested && readsIt(when);
  const others = allowed.filter(({ when }) => !isOwn(when));
  const parts = others.length ? others : allowed.slice(0, 1).map(({ schema }) => always(schema));
  const base = parts.filter(({ when }) => !when.length);
  const whens = [...new Set(parts.map(({ when }) => when))].filter((when) => when.length);
  const hiding = refused.map(({ when }) => when).filter((when) => !isOwn(when));

  function make(seeds: Part<unknown>[], shown: When[]): [field: Field, twin?: Field] {
    const isRequired = shown.every((when) => required.some((needs) => needs.every((test) => when.includes(test))));
    const shape =
      seeds.length === allowed.length && seeds.every((seed, index) => seed === allowed[index])
        ? whole
        : shapeOf(seeds, site);
    const field = site.source.modules.fieldOf(shape, { ...site, isRequired });
    const sometimes = isRequired || !required.length ? undefined : express(site, required);
    const { implied, required: isAsked } = sometimes ? whenRequired(field, shape) : ({} as Field);
    if (isAsked) field.requiredWhen = sometimes;
    if (implied === undefined || required.some(readsIt)) return [field];
    // A second field on the same value brings its empty form while the condition holds.
    return [
      field,
      {
        ...bindingOf(site),
        type: shape.types[0] === 'object' ? 'group' : 'text',
        hidden: true,
        implied,
        visibleWhen: sometimes,
      },
    ];
  }

  const show = ([field, twin]: [Field, Field?], some: When[], none: When[] = []): Field[] => {
    const condition = express(site, some, [...none, ...hiding]);
    if (condition) field.visibleWhen = field.visibleWhen ? `${condition} && ${field.visibleWhen}` : condition;
    return twin ? [field, twin] : [field];
  };

  // An object stays one group, and its own properties take over the conditions.
  if (!whens.length || (isNested && base.length)) return show(make(parts, [ALWAYS]), []);
  if (isNested && whens.length > 1) return show(make(parts, whens), whens);

  const seedsUnder = (when: When): Part<unknown>[] =>
    parts.filter((part) => part.when === when).map(({ schema }) => always(schema));
  const usual = base.length ? make(base, [ALWAYS]) : undefined;
  const special = whens
    .map((when) => ({ when, made: make([...seedsUnder(when), ...base], [when]) }))
    .filter(({ made }) => !usual || looksOf(made[0]) !== looksOf(usual[0]));
  const areAlike = !usual && special.every(({ made }) => looksOf(made[0]) === looksOf(special[0]!.made[0]));
  if (areAlike) return show(make(seedsUnder(whens[0]!), whens), whens);

  // Where several conditions hold at once, the first one's field is shown.
  const conditions = special.map(({ when }) => when);
  const fields = special.flatMap(({ when, made }, index) =>
    show(
      made,
      [when],
      conditions.slice(0, index).filter((earlier) => !areExclusive(earlier, when)),
    ),
  );
  return usual ? [...fields, ...show(usual, [], conditions)] : fields;
}
