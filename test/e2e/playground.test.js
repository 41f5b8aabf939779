import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { buildPlayground } from '../../demo/playground/build.mjs';
import { startDemo } from '../../demo/server.mjs';
import { eventually } from '../support/eventually.js';
import { assertAccessible, openPage } from '../support/page.js';
import {
  button,
  clipboard,
  CONTEXT,
  designed,
  drawn,
  editor,
  field,
  hostSite,
  paste,
  shownValue,
  stage,
  textOf,
} from '../support/playground.js';
import { SWEEP } from '../support/sweeps.js';

const site = await hostSite();
const EXAMPLES = JSON.parse(readFileSync(new URL('../../demo/forms/index.json', import.meta.url), 'utf8'));
const GUEST =
  '{ "fields":  [\n  // Who comes\n  {"name": "guest", "label": "Guest", "required": true},\n' +
  '  {"name": "town", "label": "Town"} ],\n  "actions": [{"type": "submit", "label": "Send"}] }';

async function open(t, { text, fragment = 'blank', context } = {}) {
  const page = await openPage(t, { url: `${site}#${fragment}`, context: { ...CONTEXT, ...context } });
  await drawn(page);
  if (text) {
    await paste(page, text);
    await field(page, 'Guest').waitFor();
  }
  return page;
}

const reads = (locator, expected) => eventually(async () => assert.match(await locator.textContent(), expected));
const isFocused = (locator) =>
  eventually(async () => assert.ok(await locator.evaluate((element) => element.matches(':focus'))));
const pick = (page, id) => page.getByRole('combobox', { name: 'Example' }).selectOption(id);
const set = (page, name, label) =>
  page.getByRole('region', { name: 'Settings' }).getByRole('combobox', { name }).selectOption({ label });

test('examples of all eight formats open under a deep path, each detected and without a problem', async (t) => {
  const page = await open(t, { fragment: '' });
  const missing = [];
  page.on('response', (response) => response.status() >= 400 && missing.push(response.url()));
  const formats = new Set();
  for (const { file } of EXAMPLES.toReversed()) {
    const earlier = await stage(page).locator('#sheet > dynamic-form').elementHandle();
    await pick(page, file.replace('.json', ''));
    await page.waitForFunction((form) => !form.isConnected, earlier);
    await drawn(page);
    const format = await page.getByLabel('Detected format').textContent();
    formats.add(format);
    assert.ok((await page.locator('#examples :checked').textContent()).startsWith(`${format} · `), file);
    assert.equal(
      await page.locator('#verdict').textContent(),
      'No problems',
      `${file}: ${await page.locator('#problems').textContent()}`,
    );
    assert.ok((await stage(page).locator('input').count()) > 0, file);
  }
  assert.equal(formats.size, 8);
  assert.deepEqual(missing, []);
  assert.equal(await page.getByRole('navigation', { name: 'Applications' }).count(), 0);
});

test('the demo server has it as its front page, with links to the applications that it runs', async (t) => {
  await buildPlayground();
  const demo = await startDemo();
  t.after(() => demo.close());
  const page = await openPage(t, { url: demo.url });
  await field(page, 'Skipper').waitFor();
  const links = page.getByRole('navigation', { name: 'Applications' }).getByRole('link');
  await links.nth(1).waitFor();
  assert.deepEqual(await links.evaluateAll((all) => all.map((link) => link.href)), [
    `${demo.url}/stock/`,
    `${demo.url}/signup/`,
  ]);
});

test('half-typed metadata leaves the last good form and its answers', async (t) => {
  const page = await open(t, { text: GUEST });
  await field(page, 'Guest').fill('Ines');
  for (const [text, cause] of [
    ['{"fields": [\n{"name": "gu', /^Line 2 .*not valid JSON/],
    ['{"fiel": []}', /in no known format/],
    [' ', /no metadata yet/],
    ['null', /in no known format/],
    ['fields:\n  - a: [', /not valid YAML/],
  ]) {
    await paste(page, text);
    await reads(page.getByRole('list', { name: 'Problems' }), cause);
    assert.ok(await page.getByText('Showing the last form that could be read').isVisible());
    assert.equal(await field(page, 'Guest').inputValue(), 'Ines');
  }
  await paste(page, 'fields:\n  - name: guest\n    label: Visitor\n    autofocus: true');
  assert.equal(await field(page, 'Visitor').inputValue(), 'Ines');
  assert.equal(await page.getByLabel('Detected format').textContent(), 'Definition, in YAML');
  assert.deepEqual(await shownValue(page), { guest: 'Ines' });
  await isFocused(editor(page));
});

test('a diagnostic is marked at its line, and its entry leads there', async (t) => {
  const page = await open(t);
  await paste(page, '{"fields": [\n{"name": "a"},\n{"name": "b",\n"visibleWhen": "a >"}]}');
  await page
    .getByRole('list', { name: 'Problems' })
    .getByRole('button', { name: /^Line 4/ })
    .click();
  assert.equal(await page.locator('.cm-lintRange').textContent(), '"visibleWhen"');
  await isFocused(editor(page));
  await page.keyboard.insertText('"label": "B", ');
  assert.match(await textOf(page), /\n"label": "B", "visibleWhen"/);
  await page.keyboard.press('Tab');
  assert.equal(await editor(page).evaluate((element) => element.matches(':focus')), false);
});

test('members and values of a definition are completed, in JSON and in YAML', async (t) => {
  const page = await open(t);
  async function complete(typed, option) {
    await page.keyboard.type(typed);
    await page
      .getByRole('option', { name: option, exact: true, selected: true })
      .and(page.locator('.cm-tooltip li'))
      .waitFor();
    await page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)').waitFor();
    await page.keyboard.press('Enter');
  }
  await paste(page, '{"fields": [{"name": "a", }]}');
  for (let count = 0; count < 3; count++) await page.keyboard.press('ArrowLeft');
  await complete('"typ', 'type');
  await complete('rati', 'rating');
  await complete(', labe', 'label');
  await page.keyboard.type('Stars');
  assert.equal(await textOf(page), '{"fields": [{"name": "a", "type": "rating", "label": "Stars"}]}');

  await paste(page, 'layout:\n  maxColumns: 2\nfields:\n- type: row\n  fields:\n    - name: a\n      ');
  await complete('requ', 'required');
  await complete('tr', 'true');
  assert.match(await textOf(page), /\n {6}required: true$/);
});

test('edits survive a reload and another example, and a revert can be undone', async (t) => {
  const page = await open(t, { text: GUEST });
  await pick(page, 'jet');
  await field(page, 'Employee number').waitFor();
  await pick(page, { label: 'Definition · Start from scratch (edited)' });
  await field(page, 'Guest').waitFor();
  await paste(page, `${GUEST} oops`);
  await page.goto(site);
  await eventually(async () => assert.equal(await textOf(page), `${GUEST} oops`));
  await button(page, 'Revert my edits').click();
  await field(page, 'Name').waitFor();
  await page.keyboard.press('ControlOrMeta+z');
  assert.equal(await textOf(page), `${GUEST} oops`);
});

test('a browser that stores nothing says so, and the edits last as long as the page', async (t) => {
  const page = await open(t);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await paste(page, GUEST);
  await page.getByRole('alert').getByText('will not store your edits').waitFor();
  await pick(page, 'jet');
  await field(page, 'Employee number').waitFor();
  await pick(page, 'blank');
  await field(page, 'Guest').waitFor();
});

test('the settings change layout, language, mode and theme, and keep the answers', async (t) => {
  const page = await open(t, { text: GUEST });
  const top = async (name) => (await field(page, name).boundingBox()).y;
  await field(page, 'Town').fill('Porto');
  await set(page, 'Columns', 'Two');
  await eventually(async () => assert.equal(await top('Guest'), await top('Town')));
  await set(page, 'Columns', 'One');
  const { x } = await field(page, 'Town').boundingBox();
  await set(page, 'Labels', 'Beside');
  await eventually(async () => assert.ok((await field(page, 'Town').boundingBox()).x > x + 100));

  assert.equal(await page.getByRole('combobox', { name: 'Language' }).getByRole('option').count(), 21);
  await set(page, 'Language', 'Arabic');
  await button(page, 'validate()').click();
  await reads(stage(page), /\p{Script=Arabic}/u);
  assert.equal(await field(page, 'Town').evaluate((input) => getComputedStyle(input).direction), 'rtl');

  await set(page, 'Mode', 'View');
  await stage(page).getByText('Porto').waitFor();
  assert.equal(await stage(page).locator('input').count(), 0);
  await set(page, 'Theme', 'Dark');
  await page.reload();
  await drawn(page);
  assert.equal(await field(page, 'Town').evaluate((input) => getComputedStyle(input).colorScheme), 'dark');
});

test('the buttons call the methods, and the log lists the events', async (t) => {
  const page = await open(t, { text: GUEST });
  const log = page.getByRole('list', { name: /^Events/ });
  const isInvalid = (name, expected) =>
    eventually(async () => assert.equal((await field(page, name).getAttribute('aria-invalid')) === 'true', expected));
  await button(page, 'showMessages()').click();
  await isInvalid('Guest', true);
  await button(page, 'reset()').click();
  await isInvalid('Guest', false);
  await button(page, 'validate()').click();
  await reads(log, /validate\(\) → false/);
  await page.getByRole('combobox', { name: /^Field for focusOn/ }).selectOption({ label: 'Town' });
  await button(page, 'showMessages([…])').click();
  await isInvalid('Town', true);
  await button(page, 'Clear').click();
  await button(page, 'focusOn(field)').click();
  await isFocused(field(page, 'Town'));
  await page.keyboard.type('X');
  await field(page, 'Guest').fill('Ines');
  await page.keyboard.press('Enter');
  await reads(
    log,
    /^submit {"\w+":.*beforesubmit .*validchange valid.*change \/guest.*change \/town.*focusOn\('\/town'\) $/,
  );
  assert.deepEqual(await shownValue(page), { guest: 'Ines', town: 'X' });
});

test('HTML, SQL, types and schema load on demand and follow the text; the snippet works in another page', async (t) => {
  const page = await open(t, { text: GUEST });
  const code = page.getByRole('textbox', { name: 'Generated code' });
  assert.deepEqual(
    await page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .filter((name) => /\/(server|designer)\.js/.test(name)),
    ),
    [],
  );
  await set(page, 'Language', 'German');
  await page.getByRole('tab', { name: 'Form' }).focus();
  for (const expected of [
    /<dynamic-form lang="de">/,
    /<input [^>]*name="guest"/,
    /create table[^]*"guest"/i,
    /guest: string/,
    /"required": \["guest"\]/,
  ]) {
    await page.keyboard.press('ArrowRight');
    await reads(code, expected);
  }
  await page.getByRole('tab', { name: 'SQL' }).click();
  await page.getByRole('combobox', { name: 'Dialect' }).selectOption('mysql');
  await paste(page, { fields: [{ name: 'berth', label: 'Berth </script><!--' }] });
  await reads(code, /`berth`/);

  await page.getByRole('tab', { name: 'Snippet' }).click();
  await reads(code, /"berth"/);
  await button(page, 'Copy').click();
  await page.getByText('Copied.').waitFor();
  const snippet = await clipboard(page);
  const other = await openPage(t, {
    head: '',
    routes: {
      '/': (_, response) => {
        response.removeHeader('content-security-policy');
        response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(snippet);
      },
    },
  });
  const logged = other.waitForEvent('console', (message) => message.type() === 'log');
  await other.getByRole('textbox', { name: 'Berth </script><!--' }).fill('B4');
  await other.keyboard.press('Enter');
  assert.deepEqual(await (await logged).args()[0].jsonValue(), { berth: 'B4' });
});

test('edits go to the designer and back, and the text keeps its format until one is made there', async (t) => {
  const page = await open(t, { text: GUEST });
  const addDate = () => page.locator('df-designer').getByRole('button', { name: 'Date', exact: true }).click();
  async function design(work) {
    await button(page, 'Designer').click();
    await designed(page);
    await work();
    await button(page, 'Code').click();
  }
  await field(page, 'Guest').fill('Ines');
  await design(() => page.locator('df-designer').getByText('Town').first().waitFor());
  assert.equal(await textOf(page), GUEST);
  await design(async () => {
    await addDate();
    await page.locator('df-designer').getByRole('button', { name: /^Undo/ }).click();
  });
  await eventually(async () => assert.equal(await textOf(page), GUEST));
  await design(addDate);
  await stage(page).locator('input[type=date]').waitFor();
  assert.equal(JSON.parse(await textOf(page)).fields[2].type, 'date');
  assert.equal(await field(page, 'Guest').inputValue(), 'Ines');
  await editor(page).press('ControlOrMeta+z');
  assert.equal(await textOf(page), GUEST);

  await paste(page, 'fields:\n  - name: guest\n');
  await design(addDate);
  await eventually(async () => assert.match(await textOf(page), /^fields:\n {2}- name: guest\n[^]*type: date/));

  await paste(page, '{"fields": [\n{');
  await button(page, 'Designer').click();
  await page.getByText('Mend line 2 first').waitFor();
  assert.equal(await textOf(page), '{"fields": [\n{');
});

for (const [colorScheme, width] of [
  ['light', 1400],
  ['dark', 1400],
  ['light', 360],
  ['dark', 360],
]) {
  test(`axe finds nothing, and nothing sticks out, in ${colorScheme} at ${width} px`, SWEEP, async (t) => {
    const page = await open(t, { fragment: 'signup', context: { colorScheme, viewport: { width, height: 900 } } });
    async function check() {
      await assertAccessible(page);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
    }
    await check();
    await button(page, 'Designer').click();
    await designed(page);
    await check();
    await button(page, 'Code').click();
    await paste(page, '{"fields": [1, true,\n{');
    await page.getByRole('tab', { name: 'HTML' }).click();
    await reads(page.getByRole('textbox', { name: 'Generated code' }), /<form/);
    await reads(page.locator('#verdict'), /1 error/);
    await check();
    await button(page, 'Share').click();
    await page.getByRole('dialog').waitFor();
    await check();
  });
}
