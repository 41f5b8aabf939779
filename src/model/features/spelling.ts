/** The feature for `valueFormat`: how a value is spelled where it is stored. */
import { quoted, type CheckedField } from '../../definition/check.js';
import { asText } from '../../definition/data.js';
import type { Codec, Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import type { FieldTypes } from '../field-type.js';
import { readTime } from '../rules/time.js';
import { formatPattern, isPattern, offsetAt, parsePattern } from './date-pattern.js';
import { json, pairs, wrappedOption } from './loose-codecs.js';

/** The formats of a time that are no pattern. */
const INSTANT_FORMATS = ['timestamp', 'utc', 'offset'];
const OFFSET = /(Z|[+-]\d\d:\d\d)$/;

/** A number as text. The rules read such text as it is. */
const digits: Codec = { read: (stored) => stored, write: asText };

/** A date is taken at its midnight, and a time of day today. */
function asDatetime(type: string, time: string): string {
  if (type === 'date') return `${time}T00:00:00`;
  return type === 'time' ? `${readTime('date', 'now')}T${time}` : time;
}

function timeCodec(type: string, format: string): Codec {
  const isInstant = INSTANT_FORMATS.includes(format);
  return {
    read(stored) {
      let spelled = !isInstant && typeof stored === 'string' ? (parsePattern(stored, format) ?? stored) : stored;
      if (format === 'timestamp' && /^-?\d+$/.test(asText(stored))) spelled = Number(stored);
      // A calendar date has no zone, so its instant is midnight in UTC everywhere.
      if (type === 'date' && typeof spelled === 'number') spelled = new Date(spelled).toJSON();
      if (type === 'time' && format === 'utc') spelled = readTime('datetime', spelled) ?? spelled;
      return readTime(type, spelled) ?? stored;
    },
    write(value) {
      const time = readTime(type, value);
      if (!time) return value;
      const datetime = asDatetime(type, time);
      if (!isInstant) return formatPattern(datetime, format);
      if (format === 'offset') return (type === 'time' ? time : datetime) + offsetAt(datetime);
      const instant = new Date(type === 'date' ? time : datetime);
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
    const { type, valueFormat } = field.spec;
    const codec = valueFormat && codecFor(field.spec, field.form.compiled.types);
    if (codec) field.codec = type === 'time' && valueFormat === 'offset' ? keepingOffset(codec, field) : codec;
  },
};
