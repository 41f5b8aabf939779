const width = (run: string): 'numeric' | '2-digit' => (run.length === 2 ? '2-digit' : 'numeric');
const named = (run: string): 'short' | 'long' => (run.length > 3 ? 'long' : 'short');

const PARTS: Record<string, (run: string) => Intl.DateTimeFormatOptions> = {
  y: (run) => ({ year: width(run) }),
  M: (run) => ({ month: run.length > 2 ? named(run) : width(run) }),
  d: (run) => ({ day: width(run) }),
  E: (run) => ({ weekday: named(run) }),
  H: (run) => ({ hour: width(run), hourCycle: 'h23' }),
  h: (run) => ({ hour: width(run), hourCycle: 'h12' }),
  m: (run) => ({ minute: width(run) }),
  s: (run) => ({ second: width(run) }),
};

/** The parts that a pattern such as `dd MMM yyyy` shows. Their order and punctuation are left to the language. */
export function partsOfPattern(pattern: string): Intl.DateTimeFormatOptions {
  const runs = pattern.replace(/'[^']*'/g, '').match(/([yMdEHhms])\1*/g) ?? [];
  return runs.reduce((parts, run) => ({ ...parts, ...PARTS[run[0]!]!(run) }), {});
}

export const PATTERN_IS_PARTIAL =
  'A date pattern chooses the parts that are shown in view mode. Their order, and how they are typed, follow the language.';
