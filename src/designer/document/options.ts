/** A field's options as the lines of text in which the panel edits them. */
import { asText, isList, isRecord } from '../../definition/data.js';
import { withKeys } from './item.js';
import { reword, textIn } from './wording.js';

/** An option is such an object, or else a bare value. */
const isOptionObject = (option: unknown): option is { value: unknown; label?: unknown } =>
  isRecord(option) && 'value' in option;

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** What is stored when the option is chosen. */
export const valueOf = (option: unknown): unknown => (isOptionObject(option) ? option.value : option);

/** The option's label in one language, or else its value as text. */
export const labelOf = (option: unknown, lang: string): string =>
  (isOptionObject(option) && textIn(option.label, lang)) || asText(valueOf(option));

const valueText = (option: unknown): string => oneLine(asText(valueOf(option)));

function lineOf(option: unknown, lang: string): string {
  const value = valueText(option);
  const label = oneLine(labelOf(option, lang));
  if (!value) return `| ${label}`.trim();
  return label === value ? value : `${value} | ${label}`;
}

/** One option a line, as `value` or `value | label`. */
export const toLines = (options: unknown, lang: string): string =>
  isList(options) ? options.map((option) => lineOf(option, lang)).join('\n') : '';

/**
 * The options that these lines stand for. One that is also in `old` keeps its value's type and its other members.
 * A tab parts value from label as well, so that two columns can be pasted from a spreadsheet.
 */
export function fromLines(text: string, old: unknown, lang: string): unknown[] {
  const options = isList(old) ? old : [];
  const byLine = new Map(options.map((option) => [lineOf(option, lang), option]));
  const byValue = new Map(options.map((option) => [valueText(option), option]));
  const areNumbers = options.length > 0 && options.every((option) => typeof valueOf(option) === 'number');
  const newValue = (typed: string): unknown => (areNumbers && String(Number(typed)) === typed ? Number(typed) : typed);

  function optionOf(line: string): unknown {
    if (byLine.has(line)) return byLine.get(line);
    const [typed = '', label] = line.split(/[|\t](.*)/s).map((part) => part.trim());
    const known = byValue.get(typed);
    if (isOptionObject(known)) return withKeys(known, { label: reword(known.label, label || undefined, lang) });
    const value = byValue.has(typed) ? known : newValue(typed);
    return label ? { value, label } : value;
  }

  const lines = text.split(/\r?\n/).map((line) => line.trim());
  return [...new Set(lines)].filter(Boolean).map(optionOf);
}
