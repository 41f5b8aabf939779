/** Exact decimal arithmetic, so that 0.3 is a multiple of 0.1, and a number of 20 digits keeps them all. */

/** A number, or the digits of one that a double would round. */
export type Numeric = number | string;

/** The most digits on either side of the point. It bounds the cost of exact arithmetic on untrusted text. */
export const MAX_DIGITS = 400;

const PLAIN_DIGITS = new RegExp(`^-?\\d{1,${MAX_DIGITS}}(\\.\\d{1,${MAX_DIGITS}})?$`);

/** The significant digits that a double always holds. */
const PRECISION = 15;

/** Above this, rounding to `PRECISION` would cost an amount its cents. */
const LARGEST_TIDIED = 1e13;

/** True for a finite number, and for text of plain digits such as `-12.50`. */
export const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'string' ? PLAIN_DIGITS.test(value) : Number.isFinite(value);

/** Drops the noise of binary fractions: 0.1 * 3 gives 0.3. */
export const tidy = (number: number): number =>
  Number.isInteger(number) || Math.abs(number) > LARGEST_TIDIED ? number : Number(number.toPrecision(PRECISION));

/** 1.25 has the digits 125, of which 2 are decimals. */
function split(number: Numeric): { digits: bigint; decimals: number } {
  const [mantissa, exponent = 0] = String(number).split('e');
  const [whole, fraction = ''] = mantissa!.split('.');
  return { digits: BigInt(whole + fraction), decimals: fraction.length - Number(exponent) };
}

/** The numbers as exact integers on one scale. */
export function scaled<T extends Numeric[]>(...numbers: T): { [K in keyof T]: bigint } {
  const parts = numbers.map(split);
  const most = Math.max(...parts.map(({ decimals }) => decimals));
  return parts.map(({ digits, decimals }) => digits * 10n ** BigInt(most - decimals)) as { [K in keyof T]: bigint };
}

/** Negative, zero or positive, as `a` is below, at or above `b`. */
export function compare(a: Numeric, b: Numeric): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [x, y] = scaled(a, b);
  return Number(x - y);
}

/** Whether a number is `base` plus a whole number of steps. With a step of 0, every number is. */
export function isMultiple(number: Numeric, step: Numeric, base: Numeric = 0): boolean {
  const [x, unit, start] = scaled(number, step, base);
  return !unit || (x - start) % unit === 0n;
}

/** Plain digits as a number, unless that would round them or they are beyond `largest`. */
export function exactly(digits: string, largest = Number.MAX_SAFE_INTEGER): Numeric {
  const number = Number(digits);
  const isExact = Math.abs(number) <= largest && compare(number, digits) === 0;
  // Adding 0 turns -0 into 0.
  return isExact ? number + 0 : digits;
}

/** Moves the decimal point by `places`, exactly, and gives plain digits with no exponent. */
export function shift(number: Numeric, places = 0): string {
  const [, sign, whole = '', fraction = '', exponent = 0] = /^(-?)(\d*)\.?(\d*)(?:e(.+))?$/.exec(String(number))!;
  const point = whole.length + places + Number(exponent);
  // Zeros are added until the point falls inside the digits, with at least one before it.
  const digits = '0'.repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, '0');
  const wholeLength = Math.max(point, 1);
  const newWhole = digits.slice(0, wholeLength).replace(/^0+\B/, '');
  const newFraction = digits.slice(wholeLength).replace(/0+$/, '');
  return newFraction ? `${sign}${newWhole}.${newFraction}` : sign + newWhole;
}
