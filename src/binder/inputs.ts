/** The built-in types of input: the options that each takes, its metadata, and how its value is read and written. */
import { isList, isRecord, own } from '../definition/data.js';
import { InputFieldMetadata, member, wireValueOf } from '../formats/uimf/index.js';
import { each, toBoolean, toDay, toInteger, toNumber, toPaginator, toText, type Convert } from './conversions.js';
import type { PropertyBag } from './metadata.js';
import { refuse } from './refusal.js';
import { resolveSource, type ChoiceSource, type InlineChoices, type SourceParameter } from './sources.js';
import type { Bind, BindContext, Binding } from './types.js';
import type { CarriedInput, Paginator, Range } from './values.js';
import { isGeneration1 } from './wire.js';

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

/** Like C#'s value types, these are always required, unless their name is followed by `?`. */
export type ValueName = 'number' | 'integer' | 'boolean' | 'datetime' | 'date';
/** The inputs that choose from a `source`. */
export type PickerName = 'dropdown' | 'typeahead' | 'multiselect';

/** The limits of a `number` or an `integer`. */
export interface NumberOptions {
  min?: number;
  max?: number;
  step?: number;
}

/** The options of a `value-list`, a hidden input that holds several values. */
export interface ValueListOptions {
  /** The values are whole numbers. Otherwise they are text. */
  subtype?: 'integer';
}

/** The options of an input that chooses from a source. */
export interface ChoiceOptions extends ValueListOptions {
  source: ChoiceSource;
  /** What is posted to a source that is a form. */
  parameters?: readonly SourceParameter[];
}

/** What a `password` must match, and whether it is typed twice. */
export interface PasswordOptions {
  regex?: string;
  regexDescription?: string;
  requireConfirmation?: boolean;
}

/** Which files a `file-uploader` takes. */
export interface FileOptions {
  multiple?: boolean;
  /** Such as `.pdf, .png`. */
  extensions?: string;
}

const unchanged: Convert = (value) => value;

/** The object, unless all its members are undefined. */
const ifAny = (members: PropertyBag): PropertyBag | undefined =>
  Object.values(members).some((value) => value !== undefined) ? members : undefined;

interface BuiltInInput {
  /** From the model's answer to the property's value. */
  read: Convert;
  /** The way back, where the two differ. */
  toAnswer?: Convert;
  settings?: PropertyBag;
}

/** The binding of an input that the UIMF reader knows. That reader wraps its value as the client expects it. */
function builtIn(name: string, context: BindContext, { read, toAnswer = unchanged, settings }: BuiltInInput): Binding {
  const input = new InputFieldMetadata(
    isGeneration1(context) ? { type: name } : { component: { type: name, configuration: settings } },
  );
  return { name, settings, read, write: (value) => wireValueOf(input, toAnswer(value)) };
}

/** An input with no options of its own. */
function simple(name: string, read: Convert, toAnswer?: Convert): Bind {
  return (_options, context) => builtIn(name, context, { read, toAnswer });
}

function number({ isWhole }: { isWhole: boolean }): Bind<NumberOptions> {
  return ({ min: minValue, max: maxValue, step }, context) => {
    const limits = ifAny({ minValue, maxValue, step });
    const usualStep = isWhole ? 1 : undefined;
    const precision = isWhole ? 0 : undefined;
    const settings = isGeneration1(context)
      ? { numberConfig: limits && { ...limits, step: step ?? usualStep } }
      : { ...limits, precision };
    return builtIn('number', context, { read: isWhole ? toInteger : toNumber, settings });
  };
}

/** Choices that another form answers with. */
function remoteChoice(formId: string, { parameters, subtype }: ChoiceOptions, context: BindContext): BuiltInInput {
  const isGeneration2 = !isGeneration1(context);
  const listed = parameters?.map((parameter) =>
    typeof parameter === 'string' && isGeneration2
      ? { parameter, source: parameter, sourceType: 'request' }
      : parameter,
  );
  return {
    read: subtype ? toInteger : toText,
    settings: { source: formId, parameters: listed, subtype: subtype && isGeneration2 ? 'System.Int64' : undefined },
  };
}

/** Choices that are listed in the metadata. */
function inlineChoice({ items, values }: InlineChoices, name: PickerName, context: BindContext): BuiltInInput {
  const entries = [...values];
  const setting = isGeneration1(context) && name !== 'dropdown' ? 'source' : 'items';
  return {
    read(answer) {
      const text = toText(answer);
      const value = values.get(text) ?? entries.find(([key]) => key.toLowerCase() === text.toLowerCase())?.[1];
      return value ?? refuse('option');
    },
    toAnswer(value) {
      const index = entries.findIndex(([, known]) => known === value);
      return items[index]?.value ?? value;
    },
    settings: { [setting]: items },
  };
}

function choice(name: PickerName): Bind<ChoiceOptions> {
  return (options, context) => {
    const source = resolveSource(options.source, context.binder, context.fail);
    const one =
      typeof source === 'string' ? remoteChoice(source, options, context) : inlineChoice(source, name, context);
    if (name !== 'multiselect') return builtIn(name, context, one);
    return builtIn(name, context, { ...one, read: each(one.read), toAnswer: one.toAnswer && each(one.toAnswer) });
  };
}

/** The model calls the ends of a range `from` and `to`, and a form's code `min` and `max`. */
function range(name: string, convert: Convert): Bind {
  function end(ends: unknown, key: string): unknown {
    const value = own(ends, key);
    return value == null ? undefined : convert(value);
  }
  return simple(
    name,
    (answer) => ({ min: end(answer, 'from'), max: end(answer, 'to') }),
    (value) => ({ from: end(value, 'min'), to: end(value, 'max') }),
  );
}

const toFileIds = each((file) => toInteger(own(file, 'id')));

const files: Bind<FileOptions> = ({ multiple = false, extensions = '*' }, context) =>
  builtIn('file-uploader', context, {
    read(answer) {
      if (!multiple && isList(answer) && answer.length > 1) return refuse('max', { max: 1 }, 'Count');
      return toFileIds(answer);
    },
    settings: { fileUploaderConfig: { allowMultipleFiles: multiple, allowedFileExtensions: extensions } },
  });

const password: Bind<PasswordOptions> = ({ regex, regexDescription, requireConfirmation }, context) =>
  builtIn('password', context, {
    read: toText,
    settings: { passwordInputConfig: ifAny({ regex, regexDescription, requireConfirmation }) },
  });

/** A `dynamic-form` holds further inputs. The client posts their metadata back, so no rule in it is trusted or run. */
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
  number: number({ isWhole: false }),
  integer: number({ isWhole: true }),
  boolean: simple('boolean', toBoolean),
  datetime: simple('datetime', (answer) => new Date(toDay(answer)), toDay),
  date: simple('date', toDay, toDay),
};

/** The same type, but required or not whatever a field's options say. */
function requiring(bind: Bind<never>, required: boolean): Bind<never> {
  return (options, context) => ({ ...bind(options, context), required });
}

/** The built-in types of input, by the name that `input` takes. */
export const INPUTS: Record<string, Bind<never>> = {
  text: simple('text', toText),
  textarea: simple('textarea', toText),
  email: simple('email', toText),
  password,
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
    ...builtIn('paginator', context, { read: toPaginator }),
    alwaysHidden: true,
    required: false,
  }),
  'number-range': range('number-range', toNumber),
  'date-range': range('date-range', toDay),
  'file-uploader': files,
  'value-list': ({ subtype }: ValueListOptions, context) => ({
    ...builtIn('value-list', context, { read: each(subtype ? toInteger : toText) }),
    alwaysHidden: true,
  }),
  'dynamic-form': carried,
};
