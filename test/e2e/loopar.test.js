import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { compileForm } from '../../src/entries/server.ts';
import german from '../../src/i18n/languages/de.ts';
import { assertAccessible, openPage } from '../support/page.js';

const node = (element, data, elements) => ({ element, data, elements });
const demo = (name) => JSON.parse(readFileSync(new URL(`../../demo/forms/${name}.json`, import.meta.url), 'utf8'));

async function open(t, metadata, value) {
  const page = await openPage(t);
  await page.evaluate(
    async (properties) => {
      await customElements.whenDefined('dynamic-form');
      window.form = Object.assign(document.querySelector('dynamic-form'), properties);
      window.actions = [];
      window.form.addEventListener('action', ({ detail }) => window.actions.push(detail.name));
      await window.form.updateComplete;
    },
    { metadata, value },
  );
  return page;
}

const valueOf = (page) => page.evaluate(() => window.form.value);

test('the Loopar demo is filled in by keyboard', async (t) => {
  const page = await open(t, demo('loopar'));
  assert.deepEqual(await page.evaluate(() => window.form.diagnostics), []);
  await page.getByLabel('Boat name').pressSequentially('Tern');
  await page.getByRole('switch').press('Space');
  await page.getByLabel('Sum insured').pressSequentially('0.50');
  await page.getByRole('switch').press('Space');
  await page.getByLabel('Sum insured').waitFor({ state: 'hidden' });
  await page.getByRole('tab', { name: 'Boat' }).press('ArrowRight');
  await page.getByRole('button', { name: 'Add Crew Member' }).press('Enter');
  await page.waitForFunction(() => document.activeElement.localName === 'input');
  await page.keyboard.type('Ada');
  await page.getByRole('button', { name: 'Find a berth' }).press('Enter');
  assert.deepEqual(await valueOf(page), {
    name: 'Tern',
    kind: 'sail',
    insured: 0,
    cover: 0.5,
    crew: [{ full_name: 'Ada', role: 'Guest' }],
  });
  assert.deepEqual(await page.evaluate(() => window.actions), ['findBerth']);
  await assertAccessible(page);
});

test('a link takes any text until its source comes, and then its rows', async (t) => {
  const page = await open(t, [node('select', { name: 'port', required: 1, options: 'Port' })]);
  const box = page.getByRole('combobox');
  await box.pressSequentially('Ely');
  assert.deepEqual([await valueOf(page), await page.evaluate(() => window.form.validate())], [{ port: 'Ely' }, true]);
  await page.evaluate(() => {
    window.form.sources = {
      Port: () => ({ rows: [{ name: 'P1', town: 'Leith', land: 'Scotland' }], title_fields: ['town', 'land'] }),
    };
  });
  await box.fill('Lei');
  await page.getByRole('option', { name: 'Leith - Scotland' }).click();
  assert.deepEqual(await valueOf(page), { port: 'P1' });
});

test('an inner form checks its own fields alone, and a slide button asks first', async (t) => {
  const page = await open(t, [
    node('input', { name: 'outside', required: 1 }),
    node('form', { action: 'send', action_text: 'Send' }, [node('input', { name: 'inside', required: 1 })]),
    node('button', { label: 'Scuttle', action: 'scuttle', slide: 1, slide_text: 'Really?' }),
  ]);
  await page.getByRole('button', { name: 'Send' }).click();
  await page.locator('[aria-invalid=true]:focus').waitFor();
  await page.keyboard.type('x');
  await page.getByRole('button', { name: 'Send' }).click();
  for (const answer of ['dismiss', 'accept']) {
    page.once('dialog', (dialog) => dialog[answer]());
    await page.getByRole('button', { name: 'Scuttle' }).click();
  }
  assert.deepEqual(
    [await valueOf(page), await page.evaluate(() => window.actions)],
    [{ inside: 'x' }, ['send', 'scuttle']],
  );
});

test('an inner form with no action_text has its button in the page’s language, also in a served page', async (t) => {
  const nodes = [node('form', { action: 'send' }, [node('input', { name: 'inside' })])];
  const page = await open(t, nodes);
  await page.evaluate(() => {
    window.form.lang = 'de';
  });
  await page.getByRole('button', { name: german.form.submit }).click();
  await page.waitForFunction(() => window.actions.join() === 'send');
  assert.match(
    await (await compileForm(nodes)).render({ lang: 'de' }),
    new RegExp(`action:send[^>]*>${german.form.submit}<`),
  );
});

test('stored files are JSON text, and new ones stay files in an array', async (t) => {
  const stored = [
    { name: 'a.txt', src: '/a.txt' },
    { name: 'b.txt', src: '/b.txt' },
  ];
  const page = await open(t, [node('file_input', { name: 'many', multiple: 1 }), node('file_input', { name: 'one' })], {
    many: JSON.stringify(stored),
    one: '/c.txt',
  });
  await page.getByRole('button', { name: /Remove.*a\.txt/ }).click();
  assert.deepEqual(await valueOf(page), { many: JSON.stringify(stored.slice(1)), one: '/c.txt' });
  for (const input of await page.locator('input[type=file]').all()) {
    await input.setInputFiles({ name: 'new.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
  }
  assert.deepEqual(
    await page.evaluate(() =>
      Object.values(window.form.value).map((files) => files.map((file) => [file.name, file instanceof File])),
    ),
    [
      [
        ['b.txt', false],
        ['new.txt', true],
      ],
      [['new.txt', true]],
    ],
  );
});

test('custom elements, registered late, get their data and their children', async (t) => {
  const page = await open(
    t,
    [node('deck', { tilt: 2 }, [node('input', { name: 'cargo' }), node('gauge', { name: 'speed', unit: 'kn' })])],
    { speed: 5 },
  );
  await page.evaluate(async () => {
    const { registerControl } = await import('/dist/dynamic-form.js');
    registerControl('deck', { tag: 'x-deck', container: true, load: () => class extends HTMLElement {} });
    registerControl('gauge', { tag: 'x-gauge', load: () => class extends HTMLElement {} });
  });
  await page.locator('x-deck').getByLabel('Cargo').fill('Salt');
  assert.deepEqual(
    await page
      .locator('x-deck x-gauge')
      .evaluate((gauge) => [gauge.value, gauge.field.props.unit, gauge.closest('x-deck').field.props.tilt]),
    [5, 'kn', 2],
  );
  assert.deepEqual(
    [await valueOf(page), await page.evaluate(() => window.form.diagnostics)],
    [{ speed: 5, cargo: 'Salt' }, []],
  );
});

test('every form element draws, and changes nothing by being drawn', async (t) => {
  const value = {
    password: '********',
    text_editor: '{"ops":[{"insert":"Ahoy\\n"}]}',
    color_picker: '{"color":"#336699","alpha":0.5}',
    designer: '[]',
    metadata: 'depth=3',
    icon_input: 'Anchor',
    markdown_input: '*a*',
    date_time: '2031-04-09 14:05:00',
    time: '14:05:00',
    image_input: '[]',
    checkbox: 0,
    padding: 'p-1',
    id: 7,
    decimal: '1.50',
  };
  const page = await open(
    t,
    Object.keys(value).map((name) => node(name, { name })),
    value,
  );
  assert.deepEqual(
    await page.evaluate(async () => [window.form.diagnostics, await window.form.validate(), window.form.value]),
    [[], true, value],
  );
  await page.getByText('Ahoy').waitFor();
  await page.getByRole('textbox', { name: /^Value/ }).fill('4');
  assert.deepEqual(await valueOf(page), { ...value, metadata: '[{"name":"depth","value":"4"}]' });
  await assertAccessible(page);
});

test('a layout document’s macro-columns stand side by side only where there is room', async (t) => {
  const page = await open(t, demo('layout-document'));
  const boxes = () => Promise.all(['Street', 'Next day'].map((label) => page.getByLabel(label).boundingBox()));
  const [street, speed] = await boxes();
  assert.ok(speed.x > street.x + street.width);
  await page.setViewportSize({ width: 360, height: 700 });
  const [above, below] = await boxes();
  assert.ok(below.y > above.y + above.height && below.x < above.x + above.width);
  await page.getByLabel('Call before delivering').press('Space');
  assert.deepEqual(
    [await valueOf(page), await page.evaluate(() => window.form.diagnostics)],
    [{ callAhead: true }, []],
  );
  await assertAccessible(page);
});
