/** Turns a date pattern, as several formats write them, into options for `Intl.DateTimeFormat`. */

const digitStyle = (run: string): 'numeric' | '2-digit' => (run.length === 2 ? '2-digit' : 'numeric');
const nameStyle = (run: string): 'short' | 'long' => (run.length > 3 ? 'long' : 'short');

/** By the pattern's letter. A run is that letter as often as it is written, such as `MMM`. */
const PARTS: Record<string, (run: string) => Intl.DateTimeFormatOptions> = {
  y: (run) => ({ year: digitStyle(run) }),
  M: (run) => ({ month: run.length > 2 ? nameStyle(run) : digitStyle(run) }),
  d: (run) => ({ day: digitStyle(run) }),
  E: (run) => ({ weekday: nameStyle(run) }),
  H: (run) => ({ hour: digitStyle(run), hourCycle: 'h23' }),
  h: (run) => ({ hour: digitStyle(run), hourCycle: 'h12' }),
  m: (run) => ({ minute: digitStyle(run) }),
  s: (run) => ({ second: digitStyle(run) }),
};

/** The parts that a pattern such as `dd MMM yyyy` shows. Their order and punctuation are left to the language. */
export function partsOfPattern(pattern: string): Intl.DateTimeFormatOptions {
  const withoutQuotedText = pattern.replace(/'[^']*'/g, '');
  const runs = withoutQuotedText.match(/([yMdEHhms])\1*/g) ?? [];
  return runs.reduce((parts, run) => ({ ...parts, ...PARTS[run[0]!]!(run) }), {});
}

/** The warning for metadata that has a date pattern. */
export const PATTERN_IS_PARTIAL =
  'A date pattern chooses the parts that are shown in view mode. ' +
  'Their order, and how they are typed, follow the language.';
