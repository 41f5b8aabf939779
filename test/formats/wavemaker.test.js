import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { assertSturdy, entries, open } from './flat-support.js';

const one = (members, options) => open([{ name: 'a', ...members }], options);
const specOf = async (members, options) => (await one(members, options)).definition.fields[0];
const optionsOf = async (members, options) =>
  (await specOf({ widget: 'select', ...members }, options)).options.map(({ value, label, group }) =>
    group ? [value, label, group] : [value, label],
  );
const towns = [
  { id: 2, name: 'Turku', land: { code: 'FI' } },
  { id: 0, name: 'Tartu', land: { code: 'EE' } },
  { id: 5, name: 'Oulu', land: { code: 'FI' } },
];

const WIDGETS = {
  text: 'text',
  password: 'password',
  textarea: 'textarea',
  richtext: 'richtext',
  number: 'number',
  currency: 'currency',
  slider: 'slider',
  rating: 'rating',
  checkbox: 'checkbox',
  toggle: 'switch',
  switch: 'segmented',
  select: 'select',
  radioset: 'radio',
  checkboxset: 'checkboxes',
  autocomplete: 'autocomplete',
  typeahead: 'autocomplete',
  chips: 'tags',
  date: 'date',
  time: 'time',
  datetime: 'datetime',
  timestamp: 'datetime',
  colorpicker: 'color',
  upload: 'file',
  gauge: 'text',
};

test('each widget has its control, and a type chooses one where none is named', async () => {
  for (const [widget, type] of Object.entries(WIDGETS)) assert.equal((await specOf({ widget })).type, type, widget);
  const types = {
    long: 'integer',
    big_decimal: 'number',
    clob: 'text',
    boolean: 'checkbox',
    list: 'select',
    blob: 'file',
    localdatetime: 'datetime',
    time: 'time',
  };
  for (const [type, control] of Object.entries(types)) assert.equal((await specOf({ type })).type, control, type);
});

test('empty metadata draws nothing, and a bad entry costs only itself', async () => {
  assert.deepEqual((await open({ data: [] })).definition.fields, []);
  const form = await open({
    data: [null, 4, { displayname: 'Nameless' }, { key: 'k', name: 'n', 'on-change': 'bind:run()', colour: 'red' }],
  });
  assert.deepEqual(form.said(), [
    'error /data/1',
    'error /data/2',
    'warning /data/0',
    'warning /data/3/colour',
    'warning /data/3/on-change',
  ]);
  form.enter('k', 'x');
  assert.deepEqual(form.model.value, { k: 'x' });
});

test('flags and numbers may be text', async () => {
  for (const [required, expected] of [
    ['true', true],
    ['required', true],
    [1, true],
    ['false', false],
    ['', false],
    [0, false],
    ['0', false],
    [null, undefined],
  ]) {
    assert.equal((await specOf({ required })).required, expected, String(required));
  }
  const {
    min,
    max,
    default: start,
  } = await specOf({ widget: 'number', minvalue: '0', maxvalue: '', defaultvalue: '1.5' });
  assert.deepEqual([min, max, start], [0, undefined, 1.5]);
});

test('names are paths, and a flat key with the dot is found too', async () => {
  const form = await open(
    [
      { name: 'legs[1].to' },
      { name: 'crew.size', widget: 'number', defaultvalue: 1 },
      { name: 'crew.chief', defaultvalue: 'Ida' },
    ],
    { value: { 'crew.size': 4 } },
  );
  form.enter('legs[1].to', 'Visby');
  assert.deepEqual(form.model.value, {
    'crew.size': 4,
    legs: [null, { to: 'Visby' }],
    crew: { size: 4, chief: 'Ida' },
  });
});

test('bind: works on any property, and waits for the host', async () => {
  const entry = {
    widget: 'select',
    displayname: 'bind:"Town in " + Variables.towns.dataSet[$i].land.code',
    required: 'bind:Variables.strict',
    show: 'bind:!Variables.off',
    dataset: 'bind:Variables.towns.dataSet',
    datafield: 'id',
    displayfield: 'name',
  };
  const { label, required, hidden, options } = await specOf(entry, {
    context: { Variables: { strict: 1, towns: { dataSet: towns } } },
  });
  assert.deepEqual([label, required, hidden, options.length], ['Town in FI', true, undefined, 3]);
  assert.deepEqual(
    (await one(entry)).said(),
    ['dataset', 'displayname', 'required', 'show'].map((key) => `warning /0/${key}`),
  );
  assert.equal((await specOf({ show: 'bind:user' }, { context: { user: null } })).hidden, true);
});

test('bind: reaches no script and no prototype', async () => {
  for (const hint of ['bind:alert(1)', 'bind:a.b()', 'bind:a | uppercase', 'bind:a +']) {
    const form = await one({ hint }, { context: { a: {} }, value: { a: 'kept' } });
    assert.deepEqual([form.said(), form.model.value], [['error /0/hint'], { a: 'kept' }]);
  }
  assert.equal((await specOf({ hint: 'bind:a.constructor.name' }, { context: { a: {} } })).help, undefined);
});

test('reads every form of dataset', async () => {
  assert.deepEqual(await optionsOf({ dataset: ' 1, b ,1', datafield: 'dataValue', displayfield: 'dataValue' }), [
    ['1', '1'],
    ['b', 'b'],
  ]);
  assert.deepEqual(await optionsOf({ dataset: ['a', 0, null] }), [
    ['a', 'a'],
    [0, '0'],
  ]);
  assert.deepEqual(await optionsOf({ dataset: { s: 'Small' } }), [['s', 'Small']]);
  assert.deepEqual(
    await optionsOf({ dataset: [...towns, { name: 'None' }], datafield: 'land.code', displaylabel: 'name' }),
    [
      ['FI', 'Turku'],
      ['EE', 'Tartu'],
    ],
  );
  assert.deepEqual(await optionsOf({ dataset: towns, usekeys: 'true' }), [
    ['id', 'id'],
    ['name', 'name'],
    ['land', 'land'],
  ]);
  assert.deepEqual(await optionsOf({ widget: 'switch' }), [
    ['yes', 'yes'],
    ['no', 'no'],
    ['maybe', 'maybe'],
  ]);
  assert.deepEqual((await one({ widget: 'radioset' })).said(), ['warning /0']);
});

test('orders, groups and labels the items', async () => {
  const byId = { dataset: towns, datafield: 'id', displayfield: 'name' };
  assert.deepEqual(await optionsOf({ ...byId, orderby: 'land.code:desc,name' }), [
    [5, 'Oulu'],
    [2, 'Turku'],
    [0, 'Tartu'],
  ]);
  assert.deepEqual(await optionsOf({ ...byId, dataset: [{ id: 9 }, towns[0]], groupby: 'name', match: 'alphabet' }), [
    [2, 'Turku', 'T'],
    [9, '9', 'Others'],
  ]);
  for (const [match, group] of Object.entries({
    hour: '2031-04-09 14:00',
    day: '2031-04-09',
    week: '2031-04-07',
    month: '2031-04',
    year: '2031',
  })) {
    assert.equal(
      (await optionsOf({ ...byId, dataset: [{ id: 1, at: '2031-04-09T14:05:00' }], groupby: 'at', match }))[0][2],
      group,
    );
  }
  for (const displayexpression of [
    'name + "/" + land.code',
    'bind:$[name] + "/" + $[data[$i].land.code]',
    '$["name"] + "/" + $[land.code]',
  ]) {
    assert.deepEqual((await optionsOf({ ...byId, displayexpression }))[0], [2, 'Turku/FI']);
  }
});

test('a whole item is a value, known again by compareby', async () => {
  const form = await one(
    { widget: 'select', dataset: towns, datafield: 'All Fields', displayfield: 'name', compareby: 'id' },
    { value: { a: { id: 0 } } },
  );
  assert.deepEqual(form.field('a').optionFor(form.field('a').value).value, towns[1]);
});

test('loaded values and defaults match options loosely', async () => {
  assert.equal(
    await (await one({ widget: 'checkboxset', dataset: 'Red,Blue' }, { value: { a: 'red, BLUE' } })).model.validate(),
    true,
  );
  assert.deepEqual(
    (
      await one({
        widget: 'select',
        multiple: 'true',
        dataset: towns,
        datafield: 'id',
        displayfield: 'name',
        defaultvalue: '0,5',
      })
    ).model.value,
    { a: [0, 5] },
  );
});

test('a rating takes the values of its dataset, and at most ten stars', async () => {
  assert.deepEqual((await one({ widget: 'rating', dataset: 'Poor,Fair,Good' })).enter('a', 'Fair'), []);
  assert.equal((await specOf({ widget: 'rating', maxvalue: '12' })).max, 10);
});

test('search, chips, uploads and masks keep their settings', async () => {
  const search = await specOf({
    widget: 'autocomplete',
    dataset: towns,
    datafield: 'id',
    displaylabel: 'name',
    searchkey: 'land.code',
    matchmode: 'startignorecase',
    minchars: '2',
    limit: 5,
  });
  assert.deepEqual([search.search, search.options[0].keywords], [{ match: 'start', minChars: 2, limit: 5 }, 'FI']);
  const chips = await one({ widget: 'chips', maxsize: '2' });
  assert.deepEqual([chips.enter('a', ['x', 'y']), chips.enter('a', ['x', 'y', 'z']).length], [[], 1]);
  assert.equal((await one({ widget: 'chips', dataset: 'x', allowonlyselect: true })).enter('a', ['y']).length, 1);
  assert.equal(
    (await specOf({ widget: 'upload', filetype: 'image', extensions: 'pdf,.txt' })).accept,
    'image/*,.pdf,.txt',
  );
  const { mask, unmask } = await specOf({ displayformat: '#(99) AA-*\\9' });
  assert.deepEqual([mask, unmask], ['!#(##) @@-*9', true]);
});

test('a step limits decimals, and is no grid', async () => {
  const [fine, whole] = [await one({ widget: 'number', step: '0.25' }), await one({ widget: 'number', step: 5 })];
  assert.deepEqual([fine.enter('a', 0.31), fine.enter('a', 0.311).length, whole.enter('a', 1.234)], [[], 1, []]);
});

test('a required checkbox passes with a checkedvalue of its own', async () => {
  const form = await one({ widget: 'checkbox', required: true, checkedvalue: '1', uncheckedvalue: 'N' });
  assert.deepEqual([form.model.value, form.enter('a', 'N').length, form.enter('a', 1)], [{}, 1, []]);
});

test('dates come out in their output format, defaults too', async () => {
  const local = +new Date(2031, 3, 9, 14, 5);
  const cases = [
    [{ widget: 'date' }, '2031-04-09', '2031-04-09'],
    [{ widget: 'date', outputformat: 'dd MMM yyyy' }, '2031-04-09', '09 Apr 2031'],
    [{ widget: 'date', outputformat: 'shortDate' }, '2031-04-09', '4/9/31'],
    [{ widget: 'time' }, '14:05', '14:05:00'],
    [{ widget: 'datetime' }, '2031-04-09T14:05', local],
    [{ widget: 'timestamp', outputformat: 'UTC' }, '2031-04-09T14:05', new Date(local).toISOString()],
  ];
  for (const [members, typed, stored] of cases) {
    const form = await one(members);
    assert.deepEqual([form.enter('a', typed), form.model.value], [[], { a: stored }]);
    for (const defaultvalue of [typed, stored]) {
      assert.deepEqual((await one({ ...members, defaultvalue })).model.value, { a: stored });
    }
  }
  assert.match((await one({ widget: 'time', defaultvalue: 'CURRENT_TIME' })).model.value.a, /^\d\d:\d\d:\d\d$/);
  assert.equal(typeof (await one({ widget: 'datetime', defaultvalue: 'CURRENT_DATE' })).model.value.a, 'number');
});

test('date limits are inclusive and by day', async () => {
  const form = await one({
    widget: 'datetime',
    mindate: 'Apr 7, 2031',
    maxdate: Date.UTC(2031, 3, 14),
    excludedays: '0,6',
    excludedates: '2031-04-09',
  });
  const refused = ['04T12:00', '07T00:00', '09T12:00', '12T12:00', '14T23:59', '15T00:00'].map(
    (day) => form.enter('a', `2031-04-${day}`).length,
  );
  assert.deepEqual(refused, [1, 0, 1, 1, 0, 1]);
  assert.equal((await one({ widget: 'date', mindate: 'CURRENT_DATE' })).enter('a', '2001-01-01').length, 1);
  assert.equal((await one({ widget: 'time', maxtime: '05:00 PM' })).enter('a', '17:01').length, 1);
  assert.deepEqual((await one({ widget: 'date', mindate: 'soon' })).said(), ['error /0/mindate']);
  assert.deepEqual((await one({ widget: 'date', excludedates: 'CURRENT_DATE' })).said(), ['warning /0/excludedates']);
});

test('an assigned key can be typed only into a new record', async () => {
  const form = await one({ 'primary-key': 'true', generator: 'assigned' });
  form.enter('a', 'new');
  assert.equal(form.field('a').readonly, false);
  form.model.load({ a: 0 });
  assert.equal(form.field('a').readonly, true);
  assert.equal((await specOf({ 'primary-key': true, generator: 'identity' })).readonly, true);
});

test('a range has a second control, and says each thing once', async () => {
  const form = await one({
    widget: 'number',
    displayname: 'Price',
    'is-range': 'true',
    defaultvalue: '1',
    maxdefaultvalue: '9',
    maxplaceholder: 'To',
    inputmode: 'financial',
  });
  assert.deepEqual(
    [form.model.value, form.definition.fields[1].placeholder, form.said()],
    [{ a: 1, a_max: 9 }, 'To', ['warning /0/inputmode']],
  );
});

test('roles and devices hide a field', async () => {
  const hiddenFor = async (context) => !!(await specOf({ accessroles: 'admin, clerk' }, { context })).hidden;
  assert.deepEqual(
    [await hiddenFor({ roles: ['clerk'] }), await hiddenFor({ roles: ['guest'] }), await hiddenFor()],
    [false, true, true],
  );
  assert.deepEqual((await specOf({ showindevice: 'xs,sm,md', 'mobile-display': 'false' })).hideOn, ['xs', 'lg']);
});

test('a custom widget is a registered control', async () => {
  const members = { widget: 'custom-widget', widgetname: 'dial', 'prop-ticks': '4' };
  const { type, props } = await specOf(members, { controls: ['dial'] });
  assert.deepEqual([type, props, (await one(members)).said()], ['dial', { ticks: '4' }, ['error /0/widgetname']]);
});

test('no JSON breaks the reader, or is changed by it', () => {
  // prettier-ignore
  const keys = [
    'name', 'key', 'type', 'dataset', 'datafield', 'displayfield', 'displayexpression', 'orderby', 'groupby', 'match',
    'usekeys', 'compareby', 'defaultvalue', 'minvalue', 'maxvalue', 'step', 'decimalplaces', 'trailingzero', 'regexp',
    'inputtype', 'outputformat', 'datepattern', 'mindate', 'mintime', 'excludedays', 'excludedates', 'is-range',
    'maxdefaultvalue', 'multiple', 'primary-key', 'generator', 'accessroles', 'showindevice', 'checkedvalue',
    'displayformat', 'itemsperrow',
  ];
  // prettier-ignore
  const words = [
    'a', 'a.b', 'a[0]', 'a,b', 'bind:a', 'bind:list', 'bind:(', 'true', '1e999', '1e-30', '0.5',
    '9999999999999999999', 'week', 'number', 'date', 'timestamp', 'UTC', 'CURRENT_DATE', '2031-04-09', 'assigned',
    'a:desc', '(', "'",
  ];
  const members = entries(keys, words);
  const field = fc
    .tuple(members, fc.constantFrom(...Object.keys(WIDGETS), 'custom-widget'))
    .map(([loose, widget]) => ({ name: 'a', widget, ...loose }));
  return assertSturdy('wavemaker', fc.array(field, { maxLength: 4 }), { a: 'x', list: [{ a: 1 }, { a: 'b' }, null] });
});
