/** Makes a variant, in which a person picks a branch, of an `anyOf`, a `oneOf` or a `type` that lists several. */
import { asText, isList, own, type Data } from '../../definition/data.js';
import type { Branch, Field } from '../../definition/types.js';
import { requiredOf } from '../../model/features/schema/keywords.js';
import { findTags, labelOfProperties, nameOfBranch, sharedKeys, toldApart, type BranchTags } from './branch-labels.js';
import { always, isAlways, toExpression } from './conditions.js';
import { fieldOf } from './fields.js';
import { keysOf, keywordOf, textOf, valuesOf } from './keywords.js';
import { labelFrom } from './labels.js';
import { objectFields } from './objects.js';
import { whenRequired } from './presence.js';
import { optionsOfBranch } from './scalar-branches.js';
import { shapeOf } from './shape.js';
import { hintsBelow } from './site.js';
import type { SchemaSource } from './source.js';
import type { Hint, ObjectVariants, SchemaChoice, SchemaShape, Site } from './types.js';

// These are needed for the same schemas, so they load with this module.
export { commonType, suggestedOptions, titledOptions } from './scalar-branches.js';
export { alternativesIn, selectorOf } from './selectors.js';

/** What all the branches of one variant are made from. */
interface VariantContext {
  choice: SchemaChoice;
  site: Site;
  /** The variant stands among the properties of an object. Otherwise it is the whole value. */
  isInObject: boolean;
  /** The properties that are drawn outside the variant. */
  drawn: readonly string[];
  /** The properties that every branch declares. Each branch draws its own, wherever else they are declared. */
  shared: string[];
  /** What the schemas around the choice say of each branch too. */
  inherited: Data[];
  tags?: BranchTags;
}

/** The field of a branch that is the whole value. The label and the default belong to the variant. */
function wholeValue(shape: SchemaShape, site: Site): Field {
  const field = fieldOf(shape, { ...site, scope: site.path, key: undefined, isRequired: false });
  const { label: _label, default: _default, implied: _implied, ...rest } = field;
  return rest;
}

/** Whether a schema of a branch brings something to fill in, and not only rules for what is drawn already. */
function bringsFields(schema: Data, base: SchemaShape, drawn: readonly string[]): boolean {
  if (schema.oneOf || schema.anyOf || keysOf([schema]).some((key) => !drawn.includes(key))) return true;
  if (base.type === 'object') return !drawn.length && !!(schema.additionalProperties || schema.patternProperties);
  return !!(schema.type ?? schema.items ?? schema.format ?? valuesOf([schema]));
}

/** Of the schemas around a choice: the type, and what they say of the properties that the branches draw. */
function inheritedSchemas(
  base: SchemaShape,
  { branches }: SchemaChoice,
  shared: string[],
  source: SchemaSource,
): Data[] {
  const isInBranch = (key: string): boolean => branches.some((branch) => source.declarationsOf(branch, key).length);
  return base.main.map((schema) => {
    const inherited = { type: schema.type, required: requiredOf(schema).filter(isInBranch) };
    if (base.type !== 'object') return inherited;
    const keys = shared.filter((key) => own(schema.properties, key));
    return { ...inherited, properties: Object.fromEntries(keys.map((key) => [key, own(schema.properties, key)])) };
  });
}

/** RJSF gives the hints for each branch in a list under `oneOf` or `anyOf`. */
function hintsOfBranch(branch: Data, { choice, site }: VariantContext): Hint | undefined {
  const { owner, branches } = choice;
  const keyword = isList(owner.oneOf) && owner.oneOf.includes(branches[0]) ? 'oneOf' : 'anyOf';
  const position = (owner[keyword] as unknown[]).indexOf(branch);
  return hintsBelow({ ...site, hints: hintsBelow(site, keyword) }, position);
}

function siteOfBranch(hints: Hint | undefined, { choice, site, drawn }: VariantContext): Site {
  // Until a branch is chosen, the defaults of the first must not create an optional value.
  const isOptional = !site.isRequired && site.key !== undefined && !drawn.length;
  return {
    ...site,
    hints: hints ?? site.hints,
    openChoices: [...(site.openChoices ?? []), choice.owner],
    withholdsDefaults: site.withholdsDefaults || isOptional,
    isRequired: true,
  };
}

function branchAt(index: number, context: VariantContext): Branch {
  const { choice, isInObject, drawn, shared, inherited, tags } = context;
  const { source } = context.site;
  const branch = choice.branches[index]!;
  const hints = hintsOfBranch(branch, context);
  const site = siteOfBranch(hints, context);
  const shape = shapeOf([branch, ...inherited].map(always), site);
  const schemas = source.closureOf(branch);
  const address = source.documents.addressOf(branch);
  const isGroup = shape.type === 'object' && !shape.fault && !valuesOf(schemas);
  const options = optionsOfBranch(site, branch);
  const onlyOption = options?.length === 1 ? options[0] : undefined;

  const ownKeys =
    isGroup && !tags ? keysOf(schemas).filter((key) => !shared.includes(key) && !drawn.includes(key)) : [];
  const label =
    textOf(own(hints?.value, 'ui:title')) ??
    nameOfBranch(choice, index, tags, source) ??
    (onlyOption ? asText(onlyOption.value) : labelOfProperties(branch, ownKeys, source));

  const fields: Field[] = [];
  const description = isGroup && textOf(keywordOf(schemas, 'description'));
  if (description) fields.push({ type: 'paragraph', text: description });
  const isTagged = tags?.values[index] !== undefined;
  if (isTagged) fields.push({ name: tags.key, hidden: true, implied: tags.values[index] });
  if (isGroup) fields.push(...objectFields(shape, site, isTagged ? [...drawn, tags.key] : drawn));
  else if (!isInObject || shape.fault || shape.choices.length) fields.push(wholeValue(shape, site));
  // Choosing a branch with one value gives that value. The first is open from the start, without being chosen.
  if (onlyOption && index > 0 && !isInObject) fields[0]!.default = onlyOption.value;

  let holds = shape.types[0];
  if (options) holds = 'choice';
  else if (isGroup && tags) holds = 'other';
  const when = `matches($value, ${JSON.stringify(address)})`;
  return { label: label || undefined, holds, schema: address, when, fields };
}

/**
 * The variant for a choice, unless its alternatives are only rules and bring nothing to fill in.
 * Where it stands in an object, `beside` names the properties that are drawn outside it.
 */
function variantOf(choice: SchemaChoice, base: SchemaShape, site: Site, beside?: readonly string[]): Field | undefined {
  const { source } = site;
  const drawn = beside ?? [];
  const hasFields = (branch: Data): boolean => source.closureOf(branch).some((part) => bringsFields(part, base, drawn));
  if (!choice.branches.some(hasFields)) return undefined;

  const tags = findTags(choice, source);
  const shared = sharedKeys(choice, source);
  const inherited = inheritedSchemas(base, choice, shared, source);
  const context = { choice, site, isInObject: beside !== undefined, drawn, shared, inherited, tags };
  const branches = choice.branches.map((_, index) => branchAt(index, context));
  return { type: 'variant', label: tags && labelFrom(tags.key), branches: toldApart(branches) };
}

/** The variant for a `type` that lists several, with a branch for each. */
function typeVariant(shape: SchemaShape, site: Site): Field {
  const branches = shape.types.map((type, index): Branch => {
    const main = shape.main.map(({ default: _default, description: _description, ...rest }) => rest);
    const narrowed = { ...shape, type, types: [type], isNullable: false, main };
    const field = wholeValue(narrowed, site);
    // Choosing the boolean branch gives an unticked box. The first is open from the start, without being chosen.
    if (type === 'boolean' && index > 0) field.default = whenRequired(field, narrowed).implied;
    return { holds: type, when: `matches($value, "${site.source.addCondition({ type })}")`, fields: [field] };
  });
  return { type: 'variant', branches };
}

/** Whether the schema says what a value of this type holds, without its alternatives. */
function describesItself(type: string | undefined, { parts, main }: SchemaShape): boolean {
  if (type === 'object') return parts.some(({ schema }) => schema.properties);
  if (type === 'array') return !!keywordOf(main, 'items');
  return !!type;
}

/** The variant that stands for a whole value, where the value needs one. */
export function variantFor(type: string | undefined, shape: SchemaShape, site: Site): Field | undefined {
  const [choice] = shape.choices;
  if (choice && isAlways(choice.when) && !describesItself(type, shape)) {
    const variant = variantOf(choice, shape, site);
    if (variant) return variant;
  }
  return shape.types.length > 1 ? typeVariant(shape, site) : undefined;
}

/** The variants that stand beside an object's `declared` properties. `drawn` are those drawn outside the object. */
export function variantsInObject(
  shape: SchemaShape,
  site: Site,
  declared: string[],
  drawn: readonly string[],
): ObjectVariants {
  const variants: Field[] = [];
  const moved: string[] = [];
  for (const choice of shape.choices) {
    const shared = isAlways(choice.when) ? sharedKeys(choice, site.source) : [];
    const beside = [...drawn, ...declared.filter((key) => !shared.includes(key))];
    const variant = variantOf(choice, shape, site, beside);
    if (!variant) continue;
    moved.push(...shared);
    variants.push({ ...variant, path: [], required: true, visibleWhen: toExpression(site, [choice.when]) });
  }
  return { variants, moved };
}
