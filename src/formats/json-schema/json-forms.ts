import { asText, fromPointer, isRecord, own, toPointer, type Data } from '../../definition/data.js';
import { enforce } from '../../definition/limits.js';
import type { Field } from '../../definition/types.js';
import { entriesOf, isSchema, listOf } from '../../model/features/schema/keywords.js';
import { subjectOf } from './conditions.js';
import { fieldOf } from './fields.js';
import { labelFrom } from './labels.js';
import { isShy, objectFields } from './objects.js';
import { propertiesOf, propertyFields, type Property } from './properties.js';
import { always, declarationsOf, shapeOf, type Shape } from './shape.js';
import { bindingOf, inside, textOf, type Site } from './site.js';
import { lock, useWidget } from './widgets.js';

/** The keys of the data that a scope such as `#/properties/a/anyOf/0/properties/b` leads to. */
function keysOfScope(scope: unknown): string[] {
  const written = asText(own(scope, '$ref') ?? scope).replace(/^#?\/?/, '/');
  const keys: string[] = [];
  for (const steps = fromPointer(written); steps.length;)
    if (steps.shift() === 'properties' && steps.length) keys.push(steps.shift()!);
  return keys;
}

function conditionOf(condition: unknown, at: string, site: Site): string {
  const { type, scope, schema, expectedValue, conditions, failWhenUndefined } = isRecord(condition)
    ? condition
    : ({} as Data);
  if (type === 'AND' || type === 'OR') {
    const inner = listOf(conditions).map((each, index) => conditionOf(each, `${at}/conditions/${index}`, site));
    return `(${inner.length ? inner.join(type === 'AND' ? ' && ' : ' || ') : type === 'AND'})`;
  }
  const { source } = site;
  const test = type === 'LEAF' ? { const: expectedValue } : schema;
  if (!isSchema(test))
    return (source.report('warning', at, 'This condition has no "schema", and so always holds.'), 'true');
  const address = source.addCondition(test);
  for (const [broken, { severity, at: keyword, text }] of source.documents.problems) {
    const { document, pointer } = source.documents.locations.get(broken)!;
    if (document === address) source.report(severity, `${at}/schema${pointer}${keyword}`, text);
  }
  const subject = subjectOf(keysOfScope(scope), []);
  return `(${failWhenUndefined ? `${subject} !== undefined && ` : ''}matches(${subject}, "${address}"))`;
}

/** A hidden answer stays in the value, as it does in JSON Forms. */
const EFFECTS = new Map(
  Object.entries<(condition: string) => Field>({
    SHOW: (condition) => ({ visibleWhen: condition, keepWhenHidden: true }),
    HIDE: (condition) => ({ visibleWhen: `!${condition}`, keepWhenHidden: true }),
    DISABLE: (condition) => ({ disabledWhen: condition }),
    ENABLE: (condition) => ({ disabledWhen: `!${condition}` }),
    READONLY: (condition) => ({ readonlyWhen: condition }),
    WRITABLE: (condition) => ({ readonlyWhen: `!${condition}` }),
  }),
);

function withRule(fields: Field[], rule: unknown, at: string, site: Site): Field[] {
  if (!isRecord(rule) || !fields.length) return fields;
  const effect = asText(rule.effect);
  const change = EFFECTS.get(effect)?.(conditionOf(rule.condition, `${at}/condition`, site));
  if (!change) site.source.report('warning', `${at}/effect`, `The effect "${effect}" is not known.`);
  return [{ ...(fields.length > 1 || fields[0]!.visibleWhen ? { type: 'column', fields } : fields[0]), ...change }];
}

/** Day.js's letters, where a `valueFormat` has others. */
const LETTERS: Record<string, string> = {
  YYYY: 'yyyy',
  YY: 'yy',
  DD: 'dd',
  D: 'd',
  dddd: 'EEEE',
  ddd: 'EEE',
  A: 'a',
  ZZ: 'Z',
  Z: 'ZZZZ',
};

function savedAs(field: Field, format: unknown): unknown {
  const pattern = asText(format).replace(/\[(.+?)\]|([a-zA-Z])\2*/g, (run, literal?: string) =>
    literal ? `'${literal.replaceAll("'", "''")}'` : (LETTERS[run] ?? run),
  );
  return /^(date|time|datetime)$/.test(field.type!) && (field.valueFormat = pattern);
}

/** Each returns `false` where it can't be honoured. An option that is switched off is not looked up. */
const OPTIONS = new Map(
  Object.entries<(field: Field, value: unknown, site: Site) => unknown>({
    format: useWidget,
    multi: (field, _, site) => useWidget(field, 'textarea', site),
    slider: (field, _, site) => useWidget(field, 'slider', site),
    toggle: (field, _, site) => useWidget(field, 'switch', site),
    autocomplete: (field, _, site) => useWidget(field, 'autocomplete', site),
    suggestion: (field, values) =>
      Object.assign(field, { type: 'autocomplete', options: listOf(values), allowCustom: true }),
    readonly: (field) => (field.readonly = true),
    focus: (field) => (field.autofocus = true),
    clearable: (field) => (field.clearable = true),
    placeholder: (field, text) => (field.placeholder = textOf(text)),
    hideRequiredAsterisk: (field) => Object.assign(field, { required: undefined, requiredWhen: undefined }),
    // Typing is never cut short, so the limit is counted down instead, and the diagnostic says that the option is not honoured.
    restrict(field) {
      field.counter = true;
      return false;
    },
    disableAdd: (field) => lock(field, 'add'),
    disableRemove: (field) => lock(field, 'remove'),
    elementLabelProp: (field, path) => (field.itemTitle = asText(path).split('.')),
    labelRef: (field, scope) => (field.itemTitle = keysOfScope(scope)),
    dateSaveFormat: savedAs,
    timeSaveFormat: savedAs,
    dateTimeSaveFormat: savedAs,
    variant: (field, variant) => field.type === 'tabs' && variant === 'stepper' && (field.type = 'steps'),
  }),
);

/** What these ask for is so already, or is read elsewhere. */
const GIVEN = /^(detail|showUnfocusedDescription|showSortButtons|showNavButtons)$/;

function decorate(field: Field, { label, options, i18n }: Data, at: string, site: Site): Field {
  const text = textOf(isRecord(label) ? label.text : label);
  if (text) field.label = text;
  if (label === false || label === '' || own(label, 'show') === false) field.labelEdge = 'none';
  if (i18n !== undefined)
    site.source.report('warning', `${at}/i18n`, 'Translation keys are not looked up. Put the text in "label".');
  for (const [name, value] of entriesOf(options)) {
    const honour = OPTIONS.get(name);
    if (value === false || GIVEN.test(name) || (honour && honour(field, value, site) !== false)) continue;
    if (site.source.reading.hasControl(field.type!)) field.props = { ...field.props, [name]: value };
    else site.source.report('warning', at + toPointer('options', name), `The option "${name}" is not honoured.`);
  }
  return field;
}

/** A property of an object, or of one of its alternatives. */
function findProperty(shape: Shape, key: string, { source }: Site): Property | undefined {
  const property = propertiesOf(shape).get(key);
  const inBranch = shape.choices.flatMap(({ branches }) =>
    branches.flatMap((branch) => declarationsOf(source, branch, key)),
  )[0];
  return property?.declared.length
    ? property
    : inBranch && { declared: [always(inBranch)], required: property?.required ?? [] };
}

function controlOf(element: Data, at: string, shape: Shape, site: Site): Field[] {
  const keys = keysOfScope(element.scope);
  const layout = own(element.options, 'detail');
  const detail: Site['detail'] = isRecord(layout)
    ? (inner, place) => layoutOf(layout, `${at}/options/detail`, inner, { ...place, detail: undefined })
    : undefined;
  if (!keys.length) {
    if (shape.type === 'object') return objectFields(shape, { ...site, detail });
    return [decorate(fieldOf(shape, { ...site, scope: site.path, detail }), element, at, site)];
  }
  // The objects on the way have no group, so a required one is brought about by a hidden field.
  const between: Field[] = [];
  let place = site;
  for (const [index, key] of keys.entries()) {
    const property = findProperty(shape, key, place);
    if (!property) break;
    place = inside(place, key, { key, scope: site.path, isRequired: property.required.some((when) => !when.length) });
    if (index === keys.length - 1) {
      const fields = propertyFields(property, { ...place, detail });
      return [...fields.map((field) => (field.hidden ? field : decorate(field, element, at, site))), ...between];
    }
    shape = shapeOf(property.declared, place);
    place.isShy = isShy(shape, place);
    if (place.isRequired) between.push({ ...bindingOf(place), type: 'group', hidden: true, implied: {} });
  }
  const fault = `The scope "${asText(element.scope)}" leads to no property of the schema.`;
  site.source.report('error', `${at}/scope`, fault);
  return [{ type: 'paragraph', label: keys.at(-1), fault, origin: at }];
}

const CONTAINERS = new Map<unknown, string>(
  Object.entries({
    VerticalLayout: 'column',
    HorizontalLayout: 'row',
    Group: 'card',
    Categorization: 'tabs',
    Category: 'column',
  }),
);

/** The fields for an element of JSON Forms' `uischema`, over the object at a site. */
export function layoutOf(element: unknown, at: string, shape: Shape, site: Site, depth = 0): Field[] {
  const { source } = site;
  enforce('depth', depth, at);
  source.spend(0.1, at);
  if (!isRecord(element)) return (source.report('error', at, 'An element of a "uischema" must be an object.'), []);
  const { type, elements, scope, text, label, i18n, rule, options } = element;
  const container = CONTAINERS.get(type);
  if (!container && !/^(Control|ListWithDetail|Label)$/.test(asText(type)))
    source.report(
      'warning',
      `${at}/type`,
      `The type "${asText(type)}" is not known, and is drawn as plainly as it can be.`,
    );
  let fields: Field[];
  if (type === 'Label')
    fields = [{ type: 'heading', text: textOf(text ?? label) ?? labelFrom(asText(i18n)), origin: at }];
  else if (scope !== undefined && !container) fields = controlOf(element, at, shape, site);
  else {
    const inner = listOf(elements).flatMap((child, index) => {
      const made = layoutOf(child, `${at}/elements/${index}`, shape, site, depth + 1);
      // Each element is one cell of a row, however many fields it takes.
      return container === 'row' && made.filter(({ hidden }) => !hidden).length > 1
        ? { type: 'column', fields: made }
        : made;
    });
    const named = typeof i18n === 'string' ? labelFrom(i18n) : undefined;
    fields =
      type === 'VerticalLayout' && !rule && !options
        ? inner
        : [decorate({ type: container ?? 'column', label: named, fields: inner, origin: at }, element, at, site)];
  }
  return withRule(fields, rule, `${at}/rule`, site);
}
