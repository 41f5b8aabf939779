/** Reads a JET field's `validators` into rules, with their messages and the hints that are shown under the field. */
import { asText, own } from '../../definition/data.js';
import type { Field, Rule } from '../../definition/types.js';
import { kindNamed } from '../../field-types/built-in.js';
import { readTime } from '../../model/rules/time.js';
import type { MetadataEntry } from '../shared/entry.js';
import { defined } from '../shared/objects.js';
import { COUNTS, timeLimit } from './controls.js';
import { readDescriptor } from './descriptor.js';

/** What one validator adds to its field. */
interface RulesAndHint {
  rules?: Rule[];
  hint?: string;
}

/** Reads the `options` of one type of validator. It may also set members of the field. */
type ValidatorReader = (options: MetadataEntry, field: Field) => RulesAndHint;

type End = 'min' | 'max';
type Bounds = Record<End, number | string | undefined>;

/** JET's keys for the message of each end. */
const LENGTH_CASES = { min: 'tooShort', max: 'tooLong' };
const RANGE_CASES = { min: 'rangeUnderflow', max: 'rangeOverflow' };

/** Fills in the `{tokens}` that are known now. The form fills in the others when it shows the message. */
const fill = (text: string | undefined, tokens: Record<string, unknown>): string | undefined =>
  text?.replace(/\{(\w+)\}/g, (token, name: string) => asText(own(tokens, name) ?? token)) || undefined;

/** Reads a member that is one text for all cases, or an object with a text for each. */
function textsByCase(options: MetadataEntry, key: string, cases: string[]): Record<string, string | undefined> {
  const forAll = typeof own(options.data, key) === 'string' ? options.text(key) : undefined;
  if (forAll !== undefined) return Object.fromEntries(cases.map((name) => [name, forAll]));
  const each = options.inner(key);
  return Object.fromEntries(cases.map((name) => [name, each.text(name)]));
}

/** The message of a validator that can fail in one way only. */
function readMessage(options: MetadataEntry): string | undefined {
  const detail = options.text('messageDetail');
  const summary = options.text('messageSummary');
  return fill(detail || summary, { label: options.text('label') });
}

function chooseHint(hints: Record<string, string | undefined>, { min, max }: Bounds): string | undefined {
  if (max === undefined) return hints.min;
  if (min === undefined) return hints.max;
  return (min === max && hints.exact) || hints.inRange;
}

/** Makes a rule for each end that is set, as each has a message of its own. */
function readBounded(
  options: MetadataEntry,
  bounds: Bounds,
  cases: Record<End, string>,
  toRule: (end: End) => Rule,
  spelled = bounds,
): RulesAndHint {
  const details = textsByCase(options, 'messageDetail', [cases.min, cases.max, 'exact']);
  const summaries = textsByCase(options, 'messageSummary', [cases.min, cases.max]);
  const hints = textsByCase(options, 'hint', ['min', 'max', 'inRange', 'exact']);
  // `{num}` is JET's token for a limit that is both the least and the most.
  const tokens = { ...spelled, num: spelled.min };
  const isExact = bounds.min === bounds.max;

  const rules: Rule[] = [];
  for (const end of ['min', 'max'] as const) {
    if (bounds[end] === undefined) continue;
    const message = (isExact && details.exact) || details[cases[end]] || summaries[cases[end]] || '';
    // The form fills in the rule's own limit, spelled for the language. It knows no other, so those are filled in now.
    const namesOtherLimit = message.includes('{num}') || message.includes(end === 'min' ? '{max}' : '{min}');
    rules.push(defined({ ...toRule(end), message: fill(message, namesOtherLimit ? tokens : {}) }));
  }
  return { rules, hint: rules.length ? fill(chooseHint(hints, bounds), tokens) : undefined };
}

function readRange(options: MetadataEntry, bounds: Bounds, isReversed: boolean, spelled = bounds): RulesAndHint {
  options.decline('converter', 'limits in messages are spelled for the language');
  const found = readBounded(options, bounds, RANGE_CASES, (end) => ({ [end]: bounds[end] }), spelled);
  if (!isReversed) return found;
  options.warn('min', '"min" is above "max", so every value passes.');
  return {};
}

/** Leaves a validator out, with one warning for all of it. */
function skip(options: MetadataEntry, text: string): RulesAndHint {
  options.dismiss();
  options.warn('', text);
  return {};
}

const readLength: ValidatorReader = (options) => {
  const atLeast = (key: string, least: number): number | undefined => {
    const limit = options.number(key);
    return limit === undefined || limit >= least ? limit : options.refuse(key, `at least ${least}`);
  };
  const min = atLeast('min', 0);
  const max = atLeast('max', 1);
  const countBy = options.word('countBy', COUNTS) ?? 'codeUnit';
  const toRule = (end: End): Rule => (end === 'min' ? { minLength: min, countBy } : { maxLength: max, countBy });
  return readBounded(options, { min, max }, LENGTH_CASES, toRule);
};

const readRequired: ValidatorReader = (options, field) => {
  const message = readMessage(options);
  field.required = true;
  if (message) field.messages = { required: message };
  return { hint: options.text('hint') };
};

const readRegExp: ValidatorReader = (options) => {
  const written = options.take('pattern');
  const pattern = written instanceof RegExp ? written.source : options.text('pattern');
  if (!pattern) return skip(options, 'A regExp validator with no "pattern" checks nothing.');
  return {
    rules: [defined({ pattern, message: readMessage(options) })],
    hint: fill(options.text('hint'), { pattern }),
  };
};

const readNumberRange: ValidatorReader = (options, { type }) => {
  if (kindNamed(type) === 'time') return skip(options, 'A numberRange validator does not apply to a date or a time.');
  const min = options.number('min');
  const max = options.number('max');
  return readRange(options, { min, max }, min !== undefined && max !== undefined && min > max);
};

/** An ISO limit as people read it. A reader is not told the form's language, so this is in the runtime's own. */
function inWords(limit: string | undefined, type: string): string | undefined {
  if (!limit) return undefined;
  const local = readTime(type, limit)!;
  const hasTime = type !== 'date' && limit.includes(':');
  const moment = new Date(`${type === 'time' ? `1970-01-01T${local}` : local}${type === 'date' ? '' : 'Z'}`);
  if (Number.isNaN(moment.getTime())) return limit;
  const timeStyle = moment.getUTCSeconds() ? 'medium' : 'short';
  return moment.toLocaleString(undefined, {
    timeZone: 'UTC',
    dateStyle: type === 'time' ? undefined : 'medium',
    timeStyle: hasTime ? timeStyle : undefined,
  });
}

const readDateTimeRange: ValidatorReader = (options, { type = '' }) => {
  if (kindNamed(type) !== 'time') return skip(options, 'A dateTimeRange validator applies only to a date or a time.');
  const min = timeLimit(options, 'min', type);
  const max = timeLimit(options, 'max', type);
  options.decline('translationKey', 'the field’s own type chooses the wording', type);
  // A last day with no time takes in all of that day, so `min` is compared only as far as `max` goes.
  const isReversed = !!min && !!max && readTime(type, min)!.slice(0, max.length) > readTime(type, max)!;
  return readRange(options, { min, max }, isReversed, { min: inWords(min, type), max: inWords(max, type) });
};

const readDateRestriction: ValidatorReader = (options) =>
  skip(options, 'A dateRestriction validator needs a script, which is never run. Close days with "dayMetaData".');

/** By the validator's type, in lower case. */
const VALIDATORS = new Map([
  ['length', readLength],
  ['required', readRequired],
  ['regexp', readRegExp],
  ['numberrange', readNumberRange],
  ['datetimerange', readDateTimeRange],
  ['daterestriction', readDateRestriction],
]);

function readValidator(type: string, options: MetadataEntry, field: Field): RulesAndHint {
  const read = VALIDATORS.get(type.toLowerCase());
  if (read) return read(options, field);
  // A type that JET does not have is the host's own, which the form's `validators` supplies by that name.
  if (field.validator) {
    return skip(options, `The validator "${type}" is not run: a field takes one validator from the host.`);
  }
  field.validator = type;
  return {};
}

/** Adds the validators to the field, and returns their hints. */
export function readValidators(entry: MetadataEntry, field: Field): string[] {
  const found: RulesAndHint[] = [];
  for (const key of ['validators', 'asyncValidators']) {
    for (const [index, written] of (entry.list(key) ?? []).entries()) {
      const descriptor = readDescriptor(entry, written, key, index);
      if (descriptor) found.push(readValidator(descriptor.type, descriptor.options, field));
    }
  }
  const rules = found.flatMap((each) => each.rules ?? []);
  if (rules.length) field.rules = rules;
  return found.flatMap(({ hint }) => fill(hint, { label: field.label }) ?? []);
}
