/**
 * Reads the `uiSchema` of react-jsonschema-form (RJSF): finds the hints for each place, and reports those that
 * can't be used. What each hint does to a field is in `rjsf-hints.ts`.
 */
import { asText, isComposite, isRecord, own, toPointer } from '../../definition/data.js';
import type { Action, Field } from '../../definition/types.js';
import { entriesOf, listOf, namesIn } from '../../model/features/schema/keywords.js';
import { keywordOf, textOf } from './keywords.js';
import { HINTS } from './rjsf-hints.js';
import type { SchemaSource } from './source.js';
import type { Hint, SchemaShape, Site } from './types.js';

const MOST_STARTING_ROWS = 100;
/** A warning quotes this much of a widget's name. */
const LONGEST_NAME = 60;

/** The site with the hints that `ui:definitions` gives for the schema that it refers to. Its own hints win. */
export function withSharedHints({ main }: SchemaShape, site: Site): Site {
  const shared = own(site.source.wrapper.uiSchema, 'ui:definitions');
  if (!shared) return site;
  const reference = main.map(({ $ref }) => asText($ref)).find((name) => isRecord(own(shared, name)));
  if (reference === undefined) return site;
  const value = { ...own(shared, reference)!, ...(site.hints?.value as object) };
  const at = site.hints?.at ?? toPointer('uiSchema', 'ui:definitions', reference);
  return { ...site, hints: { value, at } };
}

/**
 * A site's hints by name, whether written as `ui:name` or inside `ui:options`.
 * They stand in its `uiSchema` or, as Backstage has them, in the schema itself.
 */
function hintsAt({ main }: SchemaShape, { source, hints, origin }: Site): Map<string, Hint> {
  // The nearest comes last, and so wins.
  const holders: Hint[] = main.map((value) => ({ value, at: source.originOf(value) ?? origin })).reverse();
  if (hints) holders.push(hints);

  const found = new Map<string, Hint>();
  for (const { value: holder, at } of holders) {
    for (const [key, value] of entriesOf(holder)) {
      if (key === 'ui:options') {
        for (const [name, option] of entriesOf(value))
          found.set(name, { value: option, at: at + toPointer(key, name) });
      } else if (key.startsWith('ui:') || (key === 'classNames' && typeof value === 'string')) {
        found.set(key.replace('ui:', ''), { value, at: at + toPointer(key) });
      }
    }
  }
  return found;
}

/** The value of one hint at a site, by its name without `ui:`. */
export const optionOf = (shape: SchemaShape, site: Site, name: string): unknown =>
  hintsAt(shape, site).get(name)?.value;

/** The keys in the order of `ui:order`. Those that it leaves out go where its `*` is, or last. */
export function inHintedOrder(keys: string[], shape: SchemaShape, site: Site): string[] {
  const order = new Set(namesIn(optionOf(shape, site, 'order'))).add('*');
  const known = new Set(keys);
  return [...order].flatMap((name) => {
    if (name === '*') return keys.filter((key) => key === '*' || !order.has(key));
    return known.has(name) ? [name] : [];
  });
}

/** The properties that a variant's branches draw. */
function namesInBranches({ branches = [] }: Field): string[] {
  const shown = branches.flatMap(({ fields = [] }) => fields.filter(({ hidden }) => !hidden));
  return shown.flatMap((field) => field.name ?? namesInBranches(field));
}

/**
 * An object's fields with its variants, each of which stands where `ui:order` puts the first of its properties.
 * A branch's fields stay together, so an order that parts them is reported.
 */
export function withVariants(fields: Field[], variants: Field[], shape: SchemaShape, site: Site): Field[] {
  const hint = variants.length ? hintsAt(shape, site).get('order') : undefined;
  if (!hint) return [...fields, ...variants];
  const order = [...namesIn(hint.value), '*'];
  const rankOf = (name = '*'): number => order.indexOf(order.includes(name) ? name : '*');
  const ranked = fields.map((field) => ({ field, rank: rankOf(field.name) }));
  const placed = variants.map((field) => {
    const ranks = namesInBranches(field).map((name) => rankOf(name));
    const [first, last] = [Math.min(...ranks), Math.max(...ranks)];
    const between = ranked.find(({ rank }) => rank > first && rank < last)?.field.name;
    if (between !== undefined) {
      const warning = `The order is honoured in part: the fields of a branch stay together, ahead of "${between}".`;
      site.source.report('warning', hint.at, warning);
    }
    return { field, rank: Math.min(first, order.length) };
  });
  return [...ranked, ...placed].sort((a, b) => a.rank - b.rank).map(({ field }) => field);
}

/** The rows that a list starts with. RJSF fills a list up to `minItems`; this does so only if those rows are valid. */
export function startingRows(shape: SchemaShape, site: Site, item: Field, min: number): unknown[] | undefined {
  const { source } = site;
  if (!source.wrapper.uiSchema || site.withholdsDefaults || item.ref !== undefined) return undefined;
  const given = listOf(keywordOf(shape.main, 'default'));
  const row = item.default ?? (item.type === 'group' ? {} : undefined);
  if (row === undefined || min <= given.length || min > MOST_STARTING_ROWS) return undefined;
  const rows = Array.from({ length: min }, (_, index) => given[index] ?? row);
  return source.validator.accepts(shape.main[0], rows) ? rows : undefined;
}

function whyNotHonoured(name: string, value: unknown): string {
  if (name !== 'field' && name !== 'widget') return `The hint "${name}" is not honoured.`;
  const control = asText(value).slice(0, LONGEST_NAME);
  return `No control named "${control}" suits this field, so the usual one is drawn. Add one with registerControl().`;
}

/** Changes a field as the hints at its site and `ui:globalOptions` ask, and reports those that can't be honoured. */
export function applyHints(field: Field, shape: SchemaShape, site: Site): void {
  const { source } = site;
  const hints = hintsAt(shape, site);
  for (const [name, value] of entriesOf(own(source.wrapper.uiSchema, 'ui:globalOptions'))) {
    if (!hints.has(name)) hints.set(name, { value, at: toPointer('uiSchema', 'ui:globalOptions', name) });
  }
  if (!hints.size) return;

  for (const [name, apply] of HINTS) {
    const hint = hints.get(name);
    if (hint && apply(field, hint.value, site) !== false) hints.delete(name);
  }
  // A control of the host's own may know what the rest mean.
  if (source.reading.hasControl(field.type!)) {
    field.props = Object.fromEntries([...hints].map(([name, { value }]) => [name, value]));
    return;
  }
  // A variant's hints are offered to all its branches, so one that does not suit this branch is no fault.
  if (site.openChoices) return;
  for (const [name, { value, at }] of hints) source.report('warning', at, whyNotHonoured(name, value));
}

/** Reports the parts of a `uiSchema` that met no property. */
export function reportUnusedHints(source: SchemaSource, hints: Hint): void {
  for (const [key, value] of Object.entries(hints.value as object)) {
    if (key.startsWith('ui:') || key === 'classNames') continue;
    const at = hints.at + toPointer(key);
    if (source.usedHints.has(at)) {
      reportUnusedHints(source, { value, at });
    } else if (!isComposite(value) || Object.keys(value).length) {
      source.report('warning', at, `"${key}" is neither a hint nor a property of the schema here, and has no effect.`);
    }
  }
}

/** The submit button. As in any other format, there is one only where the metadata speaks of it. */
export function actionsOf(uiSchema: unknown): Action[] | undefined {
  const options = own(uiSchema, 'ui:submitButtonOptions') ?? own(own(uiSchema, 'ui:options'), 'submitButtonOptions');
  if (!isRecord(options) || own(options, 'norender')) return undefined;
  const props = own(options, 'props');
  return [
    {
      type: 'submit',
      label: textOf(own(options, 'submitText')),
      class: textOf(own(props, 'className')),
      disabled: own(props, 'disabled') === true || undefined,
    },
  ];
}
