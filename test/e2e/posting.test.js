import assert from 'node:assert/strict';
import { on, EventEmitter } from 'node:events';
import { test } from 'node:test';
import { assertAccessible, openPage } from '../support/page.js';

const metadata = {
  fields: [
    { name: 'name', label: 'Name' },
    { name: 'town', label: 'Town' },
    { name: 'paper', type: 'file', label: 'Paper' },
  ],
  actions: [{ type: 'submit', label: 'Send' }],
};

/** A form whose posts the test answers. `next()` gives the next request, with its body and a way to reply. */
async function open(t, attributes = '') {
  const server = new EventEmitter();
  const requests = on(server, 'request');
  let count = 0;
  const save = async (request, response) =>
    server.emit('request', {
      request,
      response,
      number: ++count,
      body: String(Buffer.concat(await request.toArray())),
      reply: (status, json) =>
        response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(json)),
    });
  const page = await openPage(t, {
    body: `<dynamic-form src="/form" action="/save" ${attributes}></dynamic-form>`,
    routes: { '/form': metadata, '/save': save },
  });
  await page.getByLabel('Name').fill('Ada');
  await page.evaluate(() => {
    window.el = document.querySelector('dynamic-form');
    window.heard = [];
    for (const type of ['submitted', 'submiterror']) {
      window.el.addEventListener(type, ({ detail }) => window.heard.push([type, detail.status, detail.body]));
    }
  });
  return {
    page,
    send: page.getByRole('button', { name: 'Send' }),
    next: async () => (await requests.next()).value[0],
    count: () => count,
  };
}

test('a double click posts JSON once, with the host’s headers, shows that it is busy, and announces success', async (t) => {
  const { page, send, next, count } = await open(t);
  await page.evaluate(() => {
    window.el.headers = async () => ({ 'x-token': 'abc' });
  });
  await send.dblclick();
  const { request, body, reply } = await next();
  assert.deepEqual(
    [request.method, request.headers['content-type'], request.headers['x-token'], body],
    ['POST', 'application/json', 'abc', '{"name":"Ada"}'],
  );
  await page.locator('dynamic-form[busy]').getByRole('progressbar').waitFor();
  await assertAccessible(page);
  reply(201, { id: 7 });
  await page.getByRole('status').filter({ hasText: 'have been sent' }).waitFor();
  assert.deepEqual([await page.evaluate('[heard, el.dirty]'), count()], [[[['submitted', 201, { id: 7 }]], false], 1]);
  await page.getByLabel('Town').fill('Ely');
  await page.getByText('have been sent').waitFor({ state: 'detached' });
});

test('files go as multipart, with progress', async (t) => {
  const { page, send, next } = await open(t, 'method="put"');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('contents') });
  await send.click();
  const { request, body, reply } = await next();
  const data = await new Response(body, { headers: request.headers }).formData();
  assert.deepEqual([request.method, data.get('name'), await data.get('paper').text()], ['PUT', 'Ada', 'contents']);
  await page.locator('progress[value="1"]').waitFor();
  reply(200, {});
});

test('it can post URL-encoded, or ask by GET', async (t) => {
  const { page, send, next } = await open(t, 'enctype="application/x-www-form-urlencoded"');
  await page.getByLabel('Town').fill('a&b=c');
  await send.click();
  const first = await next();
  first.reply(200, {});
  await page.getByText('have been sent').waitFor();
  await page.evaluate(() => void Object.assign(window.el, { method: 'get', action: '/save#list?page=2' }));
  await send.click();
  const second = await next();
  second.reply(200, {});
  assert.deepEqual([first.body, second.request.url], ['name=Ada&town=a%26b%3Dc', '/save?name=Ada&town=a%26b%3Dc']);
});

test('a 422 marks its fields, but not one that has been edited since', async (t) => {
  const { page, send, next } = await open(t);
  await send.click();
  const { reply } = await next();
  await page.getByLabel('Town').fill('Ely');
  reply(422, {
    errors: [
      { pointer: '#/name', detail: '<b>Taken</b>' },
      { pointer: '/town', detail: 'Missing' },
    ],
  });
  await page.locator('[role=alert]:focus').filter({ hasText: '<b>Taken</b>' }).waitFor();
  assert.deepEqual(await page.evaluate('el.messages.map((m) => m.path)'), ['/name']);
});

test('an error of the server does not block the next try once another answer is edited', async (t) => {
  const { page, send, next } = await open(t);
  await send.click();
  (await next()).reply(400, { errors: { Name: ['Not in that town'] } });
  await page.locator('[role=alert]:focus').waitFor();
  await page.getByLabel('Town', { exact: true }).fill('Ely');
  await send.press('Enter');
  assert.equal((await next()).body, '{"name":"Ada","town":"Ely"}');
});

test('any other failure says why, keeps the answers, and can be tried again', async (t) => {
  const { page, send, next } = await open(t);
  await page.route('**/save', (route) => route.abort(), { times: 1 });
  await send.click();
  await page.getByRole('alert').filter({ hasText: 'connection' }).getByRole('button', { name: 'Try again' }).click();
  (await next()).reply(503, { title: 'Closed for the night' });
  await page.getByRole('alert').filter({ hasText: '503: Closed for the night' }).waitFor();
  await send.click();
  const { body, reply } = await next();
  reply(200, {});
  await page.getByText('have been sent').waitFor();
  assert.deepEqual(
    [body, await page.getByRole('alert').count(), await page.evaluate('heard.map((e) => e[1])')],
    ['{"name":"Ada"}', 0, [0, 503, 200]],
  );
});

test('a removed form leaves no request behind', async (t) => {
  const { page, send, next } = await open(t);
  await send.click();
  const { response } = await next();
  const closed = new Promise((resolve) => response.on('close', resolve));
  await page.evaluate('el.remove()');
  await closed;
  assert.deepEqual(await page.evaluate('heard'), []);
});
