/** Picks the control for text, a number, a boolean, or one of several listed values. */
import { asText, equal, own, type Data } from '../../definition/data.js';
import type { Field, Option } from '../../definition/types.js';
import { listOf } from '../../model/features/schema/keywords.js';
import { keywordOf, limitOf, textOf, valuesOf } from './keywords.js';
import type { SchemaShape, Site } from './types.js';

/** The keywords in which various tools list a label for each value of an `enum`. */
const LABEL_KEYWORDS = ['enumNames', 'x-enumNames', 'x-enum-varnames', 'enum_titles'];

/** A label for a value that would not read well as it is: an object, or the empty text. */
function labelOfValue(value: unknown): string | undefined {
  if (value === '') return '—';
  return textOf(own(value, 'title') ?? own(value, 'label') ?? own(value, 'name'));
}

/** The options for the values that `enum` or `const` lists, if one of them does. */
export function listedOptions(schemas: readonly Data[]): Option[] | undefined {
  const listing = schemas.find((schema) => schema.enum) ?? {};
  const written = LABEL_KEYWORDS.map((keyword) => keywordOf(schemas, keyword)).find(Boolean);
  const labels = listOf(written ?? own(listing.options, 'enum_titles'));
  return valuesOf(schemas)?.map((value) => {
    const label = labels.length ? textOf(labels[listOf(listing.enum).indexOf(value)]) : undefined;
    return { value, label: label ?? labelOfValue(value) };
  });
}

/** The options that `enum`, `const` or a `oneOf` of them offers. Undefined where the value is no such choice. */
export function optionsOf(shape: SchemaShape, site: Site): Option[] | undefined {
  const titled = site.modules.variants?.titledOptions(shape, site);
  const listed = listedOptions(shape.main);
  const options = listed?.map((option) => titled?.find(({ value }) => equal(value, option.value)) ?? option) ?? titled;
  if (!options || options.length < 2) return options;
  // Leaving a choice unanswered stands for null, which needs an option only for its label, or to tell it from "".
  if (!options.some(({ value }) => value === '')) return options.filter(({ value, label }) => value !== null || label);
  return options.map((option) => (option.value === null ? { ...option, label: option.label ?? 'null' } : option));
}

/** The options of a boolean that is drawn as a choice. The form translates these labels. */
export const yesAndNo = (): Option[] => [
  { value: true, label: 'Yes' },
  { value: false, label: 'No' },
];

/** A checkbox can't tell `null` from `false`. */
const booleanField = ({ isNullable }: SchemaShape): Field =>
  isNullable ? { type: 'select', options: yesAndNo() } : { type: 'checkbox' };

/** The control for a choice among options: a checkbox for a boolean with no labels, and otherwise a select. */
export function choiceField(options: Option[], shape: SchemaShape): Field {
  if (shape.type !== 'boolean' || options.some(({ label }) => label)) return { type: 'select', options };
  if (options.length > 1) return booleanField(shape);
  const mustBeOn = options.length === 1 && options[0]!.value === true;
  return { type: 'checkbox', checkedValue: mustBeOn || undefined };
}

/** How the control for each `format` differs from a box for plain text. */
const BY_FORMAT = new Map<unknown, Field>(
  Object.entries<Field>({
    email: { format: 'email' },
    'idn-email': { format: 'email' },
    uri: { format: 'url' },
    url: { format: 'url' },
    iri: { format: 'url' },
    tel: { format: 'tel' },
    phone: { format: 'tel' },
    date: { type: 'date' },
    time: { type: 'time' },
    'date-time': { type: 'datetime' },
    'datetime-local': { type: 'datetime' },
    password: { type: 'password' },
    color: { type: 'color' },
    textarea: { type: 'textarea' },
    markdown: { type: 'textarea' },
    'data-url': { type: 'file', valueFormat: 'data-url' },
  }),
);

/** Whether a type of field is one that some `format` of text is drawn as. */
export const isControlForText = (type?: string): boolean =>
  [...BY_FORMAT.values()].some((control) => (control.type ?? 'text') === type);

/** The control for text of a `format`. It spells a time as the schema, or the library that the hints are for, does. */
export function controlForFormat(format: unknown, { source }: Site): Field | undefined {
  const { uiSchema: rjsfHints, uischema: jsonFormsLayout } = source.wrapper;
  const control = BY_FORMAT.get(format);
  if (format === 'date-time') return { ...control, valueFormat: jsonFormsLayout ? 'offset' : 'utc' };
  if (format === 'time' && !jsonFormsLayout && !rjsfHints) return { ...control, valueFormat: 'offset' };
  return control;
}

const SAMPLE_DATE = '2031-04-09';
const NEARLY_DATES = ['2031-04-09x', '2031-0409', '203-104-09'];
const PASSWORD_KEY = /pass(word|phrase)$/i;

/** Older schemas spell a date out as a pattern. */
function isDatePattern(written: unknown, { source }: Site): boolean {
  const pattern = source.documents.pattern(written);
  return !!pattern?.test(SAMPLE_DATE) && !NEARLY_DATES.some((text) => pattern.test(text));
}

function textField(shape: SchemaShape, site: Site): Field {
  const get = (keyword: string): unknown => keywordOf(shape.main, keyword);
  const format = get('format');
  const suggested = site.modules.variants?.suggestedOptions(shape, site);

  // A time with a pattern is not spelled in the standard's way, with an offset.
  const control = format === 'time' && get('pattern') ? { type: 'time' } : controlForFormat(format, site);
  if (control) {
    const accept = control.type === 'file' ? textOf(get('contentMediaType')) : undefined;
    return { type: 'text', ...control, accept };
  }
  if (isDatePattern(get('pattern'), site)) return { type: 'date' };

  const isSecret = get('writeOnly') === true || get('airbyte_secret') === true || PASSWORD_KEY.test(site.key ?? '');
  if (isSecret) return { type: 'password', autocomplete: 'new-password' };

  const hasLines = asText(get('default')).includes('\n') || get('multiline') === true || get('render') === 'textArea';
  if (hasLines) return { type: 'textarea' };

  if (suggested?.length) return { type: 'autocomplete', options: suggested, allowCustom: true };
  const examples = listOf(get('examples')).filter((example) => typeof example === 'string');
  if (examples.length < 2) return { type: 'text' };
  return { type: 'autocomplete', options: examples.map((value) => ({ value })), allowCustom: true };
}

/** The control for a value of a JSON type that is no object or array. Without a type, it takes any JSON. */
export function scalarField(type: string | undefined, shape: SchemaShape, site: Site): Field {
  const { main } = shape;
  switch (type) {
    case 'string':
      return { ...textField(shape, site), maxLength: limitOf(main, 'maxLength') };
    case 'number':
    case 'integer':
      return { type, min: limitOf(main, 'minimum'), max: limitOf(main, 'maximum'), step: limitOf(main, 'multipleOf') };
    case 'boolean':
      return booleanField(shape);
    case 'null':
      // RJSF uses such a property to show a text, and fills it in itself.
      if (site.source.wrapper.uiSchema) return { type: 'display', implied: null };
      return { type: 'select', options: [{ value: null, label: 'null' }] };
    default:
      // With `looseText`, nobody has to put quotes around a word.
      return { type: 'json', looseText: true, rows: 1, maxRows: 12 };
  }
}
