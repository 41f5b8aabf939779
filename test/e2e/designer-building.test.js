import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  drag,
  entry,
  item,
  keys,
  line,
  openDesigner,
  panel,
  pointIn,
  said,
  saved,
  settle,
  tabTo,
} from '../support/designer.js';
import { assertAccessible } from '../support/page.js';

const ORDER = {
  fields: [
    {
      type: 'row',
      weights: [50, 50],
      fields: [
        { type: 'column', fields: [{ type: 'text', name: 'customer', label: 'Customer' }] },
        { type: 'column', fields: [{ type: 'checkbox', name: 'gift', label: 'Gift' }] },
      ],
    },
    { type: 'textarea', name: 'note', label: 'Note', visibleWhen: 'gift' },
    { type: 'list', name: 'lines', label: 'Lines', fields: [{ type: 'number', name: 'price', label: 'Price' }] },
    { type: 'number', name: 'total', label: 'Total', compute: 'sum(lines.price)' },
  ],
};
const ANSWERS = { customer: 'Ada', gift: true, note: 'Enjoy', lines: [{ price: 2.5 }, { price: 4 }], total: 6.5 };

const answers = (page) => page.locator('df-design-preview dynamic-form').evaluate((form) => form.value);
const names = (fields) => fields.map(({ name, fields: inner }) => name ?? names(inner));

test('a form is built from nothing by mouse, and filled in', async (t) => {
  const page = await openDesigner(t);
  await assertAccessible(page);
  async function add(type, label, to, at) {
    await drag(page, entry(page, type), to, at);
    await panel(page).getByLabel('Label', { exact: true }).fill(label);
  }
  await drag(page, entry(page, 'Row'), page.getByText('Start with a field'));
  await add('Text', 'Customer', item(page, 'Column 1'));
  await add('Checkbox', 'Gift', item(page, 'Column 2'));
  await add('List', 'Lines', item(page, 'Row'), [0.5, 0.98]);
  await add('Number', 'Price', item(page, 'Lines'));
  await add('Number', 'Total', item(page, 'Lines'), [0.5, 0.99]);
  const calculate = panel(page).getByRole('group', { name: 'Calculate' });
  await calculate.getByRole('button').click();
  await calculate.getByLabel('Insert a field').selectOption('Sum of Lines › Price');
  await add('Long text', 'Note', item(page, 'Total'), [0.3, 0.8]);
  const condition = panel(page).getByRole('group', { name: 'Show when' });
  await condition.getByRole('button', { name: 'Add condition' }).click();
  await condition.getByLabel('Field').selectOption('Gift');
  await drag(page, item(page, 'Note'), item(page, 'Lines'), [0.3, 0.01]);
  assert.deepEqual(await saved(page), ORDER);
  await assertAccessible(page);

  await page.getByRole('button', { name: 'Preview' }).click();
  const form = page.locator('df-design-preview');
  await form.getByLabel('Customer').fill('Ada');
  assert.equal(await form.getByLabel('Note').count(), 0);
  await form.getByLabel('Gift').check();
  await form.getByLabel('Note').fill('Enjoy');
  for (const [index, price] of ['2.5', '4'].entries()) {
    await form.getByRole('button', { name: /^Add/ }).click();
    await form
      .getByRole('textbox', { name: 'Price' })
      .or(form.getByRole('spinbutton', { name: 'Price' }))
      .nth(index)
      .fill(price);
  }
  assert.deepEqual(await answers(page), ANSWERS);
  const widths = [];
  for (const name of ['Phone width', 'Tablet width', 'Full width']) {
    await page.getByRole('button', { name }).click();
    widths.push((await form.locator('.dfd-sheet').boundingBox()).width);
  }
  assert.deepEqual([widths[0], widths[1], widths[2] > 1200], [375, 820, true]);
  await assertAccessible(page);
});

test('the same form is built by keyboard alone, with each step announced', async (t) => {
  const page = await openDesigner(t);
  const add = (type, label) => keys(page, '/', `"${type}`, 'Enter', 'Enter', `"${label}`, 'Enter');
  await tabTo(page, page.getByRole('searchbox'));
  await keys(page, 'ArrowDown', 'Enter');
  assert.equal(await said(page), 'Row added to Form, position 1 of 1.');
  await add('text', 'Customer');
  await add('checkbox', 'Gift');
  await keys(page, 'Alt+ArrowDown');
  assert.equal(await said(page), 'Gift moved to Column 2, position 1 of 1.');
  await add('long', 'Note');
  await keys(page, 'Alt+ArrowLeft', 'Alt+Enter');
  await tabTo(page, panel(page).getByRole('button', { name: 'Add condition' }).first());
  await keys(page, 'Enter', '"G', 'Escape');
  await add('list', 'Lines');
  await add('number', 'Price');
  await keys(page, 'Home');
  await add('number', 'Total');
  await keys(page, 'Alt+Enter');
  await tabTo(page, panel(page).getByRole('group', { name: 'Calculate' }).getByRole('button'));
  await keys(page, 'Enter', '"sum(lines.price)', 'Escape');
  assert.deepEqual(await saved(page), ORDER);

  await tabTo(page, page.getByRole('button', { name: 'Preview' }), 'Shift+Tab');
  await keys(page, 'Enter');
  const form = page.locator('df-design-preview');
  await tabTo(page, form.getByLabel('Customer'));
  await keys(page, '"Ada', 'Tab', 'Space', 'Tab', '"Enjoy');
  for (const price of ['"2.5', '"4']) {
    await tabTo(page, form.getByRole('button', { name: /^Add/ }));
    await keys(page, 'Enter');
    await page.waitForFunction(() => document.activeElement.name === 'price');
    await keys(page, price);
  }
  assert.deepEqual(await answers(page), ANSWERS);
});

test('a finger drags by the grip and after a long press, in a narrow page', async (t) => {
  const page = await openDesigner(
    t,
    { fields: [{ name: 'a' }, { name: 'b' }] },
    { context: { viewport: { width: 360, height: 780 }, hasTouch: true, isMobile: true } },
  );
  const cdp = await page.context().newCDPSession(page);
  const touch = (type, point) => cdp.send('Input.dispatchTouchEvent', { type, touchPoints: point ? [point] : [] });
  async function slide(from, to, isHeld) {
    await touch('touchStart', from);
    if (!isHeld) await touch('touchMove', { x: from.x, y: from.y + 20 });
    await page.locator('.dfd-dragged').waitFor();
    await touch('touchMove', to);
    await touch('touchEnd');
    await page.locator('.dfd-dragged').waitFor({ state: 'detached' });
  }
  await slide(await pointIn(entry(page, 'Card')), await pointIn(item(page, 'b'), [0.5, 0.2]), true);
  await settle(page);
  await item(page, 'a').tap();
  await slide(await pointIn(page.locator('.dfd-grip')), await pointIn(item(page, 'Card'), [0.5, 0.6]));
  assert.deepEqual(names((await saved(page)).fields), [['a'], 'b']);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await assertAccessible(page);
});

test('a container is not dropped into itself, Escape ends a drag, and the outline takes drops', async (t) => {
  const value = {
    fields: [{ type: 'card', label: 'Outer', fields: [{ type: 'card', label: 'Inner', fields: [] }] }, { name: 'a' }],
  };
  const page = await openDesigner(t, value);
  await drag(page, item(page, 'Outer').locator('.dfd-text').first(), item(page, 'Inner'), [0.5, 0.6], () =>
    page.locator('.dfd-dragged', { hasText: 'inside itself' }).waitFor(),
  );
  await drag(page, item(page, 'a'), item(page, 'Inner'), [0.5, 0.6], () => page.keyboard.press('Escape'));
  assert.deepEqual([await saved(page), await page.evaluate('changes')], [value, 0]);
  await page.getByRole('tab', { name: 'Outline' }).click();
  await drag(page, line(page, 'a'), line(page, 'Inner'));
  assert.deepEqual(names((await saved(page)).fields), [[['a']]]);
  await keys(page, 'ArrowLeft', 'ArrowLeft');
  assert.equal(await line(page, 'Inner').getAttribute('aria-expanded'), 'false');
  await assertAccessible(page);
});

test('keys and the menu duplicate, cut, copy, paste, delete and undo', async (t) => {
  const page = await openDesigner(t, { fields: [{ name: 'a' }, { type: 'card', label: 'Box', fields: [] }] });
  const shape = async () => names((await saved(page)).fields);
  await item(page, 'a').click();
  await keys(page, 'Control+d', 'Control+x', 'ArrowDown', 'Control+v');
  assert.deepEqual(await shape(), ['a', ['a2']]);
  await keys(page, 'Control+c', 'Home', 'Control+v', 'ArrowUp', 'Shift+F10');
  await assertAccessible(page);
  await keys(page, 'End', 'Enter');
  assert.deepEqual([await shape(), await said(page)], [['a', [], 'a3'], 'a2 deleted.']);
  await keys(page, 'Control+z', 'Control+z', 'Control+Shift+z');
  assert.deepEqual(await shape(), ['a', ['a2'], 'a3']);
  await keys(page, '?');
  await page.getByRole('dialog', { name: 'Keyboard shortcuts' }).waitFor();
  await assertAccessible(page);
  await keys(page, 'Escape');
  assert.equal(await page.evaluate(() => document.activeElement.localName), 'df-design-node');
});

test('rows take presets, tabs gain and lose pages, and a paragraph is edited in place', async (t) => {
  const page = await openDesigner(t);
  await entry(page, 'Tabs').click();
  await panel(page).getByRole('button', { name: 'Add page' }).click();
  await panel(page).getByRole('button', { name: 'Remove Page 1' }).click();
  await entry(page, 'Row').click();
  await panel(page)
    .getByRole('button', { name: /^6 columns/ })
    .click();
  await page.locator('[data-page]', { hasText: 'Page 2' }).dblclick();
  await keys(page, '"First', 'Enter');
  await entry(page, 'Paragraph').click();
  await item(page, 'Write your text here.').dblclick();
  await keys(page, '"One', 'Shift+Enter', '"Two', 'Enter', 'F2', '"Not this', 'Escape');
  const [first, third] = (await saved(page)).fields[0].fields;
  assert.deepEqual(
    [first.label, first.fields, third.label, third.fields[0].fields.length],
    ['First', [{ type: 'paragraph', text: 'One\nTwo' }], 'Page 3', 6],
  );
});
