import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { eventually } from '../support/eventually.js';
import { assertAccessible, openPage } from '../support/page.js';

const NAME = { name: 'name', label: 'Name' };
const actions = [{ type: 'submit', label: 'Send' }];
const element = (attributes, metadata = { fields: [NAME], actions }) =>
  `<dynamic-form ${attributes}><script type="application/json">${JSON.stringify(metadata)}</script></dynamic-form>`;
const pageOf = (status, html) => (_, response) => response.writeHead(status, { 'content-type': 'text/html' }).end(html);
const shows = (page, name) =>
  eventually(async () => assert.equal(await page.getByRole('textbox', { name: 'Name' }).inputValue(), name));
const drafts = (page) => page.evaluate(() => Object.values(localStorage).map((text) => JSON.parse(text).value.name));
const press = (page, name) => page.getByRole('button', { name }).click();

test('a tab that goes on from another’s draft leaves it to that tab, also when it sends', async (t) => {
  const first = await openPage(t, { body: element('draft-key="k" action="/save"'), routes: { '/save': {} } });
  await first.getByLabel('Name').fill('One');
  await eventually(async () => assert.deepEqual(await drafts(first), ['One']));
  const opened = first.context().waitForEvent('page');
  await first.evaluate(() => void window.open('/', '', 'noopener'));
  const second = await opened;
  await shows(second, 'One');
  await second.getByLabel('Name').fill('Two');
  await eventually(async () => assert.deepEqual((await drafts(first)).sort(), ['One', 'Two']));
  await first.reload();
  await shows(first, 'One');
  await press(second, 'Send');
  await eventually(async () => assert.deepEqual(await drafts(first), ['One']));
});

test('a draft opens at the step that was reached', async (t) => {
  const step = (field) => ({ type: 'section', fields: [field] });
  const fields = [{ type: 'steps', fields: [step(NAME), step({ name: 'town', label: 'Town' })] }];
  const page = await openPage(t, { body: element('draft-key="k"', { fields }) });
  await page.getByLabel('Name').fill('Ada');
  await press(page, 'Next');
  await page.getByLabel('Town').waitFor();
  await page.reload();
  await page.getByLabel('Town').waitFor();
});

test('a draft that version 0.1.0 wrote is restored', async (t) => {
  const sample = JSON.parse(readFileSync(new URL('../samples/draft-1.json', import.meta.url)));
  const page = await openPage(t);
  await page.evaluate(({ metadata, record, key, draft }) => {
    localStorage.setItem(key, JSON.stringify({ ...draft, saved: Date.now() }));
    Object.assign(document.querySelector('dynamic-form'), { metadata, value: record, draftKey: 'sample' });
  }, sample);
  await shows(page, 'Ada King');
  assert.deepEqual(
    [await page.evaluate('document.querySelector("dynamic-form").value'), await page.getByLabel('Age').inputValue()],
    [{ ...sample.record, name: 'Ada King' }, '3..'],
  );
});

test('what a host’s form has posted is offered when the form is opened again', async (t) => {
  const body = `<form action="/save" method="post">${element('draft-key="k"')}</form>`;
  const page = await openPage(t, { body, routes: { '/save': pageOf(500, '<a href="/">Start again</a>') } });
  await page.getByLabel('Name').fill('Ada');
  await page.evaluate('document.querySelector("dynamic-form").updateComplete');
  await press(page, 'Send');
  await page.getByText('Start again').click();
  await page.getByText('If they didn’t arrive').waitFor();
  await shows(page, '');
  await assertAccessible(page);
  await press(page, 'Restore them');
  await shows(page, 'Ada');
});

test('a redirect to a sign-in page keeps the draft, and one to a thank-you page ends it', async (t) => {
  const targets = ['/enter', '/thanks'];
  const routes = {
    '/save': (_, response) => response.writeHead(303, { location: targets.shift() }).end(),
    '/enter': pageOf(200, '<input type="password">'),
    '/thanks': pageOf(200, '<!doctype html>Thank you'),
  };
  const page = await openPage(t, { body: element('draft-key="k" action="/save"'), routes });
  await page.getByLabel('Name').fill('Ada');
  await press(page, 'Send');
  await page.getByRole('alert').filter({ hasText: 'sign in' }).waitFor();
  assert.deepEqual(await drafts(page), ['Ada']);
  await press(page, 'Try again');
  await eventually(async () => assert.deepEqual(await drafts(page), []));
});

test('Back restores a form that stands alone, until it has been sent', async (t) => {
  const body = `${element('')}<a href="/terms">Terms</a>`;
  const page = await openPage(t, { body, routes: { '/terms': pageOf(200, 'Small print') } });
  const leaveAndReturn = async () => {
    await page.getByText('Terms').click();
    await page.getByText('Small print').waitFor();
    await page.goBack();
    await page.waitForLoadState('networkidle');
  };
  const loaded = page.waitForResponse(/alone/);
  await page.getByLabel('Name').fill('Ada');
  await page.evaluate((url) => import(url).then(() => {}), (await loaded).url());
  await leaveAndReturn();
  await shows(page, 'Ada');
  await press(page, 'Send');
  await leaveAndReturn();
  await shows(page, '');
});

test('coloured text is edited and shown without breaking the page’s policy', async (t) => {
  const red = (text) => `<p style="text-align:right"><span style="color:red">${text}</span></p>`;
  const metadata = { fields: [{ name: 'x', type: 'richtext', label: 'Story' }], value: { x: red('ab') } };
  const page = await openPage(t, { body: element('', metadata) });
  const form = page.locator('dynamic-form');
  await page.getByRole('textbox').focus();
  for (const key of ['End', 'ArrowLeft', 'Enter', 'c']) await page.keyboard.press(key);
  await eventually(async () => assert.equal(await form.evaluate(({ value }) => value.x), red('a') + red('cb')));
  await form.evaluate((node) => Object.assign(node, { mode: 'view' }).updateComplete);
  assert.equal(await page.getByText('cb').evaluate((node) => getComputedStyle(node).color), 'rgb(255, 0, 0)');
});

test('<uimf-form> takes a redirect to a sign-in address for a failure', async (t) => {
  const routes = {
    '/api/form/metadata/Join': (_, response) => response.writeHead(302, { location: '/Account/Login' }).end(),
    '/Account/Login': {},
  };
  const head = '<script type="module" src="/dist/uimf.js"></script>';
  const page = await openPage(t, { head, body: '<uimf-form form="Join"></uimf-form>', routes });
  await page.getByRole('alert').filter({ hasText: 'sign in' }).waitFor();
});
