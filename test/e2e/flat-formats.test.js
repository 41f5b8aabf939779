import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertAccessible, openPage } from '../support/page.js';

const demo = (name) => JSON.parse(readFileSync(new URL(`../../demo/forms/${name}.json`, import.meta.url), 'utf8'));

async function open(t, metadata) {
  const page = await openPage(t, {
    body: '<dynamic-form src="/form.json"></dynamic-form>',
    routes: { '/form.json': metadata },
  });
  await page.locator('.df-control').first().waitFor();
  const form = page.locator('dynamic-form');
  await form.evaluate((element) => element.updateComplete);
  const type = async (label, text) => {
    await page.getByLabel(label).first().focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(text);
  };
  return { page, form, type, get: (property) => form.evaluate((element, name) => element[name], property) };
}

test('a JET form is filled in, with its own messages', async (t) => {
  const { page, form, type, get } = await open(t, demo('jet'));
  assert.deepEqual(await get('diagnostics'), []);
  await type('Employee number', 'E12');
  await type('Amount', '2600');
  await type('VAT rate', '7');
  await page.getByText('E12 is not an E followed by five digits.').waitFor();
  await page.getByText('A claim above €2500 needs a purchase order.').waitFor();
  await assertAccessible(page);
  await type('Employee number', 'E12345');
  await type('Amount', '48.5');
  await page.getByLabel('Category').selectOption({ label: 'Taxi' });
  await page.getByLabel('Date on the receipt').fill('2031-04-09');
  assert.equal(await form.evaluate((element) => element.validate()), true);
  assert.deepEqual(await get('value'), {
    employee: 'E12345',
    category: 'taxi',
    spentOn: '2031-04-09',
    amount: 48.5,
    vat: 0.07,
    companyCard: false,
  });
});

test('a DynamicSchema dialog submits its model, and announces Cancel', async (t) => {
  const metadata = demo('dynamic-schema');
  const { page, form, type, get } = await open(t, metadata);
  assert.deepEqual(await get('diagnostics'), []);
  await form.evaluate((element) => {
    window.heard = [];
    for (const name of ['submit', 'action']) element.addEventListener(name, ({ detail }) => window.heard.push(detail));
  });
  await page.getByLabel('Workshop', { exact: true }).selectOption({ label: 'Electrical' });
  await page.locator('output', { hasText: '31' }).waitFor();
  await type('Parts replaced', '3');
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => window.heard.length);
  await page.getByRole('button', { name: 'Cancel' }).click();
  const value = { ...metadata.model, workshopId: 31, parts: { count: 3 } };
  assert.deepEqual(await page.evaluate(() => window.heard), [{ value }, { name: 'cancel', value }]);
  await assertAccessible(page);
});

test('a WaveMaker form gives paths, unmasked text and the options’ own values', async (t) => {
  const { page, form, type, get } = await open(t, demo('wavemaker'));
  assert.deepEqual(await get('diagnostics'), []);
  await type('Full name', ' Ada ');
  await type('Mobile', '2065550142');
  await page.getByLabel('Hotel').selectOption({ label: 'Cedar Court' });
  await page.getByLabel('Parking').check();
  await type('Dietary needs', 'Halal');
  await page.keyboard.press('Enter');
  await page.getByLabel('Very good').check({ force: true });
  await page.getByLabel('Send me offers').check({ force: true });
  assert.equal(await page.getByLabel('Mobile').inputValue(), '(206) 555-0142');
  assert.equal(await form.evaluate((element) => element.validate()), true);
  const { arrival, ...value } = await get('value');
  assert.match(arrival, /^\d{4}-\d\d-\d\d$/);
  assert.deepEqual(value, {
    guest: { name: 'Ada', phone: '2065550142' },
    hotel: 9,
    nights: 2,
    room: 'Double',
    extras: ['pk'],
    diet: ['Halal'],
    lastStay: 'Very good',
    offers: 'Y',
  });
  await assertAccessible(page);
});

test('a WaveMaker binding takes up a context that comes while a person types', async (t) => {
  const { page, form, type, get } = await open(t, [
    { name: 'who', displayname: 'Who' },
    { name: 'size', displayname: 'Size', widget: 'radioset', dataset: 'bind:Variables.sizes.dataSet' },
  ]);
  assert.deepEqual(
    (await get('diagnostics')).map(({ severity, at }) => `${severity} ${at}`),
    ['warning /1/dataset'],
  );
  await type('Who', 'Ad');
  await form.evaluate((element) => {
    element.context = { Variables: { sizes: { dataSet: ['Small', 'Large'] } } };
    return element.updateComplete;
  });
  await page.keyboard.type('a');
  await page.getByLabel('Large').check();
  assert.deepEqual([await get('value'), await get('diagnostics')], [{ who: 'Ada', size: 'Large' }, []]);
});

test('WaveMaker’s rich text, upload and colour widgets are drawn', async (t) => {
  const { page, get } = await open(
    t,
    ['richtext', 'upload', 'colorpicker'].map((widget) => ({ name: widget, displayname: widget, widget })),
  );
  assert.deepEqual(
    await page.locator('dynamic-form .df-field').evaluateAll((fields) => fields.map(({ localName }) => localName)),
    ['df-richtext', 'df-file', 'df-color'],
  );
  assert.deepEqual(await get('diagnostics'), []);
});

test('WaveMaker’s items per row and devices follow the width, and no error is out of reach', async (t) => {
  const { page, form, type, get } = await open(t, [
    { name: 'side', displayname: 'Side', widget: 'radioset', dataset: 'Left,Right', itemsperrow: 'xs-1 sm-2' },
    { name: 'desk', displayname: 'Desk', required: 'true', 'mobile-display': 'false' },
  ]);
  const isOneRow = async () =>
    (await page.getByLabel('Left').boundingBox()).y === (await page.getByLabel('Right').boundingBox()).y;
  assert.equal(await isOneRow(), true);
  await page.setViewportSize({ width: 360, height: 700 });
  await page.getByLabel('Desk').waitFor({ state: 'hidden' });
  assert.equal(await isOneRow(), false);
  await form.evaluate((element) => element.submit());
  await page.getByRole('textbox', { name: 'Desk' }).waitFor();
  await type(/^Desk/, 'B12');
  assert.deepEqual(await get('value'), { desk: 'B12' });
});
