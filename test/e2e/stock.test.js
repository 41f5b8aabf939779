// The stock-keeping application, as `npm start` serves it: the binder, its handler and PGlite behind <uimf-form>.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { startDemo } from '../../demo/server.mjs';
import { assertAccessible, openPage } from '../support/page.js';

let demo;
before(async () => {
  demo = await startDemo();
  // The first request starts the database, which takes longer than a page waits on a busy machine.
  assert.equal((await fetch(`${demo.url}/stock/api/form/metadata`)).status, 200);
});
after(() => demo.close());

const open = (t, route) => openPage(t, { url: `${demo.url}/stock/#/form/${route}` });
const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();
const rowOf = (page, text) => page.getByRole('row').filter({ hasText: text });
const cellOf = (page, text, name) => rowOf(page, text).getByRole('cell', { name, exact: true });
const firstRowIs = (page, text) => page.locator('tbody tr:first-child', { hasText: text }).waitFor();

async function pick(scope, label, typed, option) {
  const box = scope.getByRole('combobox', { name: label });
  await box.clear();
  await box.pressSequentially(typed);
  await scope.getByRole('option', { name: option }).click();
}

async function assertErrorAt(control, text) {
  await control.and(control.page().locator('[aria-invalid="true"]')).waitFor();
  const description = await control.evaluate((element) =>
    element
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => document.getElementById(id)?.textContent)
      .join(' '),
  );
  assert.match(description, text);
  await control.and(control.page().locator(':focus')).waitFor();
  assert.equal(await control.page().getByRole('button', { name: 'Try again' }).count(), 0);
}

const post = (form, values) =>
  fetch(`${demo.url}/stock/api/forms/${form}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(values),
  });

test('the overview leads to the products, which page, sort and are searched', async (t) => {
  const page = await openPage(t, { url: `${demo.url}/stock/` });
  await cellOf(page, 'Hazelnut syrup', 'Sold out').waitFor();
  await assertAccessible(page);

  await page.getByRole('link', { name: 'Products' }).click();
  await firstRowIs(page, 'Assam breakfast');
  await assertAccessible(page);
  await press(page, 'Next');
  await firstRowIs(page, 'Descaler');
  await press(page, 'Price');
  await firstRowIs(page, 'Group gasket');
  await press(page, 'Price');
  await firstRowIs(page, 'Paper cups 350 ml');

  await page.getByLabel('Name or SKU').pressSequentially('1 kg');
  await page.getByLabel('Category').selectOption({ label: 'Coffee' });
  await pick(page, 'Supplier', 'harb', 'Harbourside Roasters');
  await press(page, 'Search');
  await firstRowIs(page, 'Decaf espresso');
  assert.equal(await page.locator('tbody tr').count(), 3);

  await page.reload();
  await firstRowIs(page, 'Decaf espresso');
  await page.waitForFunction(() =>
    [...document.querySelectorAll('input')].some(({ value }) => value === 'Harbourside Roasters'),
  );
});

test('a product is loaded, refused for a taken SKU, and saved', async (t) => {
  const page = await open(t, 'products?search=rooibos');
  await page.getByRole('link', { name: 'Rooibos, 500 g' }).click();
  await page.getByRole('heading', { name: 'Rooibos, 500 g' }).waitFor();
  await cellOf(page, 'Delivery', '66').waitFor();
  await assertAccessible(page);

  await page.getByLabel('Price in euros').fill('11.25');
  await pick(page, 'Supplier', 'alt', 'Altura Coffee Importers');
  await page.getByLabel('SKU').fill('TEA-101');
  await press(page, 'Save');
  await assertErrorAt(page.getByLabel('SKU'), /Assam breakfast, 500 g” has this SKU/);

  await page.getByLabel('SKU').fill('TEA-190');
  await page.keyboard.press('Enter');
  await page.getByText('Saved Rooibos, 500 g.').waitFor();
  await cellOf(page, 'TEA-190', '€11.25').waitFor();
  await cellOf(page, 'TEA-190', 'Altura Coffee Importers').waitFor();
});

test('a new product is added', async (t) => {
  const page = await open(t, 'product');
  await page.getByRole('heading', { name: 'New product' }).waitFor();
  for (const [label, text] of [
    ['Name', 'Yerba <b>mate</b>'],
    ['SKU', 'TEA-300'],
    ['Price in euros', '9'],
    ['Reorder at', '0'],
  ]) {
    await page.getByLabel(label).fill(text);
  }
  await page.getByLabel('Category').selectOption({ label: 'Milk and syrups' });
  await pick(page, 'Supplier', 'mist', 'Mistleaf Tea Company');
  await press(page, 'Save');
  await cellOf(page, 'Yerba <b>mate</b>', 'Sold out').waitFor();
});

test('stock is adjusted in a modal, and the table follows', async (t) => {
  const page = await open(t, 'products?search=knock');
  await press(rowOf(page, 'Knock box'), 'Adjust');
  const modal = page.getByRole('dialog');
  await modal.getByRole('heading', { name: 'Knock box: 12 on hand' }).waitFor();
  await modal.getByLabel('Reason').selectOption({ label: 'Breakage' });
  await modal.getByLabel('Quantity').fill('13');
  await press(modal, 'Record');
  await assertErrorAt(modal.getByLabel('Quantity'), /Enter 12 or less/);
  await assertAccessible(page);

  await modal.getByLabel('Quantity').fill('9');
  await press(modal, 'Record');
  await modal.waitFor({ state: 'hidden' });
  await cellOf(page, 'Knock box', '3').waitFor();
  await cellOf(page, 'Knock box', 'Low').waitFor();
});

test('a bulk action changes the selected products alone', async (t) => {
  const page = await open(t, 'products?search=SYR');
  for (const name of ['Vanilla', 'Caramel']) await rowOf(page, name).getByRole('checkbox').check();
  await press(page, 'Change supplier');
  await pick(page.getByRole('dialog'), 'New supplier', 'north', 'Northfield Dairy');
  await press(page, 'Move products');
  await page.getByText('Moved 2 products.').waitFor();
  for (const name of ['Vanilla', 'Caramel']) await cellOf(page, name, 'Northfield Dairy').waitFor();
  await cellOf(page, 'Hazelnut', 'Copper Pan Syrups').waitFor();
});

test('an uploaded count is applied whole or not at all', async (t) => {
  const page = await open(t, 'count');
  async function apply(text) {
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'shelves.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
    await press(page, 'Apply count');
  }
  await apply('CLN-104,40\nXXX-999,1\n');
  await page.getByText('No product has the SKU “XXX-999”').first().waitFor();
  await apply('\ufeffSKU;Quantity\r\nCLN-104;40\r\nCLN-104;1\r\nCLN-101;53\r\n');
  await page.getByText('Counted 2 products and corrected 1.').waitFor();
  for (const amount of ['45', '41']) await cellOf(page, 'CLN-104', amount).waitFor();
  await assertAccessible(page);
});

test('text stays text in SQL, and the server checks what no browser did', async () => {
  const products = async (values) => (await (await post('products', values)).json()).products;
  const all = await products({});
  assert.deepEqual(await products({ page: { orderBy: 'name; drop table products' } }), all);
  for (const search of ["' or 1=1 --", '%']) assert.equal((await products({ search })).totalCount, 0);
  assert.deepEqual(await products({ page: { pageIndex: Number.MAX_SAFE_INTEGER, pageSize: 1000 } }), {
    results: [],
    totalCount: all.totalCount,
  });

  const refused = await post('product', {
    Operation: 'Post',
    name: 'A',
    sku: 'a',
    category: 'Toys',
    supplier: 99,
    price: -1,
    reorderAt: 1,
  });
  assert.deepEqual(
    (await refused.json()).errors.map(({ pointer }) => pointer),
    ['/sku', '/category', '/supplier', '/price'],
  );
  assert.equal((await post('product', { id: 99_999_999_999 })).status, 404);
});
