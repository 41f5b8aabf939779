import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, openPage } from '../support/page.js';

const fields = [
  { name: 'name', label: 'Name', required: true },
  { name: 'price', type: 'number', label: 'Price' },
  { name: 'tags', type: 'checkboxes', label: 'Tags', options: ['a', 'b'] },
  { name: 'post', type: 'group', label: 'Post', fields: [{ name: 'town', label: 'Town' }] },
  { name: 'paper', type: 'file', label: 'Paper' },
];

/** A page whose own form posts to a server. `posted` resolves with the entries of the first post. */
async function open(t, { attributes = '', metadata = { fields }, value } = {}) {
  let take;
  const posted = new Promise((resolve) => {
    take = resolve;
  });
  const routes = {
    async '/save'(request, response) {
      const data = await new Response(Buffer.concat(await request.toArray()), { headers: request.headers }).formData();
      take([...data].map(([name, part]) => [name, part.name ?? part]));
      response.writeHead(204).end();
    },
  };
  const body = `<form action="/save" method="post" enctype="multipart/form-data">
    <input type="hidden" name="token" value="t">
    <fieldset><dynamic-form ${attributes}></dynamic-form></fieldset>
    <button name="go" value="1">Post</button><button type="reset">Reset</button></form>`;
  const page = await openPage(t, { body, routes });
  await page.evaluate(
    async (properties) => {
      await customElements.whenDefined('dynamic-form');
      window.el = Object.assign(document.querySelector('dynamic-form'), properties);
      await window.el.updateComplete;
    },
    { metadata, value },
  );
  return { page, posted, entries: () => page.evaluate(() => [...new FormData(document.forms[0])]) };
}

const attach = (page) =>
  page.locator('input[type=file]').setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });

test('it blocks with its summary, then posts an entry per answer and its files', async (t) => {
  const { page, posted } = await open(t, { value: { tags: ['a', 'b'], post: { town: 'Ely' } } });
  assert.equal(await page.evaluate(() => document.forms.length), 1);
  await page.getByRole('button', { name: 'Post', exact: true }).click();
  await page.locator('[role=alert]:focus').waitFor();
  await assertAccessible(page);
  await page.getByLabel('Price').fill('1,234.5');
  await attach(page);
  await page.getByLabel(/^Name/).fill('Ada');
  await page.keyboard.press('Enter');
  assert.deepEqual(await posted, [
    ['token', 't'],
    ['tags', 'a'],
    ['tags', 'b'],
    ['post[town]', 'Ely'],
    ['name', 'Ada'],
    ['price', '1234.5'],
    ['paper', 'a.txt'],
    ['go', '1'],
  ]);
});

test('with a name it posts one JSON entry, as beforesubmit leaves it, and its files', async (t) => {
  const { page, posted } = await open(t, { attributes: 'name="data"', value: { name: 'Ada' } });
  await attach(page);
  await page.evaluate(() =>
    window.el.addEventListener('beforesubmit', ({ detail }) => {
      detail.value.extra = 1;
    }),
  );
  await page.getByRole('button', { name: 'Post', exact: true }).click();
  const json = JSON.stringify({ name: 'Ada', paper: { name: 'a.txt', type: 'text/plain', size: 1 }, extra: 1 });
  assert.deepEqual(await posted, [
    ['token', 't'],
    ['data', json],
    ['data[paper]', 'a.txt'],
    ['go', '1'],
  ]);
});

test('checkValidity shows nothing, and a script’s submit shows the errors', async (t) => {
  const { page } = await open(t);
  assert.deepEqual(
    await page.evaluate(() => [
      document.forms[0].checkValidity(),
      window.el.messages,
      window.el.form === document.forms[0],
    ]),
    [false, [], true],
  );
  await page.evaluate(() => document.forms[0].requestSubmit());
  await page.locator('[role=alert]:focus').waitFor();
});

test('it waits for slow rules, and the host hears one submit', async (t) => {
  const { page, posted } = await open(t, {
    metadata: { fields: [{ name: 'name', label: 'Name', validator: 'free' }] },
    value: { name: 'taken' },
  });
  await page.evaluate(() => {
    window.heard = 0;
    window.el.validators = { free: async (name) => (name === 'taken' ? 'Taken' : undefined) };
    document.forms[0].addEventListener('submit', () => window.heard++);
  });
  await page.getByRole('button', { name: 'Post' }).click();
  await page.getByRole('alert').filter({ hasText: 'Taken' }).waitFor();
  await page.getByLabel('Name').fill('free');
  await page.getByRole('button', { name: 'Post' }).click();
  assert.deepEqual(
    [await posted, await page.evaluate('heard')],
    [
      [
        ['token', 't'],
        ['name', 'free'],
        ['go', '1'],
      ],
      1,
    ],
  );
});

test('it resets with the form, and follows a disabled fieldset', async (t) => {
  const { page, entries } = await open(t, { value: { name: 'Ada', tags: ['a'] } });
  await page.getByLabel('Price').fill('1');
  await page.getByRole('button', { name: 'Reset' }).click();
  assert.deepEqual(
    [await page.getByLabel(/^Name/).inputValue(), await page.getByLabel('a', { exact: true }).isChecked()],
    ['Ada', true],
  );
  assert.deepEqual(await entries(), [
    ['token', 't'],
    ['name', 'Ada'],
    ['tags', 'a'],
  ]);
  await page.getByLabel(/^Name/).fill('');
  await page.evaluate(() => {
    document.querySelector('fieldset').disabled = true;
  });
  assert.deepEqual(
    [await entries(), await page.evaluate(() => [document.forms[0].checkValidity(), window.el.valid])],
    [[['token', 't']], [true, 'valid']],
  );
});

test('after a post that failed, Back brings the answers back, but no password', async (t) => {
  const metadata = { fields: [fields[0], { name: 'pin', type: 'password', label: 'Secret' }] };
  const body = `<form action="/save" method="post">
    <dynamic-form><script type="application/json">${JSON.stringify(metadata)}</script></dynamic-form>
    <button>Post</button></form>`;
  const page = await openPage(t, {
    body,
    routes: { '/save': (_, response) => response.writeHead(500, { 'content-type': 'text/html' }).end('Sorry') },
  });
  await page.getByLabel('Secret', { exact: true }).fill('1234');
  await page.getByLabel('Name').fill('Ada');
  await page.evaluate('document.querySelector("dynamic-form").updateComplete');
  await page.getByRole('button', { name: 'Post' }).click();
  await page.getByText('Sorry').waitFor();
  await page.goBack();
  await page.waitForFunction(() => document.querySelector('dynamic-form').value?.name);
  assert.deepEqual(await page.evaluate('document.querySelector("dynamic-form").value'), { name: 'Ada' });
});
