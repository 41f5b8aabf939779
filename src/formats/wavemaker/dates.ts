/** Reads the WaveMaker widgets for dates and times. */
import { asText, own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { parsePattern } from '../../model/features/date-pattern.js';
import { readTime } from '../../model/rules/time.js';
import { partsOfPattern, PATTERN_IS_PARTIAL } from '../shared/date-parts.js';
import { unlessEmpty } from '../shared/objects.js';
import type { WidgetAttributes } from './attributes.js';

type TimeType = 'date' | 'time' | 'datetime';

/** How each type is stored where there is no `outputformat`. */
const USUAL_OUTPUTS = { date: 'yyyy-MM-dd', time: 'HH:mm:ss', datetime: 'timestamp' };
/** The formats that are names, and no patterns. */
const INSTANT_FORMATS = ['timestamp', 'utc'];
/** WaveMaker's words for the moment at which the form is filled in. */
const NOW_WORDS = ['CURRENT_DATE', 'CURRENT_TIME'];
const PICKER_SETTINGS = ['minutestep', 'showweeks', 'viewmode', 'todaybutton', 'clearbutton', 'showdropdownon'];

/** Angular's named formats, as it spells them in English. */
const NAMED_FORMATS = {
  UTC: 'utc',
  short: 'M/d/yy, h:mm a',
  medium: 'MMM d, y, h:mm:ss a',
  shortDate: 'M/d/yy',
  mediumDate: 'MMM d, y',
  longDate: 'MMMM d, y',
  fullDate: 'EEEE, MMMM d, y',
  shortTime: 'h:mm a',
  mediumTime: 'h:mm:ss a',
};

/** How people write defaults and limits, besides ISO text and the field's own patterns. */
const COMMON_PATTERNS = ['h:mm a', 'h:mm:ss a', 'H:mm', 'MMM d, y', 'd MMM y', 'yyyy/M/d'];

function patternIn(entry: WidgetAttributes, key: string): string | undefined {
  const pattern = entry.filled(key);
  return pattern && asText(own(NAMED_FORMATS, pattern) ?? pattern);
}

/** The patterns in which the field is shown. Each is warned about, as it is honoured only in part. */
function readShownPatterns(entry: WidgetAttributes): string[] {
  const patterns: string[] = [];
  for (const key of ['datepattern', 'timepattern']) {
    const pattern = patternIn(entry, key);
    if (!pattern) continue;
    entry.warn(key, PATTERN_IS_PARTIAL);
    patterns.push(pattern);
  }
  return patterns;
}

/** Turns milliseconds, ISO text, or text in one of the patterns into ISO text. */
function toTime(type: TimeType, written: unknown, patterns: string[]): string | undefined {
  if (written instanceof Date) return readTime(type, written);
  const text = asText(written).trim();
  const byPattern = patterns.map((pattern) => readTime(type, parsePattern(text, pattern))).find(Boolean);
  if (byPattern || !/^-?\d+$/.test(text)) return readTime(type, text) ?? byPattern;
  const milliseconds = Number(text);
  // As with a stored value, a calendar date's instant is in UTC.
  return readTime(type, type === 'date' ? new Date(milliseconds).toJSON() : milliseconds);
}

/** Reads a default or a limit as ISO text, `today` or `now`. `written` is the member's value, unless it is given. */
type MomentReader = (key: string, type: TimeType, written?: unknown) => string | undefined;

function momentReader(entry: WidgetAttributes, ownFormats: string[]): MomentReader {
  const patterns = [...ownFormats.filter((format) => !INSTANT_FORMATS.includes(format)), ...COMMON_PATTERNS];
  return (key, type, written = entry.take(key)) => {
    if (written === undefined || written === '') return undefined;
    const text = asText(written);
    if (NOW_WORDS.includes(text)) return type === 'date' ? 'today' : 'now';
    const time = toTime(type, written, patterns);
    if (time === undefined) entry.error(key, `"${text.slice(0, 40)}" is no ${type}, and is not used as "${key}".`);
    return time;
  };
}

const toExpression = (moment: string): string =>
  moment === 'today' || moment === 'now' ? `${moment}()` : JSON.stringify(moment);

function readExcludedDays(entry: WidgetAttributes): number[] | undefined {
  return entry.names('excludedays')?.flatMap((day) => {
    if (/^[0-6]$/.test(day)) return [Number(day)];
    entry.error('excludedays', `"${day}" is no weekday from 0, Sunday, to 6.`);
    return [];
  });
}

function readExcludedDates(entry: WidgetAttributes, readMoment: MomentReader): string[] | undefined {
  return entry.items('excludedates')?.flatMap((written) => {
    const day = readMoment('excludedates', 'date', written ?? '');
    if (day !== 'today') return day ?? [];
    entry.warn('excludedates', `"${asText(written)}" is not excluded, as only fixed dates can be.`);
    return [];
  });
}

/** The `date`, `time`, `datetime` and `timestamp` widgets, as a field of this type. */
export function readDates(entry: WidgetAttributes, type: TimeType): Field {
  const valueFormat = patternIn(entry, 'outputformat') ?? USUAL_OUTPUTS[type];
  const shown = readShownPatterns(entry);
  const readMoment = momentReader(entry, [valueFormat, ...shown]);
  const start = readMoment('defaultvalue', type);
  const parts = partsOfPattern(shown.join(' '));
  const field: Field = {
    type,
    valueFormat,
    defaultFrom: start && toExpression(start),
    dateFormat: unlessEmpty(parts),
    step: type !== 'date' && parts.second ? 1 : undefined,
  };
  entry.decline(['hourstep', 'secondsstep'], 'the picker is the browser’s own', '1');
  entry.decline(PICKER_SETTINGS, 'the picker is the browser’s own');
  entry.decline('dataentrymode', 'a date can always be typed', 'default');
  if (type === 'time') return { ...field, min: readMoment('mintime', type), max: readMoment('maxtime', type) };
  return {
    ...field,
    min: readMoment('mindate', 'date'),
    max: readMoment('maxdate', 'date'),
    excludeDays: readExcludedDays(entry),
    excludeDates: readExcludedDates(entry, readMoment),
  };
}
