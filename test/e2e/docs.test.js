import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/lib/paths.mjs';
import { openPage } from '../support/page.js';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => join('docs', file)),
];
const read = (file) => readFileSync(join(root, file), 'utf8');
const blocksOf = (file, kind) =>
  [...read(file).matchAll(/^```(.*)\n([^]*?)^```$/gm)].filter(([, info]) => info === kind).map(([, , code]) => code);
const serving = (type, text) => (_, response) => {
  // Examples show their scripts and styles inline.
  response.removeHeader('content-security-policy');
  response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(text);
};

/** Every form on the page has drawn something, and has nothing wrong with it. */
async function assertDrawn(page, code) {
  const errors = await page.evaluate(async () => {
    const forms = [...document.querySelectorAll('dynamic-form')];
    await Promise.all(forms.map((form) => form.updateComplete));
    return forms.flatMap((form) => form.diagnostics ?? []).filter(({ severity }) => severity === 'error');
  });
  assert.deepEqual(errors, [], code);
}

for (const file of pages) {
  const [json, js, html] = ['json', 'js', 'html'].map((kind) => blocksOf(file, kind));
  if (!json.length && !js.length && !html.length) continue;

  test(`the examples of ${file} run`, async (t) => {
    const routes = Object.fromEntries([
      ...js.map((code, index) => [`/example-${index}.js`, serving('text/javascript', code)]),
      ...html.map((code, index) => [`/example-${index}.html`, serving('text/html', code)]),
    ]);
    const page = await openPage(t, { routes });
    const fresh = () =>
      page.evaluate(() => {
        window.form = document.createElement('dynamic-form');
        document.querySelector('main').replaceChildren(window.form);
      });
    for (const code of json) {
      await fresh();
      await page.evaluate((metadata) => {
        window.form.metadata = metadata;
      }, code);
      await assertDrawn(page, code);
      assert.ok(await page.evaluate('form.definition.fields.length'), code);
    }
    for (const [index, code] of js.entries()) {
      await fresh();
      await page.evaluate(`import('/example-${index}.js').then(() => {})`);
      await assertDrawn(page, code);
    }
    for (const [index, code] of html.entries()) {
      await page.goto(new URL(`/example-${index}.html`, page.url()).href);
      await page
        .locator('dynamic-form, uimf-form, df-designer')
        .locator('input, textarea, select, button')
        .first()
        .waitFor({ state: 'attached' });
      await assertDrawn(page, code);
    }
  });
}

test('the README’s page hands over its value', async (t) => {
  const page = await openPage(t, { routes: { '/hello.html': serving('text/html', blocksOf('README.md', 'html')[0]) } });
  await page.goto(new URL('/hello.html', page.url()).href);
  await page.getByLabel('Email').fill('ada@example.com');
  await page.getByRole('button', { name: 'Sign up' }).click();
  assert.deepEqual(JSON.parse(await page.locator('pre:not(:empty)').textContent()), {
    email: 'ada@example.com',
    guests: 0,
  });
});

test('every link between the docs leads somewhere', () => {
  const anchorsOf = (file) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = pages.flatMap((file) =>
    [
      ...read(file)
        .replace(/^```[^]*?^```$/gm, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(file), path) : file;
        return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${file}: ${link}`),
  );
  assert.deepEqual(broken, []);
});
