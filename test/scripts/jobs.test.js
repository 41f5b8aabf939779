// What lets `npm test` run files side by side, and skip a build.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fingerprint } from '../../scripts/build/record.mjs';
import { runJobs, runNode } from '../../scripts/test/jobs.mjs';

/** A job that takes some turns of the event loop, and notes its start and end in `log`. */
const job = (log, name, turns, after) => ({
  after,
  async run(earlier) {
    log.push(earlier ? `${name} starts with ${earlier}` : `${name} starts`);
    for (let turn = 0; turn < turns; turn++) await nextTurn();
    log.push(`${name} ends`);
    return name;
  },
});

test('jobs run a few at a time, and one that waits for another lets the rest pass', async () => {
  const log = [];
  const build = job(log, 'build', 9);
  const results = await runJobs([build, job(log, 'page', 1, build), job(log, 'a', 1), job(log, 'b', 1)], 2);
  assert.deepEqual(results, ['a', 'b', 'build', 'page']);
  assert.deepEqual(log.slice(0, 4), ['build starts', 'a starts', 'a ends', 'b starts']);
  assert.deepEqual(log.slice(-3), ['build ends', 'page starts with build', 'page ends']);
});

test('a program that fails is reported with what it wrote', async () => {
  const code = 'console.error(process.env.WORD); process.exitCode = 1';
  assert.deepEqual(await runNode(['-e', code], { env: { WORD: 'no' } }), { succeeded: false, output: 'no\n' });
});

test('a fingerprint follows the names and contents of files, and not their times', (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'dynamic-form-fingerprint-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const [first, second] = [join(folder, 'deep/first'), join(folder, 'deep/second')];
  mkdirSync(join(folder, 'deep'));
  const seen = new Set([fingerprint([folder])]);
  for (const change of [
    () => writeFileSync(first, 'a'),
    () => writeFileSync(first, 'b'),
    () => renameSync(first, second),
  ]) {
    change();
    seen.add(fingerprint([folder]));
  }
  assert.equal(seen.size, 4);
  utimesSync(second, 0, 0);
  assert.ok(seen.has(fingerprint([folder])));
});
