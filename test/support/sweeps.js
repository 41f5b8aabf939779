// A sweep takes a slow check through every state, size, colour scheme or control. `npm test` leaves the sweeps to
// `npm run test:sweeps`, so each area needs ordinary tests as well. A file that is named runs whole.
import { LEFT_TO_SWEEPS } from '../../scripts/test/tally.mjs';

const MODES = { skip: { skip: LEFT_TO_SWEEPS }, only: { only: true } };

/**
 * The options that make a `test` of node:test a sweep. The test must be outside any `describe`.
 *
 *     test('every control fits a phone', SWEEP, async (t) => { … });
 */
export const SWEEP = MODES[process.env.TEST_SWEEPS] ?? {};

/** The same for a test in a loop, of whose rounds `npm test` keeps some. */
export const sweepIf = (isSweep) => (isSweep ? SWEEP : {});
