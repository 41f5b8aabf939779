/** Regular expressions from metadata. */

/**
 * Compiles with the `u` flag where the pattern allows it; real patterns such as `[\w-\.]` don't.
 * An `anchored` one must match the whole text. Throws if the pattern is invalid.
 */
export function toRegExp(pattern: string, anchored = false): RegExp {
  let found: RegExp;
  try {
    found = new RegExp(pattern, 'u');
  } catch {
    found = new RegExp(pattern);
  }
  return anchored ? new RegExp(`^(?:${pattern})$`, found.flags) : found;
}
