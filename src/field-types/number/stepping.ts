/** What the arrow keys do to a number. It is loaded when one is first pressed. */
import type { FieldState } from '../../model/field-state.js';
import { compare, exactly, isNumeric, scaled, shift, type Numeric } from '../../model/rules/decimal.js';

/** `number` plus `by`, but only as far as the last number that is `base` plus a whole number of steps. */
export function addInSteps(number: Numeric, by: Numeric, step: Numeric, base: Numeric): Numeric {
  const [x, move, unit, start, one] = scaled(number, by, step, base, 1);
  const excess = unit && (((x + move - start) % unit) + unit) % unit;
  const sum = x + move - excess + (excess && move < 0 ? unit : 0n);
  return exactly(shift(`${sum}`, 1 - `${one}`.length));
}

/** Goes up (1) or down (-1) to the next number that is allowed. `scale` is 2 for a percentage. */
export function stepNumber(field: FieldState, direction: number, scale: number): void {
  const value = field.value ?? 0;
  if (!field.editable || field.typed?.issue || !isNumeric(value)) return;
  const { min, max, step = field.type.isWhole ? 1 : 0, increment = step || 10 ** -scale } = field.spec;
  const base = isNumeric(min) ? min : 0;
  let next = addInSteps(value, direction * Math.max(increment, step), step, base);
  if (isNumeric(max) && compare(next, max) > 0) next = addInSteps(max, 0, step, base);
  field.edit(isNumeric(min) && compare(next, min) < 0 ? Number(min) : next);
}
