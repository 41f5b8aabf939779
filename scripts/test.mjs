// Runs every test, or those in the given files and folders, each with the runner that its folder calls for.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { install } from './lib/install.mjs';
import { build, node } from './lib/run.mjs';
import { findTests } from './test/files.mjs';
import { emptyTally, sumTallies } from './test/tally.mjs';

// Node 20 applies the timeout to each file as a whole; it is there to end one that hangs.
const NODE_TEST = [
  '--import=tsx',
  '--test',
  '--test-timeout=600000',
  '--test-reporter=./scripts/test/node-reporter.mjs',
];

const RUNNERS = {
  node: NODE_TEST,
  browser: ['node_modules/@web/test-runner/dist/bin.js'],
  e2e: [...NODE_TEST, '--test-concurrency=1'],
};

function failure(message) {
  console.error(message);
  return { ...emptyTally(), failed: 1 };
}

function run(kind, files) {
  const folder = mkdtempSync(join(tmpdir(), 'dynamic-form-test-'));
  const file = join(folder, 'tally.json');
  const succeeded = node([...RUNNERS[kind], ...files], { env: { ...process.env, TEST_TALLY: file } });
  const tally = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
  rmSync(folder, { recursive: true });
  if (tally && (succeeded || tally.failed > 0)) return tally;
  return sumTallies([tally ?? emptyTally(), failure(`The runner of the ${kind} tests ended abnormally.`)]);
}

function* runAll(targets) {
  const everything = targets.length === 0;
  const tests = findTests(everything ? undefined : targets);
  if (!install()) throw new Error('The dependencies could not be installed.');
  if ((everything || tests.e2e.length > 0) && !build()) {
    yield failure('Without a build, the e2e tests are not run.');
    tests.e2e = [];
  }
  for (const [kind, files] of Object.entries(tests)) if (files.length > 0) yield run(kind, files);
}

const tallies = [];
try {
  for (const tally of runAll(process.argv.slice(2))) tallies.push(tally);
} catch (error) {
  tallies.push(failure(error.message));
}
const { passed, failed } = sumTallies(tallies);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
