/** A number, or the digits of one that a double would round. */
export type Numeric = number | string;

export const isNumeric = (value: unknown): value is Numeric =>
  typeof value === 'string' ? /^-?\d{1,400}(\.\d{1,400})?$/.test(value) : Number.isFinite(value);

/** Drops the noise of binary fractions: 0.1 * 3 gives 0.3. */
export const tidy = (number: number): number =>
  Number.isInteger(number) || Math.abs(number) > 1e13 ? number : +number.toPrecision(15);

function split(number: Numeric): [digits: bigint, decimals: number] {
  const [mantissa, exponent = 0] = String(number).split('e');
  const [whole, fraction = ''] = mantissa!.split('.');
  return [BigInt(whole + fraction), fraction.length - +exponent];
}

/** The numbers as exact integers on one scale. */
function scaled<T extends Numeric[]>(...numbers: T): { [K in keyof T]: bigint } {
  const parts = numbers.map(split);
  const most = Math.max(...parts.map(([, decimals]) => decimals));
  return parts.map(([digits, decimals]) => digits * 10n ** BigInt(most - decimals)) as { [K in keyof T]: bigint };
}

/** Negative, zero or positive, as `a` is below, at or above `b`. */
export function compare(a: Numeric, b: Numeric): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [x, y] = scaled(a, b);
  return Number(x - y);
}

export function isMultiple(number: Numeric, step: Numeric, base: Numeric = 0): boolean {
  const [x, unit, start] = scaled(number, step, base);
  return !unit || (x - start) % unit === 0n;
}

/** Plain digits as a number, unless that would round them. */
export function exactly(digits: string): Numeric {
  const number = Number(digits) + 0;
  return Number.isFinite(number) && !compare(number, digits) && Math.abs(number) <= Number.MAX_SAFE_INTEGER
    ? number
    : digits;
}

/** Moves the decimal point by `places`, exactly, and gives plain digits with no exponent. */
export function shift(number: Numeric, places = 0): string {
  const [, sign, whole = '', fraction = '', exponent = 0] = /^(-?)(\d*)\.?(\d*)(?:e(.+))?$/.exec(String(number))!;
  const point = whole.length + places + +exponent;
  const digits = '0'.repeat(Math.max(1 - point, 0)) + (whole + fraction).padEnd(point, '0');
  const at = Math.max(point, 1);
  return sign + digits.slice(0, at).replace(/^0+\B/, '') + `.${digits.slice(at)}`.replace(/\.?0*$/, '');
}
