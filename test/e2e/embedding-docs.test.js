// docs.test.js sees that each page of docs/embedding.md draws. These do what the text beside them says.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { dist, root } from '../../scripts/lib/paths.mjs';
import { openPage } from '../support/page.js';

const blocks = [...readFileSync(join(root, 'docs/embedding.md'), 'utf8').matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(
  ([, info, code]) => ({ info, code }),
);
const textOf = async (request) => Buffer.concat(await request.toArray()).toString();

/** Opens the example that holds this text. */
async function openExample(t, text, routes = {}) {
  const markup = blocks
    .find(({ code }) => code.includes(text))
    .code.replace(
      'chunks-HASH',
      readdirSync(dist).find((name) => name.startsWith('chunks-')),
    );
  function example(_, response) {
    response.removeHeader('content-security-policy');
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>${markup}`);
  }
  const page = await openPage(t, { head: '', routes: { ...routes, '/example': example } });
  await page.goto(new URL('/example', page.url()).href);
  return page;
}

test('the host’s form posts its entries', async (t) => {
  const page = await openExample(t, '"/orders"', {
    '/orders': async (request, response) =>
      response.writeHead(200, { 'content-type': 'text/plain' }).end(decodeURIComponent(await textOf(request))),
  });
  await page.getByLabel('Price').fill('1,234.5');
  await page.getByLabel('Town').fill('Ely');
  await page.evaluate('document.querySelector("dynamic-form").updateComplete');
  await page.getByRole('button', { name: 'Order' }).click();
  await page.getByText('csrf=token&price=1234.5&post[town]=Ely', { exact: true }).waitFor();
});

test('`action` posts with the header, and the page hears the reply', async (t) => {
  const posts = [];
  const page = await openExample(t, '"/members"', {
    async '/members'(request, response) {
      posts.push([request.headers['x-csrf-token'], await textOf(request)]);
      response.writeHead(201, { 'content-type': 'application/json' }).end('{"id":7}');
    },
  });
  await page.getByLabel('Nickname').fill('ada');
  await page.getByRole('button', { name: 'Join' }).click();
  await page.waitForURL(/#member-7$/);
  assert.deepEqual(posts, [['token', '{"nick":"ada"}']]);
});

test('the draft is back after a reload', async (t) => {
  const page = await openExample(t, 'draft-key="report"');
  await page.getByLabel('What happened?').fill('The lift stuck');
  await page.evaluate('document.querySelector("dynamic-form").updateComplete');
  await page.reload();
  await page.getByRole('button', { name: 'Discard' }).waitFor();
  assert.equal(await page.getByLabel('What happened?').inputValue(), 'The lift stuck');
});

test('what is preloaded is used, and not fetched again', async (t) => {
  const page = await openExample(t, 'modulepreload', {
    '/forms/signup.json': { fields: [{ name: 'town', label: 'Town' }] },
  });
  await page.getByLabel('Town').waitFor();
  const fetches = await page.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .filter(({ name }) => /core|signup/.test(name))
      .map(({ initiatorType }) => initiatorType),
  );
  assert.equal(fetches.length, 2);
  assert.ok(
    fetches.every((by) => by !== 'fetch' && by !== 'script'),
    String(fetches),
  );
});

test('the frameworks’ examples are lines of the applications', () => {
  const excerpts = blocks.filter(({ info }) => info.includes(' from '));
  assert.ok(excerpts.length >= 3);
  for (const { info, code } of excerpts) {
    const linesOf = (text) => text.split('\n').map((line) => line.trim());
    const source = linesOf(readFileSync(join(root, info.split(' from ')[1]), 'utf8'));
    assert.deepEqual(
      linesOf(code).filter((line) => !source.includes(line)),
      [],
      info,
    );
  }
});
