// Takes every form in the given folders through the command and the server:
// node --import tsx scripts/check-corpus.mjs FOLDER...
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { converted } from '../src/cli/convert.ts';
import { TARGETS } from '../src/cli/usage.ts';
import { compileForm } from '../src/entries/server.ts';
import { typeErrors } from '../test/server/compile-types.js';
import { openDatabases } from '../test/server/databases.js';
import { asJson, submitted } from '../test/server/support.js';
import { root } from './lib/paths.mjs';

const files = process.argv.slice(2).flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith('.json'))
    .map((file) => join(folder, file)),
);
if (!files.length) throw new Error('Name at least one folder of forms.');

const failures = [];
const checked = spawnSync(process.execPath, ['--import=tsx', join(root, 'src/entries/cli.ts'), 'check', ...files], {
  encoding: 'utf8',
  maxBuffer: Infinity,
});
if (checked.status !== 0) {
  failures.push(checked.stderr, ...checked.stdout.split('\n').filter((line) => line.includes(': error: ')));
}

const databases = await openDatabases();
const types = {};
for (const file of files) {
  try {
    const form = await compileForm(readFileSync(file));
    const output = Object.fromEntries(
      await Promise.all(TARGETS.map(async (to) => [to, await converted(form, { to })])),
    );
    types[`${file}.ts`] = output.typescript;
    for (const target of ['definition', 'json-schema']) {
      const again = await compileForm(output[target], { format: target });
      assert.deepEqual(
        again.diagnostics.filter(({ severity }) => severity === 'error'),
        [],
        `its ${target} has errors`,
      );
    }
    for (const dialect of ['postgres', 'sqlite']) await databases[dialect](form.toSql({ dialect }));
    form.toSql({ dialect: 'mysql' });

    const direct = await form.validate(form.definition.value);
    const paged = await form.receive(submitted(output.html));
    const posted = await form.receive(asJson(direct.value ?? {}));
    assert.deepEqual(
      [paged.valid, paged.value],
      [direct.valid, direct.value],
      'a page that is posted untouched gives another verdict',
    );
    if (direct.value !== undefined) {
      assert.deepEqual(
        [posted.valid, posted.value],
        [direct.valid, direct.value],
        'its own value, posted as JSON, gives another verdict',
      );
    }
  } catch (error) {
    failures.push(`${file}: ${error.message.slice(0, 1500)}`);
  }
}
await databases.close();
failures.push(...typeErrors(types));

console.log([...failures, `${files.length} forms, ${failures.length} failures`].join('\n'));
process.exitCode = failures.length ? 1 : 0;
