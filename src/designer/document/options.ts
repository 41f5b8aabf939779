import { asText, isList, isRecord } from '../../definition/data.js';
import { withKeys } from './item.js';
import { reword, textIn } from './wording.js';

const isWhole = (option: unknown): option is { value: unknown; label?: unknown } =>
  isRecord(option) && 'value' in option;
const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const valueOf = (option: unknown): unknown => (isWhole(option) ? option.value : option);

export const labelOf = (option: unknown, lang: string): string =>
  (isWhole(option) && textIn(option.label, lang)) || asText(valueOf(option));

function lineOf(option: unknown, lang: string): string {
  const [value, label] = [oneLine(asText(valueOf(option))), oneLine(labelOf(option, lang))];
  return !value ? `| ${label}`.trim() : label === value ? value : `${value} | ${label}`;
}

/** One option a line, as `value` or `value | label`. */
export const toLines = (options: unknown, lang: string): string =>
  isList(options) ? options.map((option) => lineOf(option, lang)).join('\n') : '';

/** The way back. An option that is still there keeps its type and its other members. A tab parts the two as well, as a spreadsheet does. */
export function fromLines(text: string, old: unknown, lang: string): unknown[] {
  const options = isList(old) ? old : [];
  const byLine = new Map(options.map((option) => [lineOf(option, lang), option]));
  const byValue = new Map(options.map((option) => [oneLine(asText(valueOf(option))), option]));
  const areNumbers = !!options.length && options.every((option) => typeof valueOf(option) === 'number');
  return [
    ...new Set(
      text
        .split(/\r?\n/)
        .map((line) => line.trim())
        .filter(Boolean),
    ),
  ].map((line) => {
    if (byLine.has(line)) return byLine.get(line);
    const [key = '', label] = line.split(/[|\t](.*)/s).map((part) => part.trim());
    const was = byValue.get(key);
    if (isWhole(was)) return withKeys(was, { label: reword(was.label, label || undefined, lang) });
    const value = byValue.has(key) ? was : areNumbers && String(Number(key)) === key ? Number(key) : key;
    return label ? { value, label } : value;
  });
}
