/** Numbers in JSON or YAML text that have more digits than a double holds. None is rounded in silence. */
import type { Report } from '../definition/diagnostics.js';

/** The digits of any double can be told with this many. */
const DOUBLE_DIGITS = 17;
const CHARACTERS_SHOWN = 40;

/** Keys that set a limit, and take no text: `maximum`, `exclusiveMinimum`, `maxLength` and their like. */
const LIMIT_KEY = /\/((exclusiveM|m)(in|ax)imum|m(in|ax)[A-Z]\w*|multipleOf|step)$/;

/** `-0.01250e7` gives `125`. */
const significantIn = (number: string): string => /[1-9](\d*[1-9])?/.exec(number.replace(/e.*|\./gi, ''))?.[0] ?? '';

/** Whether a number that is written in decimals would be another once it is read and written again. */
export function wouldRound(written: string): boolean {
  const number = Number(written);
  if (!Number.isFinite(number)) return true;
  const digits = significantIn(written);
  if (digits === significantIn(String(number))) return false;
  // Some languages write the double 0.1 as 0.10000000000000001.
  const isFraction = !Number.isInteger(number) && digits.length <= DOUBLE_DIGITS;
  return !isFraction || digits !== significantIn(number.toPrecision(digits.length));
}

/**
 * What stands for a number that `wouldRound`, at the pointer `at`: its digits as text, which a number field can hold.
 * It is the nearest number for a limit, and with `rounds`. Either way there is a warning.
 */
export function readLongNumber(written: string, at: string, report: Report, rounds = false): number | string {
  const isRounded = rounds || LIMIT_KEY.test(at);
  const shown = written.length > CHARACTERS_SHOWN ? `${written.slice(0, CHARACTERS_SHOWN)}…` : written;
  const reading = isRounded ? Number(written) : 'text';
  report('warning', at, `${shown} has more digits than a number can hold, and is read as ${reading}.`);
  return isRounded ? Number(written) : written;
}
