import { causeOf } from '../../definition/diagnostics.js';
import type { Field } from '../../definition/types.js';
import { partsOfPattern, PATTERN_IS_PARTIAL } from '../shared/date-parts.js';
import { words, type MetadataEntry } from '../shared/entry.js';
import { defined, unlessEmpty } from '../shared/objects.js';
import { readDescriptor } from './descriptor.js';
import { kindNamed } from '../../field-types/built-in.js';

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
function accepted<T extends object>(
  entry: MetadataEntry,
  options: T,
  Format: new (lang: string, options: T) => unknown,
): T | undefined {
  const given = unlessEmpty(options);
  try {
    return given && new Format('en', given) ? given : undefined;
  } catch (error) {
    return entry.error('', `The converter's options are not used: ${causeOf(error)}`);
  }
}

/** Of a pattern such as `¤#,##0.00`. */
function numberPattern(options: MetadataEntry): Intl.NumberFormatOptions {
  const pattern = options.text('pattern');
  if (!pattern) return {};
  const [digits = '', whole = '', fraction = ''] = /([#0,]+)(?:\.([#0]+))?/.exec(pattern) ?? [];
  const zeros = (part: string): number => part.split('0').length - 1;
  if (/[^%¤\s]/.test(pattern.replace(digits, '')))
    options.warn('pattern', 'Only the digits, the grouping, "%" and "¤" of a number pattern are honoured.');
  return {
    style: pattern.includes('%') ? 'percent' : pattern.includes('¤') ? 'currency' : undefined,
    useGrouping: whole.includes(','),
    minimumIntegerDigits: zeros(whole) || 1,
    minimumFractionDigits: zeros(fraction),
    maximumFractionDigits: fraction.length,
  };
}

function number(options: MetadataEntry, type: string): Field {
  const [ofCurrency, ofDecimal] = [options.word('currencyFormat', COMPACT), options.word('decimalFormat', COMPACT)];
  const style = options.word('style', words('decimal', 'currency', 'percent', 'unit'));
  const compactDisplay = style === 'currency' ? ofCurrency : ofDecimal;
  options.decline('roundDuringParse', 'what a person types is never rounded', 'false');
  options.decline('separators', 'the language chooses the separators');
  options.decline('lenientParse', 'numbers are read as people of the language type them', 'full');
  const numberFormat = accepted<Intl.NumberFormatOptions>(
    options,
    {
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
      ...defined(numberPattern(options)),
    },
    Intl.NumberFormat,
  );
  return { type: type === 'integer' ? type : 'number', numberFormat };
}

function datetime(options: MetadataEntry, control: string): Field {
  const pattern = options.text('pattern');
  if (pattern) options.warn('pattern', PATTERN_IS_PARTIAL);
  const parts = defined<Intl.DateTimeFormatOptions>({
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
  const [dateStyle, timeStyle] = [options.word('dateFormat', STYLES), options.word('timeFormat', STYLES)];
  const implied = parts.hour ? (parts.day ? 'datetime' : 'time') : kindNamed(control) === 'time' ? control : 'date';
  const type = options.word('formatType', words('date', 'time', 'datetime')) ?? implied;
  const clock = defined({
    hour12: options.flag('hour12'),
    hourCycle: options.word('hourCycle', words('h11', 'h12', 'h23', 'h24')),
  });
  const styles: Intl.DateTimeFormatOptions = {
    dateStyle: type === 'time' ? undefined : (dateStyle ?? 'short'),
    // The longer styles add the zone's name, and a time here is the wall clock.
    timeStyle: type === 'date' ? undefined : timeStyle && timeStyle !== 'short' ? 'medium' : 'short',
  };
  options.decline('timeZone timeZoneName', 'times are in the person’s own zone');
  options.decline('millisecond', 'times are kept to the second');
  options.decline('two-digit-year-start', 'years are typed in full');
  options.decline('lenientParse', 'dates are typed into the browser’s own control', 'none');
  return {
    type,
    dateFormat: accepted(options, { ...(Object.keys(parts).length ? parts : styles), ...clock }, Intl.DateTimeFormat),
    step: type !== 'date' && (parts.second || styles.timeStyle === 'medium') ? 1 : undefined,
    valueFormat: options.word('isoStrFormat', { offset: 'offset', zulu: 'utc', local: undefined, auto: undefined }),
  };
}

/** What the converter says of a field of this type, which may be another type. */
export function readConverter(entry: MetadataEntry, type: string): Field {
  const written = entry.take('converter');
  const descriptor = written === undefined ? undefined : readDescriptor(entry, written, 'converter');
  if (!descriptor) return {};
  const { options } = descriptor;
  const name = descriptor.type.toLowerCase();
  const fits = (kind: string): boolean => type === 'text' || kindNamed(type) === kind;
  if (name === 'number' && fits('number')) return number(options, type);
  if (name === 'datetime' && fits('time')) return datetime(options, type);
  if (name === 'color' && type === 'text') {
    options.decline('format', 'a colour is kept as it is typed, and a picked one in hex', 'hex');
    return { type: 'color' };
  }
  options.dismiss();
  entry.warn('converter', `There is no converter "${descriptor.type}" for a ${type} field, so none is used.`);
  return {};
}
