/** Reads the `uischema` of JSON Forms, a tree of layouts and controls that names the properties to draw. */
import { asText, isRecord, own, type Data } from '../../definition/data.js';
import { enforce } from '../../definition/limits.js';
import type { Field } from '../../definition/types.js';
import { listOf } from '../../model/features/schema/keywords.js';
import { always, isAlways } from './conditions.js';
import { fieldOf } from './fields.js';
import { applyOptions } from './json-forms-options.js';
import { keysOfScope, withRule } from './json-forms-rules.js';
import { textOf } from './keywords.js';
import { labelFrom } from './labels.js';
import { mustWithholdDefaults, objectFields } from './objects.js';
import { propertiesOf, propertyFields, type SchemaProperty } from './properties.js';
import { shapeOf } from './shape.js';
import { bindingOf, inside } from './site.js';
import type { SchemaShape, Site } from './types.js';

/** What reading one element counts for, measured in fields. */
const WORK_PER_ELEMENT = 0.1;

/** The type of field for each element that holds others. */
const CONTAINERS = new Map<unknown, string>(
  Object.entries({
    VerticalLayout: 'column',
    HorizontalLayout: 'row',
    Group: 'card',
    Categorization: 'tabs',
    Category: 'column',
  }),
);

const OTHER_ELEMENTS = ['Control', 'ListWithDetail', 'Label'];

/** Gives a field the label and the options of its element. */
function applyElement(field: Field, { label, options, i18n }: Data, at: string, site: Site): void {
  const text = textOf(isRecord(label) ? label.text : label);
  if (text) field.label = text;
  if (label === false || label === '' || own(label, 'show') === false) field.labelEdge = 'none';
  if (i18n !== undefined) {
    site.source.report('warning', `${at}/i18n`, 'Translation keys are not looked up. Put the text in "label".');
  }
  applyOptions(field, options, `${at}/options`, site);
}

/** A property of an object, or of one of its alternatives. */
function findProperty(shape: SchemaShape, key: string, { source }: Site): SchemaProperty | undefined {
  const property = propertiesOf(shape).get(key);
  const branches = shape.choices.flatMap((choice) => choice.branches);
  const [inBranch] = branches.flatMap((branch) => source.declarationsOf(branch, key));
  if (property?.declared.length) return property;
  return inBranch && { declared: [always(inBranch)], required: property?.required ?? [] };
}

/** The property that a control is for, which may be several objects deep. */
interface ScopedProperty {
  property: SchemaProperty;
  place: Site;
  /** The objects on the way are drawn as no group, so each required one is created by a hidden field. */
  fillers: Field[];
}

function followScope(keys: string[], outerShape: SchemaShape, site: Site): ScopedProperty | undefined {
  const fillers: Field[] = [];
  let shape = outerShape;
  let place = site;
  for (const [index, key] of keys.entries()) {
    const property = findProperty(shape, key, place);
    if (!property) break;
    place = inside(place, key, { key, scope: site.path, isRequired: property.required.some(isAlways) });
    if (index === keys.length - 1) return { property, place, fillers };
    shape = shapeOf(property.declared, place);
    place.withholdsDefaults = mustWithholdDefaults(shape, place);
    if (place.isRequired) fillers.push({ ...bindingOf(place), type: 'group', hidden: true, implied: {} });
  }
  return undefined;
}

/** The layout that a control gives for its object, or for each row of its list. */
function detailOf({ options }: Data, at: string): Site['detail'] {
  const layout = own(options, 'detail');
  if (!isRecord(layout)) return undefined;
  return (shape, site) => layoutOf(layout, `${at}/options/detail`, shape, { ...site, detail: undefined });
}

/** The fields of a control for the whole object. Its label and options go to a container around them. */
function wholeObjectFields(element: Data, at: string, shape: SchemaShape, site: Site): Field[] {
  const fields = objectFields(shape, site);
  const settings: Field = { type: 'column' };
  applyElement(settings, element, at, site);
  const { type, labelEdge, ...rest } = settings;
  if (!Object.keys(rest).length && type === 'column') return fields;
  const isTitled = type === 'column' && rest.label && labelEdge !== 'none';
  return [{ ...settings, type: isTitled ? 'section' : type, fields, origin: at }];
}

function controlFields(element: Data, at: string, shape: SchemaShape, site: Site): Field[] {
  const keys = keysOfScope(element.scope);
  const detail = detailOf(element, at);
  if (!keys.length) {
    if (shape.type === 'object') return wholeObjectFields(element, at, shape, { ...site, detail });
    const field = fieldOf(shape, { ...site, scope: site.path, detail });
    applyElement(field, element, at, site);
    return [field];
  }

  const found = followScope(keys, shape, site);
  if (!found) {
    const fault = `The scope "${asText(element.scope)}" leads to no property of the schema.`;
    site.source.report('error', `${at}/scope`, fault);
    return [{ type: 'paragraph', label: keys.at(-1), fault, origin: at }];
  }
  const fields = propertyFields(found.property, { ...found.place, detail });
  for (const field of fields) {
    if (!field.hidden) applyElement(field, element, at, site);
  }
  return [...fields, ...found.fillers];
}

/** Each element is one cell of a row, however many fields it takes. */
function asOneCell(fields: Field[]): Field[] {
  const shown = fields.filter(({ hidden }) => !hidden);
  return shown.length > 1 ? [{ type: 'column', fields }] : fields;
}

function containerFields(element: Data, at: string, shape: SchemaShape, site: Site, depth: number): Field[] {
  const { elements, i18n, rule, options } = element;
  const type = CONTAINERS.get(element.type) ?? 'column';
  const fields = listOf(elements).flatMap((child, index) => {
    const childFields = layoutOf(child, `${at}/elements/${index}`, shape, site, depth + 1);
    return type === 'row' ? asOneCell(childFields) : childFields;
  });
  // Fields stand below one another anyway.
  if (element.type === 'VerticalLayout' && !rule && !options) return fields;
  const container: Field = { type, label: typeof i18n === 'string' ? labelFrom(i18n) : undefined, fields, origin: at };
  applyElement(container, element, at, site);
  return [container];
}

function elementFields(element: Data, at: string, shape: SchemaShape, site: Site, depth: number): Field[] {
  const { type, scope, text, label, i18n } = element;
  if (type === 'Label')
    return [{ type: 'heading', text: textOf(text ?? label) ?? labelFrom(asText(i18n)), origin: at }];
  const isContainer = CONTAINERS.has(type);
  if (!isContainer && !OTHER_ELEMENTS.includes(asText(type))) {
    const warning = `The type "${asText(type)}" is not known, and is drawn as plainly as it can be.`;
    site.source.report('warning', `${at}/type`, warning);
  }
  if (!isContainer && scope !== undefined) return controlFields(element, at, shape, site);
  return containerFields(element, at, shape, site, depth);
}

/** The fields for an element of a `uischema`, over the value at a site. `at` points to the element in the metadata. */
export function layoutOf(element: unknown, at: string, shape: SchemaShape, site: Site, depth = 0): Field[] {
  enforce('depth', depth, at);
  site.source.countWork(WORK_PER_ELEMENT, at);
  if (!isRecord(element)) {
    site.source.report('error', at, 'An element of a "uischema" must be an object.');
    return [];
  }
  return withRule(elementFields(element, at, shape, site, depth), element.rule, `${at}/rule`, site);
}
