import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openPage } from '../support/page.js';

const person = { fields: [{ name: 'name', label: 'Name' }] };
const set = (page, properties) =>
  page.evaluate(async (given) => {
    await customElements.whenDefined('dynamic-form');
    await Object.assign(document.querySelector('dynamic-form'), given).updateComplete;
  }, properties);
const read = (page, name) => page.evaluate((key) => document.querySelector('dynamic-form')[key], name);

test('properties set before the element is defined count, under any address of the bundle', async (t) => {
  const page = await openPage(t, { head: '' });
  const exported = await page.evaluate(async (metadata) => {
    Object.assign(document.querySelector('dynamic-form'), { value: { name: 'Ada' }, metadata, readonly: true });
    return Object.keys(await import('/dist/dynamic-form.js?v=2'));
  }, person);
  assert.equal(await page.getByLabel('Name').inputValue(), 'Ada');
  assert.equal(await page.getByLabel('Name').isEditable(), false);
  assert.ok(
    exported.includes('registerControl') && exported.every((name) => name.length > 5),
    `only public names are exported: ${exported}`,
  );
});

test('a child script gives metadata, also when it changes', async (t) => {
  const page = await openPage(t, {
    body: `<dynamic-form><script type="application/json">${JSON.stringify(person)}</script></dynamic-form>`,
  });
  await page.getByLabel('Name').fill('Ada');
  await page.evaluate(() => {
    document.querySelector('dynamic-form > script').textContent = '{"fields": [{"name": "name", "label": "Navn"}]}';
  });
  assert.equal(await page.getByLabel('Navn').inputValue(), 'Ada');
});

test('a failed src says why, and its retry works', async (t) => {
  let tries = 0;
  const routes = {
    '/form': (_, response) => (tries++ ? response.end(JSON.stringify(person)) : response.writeHead(503).end()),
  };
  const page = await openPage(t, { body: '<dynamic-form src="/form"></dynamic-form>', routes });
  await page
    .getByRole('alert')
    .filter({ hasText: /\/form.*503/ })
    .getByRole('button', { name: 'Try again' })
    .click();
  await page.getByLabel('Name').waitFor();
  assert.deepEqual(await read(page, 'diagnostics'), []);
});

test('a slow src never replaces a later one', async (t) => {
  let hold;
  const asked = new Promise((resolve) => {
    hold = resolve;
  });
  const page = await openPage(t, {
    body: '<dynamic-form src="/slow"></dynamic-form>',
    routes: { '/slow': (_, response) => hold(response), '/fast': person },
  });
  const slow = await asked;
  await set(page, { src: '/fast' });
  slow.end('{"fields": []}');
  await page.getByLabel('Name').fill('Ada');
  assert.deepEqual(await read(page, 'value'), { name: 'Ada' });
});

test('a failed control costs its field alone, and its retry works', async (t) => {
  const page = await openPage(t);
  await page.route('**/duration.js*', (route) => route.abort());
  await set(page, {
    metadata: { fields: [...person.fields, { name: 'leg', type: 'duration', label: 'Leg' }] },
    value: { leg: '01:00:00' },
  });
  await page.getByLabel('Name').fill('Ada');
  await page.unroute('**/duration.js*');
  await page.getByRole('alert').filter({ hasText: 'Leg' }).getByRole('button', { name: 'Try again' }).click();
  assert.equal(await page.getByLabel('Leg').inputValue(), '01:00:00');
  assert.equal(await page.getByLabel('Name').inputValue(), 'Ada');
});

test('a failed part of the model shows in place, and its retry works', async (t) => {
  const page = await openPage(t);
  await page.route('**/functions.js*', (route) => route.abort());
  await set(page, { metadata: { fields: [{ name: 'n', type: 'number', label: 'N', compute: 'sum(1, 2)' }] } });
  await page.unroute('**/functions.js*');
  await page.getByRole('button', { name: 'Try again' }).click();
  assert.equal(await page.getByLabel('N').inputValue(), '3');
});

test('metadata that can’t be read names its cause, blocks, and loses no answer', async (t) => {
  const page = await openPage(t);
  await set(page, { metadata: person });
  await page.getByLabel('Name').fill('Ada');
  for (const [properties, cause] of [
    [{ metadata: '{"fields": [\n  {"name" "a"}]}' }, /line 2, column 11: a colon is missing/],
    [{ metadata: '<!doctype html>' }, /HTML/],
    [{ metadata: { colour: 'red' } }, /\[colour\].*Expected a definition/],
    [{ metadata: 42 }, /42/],
    [{ metadata: `"${'x'.repeat(10_000_000)}"` }, /10 MB/],
    [{ metadata: '['.repeat(100_000) }, /64 levels/],
    [{ metadata: person, format: 'xml' }, /"xml" is not known/],
  ]) {
    await set(page, properties);
    assert.match(await page.getByRole('alert').innerText(), cause);
    assert.equal((await read(page, 'diagnostics')).at(-1).severity, 'error');
    assert.equal(await page.evaluate(() => document.querySelector('dynamic-form').submit()), false);
  }
  await set(page, { format: 'definition' });
  assert.equal(await page.getByLabel('Name').inputValue(), 'Ada');
});
