// A process that runs single tests on request, with the mutant that `MUTANT` names switched on.
// The bundled tests import this module in the place of `node:test`, which can only run whole files, and `fast-check`.
import { mock } from 'node:test';
import fc from 'fast-check';

const active = Number(process.env.MUTANT);
const reached = new Set();
globalThis.isMutant = (id) => {
  reached.add(id);
  return id === active;
};

/** In full, the properties would take a minute for each mutant that survives. So the score errs on the low side. */
const MAX_RUNS = 25;

export default {
  ...fc,
  // That a property fails is enough, and finding its smallest example is slow.
  assert: (property, options) => fc.assert(property, { ...options, numRuns: MAX_RUNS, endOnFailure: true }),
};

/** The tests of each file that has been loaded. */
const testsByFile = new Map();
let declared = [];

export const describe = (_name, declare) => declare();
export const test = (name, ...rest) => declared.push({ name, run: rest.at(-1) });

async function testsOf(file) {
  if (!testsByFile.has(file)) {
    declared = [];
    await import(file);
    testsByFile.set(file, declared);
  }
  return testsByFile.get(file);
}

/** Runs one test of a file. Without an `index`, it only loads the file. */
async function answer({ file, index }) {
  const tests = await testsOf(file);
  const start = performance.now();
  await tests[index]?.run({ mock });
  mock.reset();
  const reply = { count: tests.length, ms: performance.now() - start, reached: [...reached] };
  reached.clear();
  return reply;
}

process.on('message', (request) => {
  answer(request).then(
    (reply) => process.send(reply),
    (error) => process.send({ failure: String(error?.stack ?? error) }),
  );
});
