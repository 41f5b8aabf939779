/** Reads a JET field's `converter`, which says how its number, date or colour is shown, into options for `Intl`. */
import { causeOf } from '../../definition/diagnostics.js';
import type { Field } from '../../definition/types.js';
import { kindNamed } from '../../field-types/built-in.js';
import { partsOfPattern, PATTERN_IS_PARTIAL } from '../shared/date-parts.js';
import { words, type MetadataEntry } from '../shared/entry.js';
import { defined, unlessEmpty } from '../shared/objects.js';
import { readDescriptor } from './descriptor.js';

/** JET's rounding modes, as `Intl` names them. */
const ROUNDINGS = {
  HALF_UP: 'halfExpand',
  HALF_DOWN: 'halfTrunc',
  HALF_EVEN: 'halfEven',
  UP: 'expand',
  DOWN: 'trunc',
  CEILING: 'ceil',
  FLOOR: 'floor',
} as const;
const COMPACT = { standard: undefined, short: 'short', long: 'long' } as const;
const STYLES = words('short', 'medium', 'long', 'full');
const DIGITS = words('numeric', '2-digit');
const NAMES = words('narrow', 'short', 'long');

/** The options, unless there are none or `Intl` refuses them. */
function acceptedByIntl<T extends object>(
  entry: MetadataEntry,
  options: T,
  Format: new (lang: string, options: T) => unknown,
): T | undefined {
  const given = unlessEmpty(options);
  if (!given) return undefined;
  try {
    new Format('en', given);
    return given;
  } catch (error) {
    entry.error('', `The converter's options are not used: ${causeOf(error)}`);
    return undefined;
  }
}

const countZeros = (digits: string): number => digits.split('0').length - 1;

function styleOfPattern(pattern: string): Intl.NumberFormatOptions['style'] {
  if (pattern.includes('%')) return 'percent';
  return pattern.includes('¤') ? 'currency' : undefined;
}

/** The options that a pattern such as `¤#,##0.00` stands for. `0` is a digit that is always shown. */
function readNumberPattern(options: MetadataEntry): Intl.NumberFormatOptions {
  const pattern = options.text('pattern');
  if (!pattern) return {};
  const [digits = '', whole = '', fraction = ''] = /([#0,]+)(?:\.([#0]+))?/.exec(pattern) ?? [];
  if (/[^%¤\s]/.test(pattern.replace(digits, ''))) {
    options.warn('pattern', 'Only the digits, the grouping, "%" and "¤" of a number pattern are honoured.');
  }
  return defined({
    style: styleOfPattern(pattern),
    useGrouping: whole.includes(','),
    minimumIntegerDigits: countZeros(whole) || 1,
    minimumFractionDigits: countZeros(fraction),
    maximumFractionDigits: fraction.length,
  });
}

function readNumberConverter(options: MetadataEntry, type: string): Field {
  const currencyFormat = options.word('currencyFormat', COMPACT);
  const decimalFormat = options.word('decimalFormat', COMPACT);
  const style = options.word('style', words('decimal', 'currency', 'percent', 'unit'));
  const compactDisplay = style === 'currency' ? currencyFormat : decimalFormat;
  options.decline('roundDuringParse', 'what a person types is never rounded', 'false');
  options.decline('separators', 'the language chooses the separators');
  options.decline('lenientParse', 'numbers are read as people of the language type them', 'full');
  const format: Intl.NumberFormatOptions = {
    style,
    currency: options.text('currency'),
    currencyDisplay: options.word('currencyDisplay', words('code', 'symbol', 'name')),
    unit: options.word('unit', words('byte', 'bit')),
    notation: compactDisplay && 'compact',
    compactDisplay,
    minimumIntegerDigits: options.number('minimumIntegerDigits'),
    minimumFractionDigits: options.number('minimumFractionDigits'),
    maximumFractionDigits: options.number('maximumFractionDigits'),
    useGrouping: options.flag('useGrouping'),
    roundingMode: options.word('roundingMode', ROUNDINGS),
    ...readNumberPattern(options),
  };
  return {
    type: type === 'integer' ? type : 'number',
    numberFormat: acceptedByIntl(options, format, Intl.NumberFormat),
  };
}

/** The parts of a date that are asked for one by one, or by a pattern. */
function readDateParts(options: MetadataEntry): Intl.DateTimeFormatOptions {
  const pattern = options.text('pattern');
  if (pattern) options.warn('pattern', PATTERN_IS_PARTIAL);
  return defined<Intl.DateTimeFormatOptions>({
    era: options.word('era', NAMES),
    year: options.word('year', DIGITS),
    month: options.word('month', { ...DIGITS, ...NAMES }),
    day: options.word('day', DIGITS),
    weekday: options.word('weekday', NAMES),
    hour: options.word('hour', DIGITS),
    minute: options.word('minute', DIGITS),
    second: options.word('second', DIGITS),
    ...partsOfPattern(pattern ?? ''),
  });
}

/** The field's type where the converter has no `formatType`. */
function impliedType(parts: Intl.DateTimeFormatOptions, controlType: string): string {
  if (parts.hour) return parts.day ? 'datetime' : 'time';
  return kindNamed(controlType) === 'time' ? controlType : 'date';
}

function readDateTimeConverter(options: MetadataEntry, controlType: string): Field {
  const parts = readDateParts(options);
  const dateStyle = options.word('dateFormat', STYLES) ?? 'short';
  const timeStyle = options.word('timeFormat', STYLES) ?? 'short';
  const type = options.word('formatType', words('date', 'time', 'datetime')) ?? impliedType(parts, controlType);
  const clock = defined({
    hour12: options.flag('hour12'),
    hourCycle: options.word('hourCycle', words('h11', 'h12', 'h23', 'h24')),
  });
  options.decline(['timeZone', 'timeZoneName'], 'times are in the person’s own zone');
  options.decline('millisecond', 'times are kept to the second');
  options.decline('two-digit-year-start', 'years are typed in full');
  options.decline('lenientParse', 'dates are typed into the browser’s own control', 'none');

  const styles: Intl.DateTimeFormatOptions = {};
  if (type !== 'time') styles.dateStyle = dateStyle;
  // The styles above `medium` add the name of a zone, and a time here has none.
  if (type !== 'date') styles.timeStyle = timeStyle === 'short' ? 'short' : 'medium';
  const shown = Object.keys(parts).length ? parts : styles;
  const hasSeconds = type !== 'date' && (parts.second || styles.timeStyle === 'medium');
  return {
    type,
    dateFormat: acceptedByIntl(options, { ...shown, ...clock }, Intl.DateTimeFormat),
    step: hasSeconds ? 1 : undefined,
    valueFormat: options.word('isoStrFormat', { offset: 'offset', zulu: 'utc', local: undefined, auto: undefined }),
  };
}

/** The members that a field of this type gets from its converter. A text box may get another `type` among them. */
export function readConverter(entry: MetadataEntry, type: string): Field {
  const written = entry.take('converter');
  if (written === undefined) return {};
  const descriptor = readDescriptor(entry, written, 'converter');
  if (!descriptor) return {};

  const { options } = descriptor;
  const name = descriptor.type.toLowerCase();
  const fits = (kind: string): boolean => type === 'text' || kindNamed(type) === kind;
  if (name === 'number' && fits('number')) return readNumberConverter(options, type);
  if (name === 'datetime' && fits('time')) return readDateTimeConverter(options, type);
  if (name === 'color' && type === 'text') {
    options.decline('format', 'a colour is kept as it is typed, and a picked one in hex', 'hex');
    return { type: 'color' };
  }
  options.dismiss();
  entry.warn('converter', `There is no converter "${descriptor.type}" for a ${type} field, so none is used.`);
  return {};
}
