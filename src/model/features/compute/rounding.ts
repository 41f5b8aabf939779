/** Rounds a computed number to the decimals that its field can hold. */
import type { Field } from '../../../definition/types.js';
import { MAX_DIGITS, shift, tidy } from '../../rules/decimal.js';

/** The decimals of a currency's minor unit: 2 for the euro, 0 for the yen. Nothing for a code that is none. */
function minorUnitOf(currency: string): number | undefined {
  try {
    return new Intl.NumberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits;
  } catch {
    return undefined;
  }
}

/** A field's `decimals`, or else those of its currency. A price that is shown or stepped more finely keeps more. */
export function decimalsOf({ decimals, currency, numberFormat, step = 1 }: Field): number | undefined {
  if (decimals !== undefined) return Math.max(Math.min(Math.trunc(decimals), MAX_DIGITS), -MAX_DIGITS);
  const code = currency ?? (numberFormat?.style === 'currency' ? numberFormat.currency : undefined);
  const minorUnit = code ? minorUnitOf(code) : undefined;
  if (minorUnit === undefined) return undefined;
  const shown = [numberFormat?.minimumFractionDigits, numberFormat?.maximumFractionDigits].filter(Number.isInteger);
  const stepped = shift(step).split('.')[1]?.length ?? 0;
  return Math.min(Math.max(minorUnit, stepped, ...(shown as number[])), MAX_DIGITS);
}

/** Halves go away from zero, in decimals: 1.005 gives 1.01. */
export function roundTo(decimals: number, number: number): number {
  const tidied = tidy(number);
  const units = Math.round(Number(shift(Math.abs(tidied), decimals)));
  if (!Number.isSafeInteger(units)) return tidied;
  // Adding 0 turns -0 into 0.
  return Math.sign(tidied) * Number(shift(units, -decimals)) + 0;
}
