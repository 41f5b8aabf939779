import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { compileForm } from '../../src/entries/server.ts';
import { addInSteps } from '../../src/field-types/number/stepping.js';
import { zone } from '../../src/model/rules/time.js';
import { editText } from '../../src/view/number-text.js';
import { parseTexts } from '../../src/view/page/texts.js';
import { entriesIn, submitted } from '../server/support.js';
import { liveModel, SEEDED } from '../support/live-model.js';

const LANGS = ['en', 'en-IN', 'ar-EG', 'fa', 'he', 'hi', 'de', 'de-AT', 'de-CH', 'es', 'fr', 'pl', 'pt', 'sv', 'ja'];
const REFUSED = Symbol('refused');

const open = (field, x) => liveModel([{ name: 'x', ...field }], { x });

function read(field, text, lang = 'en') {
  const parsed = parseTexts(field, [text], lang);
  return 'issue' in parsed ? REFUSED : parsed.value;
}

/** Each case is a text, what it is read as, and its language. */
async function assertReadings(field, cases, loaded) {
  const { at } = await open(field, loaded);
  for (const [text, value, lang] of cases) assert.equal(read(at('/x'), text, lang), value, JSON.stringify(text));
}

test('an amount reads back as it is shown, and with a digit added or removed', async () => {
  const field = (await open({ type: 'currency', currency: 'EUR' })).at('/x');
  const wholes = fc.integer({ min: 10, max: 1e10 });
  const property = fc.property(
    fc.constantFrom(...LANGS),
    wholes,
    fc.boolean(),
    fc.nat(),
    (lang, whole, minus, pick) => {
      const number = (digits) => Number(`${minus ? '-' : ''}${digits}.25`);
      const digits = `${whole}`;
      field.edit(number(digits));
      const shown = editText(field.value, field.spec, lang);
      const nth = pick % digits.length;
      const at = [...shown.matchAll(/\p{Nd}/gu)][nth].index;
      const splice = (text, index, removed, added) => text.slice(0, index) + added + text.slice(index + removed);
      assert.equal(read(field, shown, lang), number(digits));
      assert.equal(read(field, splice(shown, at, 0, '7'), lang), number(splice(digits, nth, 0, '7')));
      assert.equal(read(field, splice(shown, at, 1, ''), lang), number(splice(digits, nth, 1, '')));
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 1000 });
});

test('numbers are read in their common spellings, and never run together', async () => {
  await assertReadings({ type: 'number' }, [
    ['1e-7', 1e-7],
    ['1.5E+09', 1.5e9],
    ['6.02e23', 6.02e23],
    ['1.234E+03', 1234, 'de'],
    ['1,5e3', 1500, 'de'],
    ['0.99', 0.99, 'de'],
    ['0.125', 0.125, 'de'],
    ['12.50', 12.5, 'de'],
    ['−5', -5],
    ['($1,200.50)', -1200.5],
    ['- 5 €', -5],
    ['200\r\n', 200],
    ...['10\t200', '10\n200', '10; 200', '1,5', '50%', '1e999', '1e', 'e5', '(-5)'].map((text) => [text, REFUSED]),
  ]);
  const euros = [
    ['EUR 5', 5],
    ['12€50', REFUSED],
    ['1,5', REFUSED],
    ['12,50', REFUSED],
  ];
  await assertReadings({ type: 'currency', currency: 'EUR' }, euros, 1000);
  await assertReadings({ type: 'number', numberFormat: { style: 'percent' } }, [
    ['50 %', 0.5],
    ['５０％', 0.5],
  ]);
});

test('a step ends on a number that is allowed', () => {
  for (const [given, next] of [
    [[7, 5, 5, 0], 10],
    [[7, -5, 5, 0], 5],
    [[-7, 5, 5, 0], -5],
    [[10, -5, 5, 0], 5],
    [[2, 5, 5, 1], 6],
    [[-1000.1, 1000, 0, 0], -0.1],
    [['12345678901234567890', 1, 1, 0], '12345678901234567891'],
  ]) {
    assert.equal(addInSteps(...given), next);
  }
});

test('durations are read with their units', () => {
  const spellings = ['1h 30m', '1h30', '90', '1.5h', '1,5 h', '90 min.', 'PT1H30M', '1 hour and 30 minutes', '١:٣٠'];
  return assertReadings({ type: 'duration' }, [
    ...spellings.map((text) => [text, '01:30:00']),
    ['1 Std. 30 Min.', '01:30:00', 'de'],
    ['1時間30分', '01:30:00', 'ja'],
    ['P1DT5S', '24:00:05'],
    ...['1.5', '0130', 'P1M', 'P', '1h 1h', '-5m', '0.5s', '1,500 s', '1h; 30m', '1\t30'].map((text) => [
      text,
      REFUSED,
    ]),
  ]);
});

test('a pasted address is tidied, and what is left around one is refused', async () => {
  await assertReadings({ format: 'tel' }, [
    ['\u202a+1\u00a0202\u2011555\u20130143\u202c', '+1 202-555-0143'],
    ['tel:+٤٧١٢٣', '+47123'],
  ]);
  await assertReadings({ format: 'email' }, [['mailto:ada\u200b@example.com ', 'ada@example.com']]);
  await assertReadings({ format: 'url' }, [['\u200ehttps://example.com/a–b\u200b', 'https://example.com/a–b']]);
  for (const [format, good, bad] of [
    [
      'email',
      ["o'hara+x@bücher.example"],
      ['a@b.co,', '<a@b.co>', 'mailto:a@b.co', 'a\u200b@b.co', 'a@b..co', 'a@b.co.'],
    ],
    ['tel', ['(+44) 20 7946 0958 x5'], ['555 0100\n555 0101', '555\t0100']],
    ['url', ['https://example.com/a,b'], ['https://example.com,', 'https://example.com>']],
  ]) {
    for (const text of good) assert.deepEqual(await (await open({ format }, text)).errors(), [], text);
    for (const text of bad) assert.deepEqual(await (await open({ format }, text)).errors(), [`/x ${format}`], text);
  }
});

test('a mask takes a whole answer in another spelling only where it stays the same answer', async () => {
  const unchanged = (text) => [text, text];
  const expiries = ['04/2031', '2031-04', '4/31'];
  await assertReadings(
    { mask: '##/##', autocomplete: 'cc-exp' },
    expiries.map((text) => [text, '04/31']),
  );
  await assertReadings(
    { mask: '##/####', autocomplete: 'cc-exp' },
    expiries.map((text) => [text, '04/2031']),
  );
  await assertReadings({ mask: '(###) ###-####' }, [
    ['+1 202 555 0143', '(202) 555-0143'],
    ['12025550143', '(202) 555-0143'],
    ...['+45 12345678', '+44 20 7946 0958', '202\t555\t0143'].map(unchanged),
  ]);
  await assertReadings({ mask: '+33 # ## ## ## ##' }, [
    ['06 12 34 56 78', '+33 6 12 34 56 78'],
    unchanged('+47 1234567'),
  ]);
  await assertReadings({ mask: '##/##/####' }, [unchanged('1990-04-09')]);
});

test('a served page shows the lines of a text, and an edit keeps their ends', async () => {
  const form = await compileForm({ fields: [{ name: 'x' }, { name: 'y', type: 'textarea' }] });
  const options = { value: { x: 'a\nb', y: 'c\r\nd' } };
  const html = await form.render(options);
  assert.match(Object.fromEntries(entriesIn(html)).x, /^a\r?\nb$/);
  const { value } = await form.receive(submitted(html, { x: 'a\r\nb!', y: 'c\r\nd\r\ne' }), options);
  assert.deepEqual(value, { x: 'a\nb!', y: 'c\r\nd\r\ne' });
});

test('a repeated hour is kept, and a time that would be stored as another is refused', async (t) => {
  const [spring, autumn] = ['2031-03-09T07:00Z', '2031-11-02T06:00Z'].map(Date.parse);
  t.mock.method(zone, 'offsetAt', (instant) => (instant >= spring && instant < autumn ? -240 : -300));
  async function edited(valueFormat, loaded, ...texts) {
    const { at, errors } = await open({ type: 'datetime', valueFormat }, loaded);
    for (const text of texts) at('/x').edit(text, { text });
    return (await errors())[0] ?? at('/x').cell.stored;
  }
  const [noon, minuteLater] = ['2031-11-02T12:30', '2031-11-02T01:31'];
  assert.equal(await edited('utc', '2031-11-02T06:30:00Z', noon, '', minuteLater), '2031-11-02T06:31:00.000Z');
  assert.equal(await edited('offset', '2031-11-02T05:30:00Z', minuteLater), '2031-11-02T01:31:00-04:00');
  assert.equal(await edited('timestamp', autumn, minuteLater), autumn + 31 * 60_000);
  assert.equal(await edited('yyyy-MM-dd HH:mm Z', '2031-11-02 01:30 -0500', minuteLater), '2031-11-02 01:31 -0500');
  assert.equal(await edited('utc', undefined, '2031-03-09T02:30'), '/x datetime');
  assert.equal(await edited('dd/MM/yy HH:mm', undefined, '1950-03-09T02:30'), '/x min');
});
