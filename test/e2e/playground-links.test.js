import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../scripts/lib/chromium.mjs';
import { eventually } from '../support/eventually.js';
import { assertAccessible } from '../support/page.js';
import {
  button,
  clipboard,
  CONTEXT,
  designed,
  drawn,
  field,
  hostSite,
  paste,
  stage,
  textOf,
} from '../support/playground.js';

const site = await hostSite();
const browser = await chromium.launch(launchOptions());
after(() => browser.close());

const linkTo = (data) =>
  `${site}#form=1.${deflateSync(typeof data === 'string' ? data : JSON.stringify(data)).toString('base64url')}`;

/** Not `openPage`, which stops requests to other hosts by itself: here the playground must. */
async function open(t, url) {
  const context = await browser.newContext(CONTEXT);
  const page = await context.newPage();
  const faults = [];
  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => faults.push(error.message));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(url);
  await drawn(page);
  return page;
}

/** Another host, which notes each request and each bare connection. */
async function otherHost(t) {
  const host = { paths: new Set(), connections: 0 };
  const server = createServer((request, response) => {
    host.paths.add(request.url);
    response
      .writeHead(200, { 'content-type': 'application/json', 'access-control-allow-origin': '*' })
      .end('["North", "South"]');
  }).on('connection', () => host.connections++);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close().closeAllConnections());
  return Object.assign(host, { url: `http://127.0.0.1:${server.address().port}` });
}

const reachingOut = (url) => ({
  fields: [
    { name: 'guest', label: 'Guest' },
    { name: 'area', type: 'select', label: 'Area', source: { url: `${url}/source` } },
    { type: 'image', text: 'Logo', url: `${url}/image` },
    { type: 'iframe', label: 'Terms', rows: 2, url: `${url}/frame` },
    { type: 'html', text: `<p id="seal">Hello <img alt="" src="${url}/html"></p>` },
    { type: 'markdown', text: `![Plan](${url}/markdown)` },
    { name: 'photo', type: 'file', label: 'Photo', default: { name: 'a.png', url: `${url}/stored` } },
  ],
});

test('a link carries the exact text to another browser', async (t) => {
  const text = '# Gäste 🎉\nfields:\n  - {name: guest,   label: Guest}';
  const page = await open(t, site);
  await paste(page, text);
  await button(page, 'Share').click();
  await button(page, 'Copy link').click();
  await page.getByText('Copied.').waitFor();
  const link = await clipboard(page);
  assert.match(link.slice(site.length), /^#form=1\.[\w-]+$/);
  const other = await open(t, link);
  await field(other, 'Guest').waitFor();
  assert.equal(await textOf(other), text);
  await assertAccessible(other);
});

test('a broken link says why, and replaces nothing', async (t) => {
  const good = linkTo({ fields: [{ name: 'guest', label: 'Guest' }] });
  const page = await open(t, good.slice(0, -6));
  assert.match(await page.getByRole('alert').textContent(), /damaged, or was cut short/);
  await field(page, 'Skipper').fill('Ines');
  for (const [link, cause] of [
    [good.replace('form=1', 'form=2'), /version 2, and this playground reads version 1/],
    [`${site}#form=1.%%%`, /damaged/],
    [linkTo(' '.repeat(10_000_001)), /past the limit of 10 MB/],
    [`${site}#form=`, /damaged/],
    [`${site}#nothing`, /no example named "nothing"/],
  ]) {
    await page.goto(link);
    await page.getByRole('alert').getByText(cause).waitFor();
    await page.waitForURL(`${site}#signup`);
    assert.equal(await field(page, 'Skipper').inputValue(), 'Ines');
  }
});

test('a form from a link reaches no other host until the visitor agrees', async (t) => {
  const host = await otherHost(t);
  const page = await open(t, linkTo(reachingOut(host.url)));
  const refused = new Set();
  page.on(
    'console',
    (message) =>
      /Content Security Policy/.test(message.text()) &&
      refused.add(/127\.0\.0\.1:\d+(\/\w*)/.exec(message.text())?.[1]),
  );
  await page.reload();
  await page.getByText(`So far it has asked for ${new URL(host.url).host}`).waitFor();
  await stage(page).getByText('a.png').scrollIntoViewIfNeeded();
  await eventually(() =>
    assert.deepEqual(
      ['/source', '/image', '/html', '/markdown', '/stored'].filter((path) => !refused.has(path)),
      [],
    ),
  );
  await field(page, 'Guest').fill('Ines');
  await page.getByRole('tab', { name: 'HTML' }).click();
  await page.getByRole('textbox', { name: 'Generated code' }).getByText('<').first().waitFor();
  await button(page, 'Designer').click();
  await designed(page);
  await page.locator('df-designer').getByText('Preview', { exact: true }).click();
  await page.locator('df-design-preview').getByRole('link', { name: 'a.png' }).waitFor();
  assert.deepEqual([[...host.paths], host.connections], [[], 0]);

  await Promise.all([page.waitForEvent('load'), button(page, 'Allow other hosts').click()]);
  await stage(page).getByRole('combobox', { name: 'Area' }).click();
  await stage(page).getByRole('option', { name: 'North' }).click();
  assert.equal(await field(page, 'Guest').inputValue(), 'Ines');
  await stage(page).getByText('a.png').scrollIntoViewIfNeeded();
  await eventually(() =>
    assert.deepEqual([...host.paths].sort(), ['/frame', '/html', '/image', '/markdown', '/source', '/stored']),
  );
});

test('consent is for one link; edits of a link stay sealed, and an example is not', async (t) => {
  const host = await otherHost(t);
  const page = await open(t, linkTo({ fields: [{ name: 'first', label: 'First' }] }));
  await Promise.all([page.waitForEvent('load'), button(page, 'Allow other hosts').click()]);
  await field(page, 'First').waitFor();
  assert.equal(await button(page, 'Allow other hosts').count(), 0);

  await page.goto(linkTo(reachingOut(host.url)));
  await page.getByText('So far it has asked for').waitFor();
  await paste(page, { title: 'Mine', ...reachingOut(host.url) });
  await page.getByRole('combobox', { name: 'Example' }).selectOption('jet');
  await field(page, 'Employee number').waitFor();
  assert.equal(await button(page, 'Allow other hosts').count(), 0);
  await page.getByRole('combobox', { name: 'Example' }).selectOption({ label: 'From a link · Mine (edited)' });
  await stage(page).getByRole('heading', { name: 'Mine' }).waitFor();
  await page.getByText('So far it has asked for').waitFor();
  assert.deepEqual([[...host.paths], host.connections], [[], 0]);
});

test('two tabs on one example share its edits', async (t) => {
  const page = await open(t, `${site}#blank`);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await drawn(other);
  await paste(other, { fields: [{ name: 'guest', label: 'Guest' }] });
  await field(page, 'Guest').waitFor();
  assert.equal(await textOf(page), await textOf(other));
});
