import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { applyEdit } from '../../src/field-types/text/mask/edit.js';
import { fromHtml } from '../../src/model/features/delta/from-html.js';
import { toHtml } from '../../src/model/features/delta/to-html.js';
import { Intake } from '../../src/model/features/files/intake.js';
import { Mask } from '../../src/model/rules/mask.js';
import { liveModel, SEEDED } from '../support/live-model.js';

const open = (field, x) => liveModel([{ name: 'x', ...field }], { x });
const fileOf = (name, type = '') => new File(['abc'], name, { type });

const VERDICTS = [
  [
    { type: 'file', accept: 'image' },
    [
      [fileOf('a.heic')],
      [{ name: 'a', src: '/a' }],
      ['/b.JPG?v=1'],
      [fileOf('a.exe'), 'fileType'],
      ['/a.pdf', 'fileType'],
    ],
  ],
  [
    { type: 'file', accept: 'text/csv, *.pdf' },
    [[fileOf('a.csv', 'application/vnd.ms-excel')], [fileOf('A.PDF')], [fileOf('a.pdf.exe'), 'fileType']],
  ],
  [
    { type: 'file', maxSize: 2 },
    [
      ['data:;base64,YWI='],
      ['data:;base64,YWJj', 'fileSize'],
      [{ name: 'a', size: 1, src: 'data:;base64,YWJj' }, 'fileSize'],
      [7, 'type'],
      [{}, 'type'],
      [['/a'], 'type'],
    ],
  ],
  [
    { type: 'file', multiple: true, max: 1, required: true, valueFormat: 'json' },
    [['[{"name":"a"}]'], ['/a.png'], ['[]', 'required'], ['["/a","/b"]', 'max']],
  ],
  [
    { type: 'range', min: 0, max: 10 },
    [
      [{ from: 0, to: 0 }],
      [{ to: 3 }],
      [{ from: 10, to: 9 }, 'rangeOrder'],
      [{ from: -1 }, 'min'],
      [{ to: 'x' }, 'number'],
      [[1, 2], 'type'],
    ],
  ],
  [
    { type: 'range', format: 'date', max: '2031-12-31', required: true },
    [
      [{ from: '2031-01-01' }, 'rangeEnds'],
      [{}, 'required'],
      [{ from: '2031-02-30' }, 'date'],
      [{ to: '2032-01-01' }, 'max'],
    ],
  ],
  [
    { type: 'color' },
    [
      ['#ABC'],
      ['RebeccaPurple'],
      ['rgb(1 2 3 / 50%)'],
      ['oklch(0.7 0.1 200deg)'],
      ['#abcde', 'color'],
      ['bluish', 'color'],
      ['red;top:0', 'color'],
    ],
  ],
  [
    { type: 'color', valueFormat: 'rgba', required: true },
    [
      ['{"r":0,"g":0,"b":0,"a":1}'],
      ['{"r":0,"g":0,"b":0,"a":0}', 'required'],
      ['{"color":"","alpha":0.5}', 'required'],
      ['{"r":300}', 'color'],
    ],
  ],
  [{ type: 'signature' }, [['data:image/png;base64,AA=='], ['javascript:alert(1)', 'type']]],
  [{ type: 'richtext', required: true }, [['<p><img src="/a"></p>'], ['<p><br></p>', 'required']]],
  [{ type: 'richtext', valueFormat: 'delta', required: true }, [['plain'], ['{"ops":[{"insert":"\\n"}]}', 'required']]],
  [
    { type: 'json', valueFormat: 'json', required: true },
    [['null'], ['""'], ['"a"'], ['', 'required'], ['{a', 'json']],
  ],
  [{ mask: '1-##' }, [['1-23'], ['23', 'mask'], ['1-2', 'mask']]],
  [{ mask: '1-##', unmask: true }, [['23'], ['1-23', 'mask']]],
];

for (const [field, cases] of VERDICTS) {
  test(`judges and keeps the loaded values of ${JSON.stringify(field)}`, async () => {
    for (const [x, code] of cases) {
      const form = await open(field, x);
      assert.deepEqual(
        [await form.errors(), form.model.value, form.diagnostics],
        [code ? [`/x ${code}`] : [], { x }, []],
        JSON.stringify(x),
      );
    }
  });
}

test('no loaded value breaks a rule', () =>
  fc.assert(
    fc.asyncProperty(fc.constantFrom(...VERDICTS), fc.jsonValue(), fc.boolean(), async ([field], value, isText) => {
      const x = isText ? JSON.stringify(value) : value;
      const form = await open(field, x);
      await form.errors();
      assert.equal(JSON.stringify(form.model.value), JSON.stringify({ x }));
    }),
    SEEDED,
  ));

test('reports a mask or a format that it does not use', async () => {
  const { diagnostics } = await liveModel([
    { name: 'a', type: 'number', mask: '##' },
    { name: 'b', mask: '99' },
    { name: 'c', type: 'range', format: 'week' },
  ]);
  assert.deepEqual(diagnostics.map(({ at }) => at).sort(), ['/fields/0/mask', '/fields/1/mask', '/fields/2/format']);
});

test('files as JSON text are a real array only while one is a File', async () => {
  const form = await open({ type: 'file', multiple: true, valueFormat: 'json' }, '[{"name":"old"}]');
  const [intake, file] = [Intake.of.get(form.at('/x')), fileOf('new')];
  await intake.add([file]);
  assert.deepEqual(form.model.value.x, [{ name: 'old' }, file]);
  intake.remove(1);
  assert.equal(form.model.value.x, '[{"name":"old"}]');
});

test('with room for one file, a new one replaces it and a refused one does not', async () => {
  const form = await open({ type: 'file', multiple: true, max: 1, accept: '.txt' }, ['/old.txt']);
  const [intake, file] = [Intake.of.get(form.at('/x')), fileOf('new.txt')];
  await intake.add([fileOf('new.exe')]);
  assert.deepEqual([form.model.value.x, await form.errors()], [['/old.txt'], ['/x fileType']]);
  await intake.add([file]);
  assert.deepEqual([form.model.value.x, await form.errors()], [[file], []]);
});

test('a folder is refused, and a refusal goes when its field is locked', async () => {
  const form = await open({ type: 'file' });
  await Intake.of.get(form.at('/x')).add([fileOf('Photos')], ['Photos']);
  assert.deepEqual([form.model.value.x, await form.errors()], [undefined, ['/x fileFolder']]);
  form.model.readonly.value = true;
  assert.deepEqual(await form.errors(), []);
});

test('data URLs arrive whole and in order, and never in a later record', async () => {
  const form = await open({ type: 'file', multiple: true, valueFormat: 'data-url' });
  const intake = Intake.of.get(form.at('/x'));
  const bytes = Buffer.from(Array.from({ length: 100_001 }, (_, index) => index % 251));
  const unreadable = Object.assign(fileOf('gone'), { arrayBuffer: () => Promise.reject(new Error('Gone')) });
  void intake.add([new File([bytes], 'a;b.bin')]);
  void intake.add([fileOf('c', 'text/plain'), unreadable]);
  assert.equal(form.model.validity, 'pending');
  assert.deepEqual(await form.errors(), ['/x fileRead']);
  assert.deepEqual(form.model.value.x, [
    `data:application/octet-stream;name=a%3Bb.bin;base64,${bytes.toString('base64')}`,
    'data:text/plain;name=c;base64,YWJj',
  ]);
  const late = intake.add([fileOf('late')]);
  form.model.load({});
  await late;
  assert.deepEqual(form.model.value, {});
});

test('a Delta comes back from HTML as it was', () => {
  const marks = fc.record(
    { bold: fc.constant(true), italic: fc.constant(true), link: fc.constant('/a?b="&c') },
    { requiredKeys: [], noNullPrototype: true },
  );
  const kind = fc.constantFrom(
    {},
    { header: 2 },
    { list: 'bullet' },
    { list: 'ordered' },
    { list: 'bullet', indent: 2 },
    { blockquote: true },
    { 'code-block': true },
  );
  const line = fc.tuple(fc.stringMatching(/^[a<&"> ]{0,6}b$/), marks, kind);
  const byCharacter = (ops) =>
    ops.flatMap(({ insert, attributes = {} }) => [...insert].map((character) => [character, attributes]));
  fc.assert(
    fc.property(fc.array(line, { minLength: 1 }), (lines) => {
      const ops = lines.flatMap(([insert, attributes, ofLine]) => [
        { insert, attributes },
        { insert: '\n', attributes: ofLine },
      ]);
      assert.deepEqual(byCharacter(fromHtml(toHtml(ops))), byCharacter(ops));
    }),
    SEEDED,
  );
});

test('an indented item of a Delta is a list inside the item before it', () => {
  const item = (insert, list, indent) => [{ insert }, { insert: '\n', attributes: { list, indent } }];
  const ops = [item('a', 'ordered'), item('b', 'bullet', 1), item('c', 'ordered', 1), item('d', 'ordered')].flat();
  assert.equal(toHtml(ops), '<ol><li>a<ul><li>b</li></ul><ol><li>c</li></ol></li><li>d</li></ol>');
});

test('typing or pasting a full text into its mask gives that text', () => {
  const patterns = fc.array(fc.constantFrom(...'##@*-( 10A'), { maxLength: 8 }).map((places) => `${places.join('')}#`);
  fc.assert(
    fc.property(patterns, fc.constantFrom('0', '1', '7'), (pattern, digit) => {
      const mask = new Mask(pattern);
      const full = pattern.replace(/[#*]/g, digit).replaceAll('@', 'b');
      const typed = [...full].reduce(
        ({ text, caret }, inserted) => applyEdit(mask, text, { start: caret, end: caret, inserted }),
        { text: '', caret: 0 },
      );
      assert.deepEqual([typed.text, applyEdit(mask, '', { start: 0, end: 0, inserted: full }).text], [full, full]);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
