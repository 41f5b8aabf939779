/** The rule of a colour, and its stored spelling `rgba`. */
import { asText, isRecord, own } from '../../definition/data.js';
import type { Codec } from '../../model/codec.js';
import type { Feature } from '../../model/feature.js';
import type { FieldState } from '../../model/field-state.js';
import { error, type Issue } from '../../model/issue.js';
import { addAnswerRule } from '../../model/rules/answer-rule.js';
import { asRgba, isColor, readRgba, toCss } from './css-color.js';

/** JSON text of `{r, g, b, a}`, in which all zeros are no colour. It also reads the older `{color, alpha}`. */
const rgba: Codec = {
  read(stored) {
    let parsed = stored;
    try {
      if (typeof stored === 'string') parsed = JSON.parse(stored);
    } catch {
      return stored;
    }
    if (!isRecord(parsed)) return stored;
    const older = own(parsed, 'color');
    if (older === '' || !Object.keys(parsed).length) return undefined;
    const channels =
      older === undefined ? parsed : { ...readRgba(asText(older)), a: Number(own(parsed, 'alpha') ?? 1) };
    const color = asRgba(channels);
    if (!color) return older ?? stored;
    return color.r || color.g || color.b || color.a ? toCss(color) : undefined;
  },
  write(value) {
    const color = readRgba(asText(value));
    return color ? JSON.stringify(color) : value;
  },
};

const checkColor = ({ value }: FieldState): Issue | undefined => (isColor(asText(value)) ? undefined : error('color'));

/** Refuses text that is no CSS colour. */
export const feature: Feature = {
  words: 'answers',
  attach(field) {
    const { type, valueFormat } = field.spec;
    if (type !== 'color') return;
    if (valueFormat === 'rgba') field.codec = rgba;
    addAnswerRule(field, checkColor);
  },
};
