import assert from 'node:assert/strict';
import { test } from 'node:test';
import { entry, item, keys, openDesigner, panel, saved, settle } from '../support/designer.js';
import { assertAccessible } from '../support/page.js';
import { SWEEP } from '../support/sweeps.js';

const FORM = {
  fields: [
    { name: 'size', type: 'radio', label: 'Size', options: [1, 2], extra: { kept: true } },
    { name: 'age', type: 'integer', label: 'Age' },
    { name: 'note', label: 'Note', visibleWhen: 'size == 2' },
  ],
};

const box = (page, name) => panel(page).getByRole('textbox', { name, exact: true });

test('a rename reaches expressions, a taken name is refused, and deleting a used field warns', async (t) => {
  const page = await openDesigner(t, FORM);
  await item(page, 'Size').click();
  await box(page, 'Name').fill('age');
  await panel(page).getByText('named "age" already').waitFor();
  await keys(page, 'Enter');
  assert.deepEqual(await saved(page), FORM);
  await box(page, 'Name').fill('fit');
  await item(page, 'Note').click();
  assert.equal((await saved(page)).fields[2].visibleWhen, 'fit == 2');

  await item(page, 'Size').click();
  await keys(page, 'Delete');
  assert.match(await page.getByRole('alertdialog', { name: 'Delete Size?' }).textContent(), /Note/);
  await assertAccessible(page);
  await keys(page, 'Enter');
  assert.equal((await saved(page)).fields.length, 3);
  await keys(page, 'Delete', 'Tab', 'Enter');
  await page.getByRole('button', { name: '1 problem' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Note' }).click();
  await panel(page).getByText('No field is named "fit"').waitFor();
});

test("options are pasted as lines, and the default is chosen with the field's own control", async (t) => {
  const page = await openDesigner(t, FORM);
  await item(page, 'Size').click();
  await box(page, 'Options').fill('1\tSmall\n2 | Medium\n3\n');
  await panel(page).getByRole('radio', { name: 'Medium' }).check();
  assert.equal(await box(page, 'Options').inputValue(), '1\tSmall\n2 | Medium\n3\n');
  assert.deepEqual((await saved(page)).fields[0], {
    ...FORM.fields[0],
    options: [{ value: 1, label: 'Small' }, { value: 2, label: 'Medium' }, 3],
    default: 2,
  });
  assert.equal(await item(page, 'Size').locator('input:checked').count(), 1);
  await page.evaluate('designer.undo(), designer.undo()');
  await settle(page);
  assert.deepEqual([await box(page, 'Options').inputValue(), await saved(page)], ['1\n2', FORM]);
});

test('conditions and rules are built from clauses, or typed and checked', async (t) => {
  const page = await openDesigner(t, FORM);
  const condition = panel(page).getByRole('group', { name: 'Show when' });
  const expression = async () => (await saved(page)).fields[2].visibleWhen;
  await item(page, 'Note').click();
  await condition.getByRole('button', { name: 'Add condition' }).click();
  await condition.getByLabel('Field').last().selectOption('Age');
  await condition.getByLabel('Operator').last().selectOption('is at least');
  await condition.getByRole('textbox').pressSequentially('17.50');
  await condition.getByLabel('Match').selectOption('Any of these');
  assert.equal(await expression(), 'size == 2 || age >= 17.5');
  await assertAccessible(page);

  await condition.getByRole('button', { name: 'Type an expression' }).click();
  await condition.getByRole('textbox').fill('age > (');
  await condition.getByText('It ends too soon. Not applied yet.').waitFor();
  await item(page, 'Age').click();
  await item(page, 'Note').click();
  assert.deepEqual(
    [await condition.getByRole('textbox').inputValue(), await expression()],
    ['age > (', 'size == 2 || age >= 17.5'],
  );
  await condition.getByRole('textbox').fill('agee > 1');
  await condition.getByText('No field here is named "agee".').waitFor();

  await item(page, 'Age').click();
  await panel(page).getByText('Validation').click();
  await panel(page).getByRole('button', { name: 'Add rule' }).click();
  const rule = panel(page).getByRole('group', { name: 'Valid when' });
  await rule.getByRole('button', { name: 'Add condition' }).click();
  await rule.getByLabel('Field').selectOption('This field');
  await rule.getByLabel('Operator').selectOption('is not');
  await rule.getByRole('textbox').fill('13');
  await box(page, 'Error message').first().fill('Unlucky');
  assert.deepEqual((await saved(page)).fields[1].rules, [{ assert: '$value != 13', message: 'Unlucky' }]);
});

test('a registered control is in the palette with its own properties, and may be a container', async (t) => {
  const page = await openDesigner(t);
  await page.evaluate(async () => {
    const { registerControl } = await import('/dist/designer.js');
    customElements.define(
      'x-dial',
      class extends HTMLElement {
        set field({ turns }) {
          this.textContent = `${turns} turns`;
        }
      },
    );
    customElements.define('x-shelf', class extends HTMLElement {});
    registerControl('dial', {
      tag: 'x-dial',
      metaFields: [{ name: 'turns', type: 'integer', label: 'Turns', default: 3 }],
    });
    registerControl('shelf', { tag: 'x-shelf', container: true });
  });
  await entry(page, 'Shelf').click();
  await entry(page, 'Dial').click();
  await panel(page).getByLabel('Turns').fill('5');
  await item(page, 'Dial').getByText('5 turns').waitFor();
  assert.deepEqual(await saved(page), {
    fields: [{ type: 'shelf', label: 'Shelf', fields: [{ type: 'dial', name: 'dial', label: 'Dial', turns: 5 }] }],
  });
});

test('every entry of the palette is drawn, with its properties and no problem', SWEEP, async (t) => {
  const page = await openDesigner(t);
  const count = await page.locator('[data-entry]').count();
  const faults = await page.evaluate(async () => {
    const found = [];
    for (const button of document.querySelectorAll('[data-entry]')) {
      document.querySelector('df-design-canvas').click();
      button.click();
      await window.designer.updateComplete;
      found.push(...document.querySelector('[data-panel=properties] dynamic-form').diagnostics);
    }
    return [...found, ...window.designer.diagnostics];
  });
  assert.deepEqual(
    [faults, (await saved(page)).fields.length, await page.locator('df-notice').count()],
    [[], count, 0],
  );
  await assertAccessible(page);
});
