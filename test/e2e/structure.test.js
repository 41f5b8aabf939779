import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { assertAccessible, openPage } from '../support/page.js';

const order = JSON.parse(readFileSync(new URL('../../demo/forms/order.json', import.meta.url), 'utf8'));

const show = (page, properties) =>
  page.evaluate(async (given) => {
    await customElements.whenDefined('dynamic-form');
    window.form = document.querySelector('dynamic-form');
    window.form.addEventListener('submit', ({ detail }) => {
      window.sent = detail.value;
    });
    await Object.assign(window.form, given).updateComplete;
  }, properties);

test('the order form is filled in and sent by keyboard alone, on a dark phone', async (t) => {
  const page = await openPage(t, { context: { viewport: { width: 360, height: 700 }, colorScheme: 'dark' } });
  await page.evaluate(() =>
    Object.assign(document.documentElement.style, { colorScheme: 'dark', background: 'Canvas' }),
  );
  await show(page, { metadata: order });
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((node) => node.matches(':focus'))); presses++) {
      assert.ok(presses < 30, `Tab reaches ${target}`);
      await page.keyboard.press('Tab');
    }
  };
  const fill = async (label, text) => {
    await tabTo(page.getByLabel(label).filter({ visible: true }).last());
    await page.keyboard.type(text);
  };
  const arrive = async (name) => {
    await page.getByRole('group', { name }).and(page.locator(':focus')).waitFor();
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), 'no sideways scrolling');
  };

  await fill('Company', 'Joinery');
  await fill('Contact person', 'Kim');
  await fill(/^Email/, 'kim@example.com');
  await fill('We will collect', ' \n');
  await arrive('Step 2 of 4: Goods');
  await fill('Article', 'Oak');
  await fill('Agreed price', '100');
  await tabTo(page.getByRole('button', { name: 'Duplicate line 1' }));
  await page.keyboard.press('Enter');
  await page.getByRole('group', { name: 'Line 2' }).locator(':focus').waitFor();
  await fill('Quantity', '2\n');
  await arrive('Step 3 of 4: Payment');
  await fill('Send the invoice to', 'books@example.com');
  await fill('We accept', ' \n');
  await arrive('Step 4 of 4: Review');
  await assertAccessible(page);
  await tabTo(page.getByRole('button', { name: 'Place order' }));
  await page.keyboard.press('Enter');
  await page.waitForFunction(() => window.sent);
  const { lines, total, payment, address } = await page.evaluate(() => window.sent);
  assert.deepEqual(
    [lines.map(({ amount }) => amount), total, payment, address],
    [[100, 200], 363, { invoiceEmail: 'books@example.com', method: 'invoice' }, undefined],
  );
});

test('a finger drags a row down a list that scrolls under it', async (t) => {
  const page = await openPage(t, { context: { viewport: { width: 360, height: 400 }, hasTouch: true } });
  const words = Array.from({ length: 12 }, (_, index) => `w${index}`);
  await show(page, { metadata: { fields: [{ name: 'words', type: 'list', label: 'Words' }] }, value: { words } });
  const { x, y } = await page.locator('.df-grip').first().boundingBox();
  const cdp = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', { x: x + 10, y: y + 15 });
  await touch('touchMove', { x: x + 10, y: 390 });
  await page.locator('[data-drop=after]').waitFor();
  await touch('touchEnd');
  await page.waitForFunction(() => window.form.value.words[0] !== 'w0');
  assert.deepEqual(await page.evaluate(() => window.form.value.words), [...words.slice(1), 'w0']);
});

test('a double click on Next does not send the form', async (t) => {
  const page = await openPage(t);
  await show(page, {
    metadata: {
      fields: [
        {
          type: 'steps',
          fields: [
            { name: 'a', label: 'A' },
            { name: 'b', label: 'B' },
          ],
        },
      ],
      actions: [{ type: 'submit', label: 'Send' }],
    },
  });
  await page.getByRole('button', { name: 'Next' }).dblclick();
  await page.getByRole('button', { name: 'Send' }).waitFor();
  assert.equal(await page.evaluate(() => window.form.validate().then(() => window.sent)), undefined);
});
