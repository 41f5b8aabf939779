import { asText, equal, isComposite, isList, isRecord, own, toPointer } from '../../definition/data.js';
import type { Action, Field, Option } from '../../definition/types.js';
import { entriesOf, listOf, namesIn } from '../../model/features/schema/keywords.js';
import { plainText } from './labels.js';
import type { Shape } from './shape.js';
import { keywordOf, textOf, type Hint, type Site } from './site.js';
import type { Source } from './source.js';
import { lock, useWidget } from './widgets.js';

/** Adds what `ui:definitions` says of the schemas that a site refers to. */
export function withSharedHints({ main }: Shape, site: Site): Site {
  const shared = own(site.source.wrapper.uiSchema, 'ui:definitions');
  const reference = shared && main.map(({ $ref }) => asText($ref)).find((name) => isRecord(own(shared, name)));
  if (typeof reference !== 'string') return site;
  return {
    ...site,
    hints: {
      value: { ...own(shared, reference)!, ...(site.hints?.value as object) },
      at: site.hints?.at ?? toPointer('uiSchema', 'ui:definitions', reference),
    },
  };
}

/** A site's hints by name, from `ui:name` and `ui:options`, in its `uiSchema` or, as Backstage has them, in the schema itself. */
function hintsAt({ main }: Shape, { source, hints, origin }: Site): Map<string, Hint> {
  const found = new Map<string, Hint>();
  const inSchemas = main.map((value) => ({ value, at: source.originOf(value) ?? origin }));
  // The nearest comes last, and so wins.
  for (const { value: holder, at } of [...inSchemas.reverse(), ...(hints ? [hints] : [])]) {
    for (const [key, value] of entriesOf(holder)) {
      if (key === 'ui:options')
        for (const [name, option] of entriesOf(value))
          found.set(name, { value: option, at: at + toPointer(key, name) });
      else if (key.startsWith('ui:') || (key === 'classNames' && typeof value === 'string'))
        found.set(key.replace('ui:', ''), { value, at: at + toPointer(key) });
    }
  }
  return found;
}

export const optionOf = (shape: Shape, site: Site, name: string): unknown => hintsAt(shape, site).get(name)?.value;

/** `ui:order`. Properties that it leaves out go where its `*` is, or last. */
export function inHintedOrder(keys: string[], shape: Shape, site: Site): string[] {
  const order = new Set(namesIn(optionOf(shape, site, 'order'))).add('*');
  const known = new Set(keys);
  return [...order].flatMap((name) =>
    name === '*' ? keys.filter((key) => key === '*' || !order.has(key)) : known.has(name) ? name : [],
  );
}

/** RJSF starts a list with its least number of rows. So do we, where those rows are valid as they stand. */
export function startingRows(shape: Shape, site: Site, item: Field, min: number): unknown[] | undefined {
  const given = listOf(keywordOf(shape.main, 'default'));
  const row = item.default ?? (item.type === 'group' ? {} : undefined);
  if (
    !site.source.wrapper.uiSchema ||
    site.isShy ||
    item.ref !== undefined ||
    row === undefined ||
    min <= given.length ||
    min > 100
  )
    return undefined;
  const rows = Array.from({ length: min }, (_, index) => given[index] ?? row);
  return site.source.validator.accepts(shape.main[0], rows) ? rows : undefined;
}

/** Returns `false` where the hint can't be honoured. */
type Honour = (field: Field, value: unknown, site: Site) => unknown;

const set =
  (member: keyof Field, convert: (value: unknown) => unknown = textOf): Honour =>
  (field, value) =>
    Object.assign(field, { [member]: convert(value) });
const locks =
  (operation: Parameters<typeof lock>[1]): Honour =>
  (field, value) =>
    value !== false || lock(field, operation);
const eachOption =
  (change: (option: Option, value: unknown, index: number) => Partial<Option>): Honour =>
  (field, value) => {
    const holder = field.item?.options ? field.item : field;
    return (
      !!holder.options &&
      (holder.options = (holder.options as Option[]).map((option, index) => ({
        ...option,
        ...change(option, value, index),
      })))
    );
  };
const taken: Honour = () => true;

const HINTS = new Map<string, Honour>(
  Object.entries<Honour>({
    // These two come first, as they decide what the rest apply to.
    field: (field, name, site) => site.source.reading.hasControl(asText(name)) && useWidget(field, name, site),
    widget: useWidget,
    inputType: (field, type, site) =>
      type === 'number' ? (field.inputMode = 'decimal') : useWidget(field, type, site),
    title: (field, title) => (textOf(title) ? (field.label = textOf(title)) : (field.labelEdge = 'none')),
    label: (field, isShown) => isShown !== false || (field.labelEdge = 'none'),
    description: set('description', plainText),
    help: set('help', plainText),
    placeholder: set('placeholder'),
    autocomplete: set('autocomplete'),
    classNames: set('class'),
    accept: set('accept'),
    autofocus: set('autofocus', Boolean),
    disabled: set('disabled', Boolean),
    readonly: set('readonly', Boolean),
    allowClearTextInputs: set('clearable', Boolean),
    rows: set('rows', (rows) => Number(rows) || undefined),
    emptyValue: set('emptyValue', (value) => value),
    initialValue: set('default', (value) => value),
    inline: (field, isInline) => !isInline || (field.columns = Math.min(field.options?.length ?? 1, 6)),
    yearsRange(field, range) {
      const [from, to] = listOf(range)
        .map(Number)
        .map((year) => (year < 1000 ? new Date().getFullYear() + year : year))
        .sort((a, b) => a - b);
      return !!to && Object.assign(field, { min: `${from}-01-01`, max: `${to}-12-31` });
    },
    enumNames: eachOption(({ value, label }, names, index) => ({
      label: textOf(own(names, isList(names) ? index : asText(value))) ?? label,
    })),
    enumDisabled: eachOption(({ value }, values) => ({
      disabled: listOf(values).some((other) => equal(other, value)) || undefined,
    })),
    enumOrder(field, order) {
      const names = listOf(order).map(asText).concat('*');
      const rank = (option: unknown): number => {
        const name = asText(own(option, 'value'));
        return names.indexOf(names.includes(name) ? name : '*');
      };
      return !!field.options?.sort((a, b) => rank(a) - rank(b));
    },
    addable: locks('add'),
    removable: locks('remove'),
    orderable: locks('move'),
    copyable: locks('duplicate'),
    order: taken,
    expandable: taken,
    definitions: taken,
    globalOptions: taken,
    submitButtonOptions: taken,
    // What these ask for is so already.
    filePreview: taken,
    hideNowButton: taken,
    hideClearButton: taken,
  }),
);

export function applyHints(field: Field, shape: Shape, site: Site): void {
  const { source } = site;
  const hints = hintsAt(shape, site);
  for (const [name, value] of entriesOf(own(source.wrapper.uiSchema, 'ui:globalOptions'))) {
    if (!hints.has(name)) hints.set(name, { value, at: toPointer('uiSchema', 'ui:globalOptions', name) });
  }
  if (!hints.size) return;
  for (const [name, honour] of HINTS)
    if (hints.has(name) && honour(field, hints.get(name)!.value, site) !== false) hints.delete(name);
  // A control of the host's own may know what the rest mean.
  if (source.reading.hasControl(field.type!))
    return void (field.props = Object.fromEntries([...hints].map(([name, { value }]) => [name, value])));
  // A variant's hints are offered to its branches, which each take what suits them.
  if (site.deciding) return;
  for (const [name, { value, at }] of hints) {
    source.report(
      'warning',
      at,
      /^(field|widget)$/.test(name)
        ? `No control named "${asText(value).slice(0, 60)}" suits this field, so the usual one is drawn. Add one with registerControl().`
        : `The hint "${name}" is not honoured.`,
    );
  }
}

/** Reports the parts of a `uiSchema` that met no property. */
export function reportUnusedHints(source: Source, { value: holder, at }: Hint): void {
  for (const [key, value] of Object.entries(holder as object)) {
    if (/^(ui:|classNames$)/.test(key)) continue;
    const inner = { value, at: at + toPointer(key) };
    if (source.usedHints.has(inner.at)) reportUnusedHints(source, inner);
    else if (!isComposite(value) || Object.keys(value).length)
      source.report(
        'warning',
        inner.at,
        `"${key}" is neither a hint nor a property of the schema here, and has no effect.`,
      );
  }
}

/** As in any other format, there is a button only where the metadata speaks of one. */
export function actionsOf(uiSchema: unknown): Action[] | undefined {
  const options = own(uiSchema, 'ui:submitButtonOptions') ?? own(own(uiSchema, 'ui:options'), 'submitButtonOptions');
  const props = own(options, 'props');
  if (!isRecord(options) || own(options, 'norender')) return undefined;
  return [
    {
      type: 'submit',
      label: textOf(own(options, 'submitText')),
      class: textOf(own(props, 'className')),
      disabled: own(props, 'disabled') === true || undefined,
    },
  ];
}
