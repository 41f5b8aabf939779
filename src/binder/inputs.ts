import { asText, isList, isRecord, own } from '../definition/data.js';
import { InputFieldMetadata, member, wireValueOf } from '../formats/uimf/index.js';
import { isGeneration1, type Bind, type BindContext, type Binding } from './component.js';
import type { Properties } from './metadata.js';
import { refuse } from './refusal.js';
import { resolveSource, type Source, type SourceParameter } from './sources.js';
import type { CarriedInput, Paginator, Range } from './values.js';

/** The value that each built-in input gives. Add the names of your own by declaration merging. */
export interface InputTypes {
  text: string;
  textarea: string;
  email: string;
  password: string;
  number: number;
  integer: number;
  boolean: boolean;
  /** A day, at midnight UTC. */
  datetime: Date;
  /** A day, as `2031-04-09`. */
  date: string;
  paginator: Paginator;
  'number-range': Range<number>;
  'date-range': Range<string>;
  /** The ids of the uploaded files. */
  'file-uploader': number[];
  'dynamic-form': CarriedInput[];
}

/** As C#'s value types, these are always required, and never with a `?` after the name. */
export type ValueName = 'number' | 'integer' | 'boolean' | 'datetime' | 'date';
export type PickerName = 'dropdown' | 'typeahead' | 'multiselect';

export interface NumberOptions {
  min?: number;
  max?: number;
  step?: number;
}

export interface ValueListOptions {
  /** The values are whole numbers. Otherwise they are text. */
  subtype?: 'integer';
}

export interface ChoiceOptions extends ValueListOptions {
  source: Source;
  /** What is posted to a source that is a form. */
  parameters?: readonly SourceParameter[];
}

export interface PasswordOptions {
  regex?: string;
  regexDescription?: string;
  requireConfirmation?: boolean;
}

export interface FileOptions {
  multiple?: boolean;
  /** Such as `.pdf, .png`. */
  extensions?: string;
}

type Convert = (value: unknown) => unknown;

const ifAny = (members: Properties): Properties | undefined =>
  Object.values(members).some((value) => value !== undefined) ? members : undefined;

// The model reads loosely, as the original server does. These make sure of the type that the compiler was promised.
const toText = (answer: unknown): string => (typeof answer === 'object' ? refuse() : asText(answer));
const toNumber = (answer: unknown): number =>
  toText(answer).trim() && typeof answer !== 'boolean' && Number.isFinite(Number(answer))
    ? Number(answer)
    : refuse('number');
const toInteger = (answer: unknown): number =>
  Number.isSafeInteger(toNumber(answer)) ? Number(answer) : refuse('integer');
const toBoolean = (answer: unknown): boolean => /^(true|1)$/i.test(toText(answer));
const toDay = (value: unknown): string =>
  /^\d{4}-\d\d-\d\d/.exec(value instanceof Date ? value.toISOString() : toText(value))?.[0] ?? refuse('date');
const each =
  (convert: Convert) =>
  (answer: unknown): unknown[] =>
    [answer].flat().map(convert);

/** `toAnswer` goes from the property's value to the model's, which the reader puts into its wrapper. */
function wrapped(
  name: string,
  context: BindContext,
  read: Convert,
  toAnswer: Convert = (value) => value,
  settings?: Properties,
): Binding {
  const input = new InputFieldMetadata(
    isGeneration1(context) ? { type: name } : { component: { type: name, configuration: settings } },
  );
  return { name, settings, read, write: (value) => wireValueOf(input, toAnswer(value)) };
}

const simple =
  (name: string, read: Convert, toAnswer?: Convert): Bind =>
  (_options, context) =>
    wrapped(name, context, read, toAnswer);

const number =
  (isWhole: boolean): Bind<NumberOptions> =>
  ({ min: minValue, max: maxValue, step }, context) => {
    const limits = ifAny({ minValue, maxValue, step });
    const settings = isGeneration1(context)
      ? { numberConfig: limits && { ...limits, step: step ?? (isWhole ? 1 : undefined) } }
      : { ...limits, precision: isWhole ? 0 : undefined };
    return wrapped('number', context, isWhole ? toInteger : toNumber, undefined, settings);
  };

function choice(name: PickerName): Bind<ChoiceOptions> {
  return ({ source, parameters, subtype }, context) => {
    const found = resolveSource(source, context.binder, context.fail);
    const perChoice = name === 'multiselect' ? each : (convert: Convert) => convert;
    if (typeof found === 'string') {
      const listed = parameters?.map((parameter) =>
        typeof parameter === 'string' && !isGeneration1(context)
          ? { parameter, source: parameter, sourceType: 'request' }
          : parameter,
      );
      const settings = {
        source: found,
        parameters: listed,
        subtype: subtype && !isGeneration1(context) ? 'System.Int64' : undefined,
      };
      return wrapped(name, context, perChoice(subtype ? toInteger : toText), undefined, settings);
    }
    const entries = [...found.values];
    const read = (answer: unknown): unknown =>
      found.values.get(toText(answer)) ??
      entries.find(([key]) => key.toLowerCase() === toText(answer).toLowerCase())?.[1] ??
      refuse('option');
    const toAnswer = (value: unknown): unknown =>
      found.items[entries.findIndex(([, known]) => known === value)]?.value ?? value;
    return wrapped(name, context, perChoice(read), perChoice(toAnswer), {
      [isGeneration1(context) && name !== 'dropdown' ? 'source' : 'items']: found.items,
    });
  };
}

const range = (name: string, convert: Convert): Bind => {
  const end = (value: unknown, key: string): unknown =>
    own(value, key) == null ? undefined : convert(own(value, key));
  return simple(
    name,
    (answer) => ({ min: end(answer, 'from'), max: end(answer, 'to') }),
    (value) => ({ from: end(value, 'min'), to: end(value, 'max') }),
  );
};

const LARGEST_PAGE = 1000;

function toPaginator(answer: unknown): Paginator {
  const { pageIndex, pageSize, orderBy, ascending } = answer as Paginator;
  return pageSize > LARGEST_PAGE
    ? refuse('max', { max: LARGEST_PAGE })
    : { pageIndex, pageSize, orderBy: orderBy ?? undefined, ascending: ascending ?? undefined };
}

const files: Bind<FileOptions> = ({ multiple = false, extensions = '*' }, context) => {
  const read = (answer: unknown): unknown =>
    !multiple && isList(answer) && answer.length > 1
      ? refuse('max', { max: 1 }, 'Count')
      : each((file) => toInteger(own(file, 'id')))(answer);
  return wrapped('file-uploader', context, read, undefined, {
    fileUploaderConfig: { allowMultipleFiles: multiple, allowedFileExtensions: extensions },
  });
};

/** The client sends these fields' metadata back itself, so no rule of it is trusted or run. */
const carried: Bind = () => ({
  name: 'dynamic-form',
  isCustom: true,
  read(posted) {
    const inputs = member(posted, 'inputs');
    if (!isList(inputs) || !inputs.every(isRecord)) return refuse();
    return inputs.map((item) => ({
      id: toText(member(item, 'id') ?? ''),
      value: member(item, 'value') == null ? undefined : toText(member(item, 'value')),
    }));
  },
  write: (inputs) => ({ inputs }),
});

const VALUES: Record<ValueName, Bind<never>> = {
  number: number(false),
  integer: number(true),
  boolean: simple('boolean', toBoolean),
  datetime: simple('datetime', (answer) => new Date(toDay(answer)), toDay),
  date: simple('date', toDay, toDay),
};

const requiring =
  (bind: Bind<never>, required: boolean): Bind<never> =>
  (options, context) => ({ ...bind(options, context), required });

export const INPUTS: Record<string, Bind<never>> = {
  text: simple('text', toText),
  textarea: simple('textarea', toText),
  email: simple('email', toText),
  password: ({ regex, regexDescription, requireConfirmation }: PasswordOptions, context) =>
    wrapped('password', context, toText, undefined, {
      passwordInputConfig: ifAny({ regex, regexDescription, requireConfirmation }),
    }),
  ...Object.fromEntries(
    Object.entries(VALUES).flatMap(([name, bind]) => [
      [name, requiring(bind, true)],
      [`${name}?`, requiring(bind, false)],
    ]),
  ),
  dropdown: choice('dropdown'),
  typeahead: choice('typeahead'),
  multiselect: choice('multiselect'),
  paginator: (_options, context) => ({
    ...wrapped('paginator', context, toPaginator),
    alwaysHidden: true,
    required: false,
  }),
  'number-range': range('number-range', toNumber),
  'date-range': range('date-range', toDay),
  'file-uploader': files,
  'value-list': ({ subtype }: ValueListOptions, context) => ({
    ...wrapped('value-list', context, each(subtype ? toInteger : toText)),
    alwaysHidden: true,
  }),
  'dynamic-form': carried,
};
