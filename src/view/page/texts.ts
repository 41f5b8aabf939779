/** Turns answers into the texts of native inputs, and those texts into answers, for a page without scripts. */
import { asText, isComposite, isEmpty, own } from '../../definition/data.js';
import type { Field, Option } from '../../definition/types.js';
import { isSecret } from '../../model/draft.js';
import type { FieldState } from '../../model/field-state.js';
import { toggleState } from '../../model/rules/choices.js';
import { Mask } from '../../model/rules/mask.js';
import { readTime } from '../../model/rules/time.js';
import { editText, scaleOf, withoutAffixes } from '../number-text.js';
import { offered } from '../offered.js';
import type { Parsed } from '../parsed.js';
import { readPlainNumber } from '../plain-number.js';
import { readDuration } from '../read-duration.js';
import { readJsonAnswer } from '../read-json.js';
import { addressFormat } from '../text-format.js';
import { withoutZeroSeconds } from '../time-text.js';

/**
 * The native controls: a `box` of one line, an `area` of several, one checkbox (`check`), a `select`,
 * radios or checkboxes (`options`), a `file` input, the two boxes of a `range`, or `none`.
 */
export type InputKind = 'box' | 'area' | 'check' | 'select' | 'options' | 'file' | 'range' | 'none';

/** How much of a text is read as a number. */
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
  return mask?.takes(text) ? mask.format(text) : text.replace(/\r\n?/g, '\n');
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

function parseNumber(text: string, spec: Field, lang: string, isWhole = false): Parsed {
  // Without leading space, so that a long run of it is not cut down to no answer.
  const start = text.trimStart().slice(0, MAX_NUMBER_LENGTH);
  return readPlainNumber(withoutAffixes(start, spec, lang), lang, { scale: scaleOf(spec), isWhole });
}

/** Text that is no time stays, for the rules to report. So do "now" and "today", which only a limit may say. */
function parseTime(text: string, type: string): Parsed {
  const time = /\d/.test(text) ? readTime(type, text.trim()) : undefined;
  return { value: time || text };
}

function parseText(text: string, spec: Field): Parsed {
  if (spec.mask) {
    const mask = new Mask(spec.mask);
    // Nothing guides the typing, so the fixed characters may have been left out.
    const candidates = [mask.strip(text), text.replace(/[^\p{L}\d]/gu, '')];
    const filling = candidates.find((candidate) => mask.isFilledBy(candidate));
    if (filling) return { value: spec.unmask ? filling : mask.format(filling) };
  }
  return { value: isTrimmed(spec) ? text.trim() : text };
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
  if (kind === 'number') return parseNumber(text, spec, lang, type.isWhole);
  if (kind === 'time') return isOnCalendarOrClock(field) ? parseTime(text, spec.type) : readDuration(text);
  return type.holdsJson ? readJsonAnswer(text, spec) : parseText(text, spec);
}
