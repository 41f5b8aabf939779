import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { toRegExp } from '../../src/definition/pattern.js';
import { detectFormat } from '../../src/formats/foreign.js';
import { FormMetadata, FormResponse, InputFieldMetadata } from '../../src/formats/uimf/metadata.js';
import { fromDotNet } from '../../src/formats/uimf/pattern.js';
import { read, readForm } from '../../src/formats/uimf/read.js';
import {
  answerFromText,
  answerOf,
  answersOf,
  holdsPassword,
  textOfAnswer,
  wireValueOf,
  wireValuesOf,
} from '../../src/formats/uimf/values.js';
import { deepFreeze, liveModel, SEEDED } from '../support/live-model.js';

const one = (id, type, customProperties = null, more = {}) => ({ id, label: id, type, customProperties, ...more });
const two = (Id, Type, Configuration = null, more = {}) => ({
  Id,
  Label: Id,
  Component: { Type, Configuration },
  ...more,
});
const child = (Metadata, IsInput = true) => ({ IsInput, Metadata });

function define(inputFields, more = {}, hasControl = () => false) {
  const diagnostics = [];
  const definition = read(deepFreeze({ inputFields, ...more }), {
    hasControl,
    report: (severity, at, text) => diagnostics.push({ severity, at, text }),
  });
  return { definition, fields: definition.fields, diagnostics };
}

test('it is detected in either casing, and inputs are sorted', () => {
  assert.deepEqual([{ inputFields: [] }, { InputFields: [], Layout: {} }].map(detectFormat), ['uimf', 'uimf']);
  const { fields } = define([
    one('C', 'text', null, { orderIndex: 1 }),
    two('A', 'text'),
    one('B', 'text'),
    two('First', 'text', null, { OrderIndex: -1 }),
  ]);
  assert.deepEqual(
    fields.map(({ name, origin }) => [name, origin]),
    [
      ['First', '/inputFields/3'],
      ['A', '/inputFields/1'],
      ['B', '/inputFields/2'],
      ['C', '/inputFields/0'],
    ],
  );
});

test('getCustomProperty returns false and 0 as they are, and null for nothing', () => {
  const customProperties = { Off: false, zero: 0, blank: '' };
  for (const described of [
    new InputFieldMetadata({ customProperties }),
    new FormMetadata({ InputFields: [], CustomProperties: customProperties }),
    new FormResponse({ metadata: { customProperties } }),
  ]) {
    assert.deepEqual(
      ['off', 'zero', 'blank', 'other', 'constructor'].map((name) => described.getCustomProperty(name)),
      [false, 0, '', null, null],
    );
  }
});

const pair = { Fields: [child(two('Name', 'text')), child(two('Kind', 'dropdown', { Items: [{ Value: 'a' }] }))] };
const side = { Type: 'number' };

// The input, an answer, its wire value, the wire value of no answer, and its address text.
const WIRE = [
  [one('X', 'text'), 'tea', 'tea', null, 'tea'],
  [one('X', 'number'), 0, 0, null, '0'],
  [one('X', 'boolean'), false, false, null, 'false'],
  [one('X', 'boolean', null, { required: true }), true, true, false, 'true'],
  [one('X', 'date'), '2031-04-09', '2031-04-09', null, '2031-04-09'],
  [one('X', 'textarea'), 'a\nb', { value: 'a\nb' }, null, 'a\nb'],
  [one('X', 'email'), 'a@b.io', { value: 'a@b.io' }, null, 'a@b.io'],
  [one('X', 'password'), 'pw', { value: 'pw' }, null, 'pw'],
  [one('X', 'dropdown', { items: [{ value: 'Loose' }] }), 'Loose', { value: 'Loose' }, null, 'Loose'],
  [one('X', 'my-typeahead', { source: 'teas' }), '4', { value: '4' }, null, '4'],
  [
    one('X', 'multiselect', { source: [{ value: 'a' }, { value: 'b' }] }),
    ['a', 'b'],
    { items: ['a', 'b'] },
    null,
    'a,b',
  ],
  [one('X', 'value-list'), ['4'], { items: ['4'] }, null, '4'],
  [
    one('X', 'paginator'),
    { pageIndex: 2, pageSize: 20, orderBy: 'Last-name', ascending: false },
    { pageIndex: 2, pageSize: 20, orderBy: 'Last-name', ascending: false },
    { pageIndex: 1, pageSize: 10, orderBy: null, ascending: null },
    '2-20-Last-name-false',
  ],
  [one('X', 'number-range'), { from: 0 }, { min: 0, max: null }, { min: null, max: null }, '0|null'],
  [one('X', 'file-uploader'), { id: 3, name: '3' }, { files: [3] }, { files: [] }, ''],
  [two('X', 'number-range'), { from: 1, to: 9 }, { Min: 1, Max: 9 }, null, '1,9'],
  [two('X', 'email'), 'a@b.io', { Value: 'a@b.io' }, null, 'a@b.io'],
  [two('X', 'rich-text-editor'), '<p>a</p>', { Value: '<p>a</p>' }, null, '<p>a</p>'],
  [two('X', 'json-object'), { a: 1 }, { Value: { a: 1 } }, null],
  [two('X', 'radio', { Items: [{ Value: 'a' }] }), 'a', { Value: 'a' }, null, 'a'],
  [two('X', 'tag'), ['a'], { Items: ['a'] }, null, 'a'],
  [two('X', 'checkbox-list', { Options: [{ Value: 'a' }] }), ['a'], { SelectedItems: ['a'] }, null, 'a'],
  [two('X', 'money'), { amount: 0, currency: 978 }, { Amount: 0, Currency: 978 }, null],
  [two('X', 'consent'), true, { Consented: true }, null, 'true'],
  [
    two('X', 'file-upload'),
    { url: 'data:text/plain;base64,YQ==', name: 'a.txt', type: 'text/plain' },
    { dataUrl: 'data:text/plain;base64,YQ==', fileName: 'a.txt', type: 'text/plain' },
    null,
    '',
  ],
  [two('X', 'complex-input', pair), { Kind: 'a' }, { Name: null, Kind: { Value: 'a' } }, null],
  [two('X', 'flexbox-input', pair), { Name: 'n' }, { Name: 'n', Kind: null }, null],
  [
    two('X', 'table-input', pair),
    [{ CanRemove: true, Name: 'n' }],
    { Items: [{ CanRemove: true, Name: 'n', Kind: null }] },
    null,
  ],
  [
    two('X', 'list-input', { IsPrimitive: true, Fields: [child(two('V', 'email'))] }),
    [{ V: 'a@b.io' }],
    { Items: [{ Value: 'a@b.io' }] },
    null,
  ],
  [two('X', 'array-input'), ['a'], { Items: ['a'] }, null, 'a'],
  [
    two('X', 'conditional-input', {
      Options: [{ Value: 'A' }, { Value: 'B' }],
      Views: [two('A', 'text'), two('B', 'number')],
    }),
    { Condition: 'B', B: 2 },
    { Value: { Condition: 'B', A: null, B: 2 } },
    null,
  ],
  [
    two('X', 'conditional-value', { Parent: side, Child: side }),
    { Parent: 1, Child: 2 },
    { Parent: 1, Child: 2 },
    null,
  ],
  [
    two('X', 'toggled-input', null, { Primary: side, Secondary: side }),
    { $side: 'Secondary', Secondary: 2 },
    { Value: { Primary: null, Secondary: 2 } },
    null,
  ],
  [
    two('X', 'groups'),
    { North: [{ Label: 'a', Value: 'b' }] },
    { Items: { North: [{ Label: 'a', Value: 'b' }] } },
    null,
  ],
];

for (const [written, answer, wire, empty, text] of WIRE) {
  const input = new InputFieldMetadata(written);
  test(`${input.type} of generation ${input.generation} goes to the wire, through the form and back`, async () => {
    assert.deepEqual(
      [wireValueOf(input, answer), wireValueOf(input, undefined), answerOf(input, wire)],
      [wire, empty, answer],
    );
    if (text !== undefined) assert.equal(textOfAnswer(input, answer), text);
    if (text !== '') assert.deepEqual(answerFromText(input, textOfAnswer(input, answer)), answer);
    const { definition, diagnostics } = define([written]);
    const live = await liveModel(definition, { X: answer }, { sources: { teas: () => ['4'] } });
    assert.deepEqual([diagnostics, live.diagnostics, await live.errors()], [[], [], []]);
    assert.deepEqual(wireValuesOf([input], live.model.value), { X: wire });
  });
}

test('days go out as each generation spells them, and an untouched instant as it came', () => {
  const wire = (written, answer) => wireValueOf(new InputFieldMetadata(written), answer);
  assert.equal(wire(one('X', 'datetime'), '2031-04-09'), '2031-04-09T07:00:00.000Z');
  assert.equal(wire(two('X', 'datetime'), '2031-04-09'), '2031-04-09T00:00:00.000Z');
  assert.equal(wire(one('X', 'datetime'), '2031-04-09T23:30:00'), '2031-04-09T23:30:00');
  assert.deepEqual(wire(one('X', 'date-range'), { to: '2031-04-09' }), { min: null, max: '2031-04-09T07:00:00.000Z' });
  assert.deepEqual(
    [wire(one('X', 'typeahead'), 4), wire(two('X', 'typeahead', { Subtype: 'System.Int32' }), '4')],
    [{ value: '4' }, { Value: 4 }],
  );
  assert.equal(answerFromText(new InputFieldMetadata(one('X', 'paginator')), '2-20-Name-true}').ascending, true);
});

test('inputs that carry their metadata in their value are drawn from it', async () => {
  const form = new FormMetadata({
    inputFields: [
      one('Survey', 'dynamic-form'),
      two('Any', 'dynamic-input'),
      two('Either', 'input-or-output', { Input: side }),
    ],
  });
  const item = { id: 'Age', inputId: 5, type: 'number', label: 'Age', required: true, value: null };
  const answers = answersOf(form.inputFields, {
    survey: { inputs: [item] },
    any: { Metadata: { Type: 'email' }, Value: { Value: 'a@b.io' } },
    either: { Input: 3, Readonly: true, Output: 'three' },
  });
  const live = await liveModel(readForm(form, { answers, report: assert.fail }), answers);
  assert.deepEqual(await live.errors(), ['/Survey/Age required']);
  live.at('/Survey/Age').edit(41);
  assert.deepEqual(wireValuesOf(form.inputFields, live.model.value), {
    Survey: { inputs: [{ ...item, value: '41' }] },
    Any: { Value: { Value: 'a@b.io' } },
    Either: { Input: 3, Readonly: true },
  });
});

test('every custom property of the documented dialect is honoured', () => {
  const customProperties = {
    placeholder: 'p',
    'css-class': 'loud',
    icon: 'envelope',
    'min-length': '2',
    'max-length': 9,
    pattern: '\\d+',
    'error-message': 'No',
    mask: '#*#',
    'auto-focus': false,
    'spell-check': false,
    tooltip: { text: 'Tip', position: 'left' },
    help: { title: 'Why', content: 'Because', link: '/why' },
    documentation: ['One', '<b>Two</b> &amp; more'],
  };
  const {
    definition,
    fields: [text, area, number],
    diagnostics,
  } = define(
    [
      one('A', 'text', customProperties),
      one('B', 'textarea', { 'auto-resize': true }),
      one('C', 'number', { min: 0, 'max-value': '5' }),
    ],
    {
      label: 'Form',
      customProperties: {
        theme: 'dark',
        colorScheme: 'blue',
        layout: 'centered',
        icon: 'note-sticky',
        submitButtonLabel: '<i class="fa fa-save"></i> Keep',
      },
    },
  );
  assert.deepEqual(text, {
    name: 'A',
    label: 'A',
    type: 'text',
    origin: '/inputFields/0',
    props: customProperties,
    placeholder: 'p',
    class: 'loud',
    icon: 'mail',
    minLength: 2,
    maxLength: 9,
    countBy: 'codeUnit',
    pattern: '\\d+',
    message: 'No',
    mask: '#!*#',
    autofocus: false,
    spellcheck: false,
    tooltip: 'Tip',
    tooltipSide: 'left',
    help: 'Why\nBecause',
    helpUrl: '/why',
    description: 'One\nTwo & more',
  });
  assert.deepEqual([area.maxRows, number.min, number.max, diagnostics], [30, 0, 5, []]);
  assert.deepEqual(
    [definition.look, definition.icon, definition.actions],
    [{ scheme: 'dark', accent: 'blue', centered: true }, 'sticky-note', [{ type: 'submit', label: 'Keep' }]],
  );
});

test('conditions follow checkboxes, choices and lists', async () => {
  const shownFor = (dependsOn, expectedValue) =>
    one(`${dependsOn}=${expectedValue}`, 'text', { 'conditional-display': { dependsOn, expectedValue } });
  const items = [{ value: 1 }, { value: 12 }];
  const { definition } = define([
    one('Deal', 'boolean', null, { required: true }),
    one('Kind', 'dropdown', { items }),
    one('Many', 'multiselect', { items }),
    one('Word', 'text'),
    shownFor('deal', false),
    shownFor('Deal', 'True'),
    shownFor('Kind', '1'),
    shownFor('Many', 12),
    shownFor('Word', 'te'),
    one('After', 'text', null, {
      eventHandlers: [{ id: 'depend-on', runAt: 'input:changed', customProperties: { field: 'Kind' } }],
    }),
  ]);
  const shown = async (record) =>
    (await liveModel(definition, record)).model.inputs
      .slice(5)
      .filter(({ visible }) => visible)
      .map(({ spec }) => spec.name);
  assert.deepEqual(await shown({ Word: 'tea' }), ['deal=false']);
  assert.deepEqual(await shown({ Deal: true, Kind: 1, Many: [1, 12], Word: 'te' }), [
    'Deal=True',
    'Kind=1',
    'Many=12',
    'Word=te',
    'After',
  ]);
});

test('choices that exclude one another can’t both be chosen', async () => {
  const { definition } = define([
    two('X', 'checkbox-list', {
      Options: [{ Value: 'a', IncompatibleWith: ['b'] }, { Value: 'b', IncompatibleWith: ['a'] }, { Value: 'c' }],
    }),
  ]);
  const errors = async (X) => (await liveModel(definition, { X })).errors();
  assert.deepEqual([await errors(['a', 'c']), await errors(['b', 'a'])], [[], ['/X rule']]);
});

test('a password is confirmed, and found wherever it is', async () => {
  const { definition } = define([
    one('Key', 'password', {
      passwordInputConfig: { regex: '.{4,}', regexDescription: 'Four or more', requireConfirmation: true },
    }),
  ]);
  const errors = async (record) => (await liveModel(definition, record)).errors();
  assert.deepEqual(await errors({ Key: 'abc' }), ['/Key pattern', '/Key:confirmation required']);
  assert.deepEqual(await errors({ Key: 'abcd', 'Key:confirmation': 'abce' }), ['/Key:confirmation rule']);
  assert.deepEqual([await errors({}), await errors({ Key: 'abcd', 'Key:confirmation': 'abcd' })], [[], []]);
  assert.equal(
    define([one('Key', 'Password', { passwordInputConfig: { requireConfirmation: true } })]).fields[1].name,
    'Key:confirmation',
  );
  assert.ok(
    holdsPassword(
      new InputFieldMetadata(
        two('X', 'table-input', { Fields: [child(two('Y', 'conditional-value', { Child: { Type: 'password' } }))] }),
      ),
    ),
  );
});

test("a conditional value's child waits for its password, and the confirmation does not", () => {
  const Parent = { Type: 'password', Configuration: { passwordInputConfig: { requireConfirmation: true } } };
  const [group] = define([two('X', 'conditional-value', { Parent, Child: { Type: 'text' } })]).fields;
  assert.deepEqual(
    group.fields.map(({ visibleWhen, labelEdge }) => [!!visibleWhen, labelEdge]),
    [
      [false, 'none'],
      [false, undefined],
      [true, 'none'],
    ],
  );
});

test('.NET patterns mean what they mean there', () => {
  for (const [pattern, good, bad] of [
    ['^[\\w-\\.]+@x\\.io$', 'a-b.c@x.io', 'a b@x.io'],
    ['\\A\\p{Lu}[\\p{L}\\ \\-]+\\z', 'Åse-Li', 'åse'],
    ['(?i)^[a-c]x\\d$', 'BX1', 'dx1'],
    ["(?'n'a)(?#note)(?>b)\\#", 'ab#', 'a#'],
  ]) {
    assert.deepEqual(
      [good, bad].map((text) => toRegExp(fromDotNet(pattern), true).test(text)),
      [true, false],
      pattern,
    );
  }
});

test('what is unknown or wrong costs only itself, and is reported at its place', () => {
  const inputs = [
    one('A', 'stars', { points: 5 }),
    two('B', 'stars'),
    null,
    one('D', 'text', { pattern: '(', Shine: 0, 'max-length': 'long' }),
  ];
  const { fields, diagnostics } = define(inputs);
  assert.deepEqual(
    fields.map(({ type, fault }) => [type, !!fault]),
    [
      ['text', false],
      ['text', true],
      ['paragraph', true],
      ['text', false],
    ],
  );
  assert.deepEqual(
    diagnostics.map(({ severity, at }) => `${severity} ${at.slice('/inputFields'.length)}`),
    [
      'warning /0',
      'error /1',
      'error /2',
      'warning /3/customProperties/max-length',
      'warning /3/customProperties/pattern',
      'warning /3/customProperties/Shine',
    ],
  );
  const custom = define(inputs.slice(0, 2), {}, (type) => type === 'stars');
  assert.deepEqual(
    [custom.fields.map(({ type }) => type), custom.fields[0].props, custom.diagnostics],
    [['stars', 'stars'], { points: 5 }, []],
  );
  assert.throws(() => define('none'), /"inputFields" must be an array/);
});

test('metadata that nests without end is refused by name', () => {
  let inner = two('X', 'text');
  for (let depth = 0; depth < 80; depth++) inner = two('X', 'complex-input', { Fields: [child(inner)] });
  assert.throws(() => define([inner]), /64 levels/);
});

test('no settings or values make it throw, or reach a prototype', async () => {
  const types = [
    ...new Set(WIRE.map(([written]) => new InputFieldMetadata(written).type)),
    'dynamic-form',
    'dynamic-input',
    'input-or-output',
    'datetime',
    'date-range',
  ];
  const names = fc.constantFrom(
    'Items',
    'Source',
    'Parameters',
    'Fields',
    'Views',
    'Options',
    'Parent',
    'DefaultValue',
    'DefaultRowValue',
    'IsPrimitive',
    'min',
    'help',
    'conditional-display',
    'Inputs',
    'Value',
    'Metadata',
    '__proto__',
  );
  const data = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.dictionary(names, fc.jsonValue({ maxDepth: 2 })));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...types),
      fc.constantFrom('X', '__proto__', 'a"b'),
      fc.dictionary(names, data),
      data,
      async (type, id, settings, value) => {
        const form = new FormMetadata({ InputFields: [two(id, type, settings)] });
        const answers = answersOf(form.inputFields, Object.fromEntries([[id, value]]));
        const { model } = await liveModel(readForm(form, { answers, report() {} }), answers);
        assert.deepEqual(Object.keys(wireValuesOf(form.inputFields, model.value)), [id]);
        assert.equal(typeof textOfAnswer(form.inputFields[0], Object.values(answers)[0]), 'string');
        assert.deepEqual(Object.keys(Object.prototype), []);
      },
    ),
    SEEDED,
  );
});
