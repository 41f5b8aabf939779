import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { readNumber } from '../../src/i18n/numbers.js';
import { SEEDED } from '../support/live-model.js';

// prettier-ignore
const LOCALES = [
  'en', 'en-IN', 'ar', 'ar-EG', 'cs', 'da', 'de', 'de-CH', 'es', 'fa', 'fr', 'he', 'hi', 'id', 'it', 'ja', 'ko', 'nl',
  'pl', 'pt', 'pt-PT', 'ru', 'sv', 'tr', 'uk', 'zh',
];

test('what a locale writes, it reads', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...LOCALES),
      fc.integer(),
      fc.nat(4),
      fc.boolean(),
      (lang, whole, places, useGrouping) => {
        const number = Number(`${whole}e-${places}`);
        assert.equal(
          Number(readNumber(number.toLocaleString(lang, { maximumFractionDigits: 4, useGrouping }), lang)),
          number,
        );
      },
    ),
    { ...SEEDED, numRuns: 1000 },
  );
});

test('half-typed and foreign spellings are read where they are clear', () => {
  for (const [text, lang, digits] of [
    ['0.', 'en', '0'],
    ['.5', 'en', '0.5'],
    ['+7', 'en', '7'],
    ['１２．５', 'ja', '12.5'],
    ['١٢٫٥', 'ar', '12.5'],
    ['1.5', 'fr', '1.5'],
    ['1 234,5', 'de', '1234.5'],
    ['$5', 'en', '5'],
  ]) {
    assert.equal(readNumber(text, lang), digits, text);
  }
});

test('an ambiguous number is never guessed', () => {
  for (const [text, lang] of [
    ['1,5', 'en'],
    ['1,23', 'en'],
    ['0,123', 'en'],
    ['1.2345', 'de'],
    ['1,234.5', 'de'],
    ['1.234', 'fr'],
    ['1.2.3', 'en'],
    ['-', 'en'],
    ['1,234e3', 'en'],
    ['1-2', 'en'],
  ]) {
    assert.equal(readNumber(text, lang), undefined, `${text} in ${lang}`);
  }
});

const COMMA = ['cs', 'da', 'de', 'es', 'fr', 'id', 'it', 'nl', 'pl', 'pt', 'ru', 'sv', 'tr', 'uk'];
const POINT = ['en', 'ar', 'he', 'hi', 'ja', 'ko', 'zh'];

test('each language reads the spaces, apostrophes and digits that keyboards give', () => {
  for (const lang of [...COMMA, ...POINT]) {
    const mark = COMMA.includes(lang) ? ',' : '.';
    for (const whole of [
      '1234',
      ' 1234',
      '1 234',
      '1\u00a0234',
      '1\u202f234',
      "1'234",
      '1’234',
      '١٢٣٤',
      '۱۲۳۴',
      '१२३४',
      '１２３４',
    ]) {
      assert.equal(readNumber(`${whole}${mark}5`, lang), '1234.5', `${whole} in ${lang}`);
    }
  }
  for (const [text, lang, digits] of [
    ['12,34,567.5', 'hi', '1234567.5'],
    ['١٬٢٣٤٫٥', 'ar', '1234.5'],
    ['12。5', 'zh', '12.5'],
    ['ー５', 'ja', '-5'],
    ['−5,5', 'sv', '-5.5'],
    ['12,50 €', 'fr', '12.50'],
  ]) {
    assert.equal(readNumber(text, lang), digits, text);
  }
});

test('no language guesses at mixed marks, a power or a currency between digits', () => {
  for (const lang of [...COMMA, ...POINT]) {
    const foreign = COMMA.includes(lang) ? '.' : ',';
    for (const text of [
      `1 234${foreign}567`,
      `1'234${foreign}567`,
      `1234${foreign}567`,
      '10²',
      '1½',
      '12€50',
      '12 € 500',
      '1 5',
    ]) {
      assert.equal(readNumber(text, lang), undefined, `${text} in ${lang}`);
    }
  }
});

test('the table in the manual is true', () => {
  const rows = [
    ...readFileSync(new URL('../../docs/languages.md', import.meta.url), 'utf8').matchAll(
      /^\| `(\d[^`]*)` \| (.*) \|$/gm,
    ),
  ];
  assert.ok(rows.length > 0);
  for (const [, text, read] of rows) {
    assert.equal(['en', 'de', 'fr'].map((lang) => readNumber(text, lang) ?? 'error').join(' | '), read, text);
  }
});
