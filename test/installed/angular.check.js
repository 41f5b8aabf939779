import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { booking, compose, describeBooking } from './booking.js';
import { buildApplication, openFolder, run } from './project.js';

const folder = buildApplication('angular');

const opener = (name) => async (t) => {
  const opened = await openFolder(t, join(folder, 'dist'));
  return { ...opened, form: booking(opened.page.getByRole('region', { name })) };
};

for (const name of ['Reactive form', 'ngModel']) {
  describeBooking(`Angular, ${name}`, opener(name), { invalid: 'INVALID', valid: 'VALID' });

  test(`Angular, ${name}: the control is dirty after an edit, touched once the focus has left it, and disabled with the form`, async (t) => {
    const { page, form } = await opener(name)(t);
    await form.displays('Hours', '1');
    await form.shows('Dirty', 'false');
    await form.field('Hours').fill('3');
    await page.keyboard.press('Tab');
    await form.shows('Dirty', 'true');
    await form.shows('Touched', 'false');
    await form.field('Lock').focus();
    await form.shows('Touched', 'true');
    assert.equal(await form.part.locator('[aria-invalid=true]').count(), 0);
    await form.press('Book');
    await form.part.locator('[aria-invalid=true]').waitFor();
    await form.field('Lock').check();
    await form.shows('Validity', 'DISABLED');
  });
}

test('Angular: text that can’t be read makes the control invalid, and a reset clears the form', async (t) => {
  const { form } = await opener('Reactive form')(t);
  await form.field('Name').fill('Ada');
  await form.field('Hours').fill('');
  await form.shows('Validity', 'VALID');
  await form.shows('Last edited', '/hours');
  await form.field('Hours').fill('two');
  await form.shows('Validity', 'INVALID');
  await form.press('Start again');
  await form.displays('Name', '');
  await form.displays('Hours', '1');
  await form.shows('Dirty', 'false');
});

test('Angular: ngDefaultControl carries the value, also from an IME', async (t) => {
  const { page, form } = await opener('ngDefaultControl')(t);
  await form.displays('Hours', '1');
  await form.field('Name').focus();
  await compose(page);
  await form.holds({ name: '日本', hours: 1 });
});

test('Angular: its compiler refuses a wrong property and a wrong use of an event', () => {
  const file = join(folder, 'src/reactive-booking.ts');
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('[metadata]', 'mode="print" [metadata]').replace('detail.path', 'detail.valid'),
  );
  assert.throws(
    () =>
      run(folder, process.execPath, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js', '--outDir', 'checked'),
    ({ message }) => /"print"' is not assignable/.test(message) && /'valid' does not exist/.test(message),
  );
});
