import { asText, own } from '../../definition/data.js';
import type { Field, Rule } from '../../definition/types.js';
import { readTime } from '../../model/rules/time.js';
import { type MetadataEntry } from '../shared/entry.js';
import { defined } from '../shared/objects.js';
import { COUNTS, timeLimit } from './controls.js';
import { readDescriptor } from './descriptor.js';
import { kindNamed } from '../../field-types/built-in.js';

type Limit = number | string | undefined;

/** What one validator adds to its field. */
interface Found {
  rules?: Rule[];
  hint?: string;
}

/** Fills in the tokens that are known now. The form fills in the others when it shows the message. */
const fill = (text: string | undefined, tokens: Record<string, unknown>): string | undefined =>
  text?.replace(/\{(\w+)\}/g, (token, name: string) => asText(own(tokens, name) ?? token)) || undefined;

/** A member that is one text for all cases, or an object with a text for each. */
function textsOf(options: MetadataEntry, key: string, cases: string[]): Record<string, string | undefined> {
  const forAll = typeof own(options.data, key) === 'string' ? options.text(key) : undefined;
  const each = forAll === undefined ? options.inner(key) : undefined;
  return Object.fromEntries(cases.map((name) => [name, forAll ?? each!.text(name)]));
}

function plainMessage(options: MetadataEntry): string | undefined {
  const [detail, summary] = [options.text('messageDetail'), options.text('messageSummary')];
  return fill(detail || summary, { label: options.text('label') });
}

/** A rule for each end, as each has a message of its own. */
function bounded(
  options: MetadataEntry,
  min: Limit,
  max: Limit,
  cases: [under: string, over: string],
  toRule: (end: 'min' | 'max') => Rule,
): Found {
  const details = textsOf(options, 'messageDetail', [...cases, 'exact']);
  const summaries = textsOf(options, 'messageSummary', cases);
  const hints = textsOf(options, 'hint', ['min', 'max', 'inRange', 'exact']);
  const limits = { min, max, num: min };
  const isExact = min === max;
  const rules = (['min', 'max'] as const).flatMap((end, index) => {
    const message = (isExact && details.exact) || details[cases[index]!] || summaries[cases[index]!];
    // The form spells the failed limit for the language, but does not know the other.
    const namesOthers = /\{num\}/.test(message ?? '') || message?.includes(index ? '{min}' : '{max}');
    return limits[end] === undefined
      ? []
      : defined({ ...toRule(end), message: fill(message, namesOthers ? limits : {}) });
  });
  const hint =
    max === undefined ? hints.min : min === undefined ? hints.max : (isExact && hints.exact) || hints.inRange;
  return { rules, hint: rules.length ? fill(hint, limits) : undefined };
}

function length(options: MetadataEntry): Found {
  const atLeast = (key: string, least: number): number | undefined => {
    const limit = options.number(key);
    return limit === undefined || limit >= least ? limit : options.refuse(key, `at least ${least}`);
  };
  const [min, max] = [atLeast('min', 0), atLeast('max', 1)];
  const countBy = options.word('countBy', COUNTS) ?? 'codeUnit';
  return bounded(options, min, max, ['tooShort', 'tooLong'], (end) =>
    end === 'min' ? { minLength: min, countBy } : { maxLength: max, countBy },
  );
}

function range(options: MetadataEntry, min: Limit, max: Limit, isReversed: boolean): Found {
  options.decline('converter', 'limits in messages are spelled for the language');
  const found = bounded(options, min, max, ['rangeUnderflow', 'rangeOverflow'], (end) =>
    end === 'min' ? { min } : { max },
  );
  return isReversed ? (options.warn('min', '"min" is above "max", so every value passes.') ?? {}) : found;
}

function skip(options: MetadataEntry, text: string): Found {
  options.dismiss();
  options.warn('', text);
  return {};
}

const VALIDATORS: Record<string, (options: MetadataEntry, field: Field) => Found> = {
  length,
  required(options, field) {
    const message = plainMessage(options);
    field.required = true;
    if (message) field.messages = { required: message };
    return { hint: options.text('hint') };
  },
  regexp(options) {
    const written = options.take('pattern');
    const pattern = written instanceof RegExp ? written.source : options.text('pattern');
    if (!pattern) return skip(options, 'A regExp validator with no "pattern" checks nothing.');
    return {
      rules: [defined({ pattern, message: plainMessage(options) })],
      hint: fill(options.text('hint'), { pattern }),
    };
  },
  numberrange(options, { type }) {
    if (kindNamed(type!) === 'time')
      return skip(options, 'A numberRange validator does not apply to a date or a time.');
    const [min, max] = [options.number('min'), options.number('max')];
    return range(options, min, max, min! > max!);
  },
  datetimerange(options, { type = '' }) {
    if (kindNamed(type) !== 'time') return skip(options, 'A dateTimeRange validator applies only to a date or a time.');
    const [min, max] = [timeLimit(options, 'min', type), timeLimit(options, 'max', type)];
    options.decline('translationKey', 'the field’s own type chooses the wording', type);
    // A last day with no time takes in all of that day.
    return range(options, min, max, !!min && !!max && readTime(type, min)!.slice(0, max.length) > readTime(type, max)!);
  },
  daterestriction: (options) =>
    skip(options, 'A dateRestriction validator needs a script, which is never run. Close days with "dayMetaData".'),
};

/** A type that JET does not have is the host's own, which the form's `validators` supplies by that name. */
function hostValidator(type: string, options: MetadataEntry, field: Field): Found {
  if (field.validator)
    return skip(options, `The validator "${type}" is not run: a field takes one validator from the host.`);
  field.validator = type;
  return {};
}

/** Adds the validators to the field, and returns their hints. */
export function readValidators(entry: MetadataEntry, field: Field): string[] {
  const found = ['validators', 'asyncValidators'].flatMap((key) =>
    (entry.list(key) ?? []).flatMap((written, index) => {
      const descriptor = readDescriptor(entry, written, key, index);
      if (!descriptor) return [];
      const { type, options } = descriptor;
      const read = own(VALIDATORS, type.toLowerCase()) as (typeof VALIDATORS)[string] | undefined;
      return read ? read(options, field) : hostValidator(type, options, field);
    }),
  );
  const rules = found.flatMap((each) => each.rules ?? []);
  if (rules.length) field.rules = rules;
  return found.flatMap(({ hint }) => fill(hint, { label: field.label }) ?? []);
}
