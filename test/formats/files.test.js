import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { stringify } from 'yaml';
import { compileForm } from '../../src/entries/server.ts';

const CLEAN = {
  title: 'Café “€”',
  fields: [
    { name: 'day', type: 'date', default: '2031-04-09' },
    { name: 'ok', type: 'radio', options: ['no', 'yes'] },
  ],
};
const TEXT = JSON.stringify(CLEAN, undefined, 2);
const { definition } = await compileForm(CLEAN);

describe('a file as people save it', () => {
  const variants = {
    'with a byte-order mark': Buffer.from(`\ufeff${TEXT}`),
    'in UTF-16': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
    'in UTF-16 with no mark': Buffer.from(TEXT, 'utf16le'),
    'in big-endian UTF-16': Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16(),
    'in Windows-1252': Buffer.from(TEXT.replace('“€”', '\x93\x80\x94'), 'latin1'),
    'with CRLF, comments and trailing commas': `// Note: a comment\n${TEXT}`
      .replace('"yes"', '"yes", /* more */')
      .replaceAll('\n', '\r\n'),
    'with types in capitals': TEXT.replace('"date"', '"Date"').replace('"radio"', '"RADIO"'),
    'as YAML': stringify(CLEAN),
    'as YAML with CR': stringify(CLEAN).replaceAll('\n', '\r'),
    'as YAML in UTF-16 with CRLF': Buffer.from(
      `\ufeff# A form\r\n${stringify(CLEAN).replaceAll('\n', '\r\n')}`,
      'utf16le',
    ),
  };
  for (const [name, file] of Object.entries(variants)) {
    it(`gives the same definition ${name}`, async () =>
      assert.deepEqual((await compileForm(file)).definition, definition));
  }

  const shouted = {
    'JSON Schema': {
      schema: { type: 'object', properties: { n: { type: 'integer' }, t: { type: 'string' } } },
      uiSchema: { t: { 'ui:widget': 'textarea' } },
    },
    JET: { n: { type: 'number', labelHint: 'N' } },
    WaveMaker: [{ name: 'n', type: 'integer', widget: 'slider' }],
    Loopar: [{ element: 'textarea', data: { name: 't' } }],
    DynamicSchema: [{ title: 'N', field: 'n', dataType: { type: 'number' } }],
    UIMF: { id: 'f', inputFields: [{ id: 'n', type: 'number' }] },
  };
  for (const [format, metadata] of Object.entries(shouted)) {
    it(`gives the same fields for ${format} with names in capitals`, async () => {
      const text = JSON.stringify(metadata);
      const [clean, loud] = await Promise.all(
        [text, text.replace(/(?<=(type|widget|element)":")\w+/g, (name) => name.toUpperCase())].map((each) =>
          compileForm(each),
        ),
      );
      assert.deepEqual(loud.definition.fields, clean.definition.fields);
      assert.equal((await loud.validate({ n: 'x', t: {} })).valid, false);
    });
  }

  it('reports a repeated key, in JSON that is otherwise sound and in YAML', async () => {
    for (const text of ['{"fields": [{"name": "a",\n"name" : "b"}]}', 'fields: [{name: a,\n  name: b}]']) {
      assert.deepEqual((await compileForm(text)).diagnostics, [
        {
          severity: 'warning',
          at: '/fields/0/name',
          text: 'The key "name" is repeated on line 2; the last one counts.',
        },
      ]);
    }
  });

  it('says that it has guessed a code page', async () =>
    assert.match((await compileForm(variants['in Windows-1252'])).diagnostics[0].text, /line 2.*Windows-1252/));

  it('names the cause and the line of what can’t be read', async () => {
    await assert.rejects(compileForm('{\n"fields": [}'), /JSON at line 2/);
    await assert.rejects(compileForm('fields:\n  - name: a\n   label: b'), /YAML at line 3/);
    await assert.rejects(
      compileForm(Buffer.concat([Buffer.from('\ufeff{\n"'), Buffer.from([0xff])])),
      /broken UTF-8 at line 2/,
    );
    await assert.rejects(compileForm(Buffer.from([0x89, 0x50, 0, 0])), /not text/);
    const bomb = Array.from(
      { length: 12 },
      (_, level) => `a${level}: &a${level} [${Array(9).fill(level ? `*a${level - 1}` : 1)}]`,
    ).join('\n');
    await assert.rejects(compileForm(bomb), /can't be read as YAML/);
  });
});
