/** What the types of one kind have in common. A descriptor spreads one of these, and adds what is its own. */
import { isList } from '../../definition/data.js';
import type { FieldState } from '../../model/field-state.js';
import { error, type Issue } from '../../model/issue.js';
import { findOption, toggleState } from '../../model/rules/choices.js';
import { isMultiple, isNumeric } from '../../model/rules/decimal.js';
import { readTime } from '../../model/rules/time.js';

/** Nothing that is invisible, or that stands around an address in a list or a link. The length bounds the work. */
const EMAIL = /^(?!.{255}|.*\p{DI})[^\s@<>(),;:]+@([\p{L}\p{M}\d_-]+(\.[\p{L}\p{M}\d_-]+)+|\[[\d.]+\])$/su;

/** By a text's `format`. They are loose on purpose: they are there to catch slips. Each runs in linear time. */
const TEXT_FORMATS = new Map([
  ['email', EMAIL],
  ['url', /^(https?|ftp):\/\/([^\s/?#@]*@)?[^\s/?#<>,\u200b]+([/?#]\S*)?$/i],
  ['tel', /^\(?\+?(?=(\D*\d){3})[\d \xa0\u202f()./-]+((x|ext\.?|#) ?\d+)?$/i],
]);

function checkText(value: unknown, { spec, lenient }: FieldState): Issue | undefined {
  if (typeof value !== 'string') {
    const standsForText = (lenient || spec.compute) && typeof value !== 'object';
    return standsForText ? undefined : error('type');
  }
  const { format = '' } = spec;
  return TEXT_FORMATS.get(format)?.test(value) === false ? error(format) : undefined;
}

function checkNumber(value: unknown, field: FieldState): Issue | undefined {
  const { spec, type, remote, lenient } = field;
  // A rating's options may give its stars any values.
  if ((spec.options || remote) && findOption(field.options, value, spec, lenient)) return undefined;
  if (!isNumeric(value)) return error('number');
  return type.isWhole && !Number.isInteger(value) && !isMultiple(value, 1) ? error('integer') : undefined;
}

const checkToggle = (value: unknown, { spec, lenient }: FieldState): Issue | undefined =>
  toggleState(value, spec, lenient) === undefined ? error('type') : undefined;

function checkChoice(value: unknown, field: FieldState): Issue | undefined {
  if (field.holdsMany && !isList(value) && !field.lenient) return error('type');
  const isAllowed = (chosen: unknown): unknown =>
    field.optionFor(chosen) ?? (field.takesFreeText ? typeof chosen !== 'object' : field.remote?.mayHold(chosen));
  return field.chosen.every(isAllowed) ? undefined : error('option');
}

function checkTime(value: unknown, { spec }: FieldState): Issue | undefined {
  // These two words are limits, and no answers.
  const time = value === 'now' || value === 'today' ? undefined : readTime(spec.type, value);
  const day = time?.slice(0, 'yyyy-mm-dd'.length);
  if (!day) return error(spec.type);
  const isExcluded = spec.excludeDates?.includes(day) || spec.excludeDays?.includes(new Date(day).getUTCDay());
  return isExcluded ? error('excluded') : undefined;
}

/** An answer with members must be an object or, where the members are indexes, an array. */
const checkKeys = (value: unknown, { cell }: FieldState): Issue | undefined =>
  cell!.isShaped(value) ? undefined : error('type');

/** Holds a string. */
export const textKind = { kind: 'text', check: checkText } as const;

/** Holds a number, or the digits of one that a double would round. */
export const numberKind = { kind: 'number', check: checkNumber } as const;

/** Holds its `checkedValue` or its `uncheckedValue`. */
export const toggleKind = { kind: 'toggle', check: checkToggle, missingWording: 'On' } as const;

/** Holds an option's value, or a list of them. */
export const choiceKind = { kind: 'choice', check: checkChoice, missingWording: 'Choice' } as const;

/** Holds a date, a time or a duration, as `readTime` reads it for the name of the type. */
export const timeKind = { kind: 'time', check: checkTime } as const;

/** Holds an object, whose members its children are bound to. */
export const keyedKind = { kind: 'structure', check: checkKeys, holdsKeys: true } as const;
