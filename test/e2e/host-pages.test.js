import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { sendFile, serve } from '../../scripts/lib/http.mjs';
import { dist } from '../../scripts/lib/paths.mjs';
import { eventually } from '../support/eventually.js';
import { draw, everyControl, fillIn, looks } from '../support/every-control.js';
import { assertAccessible, openPage } from '../support/page.js';
import { SWEEP, sweepIf } from '../support/sweeps.js';

const BUNDLE = '<script type="module" src="/dist/dynamic-form.js"></script>';
const css = (text) => (_, response) => response.writeHead(200, { 'content-type': 'text/css' }).end(text);

/** A second origin that serves the build to any page, as a CDN does. */
async function openBesideCdn(t, markup, policy = (cdn) => `script-src 'self' ${cdn}`) {
  const cdn = await serve((_, response, path) =>
    sendFile(response.setHeader('access-control-allow-origin', '*'), dist, path.replace('/v1', '')),
  );
  t.after(() => cdn.close());
  const host = (_, response) =>
    response
      .writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': policy(cdn.url) })
      .end(`<!doctype html><html lang="en"><title>Host</title>${markup(`${cdn.url}/v1`)}`);
  const page = await openPage(t, { head: '', routes: { '/host': host } });
  await page.addInitScript(() => {
    window.violations = [];
    document.addEventListener('securitypolicyviolation', ({ violatedDirective, blockedURI, sample }) =>
      window.violations.push(`${violatedDirective} ${blockedURI} ${sample}`),
    );
  });
  await page.goto(new URL('/host', page.url()).href);
  return { page, cdn: `${cdn.url}/v1` };
}

test('in a shadow root it looks the same and works, and styles nothing outside', async (t) => {
  const [plain, page] = [
    await openPage(t),
    await openPage(t, { body: '<div><template shadowrootmode="open"><dynamic-form></dynamic-form></template></div>' }),
  ];
  await page.evaluate(() => {
    window.form = document.querySelector('div').shadowRoot.firstElementChild;
  });
  await Promise.all([draw(plain), draw(page)]);
  await eventually(async () => assert.deepEqual(await looks(page), await looks(plain)));
  await fillIn(page);
  await page.getByRole('button', { name: 'Publish' }).click();
  await page.getByRole('link', { name: /Name of the event/ }).click();
  await page.locator('input[name=title]:focus').waitFor();
  assert.equal(await page.evaluate('document.adoptedStyleSheets.length'), 0);
  await assertAccessible(page);
});

test('in a modal dialog its pop-ups can be used, and Escape closes them before the dialog', async (t) => {
  const page = await openPage(t, { body: '<dialog><dynamic-form></dynamic-form></dialog>' });
  const isOpen = () => page.evaluate('document.querySelector("dialog").open');
  await draw(page);
  await page.evaluate('document.querySelector("dialog").showModal()');
  assert.ok((await page.locator('dynamic-form').boundingBox()).width >= 400);
  await fillIn(page);
  const openers = [
    () => page.locator('df-tooltip button').hover(),
    () => page.getByRole('combobox', { name: 'City' }).press('ArrowDown'),
    () => page.getByLabel('Symbol on the map').and(page.locator('.df-control')).click(),
  ];
  for (const open of openers) {
    await open();
    await page.locator(':popover-open').waitFor();
    await page.keyboard.press('Escape');
    await page.locator(':popover-open').waitFor({ state: 'detached' });
    assert.ok(await isOpen(), String(open));
  }
  await page.keyboard.press('Escape');
  await eventually(async () => assert.ok(!(await isOpen())));
});

for (const [place, target] of Object.entries({
  'another parent': 'document.body',
  'a shadow root':
    'document.querySelector("main").appendChild(document.createElement("div")).attachShadow({ mode: "open" })',
  'a host’s form': 'document.querySelector("main").appendChild(document.createElement("form"))',
})) {
  const title = `moved to ${place}, it keeps its answers and its typed text, and every control goes on working`;
  test(title, sweepIf(place !== 'a shadow root'), async (t) => {
    const page = await openPage(t);
    await draw(page);
    await fillIn(page);
    await page.getByLabel('Floor area').fill('12 or so');
    const before = await page.evaluate('JSON.stringify(form.value)');
    await page.evaluate(
      `form.remove();
      new Promise((done) => setTimeout(done)).then(() => ${target}.append(form)).then(() => form.updateComplete)`,
    );
    assert.equal(await page.evaluate('JSON.stringify(form.value)'), before);
    assert.equal(await page.getByLabel('Floor area').inputValue(), '12 or so');
    await fillIn(page, 2);
  });
}

test('it comes from another origin, under a policy that allows only that script, with Trusted Types', async (t) => {
  const policy = (cdn) =>
    `default-src 'none'; script-src ${cdn}; img-src 'self' data: blob:; base-uri 'none'; ` +
    `require-trusted-types-for 'script'; trusted-types lit-html dompurify`;
  const { page } = await openBesideCdn(
    t,
    (cdn) =>
      `<script type="module" src="${cdn}/dynamic-form.js"></script>
      <main><dynamic-form draft-key="event"></dynamic-form></main>`,
    policy,
  );
  await draw(page);
  await fillIn(page);
  await page.evaluate('form.submit().then(() => Object.assign(form, { mode: "view" }).updateComplete)');
  await draw(page, {
    metadata: readFileSync(new URL('../../demo/forms/json-schema.json', import.meta.url), 'utf8'),
    mode: 'edit',
  });
  assert.deepEqual(
    await page.evaluate('[violations, form.diagnostics.filter(({ severity }) => severity === "error")]'),
    [[], []],
  );
});

test('beside a second copy it works, and takes up what is registered through that copy', async (t) => {
  const policy = (cdn) =>
    `script-src 'self' ${cdn}; require-trusted-types-for 'script'; trusted-types lit-html dompurify 'allow-duplicates'`;
  const { page, cdn } = await openBesideCdn(
    t,
    (cdn) =>
      `${BUNDLE}<script type="module" src="${cdn}/dynamic-form.js"></script><main><dynamic-form></dynamic-form></main>`,
    policy,
  );
  await draw(page);
  await fillIn(page);
  await page.evaluate(async (cdn) => {
    const { registerControl, registerFormat, registerMessages } = await import(`${cdn}/dynamic-form.js`);
    customElements.define('host-dial', class extends HTMLElement {});
    registerControl('dial', { tag: 'host-dial' });
    registerMessages('en', { 'error.required': 'We need this' });
    registerFormat('names', {
      detect: (metadata) => metadata.names,
      load: async () => ({
        read: ({ names }) => ({ fields: names.map((name) => ({ name, type: 'dial', required: true })) }),
      }),
    });
  }, cdn);
  await draw(page, { metadata: { names: ['heat'] } });
  await page.locator('host-dial').waitFor({ state: 'attached' });
  assert.deepEqual(
    await page.evaluate('form.validate().then(() => [form.messages.map(({ text }) => text), violations])'),
    [['We need this'], []],
  );
});

for (const [name, file] of [
  ['Bootstrap', 'bootstrap/dist/css/bootstrap.css'],
  ['Tailwind’s reset', 'tailwindcss/preflight.css'],
]) {
  const title = `beside ${name} it looks as it does alone, edited, refused and viewed`;
  test(title, SWEEP, async (t) => {
    // The form takes the page's typeface and width on purpose.
    const routes = {
      '/same.css': css(
        `
        html body { margin: 0; font-family: sans-serif }
        html body :is(code, pre) { font-family: monospace }
        * { content-visibility: visible !important }`,
      ),
      '/theirs.css': css(readFileSync(new URL(`../../node_modules/${file}`, import.meta.url))),
    };
    const open = (...sheets) =>
      openPage(t, {
        routes,
        head: BUNDLE + sheets.map((sheet) => `<link rel="stylesheet" href="/${sheet}.css">`).join(''),
      });
    const pages = [await open('same'), await open('theirs', 'same')];
    for (const page of pages) await draw(page, { metadata: everyControl, value: { crew: [{ who: 'Ada' }] } });
    for (const step of ['0', 'form.submit()', 'form.mode = "view"']) {
      for (const page of pages) await page.evaluate(`Promise.resolve(${step}).then(() => form.updateComplete)`);
      await eventually(async () => {
        const [alone, beside] = await Promise.all(pages.map(looks));
        assert.deepEqual(
          beside.flatMap((line, index) => (line === alone[index] ? [] : `${line}, not ${alone[index]}`)),
          [],
        );
      }, 5000);
    }
    await draw(pages[1], { mode: 'edit', value: {} });
    await fillIn(pages[1]);
  });
}

test('on paper every answer shows, also those in closed tabs, steps and panels, and no button does', async (t) => {
  const steps = {
    type: 'steps',
    review: true,
    fields: ['Before', 'After'].map((label) => ({
      type: 'section',
      label,
      fields: [{ name: label, label: `${label} the show` }],
    })),
  };
  const page = await openPage(t);
  await draw(page, {
    metadata: { ...everyControl, fields: [...everyControl.fields, steps] },
    value: { crew: [{ who: 'Ada' }], summary: 'A line\n'.repeat(20) },
  });
  await page.emulateMedia({ media: 'print' });
  assert.deepEqual(
    await page.evaluate(() => {
      const all = (selector) =>
        [...window.form.querySelectorAll(selector)].filter((element) => !element.closest('df-designer'));
      return {
        hidden: all('.df-field')
          .filter((field) => !field.closest('df-review') && !field.checkVisibility({ contentVisibilityAuto: true }))
          .map((field) => field.textContent),
        cut: all('textarea')
          .filter((box) => box.scrollHeight > box.clientHeight + 1)
          .map((box) => box.name),
        buttons: all('button')
          .filter((button) => button.checkVisibility({ visibilityProperty: true }))
          .map((button) => button.outerHTML),
        pages: all('[role=tabpanel], .df-step')
          .filter((part) => part.checkVisibility())
          .map((part) => getComputedStyle(part, '::before').content),
      };
    }),
    { hidden: [], cut: [], buttons: [], pages: ['"Crew"', '"Notes"', '"Before"', '"After"'] },
  );
});
