/** The feature for `valueFormat`: how a value is spelled where it is stored. */
import { quoted, type CheckedField } from '../../definition/check.js';
import { asText } from '../../definition/data.js';
import type { Codec, Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import type { FieldTypes } from '../field-type.js';
import { error, NO_ISSUES, type Issue } from '../issue.js';
import { checkConstraints } from '../rules/constraints.js';
import { readTime, zone } from '../rules/time.js';
import { formatPattern, hasOffset, hasShortYear, isPattern, parsePattern, SHORT_YEAR_LIMITS } from './date-pattern.js';
import { decodeInside } from './decoding.js';
import { json, pairs, wrappedOption } from './loose-codecs.js';
import { instantOf, offsetAt, offsetsAt, offsetText } from './wall-clock.js';

/** The formats of a time that are no pattern. */
const INSTANT_FORMATS = ['timestamp', 'utc', 'offset'];
const isUtc = (format: string): boolean => format === 'timestamp' || format === 'utc';
const OFFSET = /(Z|[+-]\d\d:\d\d)$/;

/** A number as text. The rules read such text as it is. */
const digits: Codec = { read: (stored) => stored, write: asText };

/** A date is taken at its midnight, and a time of day today. */
function asDatetime(type: string, time: string): string {
  if (type === 'date') return `${time}T00:00:00`;
  return type === 'time' ? `${readTime('date', 'now')}T${time}` : time;
}

/** A stored time as `readTime` takes it: ISO text, or milliseconds. */
function unspell(stored: unknown, format: string): unknown {
  if (format === 'timestamp' && /^-?\d+$/.test(asText(stored))) return Number(stored);
  const isPatterned = !INSTANT_FORMATS.includes(format) && typeof stored === 'string';
  return isPatterned ? (parsePattern(stored, format) ?? stored) : stored;
}

/** `preferredOffset` chooses between the two instants that a time in a repeated hour stands for. */
function timeCodec(type: string, format: string, preferredOffset?: () => number | undefined): Codec {
  return {
    read(stored) {
      let spelled = unspell(stored, format);
      // A calendar date has no zone, so its instant is midnight in UTC everywhere.
      if (type === 'date' && typeof spelled === 'number') spelled = new Date(spelled).toJSON();
      if (type === 'time' && format === 'utc') spelled = readTime('datetime', spelled) ?? spelled;
      return readTime(type, spelled) ?? stored;
    },
    write(value) {
      const time = readTime(type, value);
      if (!time) return value;
      const datetime = asDatetime(type, time);
      const offset = type === 'date' && isUtc(format) ? 0 : offsetAt(datetime, preferredOffset?.());
      if (!INSTANT_FORMATS.includes(format)) return formatPattern(datetime, format, offset);
      if (format === 'offset') return (type === 'time' ? time : datetime) + offsetText(offset);
      const instant = new Date(instantOf(datetime, offset));
      return format === 'utc' ? instant.toISOString() : instant.getTime();
    },
  };
}

/** A time of day is shown as it is written, so an edit keeps the offset that it came with. */
function keepingOffset(codec: Codec, { cell, form }: FieldState): Codec {
  /** Outlasts the moments in which the box is empty, but not the record. */
  let last: { offset: string; record: unknown } | undefined;
  const remember = (stored: unknown): void => {
    const offset = typeof stored === 'string' && OFFSET.exec(stored)?.[0];
    if (offset) last = { offset, record: form.record };
  };
  return {
    read(stored) {
      remember(stored);
      return codec.read(stored);
    },
    write(value) {
      remember(cell?.stored);
      const time = readTime('time', value);
      return time && last && last.record === form.record ? time + last.offset : codec.write(value);
    },
  };
}

/** When the clocks go back, an edit stays in the one of the two equal hours that the stored instant is in. */
function keepingHour(format: string, { cell, form }: FieldState): Codec {
  /** Outlasts the other hours that typing passes through, but not the record. */
  let last: { offset: number; record: unknown } | undefined;
  return timeCodec('datetime', format, () => {
    const stored = unspell(cell?.stored, format);
    const datetime = readTime('datetime', stored);
    const isInstant = typeof stored !== 'string' || /(Z|[+-]\d\d:?\d\d)$/i.test(stored);
    if (datetime && isInstant && offsetsAt(datetime).length > 1) {
      last = { offset: zone.offsetAt(new Date(stored as string | number).getTime()), record: form.record };
    }
    return last?.record === form.record ? last?.offset : undefined;
  });
}

/** Refuses a typed time that its format would store as another. */
function checkStorable(field: FieldState, format: string): Issue | undefined {
  const { type } = field.spec;
  const time = readTime(type, field.typed?.text);
  if (!time || type === 'time') return undefined;
  const isInstant = INSTANT_FORMATS.includes(format) || hasOffset(format);
  if (isInstant && type === 'datetime' && !offsetsAt(time).length) return error(type, undefined, 'Skipped');
  return hasShortYear(format) ? checkConstraints(time, SHORT_YEAR_LIMITS, field) : undefined;
}

function attachTimeCodec(field: FieldState, codec: Codec, format: string): void {
  const { type } = field.spec;
  if (type === 'datetime') field.codec = keepingHour(format, field);
  else field.codec = type === 'time' && format === 'offset' ? keepingOffset(codec, field) : codec;
  field.addCheck((found) => {
    const issue = !found.length && checkStorable(field, format);
    return issue ? [issue] : NO_ISSUES;
  });
}

/** The codec of a field's `valueFormat`, if it is one that several types share. */
function codecFor({ type, valueFormat = '' }: CheckedField, types: FieldTypes): Codec | undefined {
  const kind = types.byName.get(type)?.kind;
  if (valueFormat === 'json') return json;
  if (valueFormat === 'pairs' && type === 'list') return pairs;
  if (valueFormat === 'option' && kind === 'choice') return wrappedOption;
  if (valueFormat === 'string' && kind === 'number') return digits;
  if (kind !== 'time' || type === 'duration') return undefined;
  return INSTANT_FORMATS.includes(valueFormat) || isPattern(valueFormat) ? timeCodec(type, valueFormat) : undefined;
}

/** Gives each field with a `valueFormat` its codec, and warns of a format that means nothing for its type. */
export const feature: Feature = {
  inspect({ places, types }, report) {
    for (const [field, at] of places) {
      const { valueFormat } = field;
      // A host's own control makes what it likes of a format.
      const type = types.byName.get(field.type);
      if (!valueFormat || !type || type.ownFormats?.includes(valueFormat) || codecFor(field, types)) continue;
      const text = `the valueFormat "${valueFormat}" has no meaning for a ${field.type}, and is not used.`;
      report('warning', `${at}/valueFormat`, `${quoted(field)}: ${text}`);
    }
  },
  attach(field) {
    if (field.kind === 'structure') decodeInside(field);
    const { valueFormat } = field.spec;
    const codec = valueFormat && codecFor(field.spec, field.form.compiled.types);
    if (!codec) return;
    if (field.kind === 'time' && codec !== json) attachTimeCodec(field, codec, valueFormat);
    else field.codec = codec;
  },
};
