import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, openPage } from '../support/page.js';

const ORDER = {
  fields: [
    { name: 'name', label: { en: 'Your name', de: 'Ihr Name', fr: 'Votre nom' }, required: true },
    { name: 'note', label: 'Note' },
    { name: 'price', label: 'Price', type: 'number' },
  ],
  actions: [{ type: 'submit' }, { name: 'cancel' }],
};

/** Draws a form, which the page then knows as `form`. */
async function openForm(t, lang, metadata = ORDER, { before, ...properties } = {}) {
  const page = await openPage(t, { body: '' });
  await before?.(page);
  await page.evaluate(
    async ([tag, given]) => {
      document.documentElement.lang = tag;
      window.form = Object.assign(
        document.querySelector('main').appendChild(document.createElement('dynamic-form')),
        given,
      );
      await window.form.updateComplete;
    },
    [lang, { ...properties, metadata }],
  );
  return page;
}

const errorsOf = (page) =>
  page.evaluate(async () => {
    await window.form.validate();
    return window.form.messages.map(({ text }) => text);
  });
const valueOf = (page) => page.evaluate(() => window.form.value);
const button = (page, name) => page.getByRole('button', { name, exact: true });
const setLang = (page, lang, selector = 'html') =>
  page.locator(selector).evaluate((element, tag) => {
    element.lang = tag;
    return window.form.updateComplete;
  }, lang);
const register = (page, lang, messages) =>
  page.evaluate(async (given) => (await import('/dist/dynamic-form.js')).registerMessages(...given), [lang, messages]);
const languagesFetched = (page) =>
  page.evaluate(() =>
    performance.getEntriesByType('resource').flatMap(({ name }) => /\/(\w\w|translation)\.js$/.exec(name)?.[1] ?? []),
  );

test('a region falls back to its language, an unknown language to English, and only what is needed is fetched', async (t) => {
  const page = await openForm(t, 'en-GB');
  assert.deepEqual(await languagesFetched(page), []);
  await setLang(page, 'de-AT');
  assert.deepEqual(await errorsOf(page), ['Füllen Sie dieses Pflichtfeld aus.']);
  for (const unknown of ['tlh', 'not a tag']) {
    await setLang(page, unknown);
    assert.deepEqual(await errorsOf(page), ['Fill in this required field.']);
  }
  assert.deepEqual(await languagesFetched(page), ['translation', 'de']);
});

test('a host adds a language, and replaces one message of German or of English', async (t) => {
  const page = await openForm(t, 'fi-FI');
  await register(page, 'fi', { 'form.submit': 'Lähetä' });
  await button(page, 'Lähetä').waitFor();
  assert.deepEqual(await errorsOf(page), ['Fill in this required field.']);

  await register(page, 'de', { 'form.submit': 'Bestellen' });
  await setLang(page, 'de-CH');
  await button(page, 'Bestellen').waitFor();
  await button(page, 'Abbrechen').waitFor();

  await setLang(page, 'en');
  await register(page, 'en', { 'error.required': '{label} is needed.' });
  await page.getByText('Your name is needed.').first().waitFor();
});

test('a change of lang on any ancestor applies at once, and keeps the text and the focus', async (t) => {
  const page = await openForm(t, 'en');
  await page.evaluate(() => {
    const host = document
      .querySelector('main')
      .appendChild(Object.assign(document.createElement('div'), { id: 'host' }));
    host.attachShadow({ mode: 'open' }).appendChild(document.createElement('section')).append(window.form);
  });
  await page.getByLabel('Price').fill('1,234.5');
  await errorsOf(page);
  await page.getByLabel('Note').pressSequentially('ac');
  await page.keyboard.press('ArrowLeft');

  for (const [selector, lang, label, submit, error, price] of [
    ['html', 'de', 'Ihr Name', 'Absenden', 'Füllen Sie dieses Pflichtfeld aus.', /^1234,5$/],
    ['#host', 'ja', 'Your name', '送信', 'この項目は必須です。', /^1,?234\.5$/],
    ['#host section >> nth=0', 'fr', 'Votre nom', 'Envoyer', 'Remplissez ce champ obligatoire.', /^1234,5$/],
  ]) {
    await setLang(page, lang, selector);
    await page.getByRole('textbox', { name: label }).waitFor();
    await button(page, submit).waitFor();
    await page.locator('.df-message', { hasText: error }).waitFor();
    assert.match(await page.getByLabel('Price').inputValue(), price);
    await page.keyboard.type('b');
  }
  assert.deepEqual(await valueOf(page), { note: 'abbbc', price: 1234.5 });
});

test('a language file that fails leaves English, and is asked for again at the next change', async (t) => {
  const page = await openForm(t, 'de', ORDER, {
    before: (opened) => opened.route('**/de.js', (route) => route.abort(), { times: 1 }),
  });
  await page.getByLabel('Price').fill('1,5');
  assert.deepEqual(await errorsOf(page), ['Fill in this required field.']);
  assert.deepEqual(await valueOf(page), { price: 1.5 });
  await setLang(page, 'en');
  await setLang(page, 'de');
  await button(page, 'Absenden').waitFor();
});

test('an ambiguous number is an error that shows the spelling, and the keypad types the decimal mark', async (t) => {
  const page = await openForm(t, 'de', { fields: ORDER.fields.slice(1) });
  await page.getByLabel('Price').pressSequentially('1,234.5');
  assert.deepEqual(await errorsOf(page), ['Geben Sie eine Zahl ein, z. B. 1234,5.']);

  for (const [label, text] of [
    ['Price', '1,250'],
    ['Note', '1.250'],
  ]) {
    await page.getByLabel(label, { exact: true }).fill('1');
    // Playwright's keypad has Num Lock off, which Shift turns round.
    await page.keyboard.press('Shift+NumpadDecimal');
    await page.keyboard.type('250');
    assert.equal(await page.getByLabel(label, { exact: true }).inputValue(), text);
  }
  assert.deepEqual(await valueOf(page), { note: '1.250', price: 1.25 });
});

test('lists of answers, dates and file sizes follow the language', async (t) => {
  const fields = [
    { name: 'sizes', type: 'checkboxes', options: ['S', 'M'] },
    { name: 'day', type: 'date' },
  ];
  const viewed = await openForm(t, 'ja', { fields }, { mode: 'view', value: { sizes: ['S', 'M'], day: '2031-04-09' } });
  await viewed.getByText('S、M').waitFor();
  await viewed.getByText('2031/04/09').waitFor();

  const page = await openForm(t, 'fr', { fields: [{ name: 'scan', type: 'file', maxSize: 1500 }] });
  await page.getByText('Jusqu’à 1,5 ko').waitFor();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'scan.txt', mimeType: 'text/plain', buffer: Buffer.alloc(2000) });
  await page.locator('.df-message', { hasText: 'un fichier de 1,5 ko au maximum' }).waitFor();
});

test('messages, notes and captions may be given per language', async (t) => {
  const page = await openForm(t, 'de', {
    fields: [
      { name: 'name', required: true, messages: { required: { en: 'Who are you?', de: 'Wer sind Sie?' } } },
      {
        name: 'stay',
        type: 'range',
        notes: [{ text: { en: 'In nights', de: 'In Nächten' }, severity: 'info' }],
        captions: [{ en: 'Least', de: 'Wenigstens' }, 'Max'],
      },
    ],
  });
  await page.getByText('In Nächten').waitFor();
  await page.getByLabel('Wenigstens').waitFor();
  assert.ok((await errorsOf(page)).includes('Wer sind Sie?'));
});

test('right to left, a row and its buttons start at the right', async (t) => {
  const page = await openForm(t, 'ar', ORDER, { dir: 'rtl', direction: 'row', maxColumns: 3 });
  const leftOf = async (locator) => (await locator.boundingBox()).x;
  assert.ok((await leftOf(page.getByLabel('Note'))) > (await leftOf(page.getByLabel('Price'))));
  assert.ok((await leftOf(button(page, 'إرسال'))) > (await leftOf(button(page, 'إلغاء'))));
  await errorsOf(page);
  await assertAccessible(page);
});

test('right to left, numbers and addresses keep their order and stand at the right', async (t) => {
  const fields = [
    { name: 'low', type: 'number' },
    { name: 'span', type: 'range' },
    { name: 'phone', format: 'tel' },
  ];
  const page = await openForm(t, 'he', { fields }, { dir: 'rtl' });
  const looks = await page
    .locator('input')
    .evaluateAll((inputs) =>
      inputs.map((input) => `${getComputedStyle(input).direction} ${getComputedStyle(input).textAlign}`),
    );
  assert.deepEqual(looks, Array(4).fill('ltr right'));
});
