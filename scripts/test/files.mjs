// Finds test files, and says by their folder where each runs.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { root } from '../lib/paths.mjs';

const NODE_FOLDERS = ['designer', 'definition', 'model', 'formats', 'i18n', 'server', 'cli', 'binder', 'scripts'];

const filesIn = (path) =>
  statSync(path).isFile() ? [path] : readdirSync(path, { recursive: true }).map((file) => join(path, file));

function filesAt(target) {
  // npm moves to the project's root, and leaves the folder that it was called from in INIT_CWD.
  const path = [resolve(process.env.INIT_CWD ?? '.', target), resolve(root, target)].find((candidate) =>
    statSync(candidate, { throwIfNoEntry: false }),
  );
  const files = path ? filesIn(path) : [];
  const tests = files
    .map((file) => relative(root, file).replaceAll(sep, '/'))
    .filter((file) => /^test\/.*\.test\.js$/.test(file));
  if (tests.length === 0) throw new Error(`No test/**/*.test.js at ${target}`);
  return tests;
}

function kindOf(file) {
  const folder = file.split('/')[1];
  if (folder === 'e2e') return 'e2e';
  return NODE_FOLDERS.includes(folder) ? 'node' : 'browser';
}

/** The test files at these paths, by where they run. */
export function findTests(targets = [join(root, 'test')]) {
  const tests = { node: [], browser: [], e2e: [] };
  for (const file of [...new Set(targets.flatMap(filesAt))].sort()) tests[kindOf(file)].push(file);
  return tests;
}

/** Whether a test file marks any of its tests as a sweep. */
export const hasSweeps = (file) => /from '[./]*support\/sweeps\.js'/.test(readFileSync(join(root, file), 'utf8'));

/** The e2e files that `npm test` runs: the bundle loads, posts, draws the docs' examples and guards a shared link. */
const QUICK_E2E = ['docs', 'loading', 'playground-links', 'posting', 'without-browser'].map(
  (name) => `test/e2e/${name}.test.js`,
);

/** Files that start compilers, databases and other processes, or compare thousands of verdicts. */
const SLOW_IN_NODE = [
  'test/server/export.test.js',
  'test/cli/command.test.js',
  'test/binder/compilers.test.js',
  'test/formats/json-schema/validation.test.js',
];

/** Whether a whole file is left to the sweeps. */
export const isSlowFile = (file) => (kindOf(file) === 'e2e' ? !QUICK_E2E.includes(file) : SLOW_IN_NODE.includes(file));
