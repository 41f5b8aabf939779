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

/** Not `openPage`, which fails a test at any breach of a policy: here the policy is meant to refuse things. */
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

const frame = (url, more) => ({ type: 'iframe', label: 'Terms', url: `${url}/frame`, ...more });
const heldFrames = (within, host) => within.getByText(`Terms: a page from ${new URL(host.url).host} is held back`);

/** Waits for this many notices inside `within`, and then checks that nothing has reached the host. */
async function assertHeldBack(within, host, count) {
  await eventually(async () => assert.equal(await heldFrames(within, host).count(), count));
  assert.deepEqual([await within.page().locator('iframe').count(), host.connections], [0, 0]);
}

test('a frame from a link is held back wherever it stands, in every mode, and after an edit', async (t) => {
  const host = await otherHost(t);
  const fields = [
    frame(host.url),
    frame(host.url, { type: ' IFrame ' }),
    frame(host.url, { mask: '#' }),
    { type: 'card', fields: [frame(host.url)] },
    { name: 'rows', type: 'list', fields: [{ name: 'a' }, frame(host.url)], default: [{ a: 'x' }] },
    { name: 'shown', type: 'checkbox', label: 'Show more' },
    frame(host.url, { visibleWhen: 'shown' }),
  ];
  const page = await open(t, linkTo({ fields }));
  await assertHeldBack(stage(page), host, 5);
  await page.getByText(`So far it has asked for ${new URL(host.url).host}.`).waitFor();
  await assertAccessible(page, stage(page));
  await stage(page).getByLabel('Show more').check();
  await assertHeldBack(stage(page), host, 6);
  await page.getByRole('region', { name: 'Settings' }).getByLabel('Mode').selectOption({ label: 'View' });
  await stage(page).getByRole('checkbox').waitFor({ state: 'detached' });
  await assertHeldBack(stage(page), host, 6);
  await paste(page, `fields: [{type: iframe, label: Terms, url: "${host.url}/later"}]`);
  await assertHeldBack(stage(page), host, 1);
});

test('a frame is held back in a designer, also when the page has drawn one before the link', async (t) => {
  const host = await otherHost(t);
  const page = await open(t, `${site}#blank`);
  await paste(page, { fields: [{ type: 'iframe', label: 'Own', url: 'forms/terms.html' }] });
  await stage(page).locator('iframe').waitFor();

  const designer = { type: 'designer', default: { fields: [frame(host.url)] } };
  const fields = [frame(host.url), { ...designer, name: 'edited' }, { ...designer, name: 'shown', readonly: true }];
  await page.goto(linkTo({ fields }));
  await assertHeldBack(stage(page), host, 3);
  await button(page, 'Designer').click();
  const studio = page.locator('#studio');
  await assertHeldBack(studio.locator('df-design-canvas'), host, 1);
  await studio.getByText('Preview', { exact: true }).click();
  await assertHeldBack(studio.locator('df-design-preview').first(), host, 3);
});

test('markup in a link gets no frame, and no hint to connect ahead', async (t) => {
  const host = await otherHost(t);
  const markup = `<p>Planted</p>
    <iframe src="${host.url}/frame"></iframe><iframe srcdoc="<img src=${host.url}/inner>"></iframe>
    <object data="${host.url}/object"></object><embed src="${host.url}/embed">
    <link rel="preconnect" href="${host.url}"><link rel="prefetch" href="${host.url}/prefetch">
    <meta http-equiv="refresh" content="0; url=${host.url}/refresh">
    <script type="speculationrules">{"prefetch": [{"urls": ["${host.url}/rules"]}]}</script>
    <p><a href="${host.url}/link">Elsewhere</a></p>`.replace(/\n */g, '');
  const fields = [
    { type: 'html', text: markup },
    { type: 'markdown', text: markup },
    { name: 'source', hidden: true, default: markup },
    { type: 'html', compute: 'source' },
    { name: 'story', type: 'richtext', default: markup },
    { name: 'notes', type: 'markdown-editor', default: markup, readonly: true },
  ];
  const page = await open(t, linkTo({ fields }));
  const planted = stage(page).getByText('Planted', { exact: true });
  await eventually(async () => assert.ok((await planted.count()) >= 4));
  await stage(page).getByRole('link', { name: 'Elsewhere' }).first().hover();
  await page.getByRole('region', { name: 'Settings' }).getByLabel('Mode').selectOption({ label: 'View' });
  await eventually(async () => assert.equal(await planted.count(), 5));
  await page.getByRole('tab', { name: 'HTML' }).click();
  await page.getByRole('textbox', { name: 'Generated code' }).getByText('<').first().waitFor();
  assert.equal(await page.locator('main').locator('iframe, object, embed, link, meta, script').count(), 0);
  assert.equal(host.connections, 0);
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
