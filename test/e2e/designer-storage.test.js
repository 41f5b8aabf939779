import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { attach, entry, item, keys, openDesigner, panel, saved, settle } from '../support/designer.js';
import { assertAccessible, openPage } from '../support/page.js';

const FORM = { title: 'Visit', fields: [{ name: 'guest', label: 'Guest' }] };
const LOOPAR = JSON.parse(readFileSync(new URL('../../demo/forms/loopar.json', import.meta.url), 'utf8'));

const label = (page) => panel(page).getByLabel('Label', { exact: true });

async function importFile(page, name, text) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: 'Import' }).click(),
  ]);
  await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

test('an import says what it changed, a bad file replaces nothing, and an export is the value', async (t) => {
  const page = await openDesigner(t, FORM);
  await importFile(page, 'bad.json', '{"fields": [\n{"name": }');
  assert.match(await page.getByRole('alert').textContent(), /nothing has changed.*line 2/s);
  assert.deepEqual([await saved(page), await page.evaluate('changes')], [FORM, 0]);
  await importFile(page, 'maker.json', JSON.stringify([{ name: 'town', widget: 'text', sparkle: true }]));
  await page.getByText('converted from WaveMaker').waitFor();
  await page.getByText('1 thing was changed or left out').click();
  await page.getByRole('listitem').getByText('sparkle').first().waitFor();
  await assertAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Export' }).click(),
  ]);
  assert.deepEqual(JSON.parse(readFileSync(await download.path(), 'utf8')), await saved(page));
  await page.getByRole('button', { name: 'Undo' }).click();
  assert.deepEqual(await saved(page), FORM);
});

test('half-typed metadata leaves the last good form, and an echo disturbs no typing', async (t) => {
  const page = await openDesigner(t, FORM);
  await page.evaluate(() => {
    window.designer.value = '{"fields": [{"na';
  });
  await page.getByRole('alert').waitFor();
  assert.deepEqual(await saved(page), FORM);
  await page.evaluate(() =>
    window.designer.addEventListener('change', ({ detail }) => {
      window.designer.value = JSON.stringify(detail.value);
    }),
  );
  await item(page, 'Guest').click();
  await label(page).press('End');
  await page.keyboard.type(' of honour');
  assert.deepEqual(
    [(await saved(page)).fields[0].label, await page.evaluate('changes'), await page.evaluate('designer.undo()')],
    ['Guest of honour', 10, true],
  );
});

test('a draft comes back after a reload, and is only offered for another version', async (t) => {
  const page = await openDesigner(t, FORM, { body: '<df-designer draft-key="visit"></df-designer>' });
  const reload = (value) => page.reload().then(() => attach(page, value));
  await entry(page, 'Date').click();
  const edited = await saved(page);
  await reload(FORM);
  assert.deepEqual(await saved(page), edited);
  await reload({ ...FORM, title: 'Stay' });
  await page.getByRole('button', { name: 'Restore it' }).waitFor();
  assert.equal((await saved(page)).title, 'Stay');
  await reload(FORM);
  await page.getByRole('button', { name: 'Discard it' }).click();
  await reload(FORM);
  assert.deepEqual(await saved(page), FORM);
});

test('discarding a draft of another version keeps the edits made since', async (t) => {
  const page = await openDesigner(t, FORM, { body: '<df-designer draft-key="visit"></df-designer>' });
  const reload = () => page.reload().then(() => attach(page, { ...FORM, title: 'Stay' }));
  await entry(page, 'Date').click();
  await reload();
  await entry(page, 'Rating').click();
  const edited = await saved(page);
  await page.getByRole('button', { name: 'Discard it' }).click();
  assert.deepEqual(await saved(page), edited);
  await reload();
  assert.deepEqual(await saved(page), edited);
});

test('an edit is kept under the key that it was made under', async (t) => {
  const page = await openDesigner(t, FORM, { body: '<df-designer draft-key="visit"></df-designer>' });
  await page.evaluate(() =>
    window.designer.addEventListener(
      'change',
      () => Object.assign(window.designer, { draftKey: 'stay', value: { fields: [] } }),
      { once: true },
    ),
  );
  await entry(page, 'Date').click();
  await settle(page);
  assert.deepEqual(await page.evaluate('Object.keys(localStorage)'), ['df-designer:visit']);
});

test('a Loopar entity is looked through unchanged, and saved as an entity', async (t) => {
  const page = await openDesigner(t, LOOPAR, { context: { colorScheme: 'dark' } });
  await page.evaluate(() => window.designer.focus());
  await keys(page, ...Array(20).fill('ArrowDown'));
  assert.deepEqual(
    [await saved(page), await page.evaluate('changes'), await entry(page, 'Steps').count()],
    [LOOPAR, 0, 0],
  );
  await keys(page, 'Home', 'ArrowDown', 'ArrowDown');
  await item(page, 'Boat name').click();
  await label(page).fill('Vessel');
  assert.equal(JSON.stringify(await saved(page)), JSON.stringify(LOOPAR).replace('Boat name', 'Vessel'));
  await assertAccessible(page);
});

test("in a host's form, it posts nothing and submits nothing", async (t) => {
  const page = await openDesigner(t, FORM, {
    body: '<form action="/sent"><df-designer></df-designer><button>Send</button></form>',
  });
  await item(page, 'Guest').click();
  await label(page).press('Enter');
  await page.getByRole('searchbox').press('Enter');
  await settle(page);
  assert.deepEqual(await page.evaluate(() => [location.pathname, [...new FormData(document.forms[0])]]), ['/', []]);
});

test('the designer type embeds it in a form, which otherwise fetches none of it', async (t) => {
  const page = await openPage(t, { context: { viewport: { width: 1360, height: 900 } } });
  const show = (metadata) =>
    page.evaluate(async (given) => {
      await customElements.whenDefined('dynamic-form');
      window.form = Object.assign(document.querySelector('dynamic-form'), { metadata: given });
      await window.form.updateComplete;
      return !!customElements.get('df-designer');
    }, metadata);
  assert.equal(await show(FORM), false);
  assert.equal(await show([{ element: 'designer', data: { name: 'doc_structure', label: 'Fields' } }]), true);
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ['change', 'submit']) {
      window.form.addEventListener(type, ({ detail }) => window.heard.push(detail.path ?? type));
    }
  });
  await entry(page, 'Switch').click();
  await label(page).fill('Afloat');
  await label(page).press('Enter');
  const [{ node, ...written }] = JSON.parse(await page.evaluate('form.value.doc_structure'));
  assert.deepEqual(
    [written, await page.evaluate('heard')],
    [{ element: 'switch', data: { name: 'afloat', label: 'Afloat' } }, ['/doc_structure', '/doc_structure']],
  );
  await assertAccessible(page);
  await page.evaluate('form.readonly = true');
  assert.equal(await page.getByRole('switch', { name: 'Afloat' }).isDisabled(), true);
  await page.evaluate('form.readonly = false, form.reset(), form.updateComplete');
  await page.getByText('Start with a field').waitFor();
  await importFile(page, 'other.json', JSON.stringify(FORM));
  await page.getByRole('alert').getByText('Only a form in the format "loopar"').waitFor();
  await importFile(page, 'entity.json', JSON.stringify({ name: 'Boat', doc_structure: '[{"element":"col"}]' }));
  await page.waitForFunction(() => window.form.value.doc_structure === '[{"element":"col"}]');
});
