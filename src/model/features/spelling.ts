import { quoted, type CheckedField } from '../../definition/check.js';
import { asText } from '../../definition/data.js';
import type { Codec, Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import { readTime } from '../rules/time.js';
import { formatPattern, isPattern, offsetAt, parsePattern } from './date-pattern.js';
import { json, pairs, wrappedOption } from './loose-codecs.js';
import type { FieldTypes } from '../field-type.js';

const INSTANTS = /^(timestamp|utc|offset)$/;
const OFFSET = /(Z|[+-]\d\d:\d\d)$/;

const digits: Codec = { read: (stored) => stored, write: asText };

function timeCodec(type: string, format: string): Codec {
  const isInstant = INSTANTS.test(format);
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
      const datetime =
        type === 'date' ? `${time}T00:00:00` : type === 'time' ? `${readTime('date', 'now')}T${time}` : time;
      if (!isInstant) return formatPattern(datetime, format);
      if (format === 'offset') return (type === 'time' ? time : datetime) + offsetAt(datetime);
      const instant = new Date(type === 'date' ? time : datetime);
      return format === 'utc' ? instant.toISOString() : +instant;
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
    read: (stored) => (remember(stored), codec.read(stored)),
    write(value) {
      remember(cell?.stored);
      const time = readTime('time', value);
      return time && last && last.record === form.record ? time + last.offset : codec.write(value);
    },
  };
}

/** A codec for the field, `null` where its control or another feature does the spelling, or `undefined` for a format with no meaning. */
function codecFor({ type, valueFormat = '' }: CheckedField, types: FieldTypes): Codec | null | undefined {
  const kind = types.byName.get(type)?.kind;
  if (valueFormat === 'json') return json;
  if (/^(file data-url|color rgba|richtext delta)$/.test(`${type} ${valueFormat}`)) return null;
  if (valueFormat === 'pairs' && type === 'list') return pairs;
  if (valueFormat === 'option' && kind === 'choice') return wrappedOption;
  if (kind === 'number') return valueFormat === 'string' ? digits : undefined;
  if (kind === 'time' && type !== 'duration')
    return INSTANTS.test(valueFormat) || isPattern(valueFormat) ? timeCodec(type, valueFormat) : undefined;
  return kind ? undefined : null;
}

/** `valueFormat`: how a value is spelled where it is stored. */
export const feature: Feature = {
  inspect({ places, types }, report) {
    for (const [field, at] of places) {
      if (field.valueFormat && codecFor(field, types) === undefined) {
        report(
          'warning',
          `${at}/valueFormat`,
          `${quoted(field)}: the valueFormat "${field.valueFormat}" has no meaning for a ${field.type}, and is not used.`,
        );
      }
    }
  },
  attach(field) {
    const { type, valueFormat } = field.spec;
    const codec = valueFormat && codecFor(field.spec, field.form.compiled.types);
    if (codec) field.codec = type === 'time' && valueFormat === 'offset' ? keepingOffset(codec, field) : codec;
  },
};
