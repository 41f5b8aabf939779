import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fromHtml } from '../../src/model/features/delta/from-html.js';
import { toHtml } from '../../src/model/features/delta/to-html.js';
import { shift } from '../../src/model/rules/decimal.js';
import { liveModel } from '../support/live-model.js';
import { JSDOM } from 'jsdom';

test('`validateOn` decides whether an error shows on an edit, on leaving, or on submitting', async () => {
  const expected = { input: [true, true, true], blur: [false, true, true], submit: [false, false, true] };
  for (const [validateOn, shown] of Object.entries(expected)) {
    const { model, at } = await liveModel([{ name: 'x', minLength: 2, validateOn }], {});
    const seen = [];
    for (const step of [() => at('/x').edit('a'), () => at('/x').leave(), () => model.validate()]) {
      await step();
      seen.push(at('/x').invalid);
      assert.equal(model.validity, at('/x').invalid ? 'invalidShown' : 'invalidHidden');
    }
    assert.deepEqual(seen, shown, validateOn);
  }
});

test('a field that is locked, disabled or hidden from above is neither edited nor checked', async () => {
  for (const member of ['readonlyWhen', 'disabledWhen', 'visibleWhen']) {
    const condition = member === 'visibleWhen' ? '!off' : 'off';
    const section = { type: 'section', [member]: condition, fields: [{ name: 'x', required: true }] };
    const { at, errors } = await liveModel([{ name: 'off', type: 'checkbox' }, section], {});
    assert.deepEqual([at('/x').editable, await errors()], [true, ['/x required']], member);
    at('/off').edit(true);
    assert.deepEqual([at('/x').editable, await errors()], [false, []], member);
  }
});

test('a group’s rules see its own fields, and its conditions look from outside', async () => {
  const group = {
    name: 'g',
    type: 'group',
    visibleWhen: 'n == 1',
    rules: [{ assert: 'n == 2' }],
    fields: [{ name: 'n', type: 'number' }],
  };
  const { at, errors } = await liveModel([{ name: 'n', type: 'number' }, group], { n: 1, g: { n: 2 } });
  assert.deepEqual([at('/g').visible, await errors()], [true, []]);
  at('/g/n').edit(1);
  assert.deepEqual(await errors(), ['/g rule']);
});

test('`$record` is what was loaded, `$this` the enclosing group, and `$value` the answer', async () => {
  const rules = [{ assert: '$value >= $record.n && $value <= $this.most', severity: 'warning', message: 'Odd' }];
  const { model, at } = await liveModel([{ name: 'n', type: 'number', rules }], { n: 2, most: 3 });
  const issuesOf = (answer) => {
    at('/n').edit(answer);
    return at('/n').issues.map(({ severity, text }) => `${severity} ${text}`);
  };
  assert.deepEqual([1, 3, 4].map(issuesOf), [['warning Odd'], [], ['warning Odd']]);
  assert.equal(await model.validate(), true);
});

test('limits take in their own ends', async () => {
  for (const [field, good, bad] of [
    [{ minLength: 2, maxLength: 3 }, ['ab', '😀😀😀'], { minLength: '😀', maxLength: 'abcd' }],
    [{ maxLength: 2, countBy: 'codeUnit' }, ['😀'], { maxLength: '😀a' }],
    [{ type: 'number', min: 1, max: 2, decimals: 1 }, [1, 2], { min: 0.9, max: 2.1, decimals: 1.25 }],
    [
      { type: 'duration', min: '9:00:00', max: '100:00:00' },
      ['09:00:00', '100:00:00'],
      { min: '8:59:59', max: '100:00:01' },
    ],
    [{ type: 'tags', min: 2, max: 2 }, [['a', 'b']], { min: ['a'], max: ['a', 'b', 'c'] }],
  ]) {
    const codesOf = async (x) => (await liveModel([{ name: 'x', ...field }], { x })).errors();
    for (const value of good) assert.deepEqual(await codesOf(value), [], `${value}`);
    for (const [code, value] of Object.entries(bad)) assert.deepEqual(await codesOf(value), [`/x ${code}`]);
  }
});

test('a note of the definition shows from the start, until its field is edited', async () => {
  const { at } = await liveModel([{ name: 'x', notes: [{ text: 'Mind' }] }, { name: 'y' }], {});
  at('/y').edit('a');
  assert.deepEqual(at('/x').messages, [{ severity: 'info', text: 'Mind' }]);
  at('/x').edit('a');
  assert.deepEqual(at('/x').messages, []);
});

test('a default in an optional group puts it to use, so its computed fields give their results', async () => {
  for (const supplied of [{ default: 2 }, { defaultFrom: '2' }]) {
    const fields = [
      { name: 'n', type: 'number', required: true, ...supplied },
      { name: 'twice', compute: 'n * 2' },
    ];
    const { model } = await liveModel([{ name: 'g', type: 'group', fields }], {});
    assert.deepEqual(model.value, { g: { n: 2, twice: 4 } });
  }
});

test('an address that will not be used is reported, wherever it stands', async () => {
  for (const [definition, at] of [
    [[{ type: 'link', url: 'javascript:x' }], '/fields/0/url'],
    [[{ type: 'iframe', url: 'mailto:a@example.com' }], '/fields/0/url'],
    [[{ type: 'iframe', url: 'data:image/png,' }], '/fields/0/url'],
    [[{ name: 'x', helpUrl: 'javascript:x' }], '/fields/0/helpUrl'],
    [{ fields: [], actions: [{ url: 'javascript:x' }] }, '/actions/0/url'],
    [
      [
        { type: 'image', url: 'data:image/png,' },
        { type: 'link', url: 'tel:1' },
      ],
      undefined,
    ],
  ]) {
    const { diagnostics } = await liveModel(definition);
    assert.deepEqual(
      diagnostics.map((found) => `${found.severity} ${found.at}`),
      at ? [`error ${at}`] : [],
    );
  }
});

test('each `valueFormat` reads its spellings, and writes one', async () => {
  for (const [field, stored, read, written] of [
    [{ type: 'number', valueFormat: 'string' }, 1.5, 1.5, '1.5'],
    [{ type: 'select', valueFormat: 'option', options: ['a'] }, '{"option":"a"}', 'a', 'a'],
    [{ type: 'json', valueFormat: 'json' }, '{ "a": 1 }', { a: 1 }, '{"a":1}'],
    [{ type: 'date', valueFormat: 'EEE d MMMM yy' }, 'Wed 9 apr 31', '2031-04-09', 'Wed 9 April 31'],
    [{ type: 'date', valueFormat: 'dd.MM.yy' }, '1.2.69', '1969-02-01', '01.02.69'],
    [{ type: 'time', valueFormat: "h 'o''clock' a" }, "12 o'clock am", '00:00:00', "12 o'clock AM"],
    [{ type: 'time', valueFormat: 'hh:mm a' }, '1:05 pm', '13:05:00', '01:05 PM'],
  ]) {
    const { model, at, diagnostics } = await liveModel([{ name: 'x', ...field }], { x: stored });
    assert.deepEqual([at('/x').value, diagnostics], [read, []]);
    model.load({});
    at('/x').edit(read);
    assert.deepEqual(model.value, { x: written });
  }
});

test('a decimal point moves exactly, and leaves no needless zeros', () => {
  assert.deepEqual(
    [shift('12.500', 1), shift('0.050', -1), shift(-1e-7), shift('007.0', 3)],
    ['125', '0.005', '-0.0000001', '7000'],
  );
});

test('each attribute of a Delta has its element', () => {
  const inline = (attributes) => [{ insert: 'a', attributes }, { insert: '\n' }];
  const line = (attributes) => [{ insert: 'a' }, { insert: '\n', attributes }];
  for (const [ops, html] of [
    [inline({ script: 'sub' }), '<p><sub>a</sub></p>'],
    [inline({ script: 'super' }), '<p><sup>a</sup></p>'],
    [inline({ link: '/?a&b', code: true, strike: true }), '<p><a href="/?a&#38;b"><s><code>a</code></s></a></p>'],
    [line({ header: 6 }), '<h6>a</h6>'],
    [line({ 'code-block': true }), '<pre>a</pre>'],
    [line({ blockquote: true }), '<blockquote><p>a</p></blockquote>'],
    [[{ insert: { image: '/a.png' } }, { insert: '\n' }], '<p><img src="/a.png"></p>'],
  ]) {
    assert.equal(toHtml(ops), html);
    assert.deepEqual(fromHtml(html), ops);
  }
});

test('an expression counts the rows of scalars that have an answer, and can pick one', async () => {
  const fields = [
    { name: 'rows', type: 'list' },
    { name: 'said', compute: 'rows.length + rows[1]' },
  ];
  const { model, at } = await liveModel(fields, { rows: ['a', 'b'] });
  at('/rows').structure.add();
  assert.equal(model.value.said, '2b');
});

test('a loaded value opens the branch whose fields fit it best', async () => {
  const branches = [
    { fields: [] },
    { fields: [{ name: 'a' }] },
    { fields: [{ name: 'a', type: 'number' }] },
    { fields: [{ name: 'a', type: 'select', options: ['chosen'] }] },
    { fields: [{ name: 'a', type: 'list' }] },
    { fields: [{ name: 'a', type: 'group', fields: [{ name: 'b' }] }] },
    { fields: [{ type: 'section', name: 'unbound', fields: [{ name: 'a', type: 'checkbox' }] }] },
  ];
  const { model, at } = await liveModel([{ name: 'x', type: 'variant', branches }]);
  ['text', 1, 'chosen', ['row'], { b: 'inner' }, true].forEach((a, index) => {
    model.load({ x: { a } });
    assert.equal(at('/x').structure.chosen.value, index + 1);
  });
});

test('a branch that was left in one record is empty in the next', async () => {
  const branches = [{ fields: [{ name: 'a' }] }, { fields: [{ name: 'b' }] }];
  const { model, at } = await liveModel([{ name: 'x', type: 'variant', branches }], { x: { a: 'old' } });
  at('/x').structure.choose(1);
  model.load({ x: { b: 'new' } });
  at('/x').structure.choose(0);
  assert.equal(at('/x/a').value, undefined);
});

test('`pairs` are read from a list, an object or lines', async () => {
  for (const x of ['[{"name":"a","value":"b=c"}]', '{"a":"b=c"}', 'a: b=c\n\n']) {
    const field = { name: 'x', type: 'list', valueFormat: 'pairs', fields: [{ name: 'name' }, { name: 'value' }] };
    const { at } = await liveModel([field], { x });
    assert.deepEqual([at('/x').children.value.length, at('/x/0/name').value, at('/x/0/value').value], [1, 'a', 'b=c']);
  }
});

test('a video or a formula in a Delta is shown as its address or its text, and carries its own operation', () => {
  const operations = [{ insert: { video: '/v' } }, { insert: { formula: 'a<b' } }];
  const embeds = [...JSDOM.fragment(toHtml(operations)).querySelectorAll('p > span')];
  assert.deepEqual(
    embeds.map(({ innerHTML }) => innerHTML),
    ['<a href="/v">/v</a>', 'a&lt;b'],
  );
  assert.deepEqual(
    embeds.map(({ dataset }) => JSON.parse(dataset.delta)),
    operations,
  );
});

test('the host’s error goes with the row that it is about', async () => {
  const { model, at } = await liveModel([{ name: 'rows', type: 'list', fields: [{ name: 'a' }] }], { rows: [{}, {}] });
  const { cell } = at('/rows/0/a');
  model.setHostIssues([{ path: '/rows/0/a', severity: 'error' }]);
  at('/rows').structure.remove(at('/rows/0'));
  assert.deepEqual([cell.pointer, model.findings], [undefined, []]);
});

test('a map that is locked offers no undo', async () => {
  const { model, at } = await liveModel([{ name: 'x', type: 'map' }], { x: { a: '1' } });
  const { structure } = at('/x');
  structure.remove(structure.entries.value[0]);
  assert.equal(structure.can('undo'), true);
  model.readonly.value = true;
  assert.equal(structure.can('undo'), false);
});

test('an answer in a deprecated field is a warning, which blocks nothing', async () => {
  const { model, at } = await liveModel({ fields: [{ name: 'x', deprecated: true }], schema: true }, { x: 'a' });
  assert.deepEqual([await model.validate(), at('/x').messages], [true, [{ severity: 'warning', code: 'deprecated' }]]);
});
