/** Reads JSON as people type it, and says where it is wrong. */
import { visit } from 'jsonc-parser';
import type { Field } from '../definition/types.js';
import { error } from '../model/issue.js';
import type { Parsed } from './parsed.js';

/** Strings are matched too, so that digits inside them are passed over. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g;
const LONG_INTEGER = /^-?\d{16,}$/;
const STARTS_AS_JSON = /^\s*[[{"]/;

function placeOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** The offset of the first fault. Each browser words its own error, and not all of them give a place. */
function firstFault(text: string): number | undefined {
  let first: number | undefined;
  const onError = (_code: number, offset: number): void => {
    first ??= offset;
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // Nested too deeply to say.
  }
  return first;
}

/** Whether parsing would turn these digits into another number. */
function isRounded(digits: string): boolean {
  const parsed = Number(digits);
  if (!Number.isFinite(parsed)) return true;
  return LONG_INTEGER.test(digits) && BigInt(digits) !== BigInt(parsed) && String(parsed) !== digits;
}

/** The value of a JSON text. Blank text is no answer, and a number that would lose digits is refused. */
export function readJson(text: string): Parsed {
  if (!text.trim()) return { value: undefined };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const offset = firstFault(text);
    return { issue: offset === undefined ? error('json') : error('json', placeOf(text, offset), 'At') };
  }
  for (const match of text.matchAll(STRING_OR_NUMBER)) {
    const [, digits] = match;
    if (digits && isRounded(digits)) return { issue: error('json', placeOf(text, match.index), 'Number') };
  }
  return { value };
}

/** Whether a text stands for itself: in a field with `looseText`, one that is no JSON and does not start like any. */
export const isLooseText = (text: string, { looseText }: Field): boolean =>
  !!looseText && !STARTS_AS_JSON.test(text) && 'issue' in readJson(text);

/** The answer that the text in a JSON field stands for. */
export const readJsonAnswer = (text: string, spec: Field): Parsed =>
  isLooseText(text, spec) ? { value: text } : readJson(text);
