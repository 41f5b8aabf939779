import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { asJson, submitted } from './support.js';

it('runs the example of the server’s manual', async () => {
  const [, source] = /```js node\n([^]*?)```/.exec(
    readFileSync(new URL('../../docs/server.md', import.meta.url), 'utf8'),
  );
  const entry = new URL('../../src/entries/server.ts', import.meta.url);
  const { handle } = await import(
    `data:text/javascript,${encodeURIComponent(source.replace('dynamic-form-element/server', entry.href))}`
  );
  const html = await (await handle(new Request('http://localhost/book'))).text();
  assert.match(await (await handle(submitted(html))).text(), /Fill in this required field/);
  assert.deepEqual(await (await handle(submitted(html, { email: 'a@b.example', nights: '2' }))).json(), {
    email: 'a@b.example',
    nights: 2,
    price: 80,
  });
  assert.equal((await (await handle(asJson({}))).json()).errors[0].pointer, '/email');
});
