import { visit } from 'jsonc-parser';
import { error, type Issue } from '../model/issue.js';

function placeOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Each browser words its own error, and not all of them give a place. */
function firstFault(text: string): number | undefined {
  let first: number | undefined;
  try {
    visit(text, { onError: (_, offset) => void (first ??= offset) }, { disallowComments: true });
  } catch {
    // Nested too deeply to say.
  }
  return first;
}

const isRounded = (digits: string): boolean =>
  !Number.isFinite(+digits) ||
  (/^-?\d{16,}$/.test(digits) && BigInt(digits) !== BigInt(+digits) && String(+digits) !== digits);

export function readJson(text: string): { value: unknown } | { issue: Issue } {
  if (!text.trim()) return { value: undefined };
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const offset = firstFault(text);
    return { issue: offset === undefined ? error('json') : error('json', placeOf(text, offset), 'At') };
  }
  for (const { 1: digits, index } of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g)) {
    if (digits && isRounded(digits)) return { issue: error('json', placeOf(text, index), 'Number') };
  }
  return { value };
}
