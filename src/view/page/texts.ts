import { asText, isComposite, isEmpty, own } from '../../definition/data.js';
import type { Field, Option } from '../../definition/types.js';
import { readNumber } from '../../i18n/numbers.js';
import { isSecret } from '../../model/draft.js';
import type { FieldState } from '../../model/field-state.js';
import { error } from '../../model/issue.js';
import { toggleState } from '../../model/rules/choices.js';
import { exactly, isNumeric, shift } from '../../model/rules/decimal.js';
import { Mask } from '../../model/rules/mask.js';
import { readTime } from '../../model/rules/time.js';
import { affixes, editText, isPercent } from '../number-text.js';
import { offered } from '../offered.js';
import type { Parsed } from '../parsed.js';
import { readDuration } from '../read-duration.js';
import { readJson } from '../read-json.js';

/** The native control that stands for a field where no script runs. */
export function inputKindOf(
  field: FieldState,
): 'box' | 'area' | 'check' | 'select' | 'options' | 'file' | 'range' | 'none' {
  const { kind, spec, options, remote } = field;
  if (kind === 'toggle') return 'check';
  if (kind === 'choice') {
    if (field.takesFreeText || (remote && !remote.isGiven && (!remote.listed || remote.listed.more)) || !options.length)
      return 'box';
    return field.holdsMany || /^(radio|segmented)$/.test(spec.type) ? 'options' : 'select';
  }
  if (spec.type === 'file' || spec.type === 'range') return spec.type;
  if (/^(textarea|richtext|markdown-editor|json|designer)$/.test(spec.type)) return 'area';
  return kind === 'other' ? 'none' : 'box';
}

/** What each option posts: its value as text, unless that would be empty, ambiguous or changed on the way. */
export function optionTexts(options: readonly Option[]): Map<Option, string> {
  const strings = new Set(options.map(({ value }) => value));
  const isPlain = (value: unknown): boolean =>
    typeof value === 'string'
      ? /^[^\r\n]+$/.test(value)
      : value != null && !isComposite(value) && !strings.has(`${value}`);
  return new Map(
    options.map((option) => [option, isPlain(option.value) ? `${option.value}` : `df:${JSON.stringify(option.value)}`]),
  );
}

/** One value as it stands in a box. `type` is the field's own, or that of a range's ends. */
export function boxText(value: unknown, type: string, spec: Field, lang: string): string {
  if (/^(number|integer|currency|slider|rating)$/.test(type)) return editText(value, spec, lang);
  if (/^(date|time|datetime)$/.test(type)) return readTime(type, value)?.replace(/(:\d\d):00$/, '$1') ?? asText(value);
  if (/^(json|designer)$/.test(type)) return JSON.stringify(value, undefined, 2) ?? '';
  const mask = spec.mask && spec.unmask ? new Mask(spec.mask) : undefined;
  return mask?.takes(asText(value)) ? mask.format(asText(value)) : asText(value).replace(/\r\n?/g, '\n');
}

/** The texts that a field's inputs post while nobody touches them. An empty one is left out. */
export function shownTexts(field: FieldState, lang: string): string[] {
  const { spec, value, typed } = field;
  const kind = inputKindOf(field);
  if (kind === 'check') return toggleState(value, spec, field.lenient) ? ['true'] : [];
  if (kind === 'select' || kind === 'options') {
    const { options, chosen } = offered(field);
    return [...optionTexts(options)].filter(([option]) => chosen.includes(option)).map(([, text]) => text);
  }
  if (isSecret(field) || kind === 'file') return [];
  const text =
    typed?.text ??
    (field.kind === 'choice' ? field.chosen.map(asText).join(', ') : boxText(value, spec.type, spec, lang));
  return [kind === 'box' ? text.replaceAll('\n', '') : text].filter((part) => part);
}

/** What the text in a box stands for. */
export function parseBox(text: string, type: string, spec: Field, lang: string): Parsed {
  if (/^(number|integer|currency|slider|rating)$/.test(type)) {
    if (!text.trim()) return { value: undefined };
    const digits = readNumber(
      affixes(spec, lang).reduce((rest: string, sign) => rest.replace(sign ?? '', ''), text.slice(0, 1000)),
      lang,
    );
    return isNumeric(digits)
      ? { value: exactly(shift(digits, isPercent(spec) ? -2 : 0)) }
      : { issue: error(type === 'integer' ? type : 'number') };
  }
  if (/^(date|time|datetime)$/.test(type)) return { value: (/\d/.test(text) && readTime(type, text.trim())) || text };
  if (type === 'duration') return readDuration(text);
  if (/^(json|designer)$/.test(type)) {
    const parsed = readJson(text);
    return 'issue' in parsed && spec.looseText && !/^\s*[[{"]/.test(text) ? { value: text } : parsed;
  }
  if (spec.mask) {
    // Nothing guides the typing, so the fixed characters may have been left out.
    const mask = new Mask(spec.mask);
    const filling = [mask.strip(text), text.replace(/[^\p{L}\d]/gu, '')].find((candidate) =>
      mask.isFilledBy(candidate),
    );
    if (filling) return { value: spec.unmask ? filling : mask.format(filling) };
  }
  return { value: spec.trim || /^(email|url|tel)$/.test(spec.format ?? '') ? text.trim() : text };
}

/** What the texts that a field's inputs posted stand for. */
export function parseTexts(field: FieldState, texts: readonly string[], lang: string): Parsed {
  const { spec } = field;
  const { checkedValue = true, uncheckedValue = false } = spec;
  const kind = inputKindOf(field);
  if (kind === 'check') return { value: texts.length ? checkedValue : uncheckedValue };
  if (field.kind !== 'choice') return parseBox(texts[0] ?? '', spec.type, spec, lang);
  const byText = new Map([...optionTexts(offered(field).options)].map(([option, text]) => [text, option]));
  const parts =
    kind === 'box'
      ? texts
          .flatMap((text) => (field.holdsMany ? text.split(',') : text))
          .map((text) => text.trim())
          .filter((text) => text)
      : texts;
  const values = [...new Set(parts)].map((text) => (byText.get(text) ?? { value: text }).value);
  return { value: field.holdsMany ? values : values[0] };
}

export const endOf = (field: FieldState, end: string): unknown =>
  isEmpty(field.value) ? undefined : own(field.value, end);
