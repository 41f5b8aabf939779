import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import express from 'express';
import { input, toNodeHandler } from '../../src/entries/binder.ts';
import { probing } from './support.js';

async function listen(t, listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  t.after(() => server.close().closeAllConnections());
  const { port } = server.address();
  return {
    open: (options) => request({ host: '127.0.0.1', port, ...options }),
    get: (path) => fetch(`http://127.0.0.1:${port}${path}`),
    post: (path, body, headers) =>
      fetch(`http://127.0.0.1:${port}${path}`, {
        method: 'POST',
        body,
        duplex: 'half',
        headers: { 'content-type': 'application/json', ...headers },
      }),
  };
}

const probe = (options) => probing({ a: input('text') }, options);

test('node:http serves the forms', async (t) => {
  const { handler, calls } = probe();
  const { get, post } = await listen(t, toNodeHandler(handler));
  const long = 'é'.repeat(300_000);
  assert.equal((await (await get('/api/form/metadata/probe')).json()).id, 'probe');
  assert.equal((await post('/api/forms/probe', JSON.stringify({ a: long }))).status, 200);
  assert.equal(calls[0].a, long);
  assert.equal((await get('/other')).status, 404);
  assert.equal((await post('/api/forms/probe', new Uint8Array([34, 0xff, 34]))).status, 400);
});

test('a body past the limit gets its 413, with or without a declared length', async (t) => {
  const { post } = await listen(t, toNodeHandler(probe().handler));
  const body = JSON.stringify({ a: 'x'.repeat(3_000_000) });
  assert.equal((await post('/api/forms/probe', body)).status, 413);
  assert.equal((await post('/api/forms/probe', new Blob([body]).stream())).status, 413);
  assert.equal((await post('/api/forms/probe', '{}')).status, 200);
});

test('a dropped connection ends the reading, and aborts the request’s signal', async (t) => {
  const { handler, calls } = probe();
  const events = new EventTarget();
  let outcome;
  const { open } = await listen(
    t,
    toNodeHandler(async (incoming) => {
      events.dispatchEvent(new Event('arrived'));
      const [response] = await Promise.all([handler(incoming), once(incoming.signal, 'abort')]);
      outcome = response.status;
      events.dispatchEvent(new Event('answered'));
      return response;
    }),
  );
  const client = open({ method: 'POST', path: '/api/forms/probe', headers: { 'content-type': 'application/json' } }).on(
    'error',
    () => {},
  );
  client.write('{"a": ');
  await once(events, 'arrived');
  client.destroy();
  await once(events, 'answered');
  assert.deepEqual([outcome, calls], [400, []]);
});

for (const [name, parser] of Object.entries({
  no: (_request, _response, next) => next(),
  json: express.json(),
  text: express.text({ type: '*/*' }),
  raw: express.raw({ type: '*/*' }),
  urlencoded: express.urlencoded(),
})) {
  test(`Express, after ${name} parser`, async (t) => {
    const { handler, calls } = probe({ limits: { bytes: 100 } });
    const { post } = await listen(t, express().use(parser, toNodeHandler(handler)));
    assert.equal((await post('/api/forms/probe', '{ "a": "thé" }')).status, 200);
    assert.equal(calls[0].a, 'thé');
    assert.equal((await post('/api/forms/probe', JSON.stringify({ a: 'x'.repeat(100) }))).status, 413);
  });
}

test('a body that Express has inflated or decoded is spelled out again', async (t) => {
  const echo = toNodeHandler(
    async (incoming) =>
      new Response(`${incoming.headers.get('content-encoding')} ${decodeURIComponent(await incoming.text())}`),
  );
  const { post } = await listen(t, express().use(express.json(), express.urlencoded({ extended: true }), echo));
  assert.equal(await (await post('/', gzipSync('{"a":1}'), { 'content-encoding': 'gzip' })).text(), 'null {"a":1}');
  const fields = 'a=1&a=2&rows[0][b]=3';
  assert.equal(
    await (await post('/', fields, { 'content-type': 'application/x-www-form-urlencoded' })).text(),
    `null ${fields}`,
  );
});

test('Express may mount it above the routes or on them', async (t) => {
  const middleware = toNodeHandler(probe().handler);
  const { get } = await listen(
    t,
    express().use('/shops/:shop', express.Router().use('/v1', middleware)).use('/api/form', middleware),
  );
  const statuses = await Promise.all(
    ['/shops/7/v1/api/form/metadata', '/api/form/metadata', '/api/forms/probe/metadata'].map(
      async (path) => (await get(path)).status,
    ),
  );
  assert.deepEqual(statuses, [200, 200, 404]);
});

test('Express gets the other paths, with their bodies unread', async (t) => {
  const { post } = await listen(
    t,
    express()
      .use(toNodeHandler(probe().handler))
      .post('/echo', express.json(), ({ body }, response) => response.json(body)),
  );
  assert.deepEqual(await (await post('/echo', '{"b":2}')).json(), { b: 2 });
});

test('a path that a URL would rewrite is refused, so that a guard on its target holds', async (t) => {
  const { open } = await listen(
    t,
    express()
      .use('/api', (_, response) => response.sendStatus(401))
      .use(toNodeHandler(probe().handler)),
  );
  for (const [path, headers] of [
    ['/x/../api/form/metadata'],
    ['/x/%2E%2e/api/form/metadata'],
    ['/api\\form/metadata'],
    ['/metadata', { host: 'a/api/form' }],
  ]) {
    const [response] = await once(open({ path, headers }).end(), 'response');
    assert.equal(response.resume().statusCode, 400, path);
  }
});

test('cookies add up, and a handler’s failure sends no stack', async (t) => {
  const logged = t.mock.method(console, 'error', () => {});
  const { get } = await listen(
    t,
    express()
      .use(
        '/cookies',
        (_, response, next) => {
          response.cookie('a', '1');
          next();
        },
        toNodeHandler(
          () =>
            new Response('', {
              headers: [
                ['set-cookie', 'b=2'],
                ['set-cookie', 'c=3'],
              ],
            }),
        ),
      )
      .use(
        toNodeHandler(() => {
          throw new Error('Secret');
        }),
      ),
  );
  assert.deepEqual((await get('/cookies')).headers.getSetCookie(), ['a=1; Path=/', 'b=2', 'c=3']);
  const response = await get('/');
  assert.deepEqual(
    [response.status, /Secret|\.js/.test(await response.text()), logged.mock.callCount()],
    [500, false, 1],
  );
});
