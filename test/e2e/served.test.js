import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { dist, root } from '../../scripts/lib/paths.mjs';
import { asJson, asQuery, ORDER, submitted } from '../server/support.js';
import { assertAccessible, openPage } from '../support/page.js';

const { compileForm, renderToString } = await import(pathToFileURL(join(dist, 'server.js')).href);
const head = '<link rel="stylesheet" href="/dist/form.css">';
const demo = (name) => JSON.parse(readFileSync(join(root, `demo/forms/${name}.json`), 'utf8'));

async function takeOver(page) {
  await page.evaluate(() => import('/dist/dynamic-form.js').then(() => undefined));
  await page.locator('.df-served').waitFor({ state: 'detached' });
  await page.evaluate(() => document.querySelector('dynamic-form').updateComplete);
}

const stateOf = (page) =>
  page.evaluate(() => (({ value, messages }) => ({ value, messages }))(document.querySelector('dynamic-form')));

describe('the take-over', () => {
  it('keeps what was typed, the focus and the selection', async (t) => {
    const page = await openPage(t, { head, body: await renderToString(ORDER, { value: { lines: [{ price: 2 }] } }) });
    await page.getByLabel('This is a gift').check();
    await page.getByLabel('Box').selectOption('Large');
    await page.getByLabel('card').check();
    await page.getByLabel('Quantity').fill('-');
    await page.getByLabel('Town').pressSequentially('Ey');
    await page.keyboard.press('ArrowLeft');
    await takeOver(page);
    await page.keyboard.type('l');
    assert.deepEqual((await stateOf(page)).value, {
      gift: true,
      size: 2,
      extras: ['card'],
      post: { town: 'Ely' },
      lines: [{ price: 2, qty: null }],
      total: 2,
    });
    assert.equal(await page.getByLabel('Quantity').inputValue(), '-');
    assert.ok(await page.getByLabel('Gift note').isVisible());
  });

  for (const [field, whole] of [
    [{ type: 'richtext' }, '<p>123456</p>'],
    [{ mask: '(###) ###' }, '(123) 456'],
  ]) {
    it(`lets a person type on at the end of ${whole}`, async (t) => {
      const page = await openPage(t, {
        head,
        body: await renderToString({ fields: [{ name: 'code', label: 'Code', ...field }] }),
      });
      await page.getByLabel('Code').pressSequentially('1234');
      await takeOver(page);
      await page.keyboard.type('56');
      await page.waitForFunction(() => document.querySelector('dynamic-form').value.code.includes('6'));
      assert.equal((await stateOf(page)).value.code, whole);
    });
  }

  it('keeps the server’s messages, each until it is put right', async (t) => {
    const form = await compileForm(ORDER);
    const refused = await form.receive(
      submitted(await form.render({ value: { lines: [{}] } }), { email: 'a@b.example', 'lines[0][price]': 'free' }),
    );
    const page = await openPage(t, {
      head,
      body: await form.render({ ...refused, messages: [...refused.messages, { path: '/email', text: 'Taken.' }] }),
    });
    await page.locator('.df-summary:focus').waitFor();
    await assertAccessible(page);
    await takeOver(page);
    await page.locator('.df-summary:focus').waitFor();
    assert.deepEqual(
      (await stateOf(page)).messages.map(({ path }) => path),
      ['/lines/0/price', '/email'],
    );
    await page.getByRole('textbox', { name: 'Price' }).fill('3');
    assert.deepEqual(
      (await stateOf(page)).messages.map(({ text }) => text),
      ['Taken.'],
    );
  });

  it('leaves an untouched instant alone in another time zone, and fields named as a form’s own members', async (t) => {
    const fields = [
      { name: 'at', type: 'datetime', valueFormat: 'utc' },
      ...['remove', 'querySelector', 'elements', 'addEventListener'].map((name) => ({ name, label: name })),
    ];
    const value = { at: '2031-04-09T14:05:00.000Z' };
    const page = await openPage(t, {
      head,
      body: await renderToString({ fields }, { value }),
      context: { timezoneId: 'Pacific/Kiritimati' },
    });
    await page.getByLabel('remove').fill('x');
    await takeOver(page);
    assert.deepEqual((await stateOf(page)).value, { ...value, remove: 'x' });
  });

  for (const width of [1100, 360]) {
    it(`moves nothing at ${width} px`, async (t) => {
      const metadata = { ...ORDER, layout: { maxColumns: 2, direction: 'row' } };
      const body = await renderToString(metadata, {
        value: { gift: true, lines: [{}, {}] },
        messages: [{ path: '/email', text: 'Taken.' }],
      });
      const page = await openPage(t, { head, body, context: { viewport: { width, height: 900 } } });
      const boxes = () =>
        page
          .locator('.df-control, .df-button, .df-tool')
          .evaluateAll((all) =>
            all.map((each) => ['x', 'y', 'width'].map((side) => Math.round(each.getBoundingClientRect()[side])).join()),
          );
      const before = await boxes();
      await takeOver(page);
      assert.deepEqual(await boxes(), before);
    });
  }

  it('moves nothing in a long form whose columns fill downwards', async (t) => {
    const metadata = {
      layout: { maxColumns: 2 },
      fields: Array.from({ length: 60 }, (_, index) => ({ name: `f${index}`, label: `Field ${index}` })),
    };
    const page = await openPage(t, {
      head,
      body: await renderToString(metadata),
      context: { viewport: { width: 1100, height: 900 } },
    });
    const places = () =>
      page
        .locator('.df-control')
        .evaluateAll((all) =>
          all.map((each) => ['x', 'y'].map((side) => Math.round(each.getBoundingClientRect()[side])).join()),
        );
    const before = await places();
    await takeOver(page);
    assert.deepEqual(await places(), before);
  });

  it('keeps the names of inputs that have no label', async (t) => {
    const page = await openPage(t, {
      head,
      body: await renderToString({ fields: [{ path: [], type: 'list', item: { type: 'number' } }] }, { value: [1] }),
    });
    const input = page.getByRole('textbox', { name: 'Value', exact: true });
    assert.equal(await input.inputValue(), '1');
    await takeOver(page);
    assert.equal(await input.inputValue(), '1');
  });

  it('leaves a form that works where the metadata can’t be loaded', async (t) => {
    const page = await openPage(t, { head, body: await renderToString(ORDER, { src: '/gone.json' }) });
    await page.evaluate(() =>
      import('/dist/dynamic-form.js').then(() => document.querySelector('dynamic-form').updateComplete),
    );
    assert.ok(await page.getByRole('button', { name: 'Order' }).isVisible());
  });

  for (const name of ['gallery', 'order', 'signup', 'loopar']) {
    it(`starts from accessible HTML, and changes no answer, in the demo’s ${name}`, async (t) => {
      const form = await compileForm(demo(name));
      const page = await openPage(t, { head, body: await form.render() });
      await assertAccessible(page);
      await takeOver(page);
      assert.deepEqual((await stateOf(page)).value, (await form.validate(form.definition.value)).value);
    });
  }
});

describe('tabs, steps and tall controls', () => {
  const section = (label, ...fields) => ({ type: 'section', label, fields });
  const text = (name, more) => ({ name, label: name, ...more });
  const tabs = {
    type: 'tabs',
    fields: [section('Home', text('Street')), section('Work', text('Office', { required: true }))],
  };
  const JOURNEY = {
    fields: [
      {
        type: 'steps',
        review: true,
        fields: [
          section('Who', text('Surname')),
          section('Where', tabs),
          section('Why', text('Reason', { type: 'textarea' })),
        ],
      },
    ],
    actions: [{ type: 'submit', label: 'Send' }],
  };
  const TALL = {
    fields: [
      text('Story', { type: 'richtext', default: '<p>Once</p>' }),
      text('Notes', { type: 'markdown-editor' }),
      text('Data', { type: 'json' }),
      text('Grown', { type: 'textarea', maxRows: 5, default: '1\n2\n3\n4' }),
      text('Tint', { type: 'color', valueFormat: 'rgba' }),
      text('Mark', { type: 'signature' }),
      text('Seal', { type: 'signature', readonly: true }),
      text('Papers', {
        type: 'file',
        multiple: true,
        accept: '.pdf',
        maxSize: 2e6,
        default: [{ name: 'a.pdf', size: 10 }],
      }),
      text('Deed', { type: 'file', readonly: true, default: '/deed.pdf' }),
      text('Boats', {
        type: 'list',
        max: 1,
        itemTitle: ['Name'],
        default: [{ Name: 'The Wandering Albatross of the Southern Ocean' }],
        fields: [text('Name', { type: 'textarea' })],
      }),
      { type: 'card', fields: [text('Id', { hidden: true })] },
      { type: 'iframe', url: '/none', rows: 4 },
      text('Design', { type: 'designer' }),
      { ...tabs, label: 'Places', help: 'Both', helpUrl: '/help' },
    ],
  };
  const boxesOf = (page) =>
    page
      .locator('.df-field, .df-content, .df-tablist > *, .df-progress li, .df-button')
      .evaluateAll((all) =>
        all
          .filter((each) => each.checkVisibility() && !each.closest('df-designer'))
          .map((each) =>
            ['x', 'y', 'width', 'height']
              .map((side) => Math.round(each.getBoundingClientRect()[side] + (side === 'y' ? scrollY : 0)))
              .join(),
          ),
      );
  const follow = async (page, name) => page.getByRole('link', { name, exact: true }).press('Enter');

  for (const width of [1100, 360]) {
    const context = { viewport: { width, height: 900 } };

    it(`stay where they are at ${width} px`, async (t) => {
      const page = await openPage(t, { head, body: await renderToString(TALL), context });
      await assertAccessible(page);
      const before = await boxesOf(page);
      await takeOver(page);
      assert.deepEqual(await boxesOf(page), before);
    });

    it(`stay on the page that was turned to at ${width} px`, async (t) => {
      const page = await openPage(t, { head, body: await renderToString(JOURNEY), context });
      await follow(page, 'Next');
      await follow(page, 'Work');
      await assertAccessible(page);
      const before = await boxesOf(page);
      await takeOver(page);
      assert.deepEqual(await boxesOf(page), before);
      assert.ok(await page.getByRole('textbox', { name: 'Office' }).isVisible());
    });
  }

  it('keep every field and the submit in reach where the bundle never comes', async (t) => {
    const page = await openPage(t, { head, body: await renderToString(JOURNEY) });
    const send = page.getByRole('button', { name: 'Send' });
    await page.getByLabel('Surname').fill('Ada');
    assert.equal(await send.isVisible(), false);
    await follow(page, 'Next');
    await page.getByLabel('Street').fill('High');
    await follow(page, 'Work');
    await page.getByLabel('Office').fill('12');
    await follow(page, 'Next');
    await page.getByLabel('Reason').fill('None');
    const [posted] = await Promise.all([page.waitForRequest((request) => request.method() === 'POST'), send.click()]);
    const { value } = await (await compileForm(JOURNEY)).receive(asQuery(posted.postData()));
    assert.deepEqual(value, { Surname: 'Ada', Street: 'High', Office: '12', Reason: 'None' });
  });

  it('open at the first error, and at each that the summary links to', async (t) => {
    const messages = ['/Office', '/Reason'].map((path) => ({ path, text: 'No.' }));
    const page = await openPage(t, { head, body: await renderToString(JOURNEY, { messages }) });
    const shown = () => page.getByRole('textbox').evaluateAll((all) => all.map(({ name }) => name));
    assert.deepEqual(await shown(), ['Office']);
    await follow(page, 'Reason: No.');
    assert.deepEqual(await shown(), ['Reason']);
  });

  it('stand one under another with JavaScript off', async (t) => {
    const page = await openPage(t, {
      head,
      body: await renderToString(JOURNEY),
      context: { javaScriptEnabled: false },
    });
    assert.deepEqual(
      await Promise.all(['textbox', 'heading', 'link', 'button'].map((role) => page.getByRole(role).count())),
      [4, 5, 0, 1],
    );
  });

  it('leave the submit in sight where the steps have nothing to show', async (t) => {
    const page = await openPage(t, {
      head,
      body: await renderToString({ fields: [text('Surname'), { type: 'steps', fields: [] }] }),
    });
    await page.getByRole('button', { name: 'Submit' }).waitFor();
    await takeOver(page);
    await page.getByRole('button', { name: 'Submit' }).waitFor();
  });
});

describe('the browser and the server', () => {
  const answer = fc.oneof(
    fc.constantFrom(
      '',
      'a@b.example',
      'x',
      'bow',
      'toolong',
      '2031-04-09',
      '2031-02-30',
      0,
      1,
      2,
      2.5,
      0.001,
      -1,
      99,
      true,
      false,
      null,
      ['bow'],
      ['bow', 'rope'],
      {},
    ),
    fc.jsonValue({ maxDepth: 1 }),
  );
  /** Mostly the right kind of answer, so that some values pass. */
  const mostly = (...good) => fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...good) }, answer);
  const some = (members, ...requiredKeys) => fc.record(members, { requiredKeys });
  const values = some(
    {
      email: mostly('a@b.example'),
      gift: mostly(true, false),
      note: mostly('x', 'toolong'),
      size: mostly(1, 2),
      extras: mostly(['bow']),
      day: mostly('2031-04-09', '2020-01-01'),
      post: fc.oneof({ weight: 8, arbitrary: some({ town: mostly('Ely') }) }, answer),
      lines: fc.array(some({ qty: mostly(1, 2), price: mostly(2.5, 99) }), { maxLength: 3 }),
    },
    'email',
  ).map((value) => JSON.parse(JSON.stringify(value)));

  const definition = {
    fields: [...ORDER.fields, { name: 'day', type: 'date', min: '2030-01-01', requiredWhen: 'total > 50' }].map(
      (field) => (field.name === 'note' ? { ...field, maxLength: 5 } : field),
    ),
    rules: [{ assert: 'total < 150', message: 'Too dear.' }],
  };
  const schema = {
    type: 'object',
    required: ['email'],
    if: { properties: { gift: { const: true } }, required: ['gift'] },
    then: { required: ['note'], properties: { note: { type: 'string', maxLength: 5 } } },
    properties: {
      email: { type: 'string', format: 'email' },
      gift: { type: 'boolean' },
      size: { enum: [1, 2] },
      day: { type: 'string', format: 'date' },
      lines: {
        type: 'array',
        items: {
          type: 'object',
          properties: { qty: { type: 'integer', default: 1 }, price: { type: 'number', maximum: 50 } },
        },
      },
    },
  };

  for (const [name, metadata] of Object.entries({ definition, schema })) {
    it(`give the same verdict for the same answers to a ${name}`, async (t) => {
      const [form, page] = await Promise.all([compileForm(metadata), openPage(t)]);
      const samples = fc.sample(values, { seed: 11, numRuns: 200 });
      const verdicts = JSON.parse(
        await page.evaluate(
          async (text) => {
            const [given, all] = JSON.parse(text);
            const element = Object.assign(document.querySelector('dynamic-form'), { metadata: given });
            const found = [];
            for (const value of all) {
              element.value = undefined;
              element.value = value;
              found.push({ valid: await element.validate(), value: element.value, messages: element.messages });
            }
            return JSON.stringify(found);
          },
          JSON.stringify([metadata, samples]),
        ),
      );
      const passed = verdicts.filter(({ valid }) => valid).length;
      assert.ok(passed > 20 && passed < 180, `${passed} of 200 pass`);
      for (const [index, { valid, messages, value }] of verdicts.entries()) {
        for (const verdict of [await form.validate(samples[index]), await form.receive(asJson(value))]) {
          assert.deepEqual([verdict.valid, verdict.messages], [valid, messages], JSON.stringify(samples[index]));
        }
      }
    });
  }
});

it('reads src as YAML and as UTF-16', async (t) => {
  const routes = {
    '/form.yaml': (_, response) => response.end('fields:\n  - { name: a, label: Café }'),
    '/wide.json': (_, response) =>
      response.end(Buffer.from('\ufeff{"fields":[{"name":"a","label":"Crème"}]}', 'utf16le')),
  };
  const page = await openPage(t, {
    routes,
    body: '<dynamic-form src="/form.yaml"></dynamic-form><dynamic-form src="/wide.json"></dynamic-form>',
  });
  for (const label of ['Café', 'Crème']) await page.getByLabel(label).waitFor();
});

it('serves a file, follows it and keeps the answers', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'dynamic-form-serve-'));
  const file = join(folder, 'form.yaml');
  writeFileSync(file, 'fields: [{ name: a, label: First }]');
  const command = spawn(process.execPath, [join(dist, 'cli.js'), 'serve', file]);
  t.after(() => {
    command.kill();
    rmSync(folder, { recursive: true });
  });
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(command.stdout, 'data'));
  const page = await openPage(t, { url });
  await page.getByLabel('First').fill('kept');
  writeFileSync(file, 'fields: [{ name: a');
  await page.getByText(/not valid YAML/).waitFor();
  writeFileSync(file, 'fields: [{ name: a, label: Second }]');
  assert.equal(await page.getByLabel('Second').inputValue(), 'kept');
  await assertAccessible(page);
  assert.equal((await fetch(`${url}dist/..%2fpackage.json`)).status, 404);
});
