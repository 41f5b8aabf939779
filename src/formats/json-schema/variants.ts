import { asText, own, type Data } from '../../definition/data.js';
import type { Branch, Field } from '../../definition/types.js';
import { requiredOf, tagsOf } from '../../model/features/schema/keywords.js';
import { express } from './conditions.js';
import { fieldOf } from './fields.js';
import { labelFrom, nameOfReference, titleOf } from './labels.js';
import { objectFields } from './objects.js';
import { whenRequired } from './presence.js';
import { optionsOfBranch } from './scalar-branches.js';
import { always, declarationsOf, keysOf, shapeOf, valuesOf, type Choice, type Shape } from './shape.js';
import { hintsBelow, keywordOf, textOf, type Site } from './site.js';
import type { Source } from './source.js';

// They load together with this module.
export { commonType, suggestedOptions, titledOptions } from './scalar-branches.js';
export { alternativesIn, selectorOf } from './selectors.js';

/** The properties that every branch declares. Each branch draws its own, wherever else they are declared. */
function sharedKeys({ branches }: Choice, { source }: Site): string[] {
  const lists = branches.map((branch) => keysOf(source.closureOf(branch)));
  return lists[0]!.filter((key) => lists.every((keys) => keys.includes(key)));
}

/** The property whose fixed value names a branch, and that value for each branch that has one. */
function tagsFor(choice: Choice, site: Site): [key?: string, values?: unknown[]] {
  const { owner, branches } = choice;
  const named = textOf(own(owner.discriminator, 'propertyName'));
  for (const key of named ? [named] : sharedKeys(choice, site)) {
    const values = branches.map((branch) => {
      const listed = valuesOf(declarationsOf(site.source, branch, key));
      const possible = listed?.length !== 1 && named ? tagsOf(owner, branch) : listed;
      return possible?.length === 1 ? possible[0] : undefined;
    });
    const fixed = values.filter((value) => value !== undefined).map(asText);
    if (new Set(fixed).size === fixed.length && fixed.length >= Math.max(branches.length - 1, 1)) return [key, values];
  }
  return [];
}

/** The title of a tag's property names its branch, unless a neighbour has the same: then it names the question. */
function labelOfTag(tag: unknown, key: string, branch: Data, neighbour: unknown, source: Source): string | undefined {
  const declared = declarationsOf(source, branch, key);
  return titleOf(declared, true) === titleOf(declarationsOf(source, neighbour, key), true)
    ? labelFrom(asText(tag))
    : titleOf(declared);
}

/** Two branches that are both called "Text" are better told apart by number. */
function toldApart(branches: Branch[]): Branch[] {
  const names = branches.map(({ label, holds }) => label ?? holds);
  const isAlone = (name?: string): boolean => names.indexOf(name) === names.lastIndexOf(name);
  return branches.map((branch, index) =>
    isAlone(names[index])
      ? branch
      : { ...branch, label: branch.label && `${branch.label} ${index + 1}`, holds: undefined },
  );
}

/** The field of a branch that is the whole value. The variant has the label, and the default. */
function wholeValue(shape: Shape, site: Site): Field {
  const {
    label: _label,
    default: _default,
    implied: _implied,
    ...field
  } = fieldOf(shape, { ...site, scope: site.path, key: undefined, isRequired: false });
  return field;
}

/** A choice between alternatives, unless they are rules alone and bring nothing to fill in. `beside` names the properties of the object that it stands in. */
function variantOf(choice: Choice, base: Shape, outer: Site, beside?: readonly string[]): Field | undefined {
  const drawn = beside ?? [];
  const { owner, branches: written } = choice;
  const { source } = outer;
  const isObject = base.type === 'object';
  const brings = (schema: Data): unknown =>
    keysOf([schema]).some((key) => !drawn.includes(key)) ||
    schema.oneOf ||
    schema.anyOf ||
    (isObject
      ? !drawn.length && (schema.additionalProperties || schema.patternProperties)
      : (schema.type ?? schema.items ?? schema.format ?? valuesOf([schema])));
  if (!written.some((branch) => source.closureOf(branch).some(brings))) return undefined;

  const [tagKey, tags] = tagsFor(choice, outer);
  const keyword = (owner.oneOf as unknown[] | undefined)?.includes?.(written[0]) ? 'oneOf' : 'anyOf';
  const shared = sharedKeys(choice, outer);
  const inherited = base.main.map((schema) => ({
    type: schema.type,
    required: requiredOf(schema).filter((key) => written.some((branch) => declarationsOf(source, branch, key).length)),
    ...(isObject && {
      properties: Object.fromEntries(
        shared.flatMap((key) => (own(schema.properties, key) ? [[key, own(schema.properties, key)]] : [])),
      ),
    }),
  }));

  const branches = written.map((branch, index): Branch => {
    const ownHints = hintsBelow(
      { ...outer, hints: hintsBelow(outer, keyword) },
      (owner[keyword] as unknown[]).indexOf(branch),
    );
    // Until a branch is chosen, the first one's defaults must not bring an optional value about.
    const isShy = outer.isShy || (!outer.isRequired && outer.key !== undefined && !drawn.length);
    const site: Site = {
      ...outer,
      hints: ownHints ?? outer.hints,
      deciding: [...(outer.deciding ?? []), owner],
      isShy,
      isRequired: true,
    };
    const shape = shapeOf([branch, ...inherited].map(always), site);
    const schemas = source.closureOf(branch);
    const schema = source.documents.addressOf(branch);
    const tag = tags?.[index];
    const isGroup = shape.type === 'object' && !shape.fault && !valuesOf(schemas);
    const options = optionsOfBranch(site, branch);
    const only = options?.length === 1 ? options[0] : undefined;
    const name = nameOfReference(branch);
    const titleAt = (key: string): string => titleOf(declarationsOf(source, branch, key)) ?? labelFrom(key);
    const asked =
      isGroup && !tags ? keysOf(schemas).filter((key) => !shared.includes(key) && !drawn.includes(key)) : [];
    const label =
      textOf(own(ownHints?.value, 'ui:title')) ??
      titleOf(schemas) ??
      (tag === undefined ? undefined : labelOfTag(tag, tagKey!, branch, written.at(index - 1), source)) ??
      (name && labelFrom(name)) ??
      (only ? asText(only.value) : asked.slice(0, 3).map(titleAt).join(', '));

    const fields = isGroup ? objectFields(shape, site, tag === undefined ? drawn : [...drawn, tagKey!]) : [];
    if (!isGroup && (!beside || shape.fault || shape.choices.length)) fields.push(wholeValue(shape, site));
    const description = isGroup && textOf(keywordOf(schemas, 'description'));
    if (tag !== undefined) fields.unshift({ name: tagKey, hidden: true, implied: tag });
    if (description) fields.unshift({ type: 'paragraph', text: description });
    // Choosing the branch has said it all. The first is open from the start, and so has not been chosen.
    if (index && !beside && only) fields[0]!.default = only.value;
    const holds = options ? 'choice' : isGroup && tags ? 'other' : shape.types[0];
    return { label: label || undefined, holds, schema, when: `matches($value, ${JSON.stringify(schema)})`, fields };
  });
  return { type: 'variant', label: tagKey && labelFrom(tagKey), branches: toldApart(branches) };
}

/** A choice between the types of a `type` that lists several. */
function typeVariant(shape: Shape, site: Site): Field {
  return {
    type: 'variant',
    branches: shape.types.map((type) => {
      const one = {
        ...shape,
        type,
        types: [type],
        isNullable: false,
        main: shape.main.map(({ default: _default, description: _description, ...rest }) => rest),
      };
      const field = wholeValue(one, site);
      const { implied } = whenRequired(field, one);
      return {
        holds: type,
        when: `matches($value, "${site.source.addCondition({ type })}")`,
        fields: [type === 'boolean' && shape.types[0] !== type ? { ...field, default: implied } : field],
      };
    }),
  };
}

/** The variant for a whole value, unless the schema itself says what a value of this type holds. */
export function variantFor(type: string | undefined, shape: Shape, site: Site): Field | undefined {
  const [choice] = shape.choices;
  const isPlain =
    type === 'object'
      ? shape.parts.some(({ schema }) => schema.properties)
      : type === 'array'
        ? keywordOf(shape.main, 'items')
        : type;
  const variant = !isPlain && choice && !choice.when.length ? variantOf(choice, shape, site) : undefined;
  return variant ?? (shape.types.length > 1 ? typeVariant(shape, site) : undefined);
}

/** The variants that stand beside an object's `declared` properties, and the properties that have moved into their branches. */
export function variantsInObject(
  shape: Shape,
  site: Site,
  declared: string[],
  drawn: readonly string[] = [],
): [variants: Field[], moved: string[]] {
  const moved: string[] = [];
  const variants = shape.choices.flatMap((choice) => {
    const shared = choice.when.length ? [] : sharedKeys(choice, site);
    const variant = variantOf(choice, shape, site, [...drawn, ...declared.filter((key) => !shared.includes(key))]);
    if (!variant) return [];
    moved.push(...shared);
    return { ...variant, path: [], required: true, visibleWhen: express(site, [choice.when]) };
  });
  return [variants, moved];
}
