// Runs tests, each with the runner that its folder calls for, and several files at a time.
//
//   npm test                every test but the sweeps: slow files (scripts/test/files.mjs) and marked tests
//   npm run test:sweeps     the sweeps alone
//   npm test -- PATH…       every test in these files and folders, sweeps included
//
// `TEST_JOBS` says how many files run at a time.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeFieldTypeTables } from './build/field-type-tables.mjs';
import { generateIcons } from './build/icons.mjs';
import { install } from './lib/install.mjs';
import { BUILD } from './lib/run.mjs';
import { findTests, hasSweeps, isSlowFile } from './test/files.mjs';
import { runJobs, runNode } from './test/jobs.mjs';
import { emptyTally, sumTallies } from './test/tally.mjs';

const NODE_RUNNER = ['--import=tsx', '--test-reporter=./scripts/test/node-reporter.mjs'];
const BROWSER_RUNNER = ['node_modules/@web/test-runner/dist/bin.js'];

/** Each job may start a browser, so memory sets a limit where cores don't. */
const MOST_JOBS = 6;
const JOBS = Math.max(Number(process.env.TEST_JOBS) || Math.min(availableParallelism(), MOST_JOBS), 1);

function failure(message) {
  console.error(message);
  return { ...emptyTally(), failed: 1 };
}

/** Runs one runner, prints what it wrote and how long it took, and resolves with its tally. */
async function runTests(name, args, { sweeps, isAlone }) {
  const folder = mkdtempSync(join(tmpdir(), 'dynamic-form-test-'));
  const file = join(folder, 'tally.json');
  const start = Date.now();
  const { succeeded, output } = await runNode(args, { env: { TEST_TALLY: file, TEST_SWEEPS: sweeps }, isAlone });
  if (output) console.log(`${output.trimEnd()}  ${Math.round((Date.now() - start) / 1000)} s`);
  const tally = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
  rmSync(folder, { recursive: true });
  if (tally && (succeeded || tally.failed > 0)) return tally;
  return sumTallies([tally ?? emptyTally(), failure(`FAIL ${name} ended abnormally.`)]);
}

async function runBuild() {
  const { succeeded, output } = await runNode(BUILD, {});
  console.log(output.trimEnd());
  return succeeded ? emptyTally() : failure('Without a build, the e2e tests are not run.');
}

/** The longest jobs come first, so that no core idles at the end. Only the e2e tests need the build. */
function jobsFor({ node, browser, e2e }, sweeps) {
  const options = { sweeps, isAlone: node.length + e2e.length === 0 };
  function runFile(file) {
    if (isSlowFile(file)) return runTests(file, [...NODE_RUNNER, file], { ...options, sweeps: 'too' });
    return runTests(file, [...NODE_RUNNER, ...(sweeps === 'only' ? ['--test-only'] : []), file], options);
  }
  const build = { run: runBuild };
  const jobs = [];
  if (e2e.length > 0) jobs.push(build);
  if (browser.length > 0)
    jobs.push({ run: () => runTests('The browser tests', [...BROWSER_RUNNER, ...browser], options) });
  for (const file of e2e) jobs.push({ after: build, run: ({ failed }) => (failed ? emptyTally() : runFile(file)) });
  for (const file of node) jobs.push({ run: () => runFile(file) });
  return jobs;
}

function plan(args) {
  const targets = args.filter((arg) => arg !== '--sweeps');
  const tests = findTests(targets.length > 0 ? targets : undefined);
  const narrow = (keeps) => ({ ...tests, node: tests.node.filter(keeps), e2e: tests.e2e.filter(keeps) });
  if (!args.includes('--sweeps')) {
    if (targets.length > 0) return jobsFor(tests, 'too');
    const quick = narrow((file) => !isSlowFile(file));
    return jobsFor(quick, 'skip');
  }
  const sweeping = { ...narrow((file) => isSlowFile(file) || hasSweeps(file)), browser: [] };
  if (sweeping.node.length + sweeping.e2e.length === 0) throw new Error(`There is no sweep at ${targets.join(', ')}`);
  return jobsFor(sweeping, 'only');
}

async function runAll(args) {
  const jobs = plan(args);
  if (!install()) throw new Error('The dependencies could not be installed.');
  // The build and the browser's runner would both write these, at the same time.
  generateIcons();
  writeFieldTypeTables();
  return sumTallies(await runJobs(jobs, JOBS));
}

const { passed, failed } = await runAll(process.argv.slice(2)).catch((error) => failure(error.message));
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
