import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { boundTo, component, field, field2, gate, openUimf, sendJson } from '../support/uimf.js';

const echo = {
  inputFields: [field('Term', 'text')],
  outputFields: [field('Echo', 'text')],
  run: ({ Term }) => ({ echo: `Got ${Term}` }),
};
const handler = (id, runAt, customProperties) => ({ eventHandlers: [{ id, runAt, customProperties }] });

test('the events of a post come in order, around functions and handlers of the host', async (t) => {
  const metadata = { handler: 'mine', functionsToRun: [{ id: 'count', customProperties: { by: 0 } }] };
  const forms = { a: { ...echo, ...handler('note', 'form:posting'), run: () => ({ echo: 'Drawn', metadata }) } };
  const { page, shows, posts } = await openUimf(t, forms, {
    before: (early) =>
      early.evaluate(() => {
        window.log = [];
        for (const type of ['loaded', 'posting', 'responseReceived', 'responseHandled']) {
          document.addEventListener(`form:${type}`, () => window.log.push(type));
        }
      }),
  });
  await page.getByLabel('Term').waitFor();
  await page.evaluate(() => {
    const { uimf, log, el } = window;
    el.fetch = (address, init) => fetch(address, { ...init, headers: { ...init.headers, authorization: 'Test' } });
    uimf.registerEventHandler('note', ({ form }) => {
      log.push('note');
      return form.setValues({ term: 'set' });
    });
    uimf.registerFunction('count', (call) => log.push(call.metadata.getCustomProperty('by')));
    uimf.registerResponseHandler('mine', ({ drawOutputs }) => {
      log.push('mine');
      return drawOutputs();
    });
  });
  await page.getByLabel('Term').press('Enter');
  await shows('Drawn');
  await page.evaluate('el.updateComplete');
  assert.deepEqual(await page.evaluate('log'), [
    'loaded',
    'note',
    'posting',
    'responseReceived',
    0,
    'mine',
    'responseHandled',
  ]);
  assert.deepEqual(
    [posts[0].inputs, posts[0].headers.authorization, posts[0].headers.uimf],
    [{ Term: 'set' }, 'Test', 'true'],
  );
});

test('an automatic post is blocked in silence, unless its check is off; 0 and false pass', async (t) => {
  const inputFields = [
    field('Count', 'number', null, { required: true }),
    field('Open', 'boolean', null, { required: true }),
  ];
  const { page, posts, settled } = await openUimf(t, {
    a: { postOnLoad: true, inputFields },
    b: { postOnLoad: true, postOnLoadValidation: false, inputFields },
  });
  await settled();
  assert.deepEqual([posts, await page.getByRole('alert').count()], [[], 0]);
  await page.evaluate('el.values = { count: "0" }, el.updateComplete');
  await page.evaluate('el.values = undefined, el.form = "b", el.updateComplete');
  assert.deepEqual(
    posts.map(({ form, inputs }) => [form, inputs]),
    [
      ['a', { Count: 0, Open: false }],
      ['b', { Count: null, Open: false }],
    ],
  );
});

test('an edit form loads, then saves, and a load that is slow or tried again does not overwrite typing', async (t) => {
  const loading = gate();
  const edit = {
    postOnLoad: true,
    postOnLoadValidation: false,
    inputFields: [
      field('Operation', 'dropdown', { items: [{ value: 'Post' }] }, { hidden: true, ...boundTo('NextOperation') }),
      field('Name', 'text', null, { required: true, ...boundTo('Name') }),
      field('Note', 'textarea', null, boundTo('Note')),
    ],
    async run({ Operation }, { response, count }) {
      await loading;
      if (count === 1) return sendJson(response, { error: 'Busy' }, 500);
      return Operation ? {} : { nextOperation: { value: 'Post' }, name: 'Assam', note: { value: 'Old' } };
    },
  };
  const { page, sent, press, shows, settled } = await openUimf(t, { edit }, { attributes: 'router' });
  await page.getByLabel('Note').fill('Mine');
  loading.open();
  await press('Try again');
  await settled();
  await press('Submit');
  await shows('Done.');
  assert.deepEqual(sent('edit')[2], { Operation: { value: 'Post' }, Name: 'Assam', Note: { value: 'Mine' } });
  assert.doesNotMatch(page.url(), /Post/);
});

test('the router follows the address, and keeps passwords out of it', async (t) => {
  const find = {
    postOnLoad: true,
    inputFields: [field('Term', 'text'), field('Key', 'password')],
    outputFields: [field('Echo', 'text'), field('Next', 'formlink')],
    run: ({ Term }) => ({
      echo: `Got ${Term}`,
      next: { form: 'find', label: 'Similar', inputFieldValues: { term: 'a&b', Key: { value: 'secret' } } },
    }),
  };
  const { page, shows, sent, settled } = await openUimf(
    t,
    { home: echo, find },
    { attributes: 'router', before: (early) => early.evaluate('location.hash = "#/form/find?term=tea&Key=secret"') },
  );
  const hash = () => new URL(page.url()).hash;
  await shows('Got tea');
  assert.deepEqual([hash(), sent('find')[0].Key], ['#/form/find?Term=tea', null]);
  await page.getByLabel('Key', { exact: true }).fill('secret');
  await page.getByLabel('Term').fill('green');
  await page.keyboard.press('Enter');
  await shows('Got green');
  await settled();
  assert.deepEqual(
    [hash(), await page.getByRole('link').getAttribute('href')],
    ['#/form/find?Term=green', '#/form/find?Term=a%26b'],
  );
  await page.getByRole('link').click();
  await shows('Got a&b');
  assert.deepEqual([hash(), sent('find').at(-1).Key], ['#/form/find?Term=a%26b', { value: 'secret' }]);
  await page.goBack();
  await shows('Got green');
});

test('a page’s own anchors, and coming back from one, leave a routed form as it is', async (t) => {
  const { page, settled } = await openUimf(t, { a: echo, b: echo }, { attributes: 'router' });
  async function travel(script) {
    await page.evaluate(
      `new Promise((arrived) => (addEventListener('hashchange', () => arrived(), { once: true }), ${script}))`,
    );
    await settled();
    return page.evaluate('[el.metadata.id, el.inputFieldValues.Term]');
  }
  await page.getByLabel('Term').fill('tea');
  assert.deepEqual(await travel('location.href = "#"'), ['a', 'tea']);
  assert.deepEqual(await travel('location.hash = "#/form/b"'), ['b', null]);
  await page.getByLabel('Term').fill('green');
  assert.deepEqual(
    [await travel('location.hash = "#help"'), await travel('history.back()')],
    [
      ['b', 'green'],
      ['b', 'green'],
    ],
  );
  assert.deepEqual(await travel('history.back()'), ['a', null]);
});

test('without the router a redirect leaves the address alone, and its growl stays', async (t) => {
  const metadata = {
    handler: 'redirect',
    functionsToRun: [{ id: 'growl', customProperties: { message: 'Created', style: 'success' } }],
  };
  const { page, press, shows } = await openUimf(t, {
    a: { ...echo, run: () => ({ form: 'b', inputFieldValues: { Term: 'new' }, metadata }) },
    b: { ...echo, label: 'Second', postOnLoad: true },
  });
  await press('Submit');
  await shows('Got new');
  await page.getByRole('status').getByText('Created').waitFor();
  await page.locator('h2:focus', { hasText: 'Second' }).waitFor();
  assert.equal(new URL(page.url()).hash, '');
});

test('remote choices search, label what is set, and take their parameters', async (t) => {
  const teas = [
    { label: 'Assam', value: 4 },
    { label: 'Sencha', value: 7 },
  ];
  const parameters = [
    { Parameter: 'Of', Source: 'Tea', SourceType: 'request' },
    { Parameter: 'Shop', Source: 'north', SourceType: 'constant' },
  ];
  const { page, sent, press, settled } = await openUimf(
    t,
    {
      a: {
        inputFields: [
          field('Land', 'text'),
          field('Tea', 'typeahead', { source: 'teas', parameters: ['Land'] }),
          field2('Tin', 'dropdown', { Source: 'tins', Parameters: parameters, Subtype: 'Int32' }),
        ],
      },
      teas: {
        run: ({ query, ids }) => ({
          items: teas.filter(({ label, value }) =>
            ids ? ids.items.includes(value) : label.toLowerCase().includes(query),
          ),
        }),
      },
      tins: {
        run: () => ({
          Items: [
            { Label: 'Small', Value: '1' },
            { Label: 'Large', Value: '2' },
          ],
        }),
      },
    },
    { attributes: `values='{"Land": "India", "Tea": {"value": 4}}'` },
  );
  await page.waitForFunction(() => [...document.querySelectorAll('input')].some(({ value }) => value === 'Assam'));
  const searched = page.waitForResponse((response) => response.request().postData()?.includes('"sen"'));
  await page.getByRole('combobox', { name: 'Tea' }).fill('sen');
  await searched;
  await page.getByRole('option', { name: 'Sencha' }).click();
  await page.getByRole('combobox', { name: 'Tin' }).fill('lar');
  await page.getByRole('option', { name: 'Large' }).waitFor();
  assert.equal(await page.getByRole('option', { name: 'Small' }).count(), 0);
  await page.getByRole('option', { name: 'Large' }).click();
  await press('Submit');
  await settled();
  assert.deepEqual(
    [sent('teas')[0], sent('teas').find(({ query }) => query)],
    [
      { ids: { items: [4] }, Land: 'India' },
      { query: 'sen', Land: 'India' },
    ],
  );
  assert.deepEqual(sent('tins').at(-1), { GetAll: true, Of: { value: '7' }, Shop: 'north' });
  assert.deepEqual(sent('a'), [{ Land: 'India', Tea: { value: '7' }, Tin: { Value: 2 } }]);
});

test('files are uploaded once, or sent inline', async (t) => {
  const uploads = [];
  const routes = {
    '/file/upload': async (request, response) => {
      uploads.push(await text(request));
      sendJson(response, { fileIds: [31] });
    },
  };
  const run = (_, { response, count }) => count === 1 && sendJson(response, { error: 'Busy' }, 500);
  const { page, sent, press, shows } = await openUimf(
    t,
    { a: { inputFields: [field('Sheet', 'file-uploader'), field2('Logo', 'file-upload')], run } },
    { routes },
  );
  for (const index of [0, 1]) {
    await page
      .locator('input[type=file]')
      .nth(index)
      .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('tea') });
  }
  await press('Submit');
  await press('Try again');
  await shows('Done.');
  assert.deepEqual(
    uploads.map((body) => /name="file"; filename="a.txt"[^]*tea/.test(body)),
    [true],
  );
  assert.deepEqual(sent('a')[1], {
    Sheet: { files: [31] },
    Logo: { dataUrl: 'data:text/plain;base64,dGVh', fileName: 'a.txt', type: 'text/plain' },
  });
});

test('an input can show in an output, and post its form', async (t) => {
  const inputFields = [
    field('Term', 'text', null, handler('bind-to-output', 'on-change', { BindTo: 'Echo' })),
    field('Open', 'boolean', null, { required: true, ...handler('submit-form', 'input:change') }),
  ];
  const { page, shows, posts } = await openUimf(t, { a: { ...echo, inputFields } });
  await page.getByLabel('Term').fill('tea');
  await page.getByRole('definition').getByText('tea').waitFor();
  assert.equal(posts.length, 0);
  await page.getByLabel('Open').check();
  await shows('Got tea');
});

test('a layout places the title and groups of inputs, and a response supplies choices and fields', async (t) => {
  const places = [
    field2('Title', 'form-title'),
    field2('Top', 'form-inputs', { FallbackToDefaultActions: false }),
    field2('Sum', 'number'),
    field2('Side', 'form-inputs', { Group: 'side' }),
  ];
  const a = {
    Label: 'Order',
    PostOnLoad: true,
    InputFields: [
      field2('Name', 'text'),
      field2('Size', 'radio', { Options: 'Sizes' }, { InputGroup: 'side' }),
      field2('Extra', 'dynamic-input', null, boundTo('Extra')),
    ],
    Layout: { Id: null, Label: '', Component: component('flexbox', { Fields: places, Direction: 'column' }) },
    run: () => ({
      Sum: 12,
      Sizes: [{ Value: 'L', Label: 'Large' }],
      Extra: { Metadata: component('number') },
      Side: { Actions: [{ Form: '#submit', Label: 'Send' }] },
    }),
  };
  const { page, press, sent, settled } = await openUimf(t, { a });
  await page.getByLabel('Large').check();
  await page.getByLabel('Name').fill('Ada');
  await page.getByLabel('Extra').last().fill('3');
  await press('Send');
  await settled();
  assert.deepEqual(sent('a')[1], { Name: 'Ada', Size: { Value: 'L' }, Extra: { Value: 3 } });
  assert.match(await page.locator('uimf-form').innerText(), /^Order\s+Name[^]*Sum\s+12\s+Size[^]*Send/);
});

test('the host adds an input and an output of its own', async (t) => {
  const a = {
    inputFields: [field('Stars', 'stars', { most: 5 })],
    outputFields: [field('Mood', 'face')],
    run: () => ({ mood: 2 }),
  };
  const { page, press, shows, sent } = await openUimf(
    t,
    { a },
    {
      attributes: `values='{"Stars": {"count": 1}}'`,
      before: (early) =>
        early.evaluate(async () => {
          const { registerInput, registerOutput } = await import('/dist/uimf.js');
          class Stars extends HTMLElement {
            connectedCallback() {
              const onclick = () => {
                this.value += this.field.props.most;
                this.dispatchEvent(new Event('change', { bubbles: true }));
              };
              this.replaceChildren(
                Object.assign(document.createElement('button'), { type: 'button', textContent: 'More', onclick }),
              );
            }
          }
          registerInput('stars', {
            tag: 'my-stars',
            load: () => Stars,
            toWire: (count) => ({ count }),
            fromWire: ({ count }) => count,
          });
          registerOutput('face', ({ value, field: { id } }) => `${id} ${':)'.repeat(value)}`);
        }),
    },
  );
  await press('More');
  await press('Submit');
  await shows('Mood :):)');
  assert.deepEqual([sent('a'), await page.evaluate('el.diagnostics')], [[{ Stars: { count: 6 } }], []]);
});

test('inside a page’s own form it posts to its server, and the page stays', async (t) => {
  const { page, shows, press, posts } = await openUimf(t, {
    a: { ...echo, inputFields: [field('Term', 'text', null, { required: true })] },
  });
  await page.evaluate(() => {
    const outer = Object.assign(document.createElement('form'), {
      onsubmit(event) {
        event.preventDefault();
        window.left = true;
      },
    });
    outer.append(window.el);
    document.querySelector('main').append(outer);
  });
  await press('Submit');
  await page.getByRole('alert').waitFor();
  await page.getByLabel('Term').fill('tea');
  await page.keyboard.press('Enter');
  await shows('Got tea');
  assert.deepEqual([posts.length, await page.evaluate('window.left')], [1, undefined]);
});

test('the clear button empties what a person can see, and keeps the rest', async (t) => {
  const inputFields = [field('Id', 'number', null, { hidden: true }), field('Term', 'text')];
  const { page, press } = await openUimf(
    t,
    { a: { inputFields, customProperties: { ShowClearButton: true } } },
    { attributes: `values='{"Id": 4, "Term": "tea"}'` },
  );
  await press('Clear');
  assert.deepEqual(
    [await page.getByLabel('Term').inputValue(), await page.evaluate('el.inputFieldValues')],
    ['', { Id: 4, Term: null }],
  );
});

test('a reload fetches the metadata again', async (t) => {
  let fetched = 0;
  const routes = {
    '/api/form/metadata/a': (_, response) => sendJson(response, { ...echo, label: `Version ${++fetched}` }),
  };
  const { press, shows } = await openUimf(
    t,
    { a: { run: () => ({ form: 'a', metadata: { handler: 'reload' } }) } },
    { routes },
  );
  await press('Submit');
  await shows('Version 2');
});
