import assert from 'node:assert/strict';
import { test } from 'node:test';
import { field, field2, gate, openUimf, sendJson } from '../support/uimf.js';

const echo = {
  inputFields: [field('Term', 'text')],
  outputFields: [field('Echo', 'text')],
  run: ({ Term }) => ({ echo: `Got ${Term}` }),
};
const sendPage = (response, status, title) =>
  response
    .writeHead(status, { 'content-type': 'text/html' })
    .end(`<html><title>${title}</title><script>throw 1</script></html>`);

test('an unknown form says so however the server spells it, and can be tried again', async (t) => {
  const replies = [
    (response) => sendJson(response, null),
    (response) => response.writeHead(204).end(),
    (response) => sendPage(response, 404, 'Gone'),
  ];
  const routes = {
    '/api/form/metadata/a': (_, response) => (replies.shift() ?? (() => sendJson(response, echo)))(response),
  };
  const { page, press, settled } = await openUimf(t, { a: echo }, { routes });
  for (let tries = 0; tries < 3; tries++) {
    await settled();
    assert.match(await page.getByRole('alert').innerText(), /no form “a”/);
    await press('Try again');
  }
  await page.getByLabel('Term').waitFor();
});

test('every kind of failed post shows its cause, and keeps the answers', async (t) => {
  const failures = [
    [(response) => sendJson(response, { error: 'Out of tea', stackTrace: 'at Secret()' }, 500), /Out of tea \(500/],
    [
      (response) =>
        sendJson(response, { ClassName: 'X', Message: 'Outer', InnerException: { ExceptionMessage: 'Inner' } }, 400),
      /Outer — Inner/,
    ],
    [(response) => sendPage(response, 502, 'Gateway down'), /Gateway down \(502/],
    [(response) => sendPage(response, 200, 'Sign in'), /other than JSON: Sign in/],
    [(response) => sendJson(response, []), /holds no response/],
    [
      (response) => response.writeHead(200, { 'content-length': 99 }).write('[', () => response.destroy()),
      /could not be reached/,
    ],
  ];
  const run = (inputs, { response, count }) =>
    failures[count - 1] ? failures[count - 1][0](response) : echo.run(inputs);
  const { page, shows } = await openUimf(t, { a: { ...echo, run } });
  await page.getByLabel('Term').fill('tea');
  await page.keyboard.press('Enter');
  for (const [, cause] of failures) {
    const alert = page.getByRole('alert').filter({ hasText: cause });
    assert.doesNotMatch(await alert.innerText(), /Secret|throw/);
    await alert.getByRole('button', { name: 'Try again' }).click();
  }
  await shows('Got tea');
  assert.equal(await page.getByRole('alert').count(), 0);
});

test('a server’s error about one input stands at that input', async (t) => {
  const run = (_, { response }) =>
    sendJson(response, { title: 'Refused', errors: [{ pointer: '#/Term', detail: 'Taken' }] }, 422);
  const { page, press } = await openUimf(t, { a: { ...echo, run } });
  await press('Submit');
  await page.locator('[aria-invalid=true]').waitFor();
  assert.match(await page.locator('dynamic-form').innerText(), /Taken/);
});

test('a double click posts once, and a late reply never replaces a newer one', async (t) => {
  const [slow, arrived] = [gate(), gate()];
  const run = async (inputs) => {
    if (inputs.Term === 'slow') {
      arrived.open();
      await slow;
    }
    return echo.run(inputs);
  };
  const { page, shows, sent, settled } = await openUimf(t, { a: { ...echo, run } });
  await page.getByLabel('Term').fill('slow');
  await page.getByRole('button', { name: 'Submit' }).dblclick();
  await arrived;
  await page.getByLabel('Term').press('Enter');
  await page.getByLabel('Term').fill('fast');
  await page.keyboard.press('Enter');
  await shows('Got fast');
  slow.open();
  await settled();
  assert.deepEqual(
    [sent('a').map(({ Term }) => Term), await page.getByRole('definition').innerText()],
    [['slow', 'fast'], 'Got fast'],
  );
});

test('an unknown component, handler or function costs only itself', async (t) => {
  const a = {
    postOnLoad: true,
    eventHandlers: [{ id: 'whistle', runAt: 'form:loaded' }],
    inputFields: [field2('Odd', 'dial')],
    outputFields: [field2('Map', 'tidy-tree'), field('Old', 'odd'), field('Thrown', 'mine'), field('Echo', 'text')],
    run: () => ({
      map: {},
      old: 'As text',
      thrown: 1,
      echo: 'Still here',
      metadata: {
        handler: 'juggle',
        functionsToRun: [{ id: 'dance' }, { id: 'growl-message', customProperties: { Message: 'Ran' } }],
      },
    }),
  };
  const { page, shows } = await openUimf(
    t,
    { a },
    {
      before: (early) =>
        early.evaluate(async () => (await import('/dist/uimf.js')).registerOutput('mine', () => JSON.parse('{'))),
    },
  );
  for (const words of [
    'Still here',
    'As text',
    'Ran',
    /“tidy-tree” is not known/,
    /“whistle”/,
    /“dance”/,
    /“juggle”/,
    /“Thrown” failed/,
    /"dial" is not known/,
  ]) {
    await shows(words);
  }
  assert.equal((await page.evaluate('el.diagnostics')).length, 7);
});

const leadsTo = (data) => ({
  postOnLoad: true,
  inputFields: [field('N', 'number', null, { hidden: true })],
  outputFields: [field('A', 'inline-form'), field('B', 'inline-form')],
  run: data,
});
const calling = (id, customProperties) => leadsTo(() => ({ metadata: { functionsToRun: [{ id, customProperties }] } }));
const redirect = (form) => leadsTo(() => ({ form, metadata: { handler: 'redirect' } }));

for (const [title, forms] of Object.entries({
  'redirect to one another': { a: redirect('b'), b: redirect('a') },
  'inline one another': { a: leadsTo(() => ({ a: { form: 'b' } })), b: leadsTo(() => ({ a: { form: 'a' } })) },
  'inline themselves twice with new values': {
    a: leadsTo((_, { count }) => ({
      a: { form: 'a', inputFieldValues: { N: count } },
      b: { form: 'a', inputFieldValues: { N: -count } },
    })),
  },
  'inline a form that redirects back': { a: leadsTo(() => ({ a: { form: 'b' } })), b: redirect('a') },
  'reload themselves': { a: calling('form-reload') },
  'pop themselves up': { a: calling('form-popup', { Form: 'a' }) },
})) {
  test(`forms that ${title} are stopped`, async (t) => {
    const { page, posts, settled } = await openUimf(t, forms);
    await settled();
    assert.ok((await page.getByText(/was stopped/).count()) > 0);
    assert.ok(posts.length <= 45, `${posts.length} posts`);
  });
}

test('the server’s HTML is sanitised, and its addresses are checked', async (t) => {
  const [markup, address] = [
    '<b>Bold</b><img src="/none" onerror="window.hit = 1"><a href="javascript:window.hit = 1">Go</a>',
    ' java\tscript:window.hit = 1',
  ];
  const a = {
    postOnLoad: true,
    customProperties: { submitButtonLabel: markup, documentation: [markup] },
    inputFields: [field('Term', 'text', { documentation: [markup] })],
    outputFields: ['html-string', 'alert', 'action-list', 'link', 'image', 'text'].map((type) => field(type, type)),
    run: () => ({
      'html-string': { value: markup },
      alert: { message: markup },
      'action-list': { actions: [{ form: 'a', label: markup }] },
      link: { url: address, anchor: 'Away' },
      image: { url: address },
      text: markup,
      metadata: { functionsToRun: [{ id: 'redirect-to-url', customProperties: { url: address } }] },
    }),
  };
  const { page, shows, settled } = await openUimf(t, { a });
  await settled();
  for (const words of [markup, 'Away', /not safe to open/]) await shows(words);
  assert.deepEqual(
    [
      await page.locator('[onerror], [href*=script], [src*=script]').count(),
      await page.locator('b').count(),
      await page.evaluate('window.hit'),
    ],
    [0, 2, undefined],
  );
});

test('a link to a form that is not there keeps the form before it', async (t) => {
  const { page, press } = await openUimf(t, {
    a: { ...echo, outputFields: [field('Link', 'formlink')], run: () => ({ link: { form: 'gone', label: 'On' } }) },
  });
  await page.getByLabel('Term').fill('tea');
  await press('Submit');
  await page.getByRole('link', { name: 'On' }).click();
  await page.getByRole('alert').filter({ hasText: 'no form “gone”' }).waitFor();
  assert.equal(await page.getByLabel('Term').inputValue(), 'tea');
});

test('a reload after a link that led nowhere opens the form that stayed', async (t) => {
  const run = (_, { count }) =>
    count === 1 ? { link: { form: 'gone', label: 'On' } } : { metadata: { functionsToRun: [{ id: 'app-reload' }] } };
  const { page, press, shows, settled } = await openUimf(t, {
    a: { ...echo, outputFields: [field('Link', 'formlink')], run },
  });
  await press('Submit');
  await page.getByRole('link', { name: 'On' }).click();
  await shows(/no form “gone”/);
  await page.getByLabel('Term').press('Enter');
  await page.getByRole('link', { name: 'On' }).waitFor({ state: 'detached' });
  await settled();
  assert.deepEqual([await page.evaluate('el.metadata?.id'), await page.getByRole('alert').count()], ['a', 0]);
});
