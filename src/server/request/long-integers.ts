/** Parses a client's JSON without rounding its long integers. */

/** Strings are matched too, so that digits inside them are passed over. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const LONG_INTEGER = /^-?\d{16,}$/;

const isRounded = (token: string): boolean => LONG_INTEGER.test(token) && String(Number(token)) !== token;

/** As `JSON.parse`, but an integer that a double would change comes as its digits, which is how the element sends it. */
export function parseKeepingDigits(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  return JSON.parse(text.replace(STRING_OR_NUMBER, (token) => (isRounded(token) ? `"${token}"` : token)));
}
