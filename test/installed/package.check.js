import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from '../../scripts/lib/paths.mjs';
import { newProject, openFolder, run, tarball } from './project.js';

const NAME = 'dynamic-form-element';
const page = (script) =>
  `<!doctype html><html lang="en"><title>Installed</title>
  <script type="module" src="${script}"></script>
  <dynamic-form src="/form.json"></dynamic-form>`;
const FILES = {
  'index.html': page(`/node_modules/${NAME}/dist/dynamic-form.js`),
  'form.json': JSON.stringify({
    type: 'object',
    properties: {
      size: { title: 'Size', enum: ['S', 'M'] },
      pin: { type: 'string', title: 'PIN', format: 'password' },
    },
  }),
};

const project = newProject(tarball, { ...FILES, 'types.ts': readFileSync(new URL('types.ts', import.meta.url)) });
const installed = join(project, 'node_modules', NAME);
const manifest = JSON.parse(readFileSync(join(installed, 'package.json'), 'utf8'));

async function assertDraws(t, folder) {
  const { page } = await openFolder(t, folder);
  await page.getByLabel('Size').selectOption('M');
  await page.getByLabel('PIN', { exact: true }).fill('0000');
  assert.deepEqual(await page.locator('dynamic-form').evaluate((form) => form.value), { size: 'M', pin: '0000' });
}

test('from `npm pack` it draws a form, and brings no other package', async (t) => {
  await assertDraws(t, project);
  assert.deepEqual(
    readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.')),
    [NAME],
  );
});

test('from a git URL it draws a form', { skip: !existsSync(join(root, '.git')) }, (t) =>
  assertDraws(t, newProject(`git+${pathToFileURL(root)}`, FILES)),
);

test('every export is there, every entry is exported, and nothing else can be imported', () => {
  const targets = [
    ...Object.values(manifest.exports).flatMap((target) =>
      typeof target === 'string' ? target : Object.values(target),
    ),
    ...Object.values(manifest.bin),
  ];
  assert.deepEqual(
    targets.filter((target) => !existsSync(join(installed, target))),
    [],
  );
  const entries = readdirSync(join(installed, 'dist')).filter((file) => file.endsWith('.js'));
  assert.deepEqual(
    entries.filter((file) => !targets.some((target) => target.endsWith(`dist/${file}`))),
    [],
  );
  assert.throws(
    () => run(project, process.execPath, '--input-type=module', '-e', `import '${NAME}/dist/dynamic-form.js'`),
    /ERR_PACKAGE_PATH_NOT_EXPORTED/,
  );
});

test('the manual comes with it, with all that it links to, and the keys of the messages', () => {
  const pages = [
    'README.md',
    ...readdirSync(join(installed, 'docs'), { recursive: true }).map((file) => join('docs', file)),
  ].filter((file) => file.endsWith('.md'));
  const linksOf = (file) => [
    ...readFileSync(join(installed, file), 'utf8')
      .replace(/^```[^]*?^```$/gm, '')
      .matchAll(/\]\((?!https?:)([^)#]+)/g),
  ];
  const targets = pages.flatMap((file) => linksOf(file).map(([, path]) => join(installed, dirname(file), path)));
  assert.deepEqual(
    targets.filter((target) => !existsSync(target)),
    [],
  );
  const messages = JSON.parse(readFileSync(join(installed, 'dist/messages.json'), 'utf8'));
  assert.equal(messages['form.submit'], 'Submit');
  assert.match(messages['error.minLength'].other, /\{count\}/);
});

test('Node imports every entry, and runs the command', () => {
  const imports = Object.entries(manifest.exports)
    .filter(([, target]) => target.default)
    .map(([path]) => `import '${NAME}${path.slice(1)}';`);
  assert.equal(run(project, process.execPath, '--input-type=module', '-e', imports.join('')), '');
  assert.match(run(project, 'npm', 'exec', '--no', '--', 'dynamic-form', '--help'), /dynamic-form/);
});

test('its types need no other package, show the public API alone, and have no `any`', () => {
  const declarations = readdirSync(join(installed, 'dist'), { recursive: true })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => join(installed, 'dist', file));
  for (const resolution of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    run(
      project,
      process.execPath,
      join(root, 'node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--target',
      'es2022',
      '--module',
      resolution[0],
      '--moduleResolution',
      resolution[1],
      'types.ts',
      ...declarations,
    );
  }
  for (const file of declarations) {
    assert.doesNotMatch(readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\//g, ''), /[:<|,=>] ?any\b/, file);
  }
});

test('the docs’ example for a bundler draws a form, bundled by esbuild with no warning', async (t) => {
  const [, contents] = /^```js bundler\n([^]*?)^```$/m.exec(readFileSync(join(root, 'docs/embedding.md'), 'utf8'));
  const folder = newProject(tarball, {
    'main.js': contents,
    'index.html': page('/out/main.js').replace(' src="/form.json"', ''),
  });
  const { warnings } = await build({
    absWorkingDir: folder,
    entryPoints: ['main.js'],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
  });
  assert.deepEqual(warnings, []);
  await (await openFolder(t, folder)).page.getByRole('slider', { name: 'Volume' }).waitFor();
});
