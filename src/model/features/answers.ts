import { safeAddress } from '../../definition/address.js';
import { quoted } from '../../definition/check.js';
import { asText } from '../../definition/data.js';
import type { Codec, Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import { error, isError, type Issue } from '../issue.js';
import { isColor, rgba } from './answers/color.js';
import { checkRange, endType } from './answers/range.js';

/** Whether the value is stored text that `valueFormat: 'json'` could not read. */
export const isBrokenJson = ({ spec, value, cell }: FieldState): boolean =>
  spec.valueFormat === 'json' && typeof value === 'string' && value === cell!.read();

const checkJson = (field: FieldState): Issue | undefined => (isBrokenJson(field) ? error('json') : undefined);

/** By type. Each is asked about an answer that has passed the common rules. */
const RULES = new Map<string, (field: FieldState) => Issue | undefined>([
  ['range', checkRange],
  ['color', ({ value }) => (isColor(asText(value)) ? undefined : error('color'))],
  ['signature', ({ value }) => (safeAddress(value, 'image') ? undefined : error('type'))],
  ['json', checkJson],
  ['designer', checkJson],
]);

/** Other editors save an empty document as an empty paragraph, which is no answer. */
const richText: Codec = {
  read: (stored) =>
    typeof stored === 'string' && !stored.replace(/<\/?(p|div|br)\s?\/?>|&nbsp;/gi, '').trim() ? undefined : stored,
  write: (value) => value,
};

/** The rules of ranges, colours, signatures, rich text and JSON. */
export const feature: Feature = {
  words: 'answers',
  inspect({ places }, report) {
    for (const [field, at] of places) {
      if (field.type === 'range' && field.format && field.format !== endType(field)) {
        report(
          'warning',
          `${at}/format`,
          `${quoted(field)}: a range's format is number, date, time or datetime, so "${field.format}" is read as number.`,
        );
      }
    }
  },
  attach(field) {
    const { type, valueFormat } = field.spec;
    const rule = RULES.get(type);
    if (type === 'color' && valueFormat === 'rgba') field.codec = rgba;
    if (type === 'richtext') field.codec ??= richText;
    if (rule)
      (field.checks ??= []).push((found) =>
        found.some(isError) || field.isBlank(field.value) ? [] : [rule(field) ?? []].flat(),
      );
  },
};
