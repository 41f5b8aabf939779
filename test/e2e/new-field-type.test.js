// The contributors' page says that a new type is one folder. This adds that folder to a copy of the source.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { sendFile, serve } from '../../scripts/lib/http.mjs';
import { root } from '../../scripts/lib/paths.mjs';
import { openPage } from '../support/page.js';
import { SWEEP } from '../support/sweeps.js';

const COPIED = [
  'src',
  'scripts',
  'rollup.config.mjs',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.types.json',
];
const PAGE = `<!doctype html><html lang="en"><title>Test</title>
  <script type="module" src="/designer.js"></script><dynamic-form></dynamic-form><df-designer></df-designer>`;
const metadata = { fields: [{ name: 'eggs', type: 'stepper', label: 'Eggs', unit: 'dozen' }] };

async function buildWithExample(project) {
  for (const path of COPIED) cpSync(join(root, path), join(project, path), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(project, 'node_modules'), 'junction');
  const manual = readFileSync(join(root, 'docs/contributing.md'), 'utf8');
  for (const [, name, code] of manual.matchAll(/^```ts (stepper\/\S+)\n([^]*?)^```$/gm)) {
    const file = join(project, 'src/field-types', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, code);
  }
  const options = { cwd: project, env: { ...process.env, DIST: join(project, 'built') } };
  const run = (...args) => promisify(execFile)(process.execPath, args, options);
  await run('scripts/build.mjs');
  await run('node_modules/typescript/bin/tsc', '--tsBuildInfoFile', 'types.tsbuildinfo');
  return options.env.DIST;
}

test('a type that is only a folder works in a page, on the server and in the designer', SWEEP, async (t) => {
  const project = mkdtempSync(join(tmpdir(), 'dynamic-form-type-'));
  t.after(() => rmSync(project, { recursive: true }));
  const built = await buildWithExample(project);

  const { compileForm } = await import(pathToFileURL(join(built, 'server.js')));
  const form = await compileForm(metadata);
  assert.deepEqual(form.diagnostics, []);
  assert.deepEqual(
    [(await form.validate({ eggs: 2 })).valid, (await form.validate({ eggs: 2.5 })).valid],
    [true, false],
  );
  assert.match(await form.render({ value: { eggs: 2 } }), /<input[^>]* name="eggs"[^>]* value="2"/);
  assert.match(form.toSql(), /"eggs" (INTEGER|BIGINT|NUMERIC)/i);
  assert.match(
    (await compileForm({ fields: [{ ...metadata.fields[0], unit: 12 }] })).diagnostics[0].text,
    /"unit" must be text/,
  );
  const schema = JSON.parse(readFileSync(join(built, 'definition.schema.json'), 'utf8'));
  assert.deepEqual(schema.definitions.Field.properties.unit, { type: 'string' });

  const server = await serve((_, response, path) =>
    path === '/' ? response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE) : sendFile(response, built, path),
  );
  t.after(server.close);
  const page = await openPage(t, { url: server.url, context: { viewport: { width: 1400, height: 900 } } });
  const element = page.locator('body > dynamic-form');
  await element.evaluate((node, given) => Object.assign(node, { metadata: given, value: { eggs: 2 } }), metadata);
  await element.getByRole('button', { name: '+1' }).click();
  assert.deepEqual(await element.evaluate((node) => node.value), { eggs: 3 });

  await page.getByRole('button', { name: /^stepper$/i }).click();
  await page.getByLabel(/^unit$/i).fill('crates');
  const [designed] = await page.locator('df-designer').evaluate((node) => node.value.fields);
  assert.deepEqual([designed.type, designed.unit], ['stepper', 'crates']);
});
