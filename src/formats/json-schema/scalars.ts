import { asText, equal, own, type Data } from '../../definition/data.js';
import type { Field, Option } from '../../definition/types.js';
import { listOf } from '../../model/features/schema/keywords.js';
import { valuesOf, type Shape } from './shape.js';
import { keywordOf, limitOf, textOf, type Site } from './site.js';

const NAMES_OF_VALUES = ['enumNames', 'x-enumNames', 'x-enum-varnames', 'enum_titles'];

export function listedOptions(schemas: readonly Data[]): Option[] | undefined {
  const values = valuesOf(schemas);
  const named = schemas.find((schema) => schema.enum) ?? {};
  const names = listOf(
    NAMES_OF_VALUES.map((keyword) => keywordOf(schemas, keyword)).find(Boolean) ?? own(named.options, 'enum_titles'),
  );
  return values?.map((value) => {
    const label = names.length ? textOf(names[listOf(named.enum).indexOf(value)]) : undefined;
    return {
      value,
      label:
        label ??
        textOf(own(value, 'title') ?? own(value, 'label') ?? own(value, 'name')) ??
        (value === '' ? '—' : undefined),
    };
  });
}

/** What `enum`, `const` or a `oneOf` of them offers. */
export function optionsOf(shape: Shape, site: Site): Option[] | undefined {
  const titled = site.source.modules.variants?.titledOptions(shape, site);
  const listed = listedOptions(shape.main);
  const options = listed?.map((option) => titled?.find(({ value }) => equal(value, option.value)) ?? option) ?? titled;
  // No answer stands for null, and so a nullable choice needs no entry for it.
  return options && options.length > 1 ? options.filter(({ value, label }) => value !== null || label) : options;
}

export function choiceField(options: Option[], { type }: Shape): Field {
  if (type !== 'boolean' || options.some(({ label }) => label)) return { type: 'select', options };
  const mustBeOn = options.length === 1 && options[0]!.value === true;
  return { type: 'checkbox', checkedValue: mustBeOn || undefined };
}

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

/** The control for text of a format, in the spelling that the schema, or the library that the hints are for, expects. */
export function formatted(format: unknown, { source: { wrapper } }: Site): Field | undefined {
  const field = BY_FORMAT.get(format);
  if (format === 'date-time') return { ...field, valueFormat: wrapper.uischema ? 'offset' : 'utc' };
  return format === 'time' && !wrapper.uischema && !wrapper.uiSchema ? { ...field, valueFormat: 'offset' } : field;
}

function textField(shape: Shape, site: Site): Field {
  const get = (keyword: string): unknown => keywordOf(shape.main, keyword);
  const format = get('format');
  const suggested = site.source.modules.variants?.suggestedOptions(shape, site);
  const examples = listOf(get('examples')).filter((example) => typeof example === 'string');
  const known = format === 'time' && get('pattern') ? { type: 'time' } : formatted(format, site);
  if (known)
    return { type: 'text', ...known, accept: known.type === 'file' ? textOf(get('contentMediaType')) : undefined };
  const pattern = site.source.documents.pattern(get('pattern'));
  // Older schemas spell a date out as a pattern.
  if (pattern?.test('2031-04-09') && !['2031-04-09x', '2031-0409', '203-104-09'].some((text) => pattern.test(text)))
    return { type: 'date' };
  if (get('writeOnly') === true || get('airbyte_secret') === true || /pass(word|phrase)$/i.test(site.key ?? ''))
    return { type: 'password', autocomplete: 'new-password' };
  if (/\n/.test(asText(get('default'))) || get('multiline') === true || get('render') === 'textArea')
    return { type: 'textarea' };
  const options = suggested?.length
    ? suggested
    : examples.length > 1
      ? examples.map((value) => ({ value }))
      : undefined;
  return options ? { type: 'autocomplete', options, allowCustom: true } : { type: 'text' };
}

export function scalarField(type: string | undefined, shape: Shape, site: Site): Field {
  const { main } = shape;
  switch (type) {
    case 'string':
      return { ...textField(shape, site), maxLength: limitOf(main, 'maxLength') };
    case 'number':
    case 'integer':
      return { type, min: limitOf(main, 'minimum'), max: limitOf(main, 'maximum'), step: limitOf(main, 'multipleOf') };
    case 'boolean':
      return { type: 'checkbox' };
    case 'null':
      // RJSF uses such a property to show a text, and fills it in itself.
      return site.source.wrapper.uiSchema
        ? { type: 'display', implied: null }
        : { type: 'select', options: [{ value: null, label: 'null' }] };
    default:
      // Nobody should have to put quotes around a word.
      return { type: 'json', looseText: true, rows: 1, maxRows: 12 };
  }
}
