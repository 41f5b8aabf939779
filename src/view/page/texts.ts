/** Turns answers into the texts of native inputs, and those texts into answers, for a page without scripts. */
import { asText, isComposite, isEmpty, own } from '../../definition/data.js';
import type { Field, Option } from '../../definition/types.js';
import { isSecret } from '../../model/draft.js';
import type { FieldState } from '../../model/field-state.js';
import { error } from '../../model/issue.js';
import { toggleState } from '../../model/rules/choices.js';
import { Mask } from '../../model/rules/mask.js';
import { readTime } from '../../model/rules/time.js';
import { hasLines, withLineEndsOf, withLineFeeds } from '../line-ends.js';
import { isSeveralCells, textForMask } from '../mask-text.js';
import { editText, isEditOf, scaleOf, withoutAffixes, withoutGroups } from '../number-text.js';
import { offered } from '../offered.js';
import type { Parsed } from '../parsed.js';
import { readPlainNumber } from '../plain-number.js';
import { readDuration } from '../read-duration.js';
import { readJsonAnswer } from '../read-json.js';
import { addressFormat, tidyAddress } from '../text-format.js';
import { shortYearIssue, withoutZeroSeconds } from '../time-text.js';

/**
 * The native controls: a `box` of one line, an `area` of several, one checkbox (`check`), a `select`,
 * radios or checkboxes (`options`), a `file` input, the two boxes of a `range`, or `none`.
 */
export type InputKind = 'box' | 'area' | 'check' | 'select' | 'options' | 'file' | 'range' | 'none';

/** A longer text is no number. */
const MAX_NUMBER_LENGTH = 1000;

/** Whether a field's answer loses the space around it. */
export const isTrimmed = (spec: Field): boolean => !!(spec.trim || addressFormat(spec));

/** Whether a page can offer every answer that a choice takes. */
function canListAnswers({ takesFreeText, remote, options }: FieldState): boolean {
  const hasUnlistedOptions = remote && !remote.isGiven && (!remote.listed || remote.listed.more);
  return !takesFreeText && !hasUnlistedOptions && options.length > 0;
}

/** The native control that stands for a field where no script runs. */
export function inputKindOf(field: FieldState): InputKind {
  const { kind, plainInput } = field.type;
  switch (kind) {
    case 'toggle':
      return 'check';
    case 'choice':
      if (!canListAnswers(field)) return 'box';
      return field.holdsMany ? 'options' : (plainInput ?? 'select');
    case 'other':
      return plainInput ?? 'none';
    default:
      // A box would drop the line ends.
      if (field.spec.type === 'text' && hasLines(field.value)) return 'area';
      return plainInput ?? 'box';
  }
}

/** What each option posts: its value as text, or as JSON where text would be empty, ambiguous or changed. */
export function optionTexts(options: readonly Option[]): Map<Option, string> {
  const values = new Set(options.map(({ value }) => value));

  function textOf(value: unknown): string {
    const isPlain =
      typeof value === 'string'
        ? /^[^\r\n]+$/.test(value)
        : value != null && !isComposite(value) && !values.has(`${value}`);
    return isPlain ? `${value}` : `df:${JSON.stringify(value)}`;
  }

  return new Map(options.map((option) => [option, textOf(option.value)]));
}

/** One end of a range's answer: `from` or `to`. */
export const endOf = (field: FieldState, end: string): unknown =>
  isEmpty(field.value) ? undefined : own(field.value, end);

/** Whether the answer is a day or a time of day. A duration is typed as text. */
const isOnCalendarOrClock = ({ kind, spec }: FieldState): boolean => kind === 'time' && spec.type !== 'duration';

/** Leaves out seconds that are zero, so that a browser does not ask for them. */
function timeText(value: unknown, type: string): string {
  const time = readTime(type, value);
  return time === undefined ? asText(value) : withoutZeroSeconds(time);
}

/** One end of a range as it stands in its box. `type` is the range's `endType`. */
export function boxText(value: unknown, type: string, spec: Field, lang: string): string {
  return type === 'number' ? editText(value, spec, lang) : timeText(value, type);
}

/** A field's answer as it stands in a box or an area. */
function answerText(field: FieldState, lang: string): string {
  const { kind, spec, value } = field;
  if (kind === 'choice') return field.chosen.map(asText).join(', ');
  if (kind === 'number') return editText(value, spec, lang);
  if (isOnCalendarOrClock(field)) return timeText(value, spec.type);
  if (field.type.holdsJson) return JSON.stringify(value, undefined, 2) ?? '';
  const text = asText(value);
  const mask = spec.mask && spec.unmask ? new Mask(spec.mask) : undefined;
  return mask?.takes(text) ? mask.format(text) : withLineFeeds(text);
}

/** The texts that a field's inputs post while nobody touches them. An empty one is left out. */
export function shownTexts(field: FieldState, lang: string): string[] {
  const input = inputKindOf(field);
  if (input === 'check') return toggleState(field.value, field.spec, field.lenient) ? ['true'] : [];
  if (input === 'select' || input === 'options') {
    const { options, chosen } = offered(field);
    return [...optionTexts(options)].filter(([option]) => chosen.includes(option)).map(([, text]) => text);
  }
  if (isSecret(field) || input === 'file') return [];
  const text = field.typed?.text ?? answerText(field, lang);
  // A browser drops the line breaks in a box.
  const shown = input === 'box' ? text.replaceAll('\n', '') : text;
  return shown ? [shown] : [];
}

/** `value` is the number that the box showed. */
function parseNumber(posted: string, spec: Field, lang: string, isWhole = false, value?: unknown): Parsed {
  const text = posted.trim();
  if (text.length > MAX_NUMBER_LENGTH) return { issue: error(isWhole ? 'integer' : 'number') };
  const amount = isEditOf(editText(value, spec, lang), text, lang) ? withoutGroups(text, lang) : text;
  return readPlainNumber(withoutAffixes(amount, spec, lang), lang, { scale: scaleOf(spec), isWhole });
}

/** Text that is no time stays, for the rules to report. So do "now" and "today", which only a limit may say. */
function parseTime(text: string, type: string): Parsed {
  const issue = shortYearIssue(text);
  if (issue) return { issue };
  const time = /\d/.test(text) ? readTime(type, text.trim()) : undefined;
  return { value: time || text };
}

/** Nothing guides the typing, so the fixed characters may have been left out. */
function fillingOf(mask: Mask, typed: string, { autocomplete }: Field): string | undefined {
  const text = isSeveralCells(mask, typed) ? undefined : textForMask(mask, typed, autocomplete);
  if (text === undefined) return undefined;
  return [mask.strip(text), text.replace(/[^\p{L}\d]/gu, '')].find((candidate) => mask.isFilledBy(candidate));
}

function parseText(text: string, { spec, value }: FieldState): Parsed {
  if (spec.mask) {
    const mask = new Mask(spec.mask);
    const filling = fillingOf(mask, text, spec);
    if (filling) return { value: spec.unmask ? filling : mask.format(filling) };
  }
  return { value: withLineEndsOf(value, tidyAddress(spec.trim ? text.trim() : text, spec)) };
}

/** What the text in the box for one end of a range stands for. `type` is the range's `endType`. */
export function parseBox(text: string, type: string, spec: Field, lang: string): Parsed {
  return type === 'number' ? parseNumber(text, spec, lang) : parseTime(text, type);
}

function parseChoice(field: FieldState, texts: readonly string[]): Parsed {
  const optionByText = new Map([...optionTexts(offered(field).options)].map(([option, text]) => [text, option]));
  let choices = texts;
  if (inputKindOf(field) === 'box') {
    const typed = field.holdsMany ? texts.flatMap((text) => text.split(',')) : texts;
    choices = typed.map((text) => text.trim()).filter(Boolean);
  }
  const values = [...new Set(choices)].map((text) => (optionByText.get(text) ?? { value: text }).value);
  return { value: field.holdsMany ? values : values[0] };
}

/** What the texts that a field's inputs posted stand for. */
export function parseTexts(field: FieldState, texts: readonly string[], lang: string): Parsed {
  const { kind, spec, type } = field;
  if (kind === 'choice') return parseChoice(field, texts);
  if (kind === 'toggle') {
    const { checkedValue = true, uncheckedValue = false } = spec;
    return { value: texts.length ? checkedValue : uncheckedValue };
  }
  const [text = ''] = texts;
  if (kind === 'number') return parseNumber(text, spec, lang, type.isWhole, field.value);
  if (kind === 'time') return isOnCalendarOrClock(field) ? parseTime(text, spec.type) : readDuration(text, lang);
  return type.holdsJson ? readJsonAnswer(text, spec) : parseText(text, field);
}
