// Plants small faults in the model, one at a time, and lists those that no test notices.
//
//   npm run mutate -- [--sample N] [--seed S] [files or folders]
//
// The source and its tests are bundled once, with each mutant behind a switch. A first run finds out which tests reach
// which mutant. Each mutant then meets only those, the quickest first, until one fails. It all takes one core.
import { fork } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { root } from './lib/paths.mjs';
import { mutantsOf, withSwitches } from './mutate/mutants.mjs';
import { findTests } from './test/files.mjs';

/** The tests that run the model in Node. What only a browser's tests would notice counts as missed. */
const TESTS = ['test/model', 'test/definition/check.test.js', 'test/formats/json-schema'];
const HARNESS = join(root, 'scripts/mutate/harness.mjs');

/** A test that takes so much longer than it did without a mutant is taken to hang. */
const patienceFor = (ms) => 5 * ms + 4000;
const FIRST_RUN_PATIENCE_MS = 300_000;

function sourcesAt(path) {
  const files = statSync(path).isFile()
    ? [path]
    : readdirSync(path, { recursive: true }).map((name) => join(path, name));
  return files.filter((file) => file.endsWith('.ts')).sort();
}

/** Picks mutants by a hash of the seed and of what they are, so that an edit elsewhere hardly changes the sample. */
function sampleOf(mutants, size, seed) {
  const occurrences = new Map();
  const ranked = mutants.map((mutant) => {
    const what = [seed, relative(root, mutant.file), mutant.original, mutant.replacement].join('\n');
    occurrences.set(what, (occurrences.get(what) ?? 0) + 1);
    return {
      mutant,
      rank: createHash('sha256')
        .update(`${what}\n${occurrences.get(what)}`)
        .digest()
        .readUInt32BE(),
    };
  });
  ranked.sort((a, b) => a.rank - b.rank);
  const picked = new Set(ranked.slice(0, size).map(({ mutant }) => mutant));
  return mutants.filter((mutant) => picked.has(mutant)).map((mutant, id) => ({ ...mutant, id }));
}

/** Writes the harness and the tests into a folder, and returns the address of each test file there. */
async function bundle(mutants, folder) {
  const tests = findTests(TESTS).node.map((file, index) => ({ in: join(root, file), out: `test-${index}` }));
  const plugin = {
    name: 'mutants',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^(node:test|fast-check)$/ }, ({ importer }) =>
        importer === HARNESS ? undefined : { path: HARNESS },
      );
      onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const own = mutants.filter(({ file }) => file === path);
        return { contents: withSwitches(readFileSync(path, 'utf8'), own), loader: 'ts' };
      });
    },
  };
  await build({
    entryPoints: [{ in: HARNESS, out: 'harness' }, ...tests],
    outdir: folder,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    logLevel: 'error',
    plugins: [plugin],
  });
  return tests.map(({ out }) => pathToFileURL(join(folder, `${out}.mjs`)).href);
}

/** Calls `work` with a function that asks a new harness to run a test, and ends that harness afterwards. */
async function withHarness(folder, mutant, work) {
  const child = fork(join(folder, 'harness.mjs'), {
    env: { ...process.env, MUTANT: mutant?.id ?? -1 },
    execArgv: ['--single-threaded', '--max-old-space-size=1024'],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  let settle;
  let timer;
  const ended = new Promise((done) => child.on('exit', done));
  const crashed = ended.then(() => ({ failure: 'The process ended.' }));
  child.on('message', (reply) => settle(reply));
  function ask({ file, index }, patience) {
    clearTimeout(timer);
    const answered = new Promise((done) => {
      settle = done;
      timer = setTimeout(done, patience, { failure: 'It took too long.', hangs: true });
    });
    // Sending fails only to a process that has ended, which `crashed` reports.
    child.send({ file, index }, () => {});
    return Promise.race([answered, crashed]);
  }
  try {
    return await work(ask);
  } finally {
    clearTimeout(timer);
    child.kill('SIGKILL');
    await ended;
  }
}

/** Runs a file without a mutant. Gives each test's time, and the mutants that it and its whole file reach. */
function measure(folder, file) {
  return withHarness(folder, undefined, async (ask) => {
    async function run(index) {
      const reply = await ask({ file, index }, FIRST_RUN_PATIENCE_MS);
      if (reply.failure) throw new Error(`A test fails without any mutant. ${reply.failure}`);
      return reply;
    }
    const { count, reached: onLoad } = await run();
    const tests = [];
    for (let index = 0; index < count; index++) tests.push({ file, index, ...(await run(index)) });
    const reachedByFile = [...onLoad, ...tests.flatMap(({ reached }) => reached)];
    return tests.map((test) => ({ ...test, reached: [...onLoad, ...test.reached], reachedByFile }));
  });
}

async function outcomeOf(mutant, tests, folder) {
  // A module is loaded once, for whichever test comes first, but any test of the file may depend on it.
  const covering = tests.filter((test) => (mutant.runsOnLoad ? test.reachedByFile : test.reached).includes(mutant.id));
  if (!covering.length) return 'not reached';
  return withHarness(folder, mutant, async (ask) => {
    for (const test of covering) {
      const { failure, hangs } = await ask(test, patienceFor(test.ms));
      if (failure) return hangs ? 'timed out' : 'killed';
    }
    return 'survived';
  });
}

function describe({ file, line, original, replacement }) {
  const short = (code) => code.replace(/\s+/g, ' ').slice(0, 70);
  return `${relative(root, file)}:${line}  ${short(original)}  →  ${short(replacement) || 'removed'}`;
}

const { values, positionals } = parseArgs({
  options: { sample: { type: 'string' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const size = Number(values.sample ?? Infinity);
if (!(size >= 1)) throw new Error(`--sample takes a number from 1 up, and not "${values.sample}".`);
const files = new Set(
  (positionals.length ? positionals : ['src/model']).flatMap((path) => sourcesAt(resolve(root, path))),
);
const all = [...files].flatMap((file) => mutantsOf(file, readFileSync(file, 'utf8')));
if (!all.length) throw new Error('These files hold no TypeScript that can be mutated.');
const mutants = sampleOf(all, size, values.seed);

const folder = mkdtempSync(join(tmpdir(), 'dynamic-form-mutants-'));
try {
  const tests = [];
  for (const file of await bundle(mutants, folder)) tests.push(...(await measure(folder, file)));
  tests.sort((a, b) => a.ms - b.ms);
  console.log(`${mutants.length} of ${all.length} mutants, against ${tests.length} tests`);

  const counts = { killed: 0, 'timed out': 0, survived: 0, 'not reached': 0 };
  for (const mutant of mutants) {
    const outcome = await outcomeOf(mutant, tests, folder);
    counts[outcome]++;
    if (outcome !== 'killed') console.log(`${outcome.padEnd(12)}${describe(mutant)}`);
  }
  const score = Math.round((100 * (counts.killed + counts['timed out'])) / mutants.length);
  const parts = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  console.log(`Score ${score}%: ${parts.join(', ')}`);
} finally {
  rmSync(folder, { recursive: true });
}
