// The counts of passed, failed and skipped tests, which the runners hand to scripts/test.mjs.
import { writeFileSync } from 'node:fs';

/** The reason with which `npm test` skips a sweep. */
export const LEFT_TO_SWEEPS = 'npm run test:sweeps runs it';

/** Hands a runner's counts to scripts/test.mjs, which names the file. */
export function saveTally(tally) {
  if (process.env.TEST_TALLY) writeFileSync(process.env.TEST_TALLY, JSON.stringify(tally));
}

export const emptyTally = () => ({ passed: 0, failed: 0, skipped: 0 });

export function sumTallies(tallies) {
  const sum = emptyTally();
  for (const tally of tallies) for (const key of Object.keys(sum)) sum[key] += tally[key];
  return sum;
}

/** `FAIL test/a.test.js (12, 1 failing)` */
export function tallyLine(name, { passed, failed, skipped }) {
  const notes = [failed && `${failed} failing`, skipped && `${skipped} skipped`].filter(Boolean);
  return `${failed ? 'FAIL' : 'ok  '} ${name} (${[passed, ...notes].join(', ')})`;
}
