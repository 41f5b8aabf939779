// What the three applications have in common: a booking form, some buttons, and a list of what the framework knows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '../support/eventually.js';
import { assertAccessible } from '../support/page.js';

export function booking(part) {
  const fact = (name) => part.locator(`dt:text-is("${name}") + dd`).textContent();
  return {
    part,
    field: (label) => part.getByLabel(label),
    press: (name) => part.getByRole('button', { name }).click(),
    shows: (name, text) => eventually(async () => assert.equal(await fact(name), text)),
    holds: (value) => eventually(async () => assert.deepEqual(JSON.parse(await fact('Answers')), value)),
    displays: (label, text) => eventually(async () => assert.equal(await part.getByLabel(label).inputValue(), text)),
  };
}

/** Types 日本 as an IME does. */
export async function compose(page) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await cdp.send('Input.insertText', { text: '日本' });
}

/** `open(t)` gives `{page, scripts, form}`; `validity` is the framework's word for each of the two states. */
export function describeBooking(title, open, validity = { invalid: 'invalidHidden', valid: 'valid' }) {
  test(`${title}: answers go both ways, and typing is never rewritten`, async (t) => {
    const { page, form } = await open(t);
    await form.displays('Hours', '1');
    await form.field('Name').focus();
    await compose(page);
    await form.holds({ name: '日本', hours: 1 });
    await form.field('Hours').fill('');
    await page.keyboard.type('2.50');
    await form.field('Studio').check();
    await form.field('Projector').check();
    await form.holds({ name: '日本', hours: 2.5, room: 'Studio', projector: true });
    await form.displays('Hours', '2.50');
    await form.press('Same as last time');
    await form.displays('Name', 'Ada');
    assert.ok(await form.field('Library').isChecked());
    await form.holds({ name: 'Ada', hours: 2, room: 'Library' });
    await assertAccessible(page);
  });

  test(`${title}: it hears of validity and of a submit, and can disable the form`, async (t) => {
    const { page, form } = await open(t);
    await form.displays('Hours', '1');
    await form.shows('Validity', validity.invalid);
    await form.press('Book');
    await form.part.locator('[aria-invalid=true]').waitFor();
    await form.shows('Booked for', '');
    await form.field('Name').fill('Grace');
    await form.shows('Validity', validity.valid);
    await page.keyboard.press('Enter');
    await form.shows('Booked for', 'Grace');
    await form.field('Lock').check();
    await eventually(async () => assert.ok(await form.field('Name').isDisabled()));
    await form.field('Lock').uncheck();
    await form.field('Name').fill('Grace H');
    await form.holds({ name: 'Grace H', hours: 1 });
  });

  test(`${title}: the reader and the controls stay lazy through its bundler`, async (t) => {
    const { form, scripts } = await open(t);
    await form.field('Studio').waitFor();
    const holding = (text) => scripts().filter((script) => script.includes(text));
    const [core] = holding('formAssociated');
    for (const part of ['ui:options', 'radiogroup']) {
      assert.ok(
        holding(part).some((script) => script !== core) && !core.includes(part),
        `${part} has no chunk of its own`,
      );
    }
    assert.equal(holding('ALLOWED_TAGS').length, 0, 'The sanitiser was fetched, though nothing needs it.');
  });
}
