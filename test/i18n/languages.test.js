import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, test } from 'node:test';
import { english } from '../../src/i18n/catalogue.js';
import { describe as word } from '../../src/i18n/describe.js';
import { LANGUAGES, loadMessages } from '../../src/i18n/languages/index.js';
import { Locale } from '../../src/i18n/locale.js';
import { inLanguage, registerMessages, withHostMessages } from '../../src/i18n/registry.js';

const folder = new URL('../../src/i18n/', import.meta.url);
for (const file of readdirSync(new URL('en/', folder))) {
  if (file !== 'designer.ts') await import(new URL(`en/${file}`, folder));
}

const tokensOf = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();
const textsOf = (message) => (typeof message === 'string' ? [['other', message]] : Object.entries(message));
const localeOf = async (lang) => new Locale(lang, await loadMessages(lang));

/** A category that holds a single count, as the Arabic dual does, may say it in words. */
const isOneCount = (rules, category) =>
  Array.from({ length: 200 }, (_, count) => rules.select(count)).filter((found) => found === category).length === 1;

test('every language file has its row', () => {
  assert.deepEqual(
    readdirSync(new URL('languages/', folder)).sort(),
    [...Object.keys(LANGUAGES), 'index'].map((name) => `${name}.ts`).sort(),
  );
});

for (const lang of Object.keys(LANGUAGES)) {
  const messages = await loadMessages(lang);
  const rules = new Intl.PluralRules(lang);

  describe(lang, () => {
    test('says how it was translated', () => {
      assert.match(readFileSync(new URL(`languages/${lang}.ts`, folder), 'utf8'), /^\/\/ .*model-translated/);
    });

    test('has exactly the English keys', () => {
      const lacking = (some, others) => Object.keys(some).filter((key) => !(key in others));
      assert.deepEqual(
        { missing: lacking(english, messages), unknown: lacking(messages, english) },
        { missing: [], unknown: [] },
      );
    });

    test('has the English tokens, and closes each isolate', () => {
      for (const [key, message] of Object.entries(messages)) {
        for (const [category, text] of textsOf(message)) {
          assert.ok(text, key);
          assert.deepEqual(
            tokensOf(isOneCount(rules, category) ? `${text}{count}` : text),
            tokensOf(english[key].other ?? english[key]),
            `${key}, ${category}`,
          );
          assert.equal(text.split(/[\u2066-\u2068]/).length, text.split('\u2069').length, key);
        }
      }
    });

    test('has every plural category wherever English has plurals', () => {
      for (const [key, message] of Object.entries(messages).filter(([name]) => english[name].other)) {
        assert.deepEqual(
          textsOf(message)
            .map(([category]) => category)
            .sort(),
          rules.resolvedOptions().pluralCategories.sort(),
          key,
        );
      }
    });
  });
}

test('a region, a script and a withdrawn tag find their language', async () => {
  for (const [written, lang] of [
    ['de-AT', 'de'],
    ['PT_br', 'pt'],
    ['zh-Hans-CN', 'zh'],
    ['iw', 'he'],
    ['iw_IL', 'he'],
    ['in-ID', 'id'],
  ]) {
    assert.deepEqual(await loadMessages(written), await loadMessages(lang), written);
  }
  for (const unknown of ['tlh', '', 'constructor', 'index', '../en/form']) {
    assert.equal(await loadMessages(unknown), undefined, unknown);
  }
});

test('a tag may have underscores wherever it is written', () => {
  registerMessages('fi_FI', { 'form.submit': 'Lähetä' });
  assert.equal(withHostMessages('fi-FI')['form.submit'], 'Lähetä');
  assert.equal(inLanguage({ en: 'Size', pt_BR: 'Tamanho' }, 'pt-BR'), 'Tamanho');
  assert.equal(new Locale('zh_Hans_CN').lang, 'zh-Hans-CN');
});

test('the count picks the plural', async () => {
  const [ru, ar, he] = await Promise.all(['ru', 'ar', 'iw'].map(localeOf));
  assert.deepEqual(
    [1, 3, 11, 21].map((count) => ru.text('choice.found', { count })),
    ['1 вариант', '3 варианта', '11 вариантов', '21 вариант'],
  );
  assert.equal(ar.text('choice.found', { count: 2 }), 'خياران');
  assert.equal(he.text('choice.found', { count: 2 }), 'שתי אפשרויות');
});

test('an example in a right-to-left sentence is isolated', async () => {
  for (const locale of await Promise.all(['ar', 'he'].map(localeOf))) {
    for (const code of ['email', 'url', 'tel', 'number', 'duration', 'color']) {
      assert.match(
        word({ severity: 'error', code }, locale),
        /^[^\da-z]+[\u2066\u2068][^\u2069]+\u2069\.$/,
        `${code} in ${locale.lang}`,
      );
    }
  }
});
