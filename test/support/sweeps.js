// A sweep repeats a slow check for one more state, size or colour scheme. `npm test` runs each check at least once, and
// leaves the repeats to `npm run test:sweeps`. A file that is named on the command line runs whole.
import { LEFT_TO_SWEEPS } from '../../scripts/test/tally.mjs';

const MODES = { skip: { skip: LEFT_TO_SWEEPS }, only: { only: true } };

/**
 * Options for `test` of node:test, which make it a sweep if `isSweep` holds. It must be outside any `describe`.
 *
 *     test(`it fits in ${scheme}`, sweepIf(scheme === 'dark'), async (t) => { … });
 */
export const sweepIf = (isSweep) => (isSweep && MODES[process.env.TEST_SWEEPS]) || {};
