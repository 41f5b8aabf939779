// Packs the package, and tests it as installed in projects outside the checkout. Takes the names of
// test/installed/*.check.js, or runs all.
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './lib/paths.mjs';
import { node, npm } from './lib/run.mjs';

const known = readdirSync(join(root, 'test/installed')).flatMap((file) => /^(.*)\.check\.js$/.exec(file)?.[1] ?? []);
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no check "${unknown}". Known: ${known.join(', ')}`);
  process.exit(1);
}

const folder = mkdtempSync(join(tmpdir(), 'dynamic-form-installed-'));
try {
  if (!npm(['pack', '--silent', '--pack-destination', folder])) throw new Error('The package could not be packed.');
  const env = { ...process.env, TARBALL: join(folder, readdirSync(folder)[0]), TEST_TALLY: join(folder, 'tally.json') };
  const files = names.map((name) => `test/installed/${name}.check.js`);
  const succeeded = node(
    [
      '--test',
      '--test-concurrency=1',
      '--test-timeout=1200000',
      '--test-reporter=./scripts/test/node-reporter.mjs',
      ...files,
    ],
    { env },
  );
  const { passed, failed } = JSON.parse(readFileSync(env.TEST_TALLY, 'utf8'));
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = succeeded ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
