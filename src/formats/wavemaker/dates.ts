import { asText, own } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { parsePattern } from '../../model/features/date-pattern.js';
import { readTime } from '../../model/rules/time.js';
import { partsOfPattern, PATTERN_IS_PARTIAL } from '../shared/date-parts.js';
import { unlessEmpty } from '../shared/objects.js';
import type { WidgetAttributes } from './attributes.js';

type TimeType = 'date' | 'time' | 'datetime';

const OUTPUTS = { date: 'yyyy-MM-dd', time: 'HH:mm:ss', datetime: 'timestamp' };
const NOW = /^CURRENT_(DATE|TIME)$/;

/** Angular's named formats, as it spells them in English. */
const NAMED = {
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

const SPELLINGS = ['h:mm a', 'h:mm:ss a', 'H:mm', 'MMM d, y', 'd MMM y', 'yyyy/M/d'];

function patternIn(entry: WidgetAttributes, key: string): string | undefined {
  const pattern = entry.filled(key);
  return pattern && asText(own(NAMED, pattern) ?? pattern);
}

/** Reads milliseconds, ISO text, or text in one of the field's own patterns. */
function toTime(type: TimeType, written: unknown, patterns: string[]): string | undefined {
  if (written instanceof Date) return readTime(type, written);
  const text = asText(written).trim();
  const spelled = patterns.map((pattern) => readTime(type, parsePattern(text, pattern))).find(Boolean);
  if (spelled || !/^-?\d+$/.test(text)) return readTime(type, text) ?? spelled;
  // As with a stored value, a calendar date's instant is in UTC.
  return readTime(type, type === 'date' ? new Date(+text).toJSON() : +text);
}

export function readDates(entry: WidgetAttributes, type: TimeType): Field {
  const valueFormat = patternIn(entry, 'outputformat') ?? OUTPUTS[type];
  const shown = ['datepattern', 'timepattern'].flatMap((key) => {
    const pattern = patternIn(entry, key);
    if (pattern) entry.warn(key, PATTERN_IS_PARTIAL);
    return pattern ?? [];
  });
  const patterns = [valueFormat, ...shown].filter((pattern) => !/^(timestamp|utc)$/.test(pattern)).concat(SPELLINGS);
  const read = (key: string, as: TimeType, written = entry.take(key)): string | undefined => {
    if (written === undefined || written === '') return undefined;
    if (NOW.test(asText(written))) return as === 'date' ? 'today' : 'now';
    return (
      toTime(as, written, patterns) ??
      entry.error(key, `"${asText(written).slice(0, 40)}" is no ${as}, and is not used as "${key}".`)
    );
  };
  const start = read('defaultvalue', type);
  const parts = partsOfPattern(shown.join(' '));
  const field: Field = {
    type,
    valueFormat,
    defaultFrom: start && (/^(today|now)$/.test(start) ? `${start}()` : JSON.stringify(start)),
    dateFormat: unlessEmpty(parts),
    step: type !== 'date' && parts.second ? 1 : undefined,
  };
  entry.decline('hourstep secondsstep', 'the picker is the browser’s own', '1');
  entry.decline(
    'minutestep showweeks viewmode todaybutton clearbutton showdropdownon',
    'the picker is the browser’s own',
  );
  entry.decline('dataentrymode', 'a date can always be typed', 'default');
  if (type === 'time') return { ...field, min: read('mintime', type), max: read('maxtime', type) };
  return {
    ...field,
    min: read('mindate', 'date'),
    max: read('maxdate', 'date'),
    excludeDays: entry
      .names('excludedays')
      ?.flatMap((day) =>
        /^[0-6]$/.test(day) ? +day : (entry.error('excludedays', `"${day}" is no weekday from 0, Sunday, to 6.`) ?? []),
      ),
    excludeDates: entry
      .items('excludedates')
      ?.flatMap((day) => readTime('date', read('excludedates', 'date', day ?? '')) ?? []),
  };
}
