import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { assertSturdy, entries, open } from './flat-support.js';

const one = (members, options) => open({ a: { labelHint: 'Alpha', ...members } }, options);
const specOf = async (members) => (await one(members)).definition.fields[0];
const validated = (type, name, options) => one({ type, validators: [{ type: name, options }] });

test('chooses the control by controlType, then type, then options', async () => {
  const options = [{ value: 1, label: 'One' }];
  const kinds = [
    [{}, 'text'],
    [{ type: 'number' }, 'number'],
    [{ type: 'integer' }, 'integer'],
    [{ type: 'boolean' }, 'switch'],
    [{ type: 'date' }, 'date'],
    [{ type: 'string', options }, 'select'],
    [{ type: 'number', options }, 'number'],
    [{ type: 'number', controlType: 'oj-select-one', options }, 'select'],
    [{ type: 'string', controlType: 'oj-text-area' }, 'textarea'],
    [{ type: 'string', controlType: 'oj-switch' }, 'switch'],
  ];
  for (const [members, type] of kinds) assert.equal((await specOf(members)).type, type);
});

test('a bare map may have fields named like the wrapper', async () => {
  const { definition, said } = await open({
    type: { type: 'string' },
    properties: { type: 'number', labelHint: 'Houses' },
  });
  assert.deepEqual(
    definition.fields.map(({ name, origin }) => [name, origin]),
    [
      ['type', '/type'],
      ['properties', '/properties'],
    ],
  );
  assert.deepEqual(said(), []);
});

test('displayProperties chooses and orders, and property fills what is absent or falsy', async () => {
  const { definition, said } = await open({
    properties: {
      a: { labelHint: 'A', placeholder: 'own', required: false },
      b: { labelHint: 'B' },
      c: { labelHint: 'C' },
    },
    displayProperties: ['c', 'gone', 'a'],
    property: [
      { field: 'a', attr: 'required', value: true },
      { field: 'a', attr: 'placeholder', value: 'other' },
    ],
    columns: 2,
  });
  assert.deepEqual(
    definition.fields.map(({ name }) => name),
    ['c', 'a'],
  );
  assert.deepEqual(
    [definition.fields[1].required, definition.fields[1].placeholder, definition.layout],
    [true, 'own', { maxColumns: 'xs-2' }],
  );
  assert.deepEqual(said(), ['warning /displayProperties']);
});

test('a bad field costs only itself, and its value is kept', async () => {
  const { definition, model, said } = await open(
    { a: { controlType: 'oj-gauge' }, b: 5, c: { type: 'string' } },
    { value: { a: 1, b: 2 } },
  );
  assert.deepEqual(
    definition.fields.map(({ fault }) => !!fault),
    [true, true, false],
  );
  assert.deepEqual(said(), ['error /a/controlType', 'error /b']);
  assert.deepEqual(model.value, { a: 1, b: 2 });
});

test('a registered control gets the members that JET would set on it', async () => {
  const { definition, said } = await one({ controlType: 'x-dial', ticks: 4 }, { controls: ['x-dial'] });
  assert.deepEqual([definition.fields[0].type, definition.fields[0].props, said()], ['x-dial', { ticks: 4 }, []]);
});

test('honours the members of text controls, dotted or nested', async () => {
  const { definition, said } = await one({
    controlType: 'oj-text-area',
    labelEdge: 'none',
    value: 'x',
    rows: 2,
    maxRows: 6,
    resizeBehavior: 'vertical',
    autofocus: true,
    autocomplete: 'off',
    readonly: true,
    'helpHints.definition': 'Why',
    helpHints: { source: '/help' },
    help: { instruction: 'How' },
    length: { max: 9 },
    'length.counter': 'remaining',
    colspan: 2,
  });
  assert.deepEqual(definition.fields[0], {
    name: 'a',
    origin: '/a',
    type: 'textarea',
    label: 'Alpha',
    labelEdge: 'none',
    default: 'x',
    rows: 2,
    maxRows: 6,
    resize: 'vertical',
    autofocus: true,
    autocomplete: 'off',
    readonly: true,
    description: 'Why',
    helpUrl: '/help',
    help: 'How',
    maxLength: 9,
    counter: true,
    span: 2,
  });
  assert.deepEqual(said(), []);
});

test('reports each member that is wrong or not honoured, at its place', async () => {
  const { said } = await one({
    clearIcon: 'sometimes',
    valid: 'valid',
    colour: 'red',
    helpHints: { source: 'javascript:x', other: 1 },
    rows: 3,
    validators: [{ type: 'dateRestriction' }, 7],
  });
  assert.deepEqual(said(), [
    'error /a/clearIcon',
    'error /a/valid',
    'warning /a/colour',
    'warning /a/helpHints/other',
    'warning /a/helpHints/source',
    'warning /a/rows',
    'warning /a/validators/0/options',
    'warning /a/validators/1',
  ]);
});

test('a switch is never required, and a step refuses no number', async () => {
  const toggle = await one({ controlType: 'oj-switch', required: true });
  assert.deepEqual([await toggle.model.validate(), toggle.said()], [true, ['warning /a/required']]);
  const number = await one({ type: 'number', step: 5, max: 10 });
  assert.deepEqual([number.enter('a', 7), number.enter('a', 11)], [[], ['Enter 10 or less.']]);
});

test('options are renamed by optionsKeys, and children become groups', async () => {
  const { options } = await specOf({
    options: [
      { n: 'North', sub: [{ code: 0, town: 'Bodø' }] },
      { id: 'x', n: 'Other', disabled: true },
    ],
    optionsKeys: { value: 'id', label: 'n', children: 'sub', childKeys: { value: 'code', label: 'town' } },
  });
  assert.deepEqual(options, [
    { value: 0, label: 'Bodø', group: 'North' },
    { value: 'x', label: 'Other', disabled: true },
  ]);
  assert.deepEqual((await specOf({ options: Array.from({ length: 16 }, (_, value) => ({ value })) })).search, {
    above: 15,
  });
});

test('required and regExp validators fill their tokens', async () => {
  assert.deepEqual((await validated('string', 'Required', { messageDetail: 'Give {label}' })).enter('a', ''), [
    'Give Alpha',
  ]);
  const form = await validated('string', 'REGEXP', {
    pattern: 'x|y',
    label: 'Axis',
    messageSummary: 'No',
    messageDetail: '{label}: {value} is not {pattern}',
    hint: 'Like {pattern}',
  });
  assert.deepEqual(
    [form.enter('a', 'xy'), form.enter('a', 'y'), form.enter('a', '')],
    [['Axis: xy is not x|y'], [], []],
  );
  assert.equal(form.definition.fields[0].help, 'Like x|y');
});

test('a length counts code units unless told, and every validator speaks', async () => {
  const form = await one({
    validators: [
      {
        type: 'length',
        options: {
          min: 2,
          max: 3,
          messageDetail: { tooShort: '{min} to {max}' },
          messageSummary: { tooLong: 'Over {max}' },
          hint: { inRange: '{min}–{max}' },
        },
      },
      { type: 'regExp', options: { pattern: '\\w*', messageDetail: 'Letters' } },
    ],
  });
  assert.deepEqual([form.enter('a', '!'), form.enter('a', '😀😀')], [['2 to 3', 'Letters'], ['Over 3']]);
  assert.equal(form.definition.fields[0].help, '2–3');
  assert.deepEqual((await validated('string', 'length', { max: 2, countBy: 'codePoint' })).enter('a', '😀😀'), []);
  assert.deepEqual((await validated('string', 'length', { max: 0 })).said(), ['error /a/validators/0/options/max']);
});

test('ranges are inclusive, exact when their ends meet, and void when reversed', async () => {
  const exact = await validated('number', 'numberRange', {
    min: 4,
    max: 4,
    messageDetail: { exact: 'Just {num}', rangeOverflow: 'High' },
  });
  assert.deepEqual([exact.enter('a', 5), exact.enter('a', 4)], [['Just 4'], []]);
  const reversed = await validated('number', 'numberRange', { min: 9, max: 1 });
  assert.deepEqual([reversed.enter('a', 50), reversed.said()], [[], ['warning /a/validators/0/options/min']]);
  const dates = await validated('date', 'dateTimeRange', {
    min: '2031-04-09T00:00:00',
    max: '2031-04-09',
    messageDetail: { rangeUnderflow: 'From {min}' },
  });
  assert.deepEqual([dates.enter('a', '2031-04-08'), dates.enter('a', '2031-04-09')], [['From Apr 9, 2031'], []]);
});

test("a range's hint spells its dates out", async () => {
  const options = { min: '2031-04-09T00:00:00', hint: { min: 'From {min}' } };
  const { help } = await specOf({ type: 'date', validators: [{ type: 'dateTimeRange', options }] });
  assert.equal(help, `From ${new Date(2031, 3, 9).toLocaleString(undefined, { dateStyle: 'medium' })}`);
});

test('a validator that JET lacks is asked of the host', async () => {
  assert.equal((await specOf({ asyncValidators: [{ type: 'isFree' }] })).validator, 'isFree');
});

test('displayOptions turns hints off', async () => {
  const validators = [{ type: 'required', options: { hint: 'Needed' } }];
  assert.equal(
    (await specOf({ validators, help: { instruction: 'How' }, displayOptions: { validatorHint: ['none'] } })).help,
    'How',
  );
});

test('custom messages block from error upwards, until the field is edited', async () => {
  const severities = ['confirmation', 2, 'warning', 4, 'fatal', 'odd'];
  const form = await one({
    messagesCustom: severities.map((severity) => ({ summary: 'Note', detail: 'More', severity })),
  });
  assert.deepEqual(
    form.field('a').messages.map(({ severity, text }) => `${severity} ${text}`),
    ['info', 'info', 'warning', 'error', 'error', 'error'].map((each) => `${each} Note: More`),
  );
  assert.equal(form.model.validity, 'invalidShown');
  form.enter('a', 'x');
  assert.equal(form.model.validity, 'valid');
});

test('converters choose the control and its formats', async () => {
  const converted = (type, options, kind = 'string') => specOf({ type: kind, converter: { type, options } });
  const money = await converted('Number', {
    style: 'currency',
    currency: 'EUR',
    currencyFormat: 'short',
    roundingMode: 'HALF_EVEN',
  });
  assert.deepEqual(
    [money.type, money.numberFormat],
    [
      'number',
      { style: 'currency', currency: 'EUR', notation: 'compact', compactDisplay: 'short', roundingMode: 'halfEven' },
    ],
  );
  assert.deepEqual((await converted('number', { pattern: '#,##0.0#' })).numberFormat, {
    useGrouping: true,
    minimumIntegerDigits: 1,
    minimumFractionDigits: 1,
    maximumFractionDigits: 2,
  });
  const instant = await converted(
    'dateTime',
    { formatType: 'datetime', dateFormat: 'long', isoStrFormat: 'zulu' },
    'date',
  );
  assert.deepEqual(
    [instant.type, instant.dateFormat, instant.valueFormat],
    ['datetime', { dateStyle: 'long', timeStyle: 'short' }, 'utc'],
  );
  assert.equal((await converted('color')).type, 'color');
  assert.deepEqual((await one({ converter: { type: 'number', options: { style: 'currency' } } })).said(), [
    'error /a/converter/options',
  ]);
});

test('dayMetaData closes days', async () => {
  const form = await one({ type: 'date', dayMetaData: { 2031: { 4: { 9: { disabled: true } } }, '*': {} } });
  assert.deepEqual(
    [form.enter('a', '2031-04-09').length, form.enter('a', '2031-04-10'), form.said()],
    [1, [], ['warning /a/dayMetaData/*']],
  );
});

test('too many fields are refused by name', () =>
  assert.rejects(
    open(Object.fromEntries(Array.from({ length: 50_001 }, (_, index) => [`f${index}`, { type: 'string' }]))),
    /50,000 fields/,
  ));

test('no JSON breaks the reader, or is changed by it', () => {
  // prettier-ignore
  const keys = [
    'type', 'controlType', 'labelHint', 'options', 'optionsKeys', 'childKeys', 'children', 'value', 'label',
    'validators', 'converter', 'min', 'max', 'step', 'length', 'length.max', 'pattern', 'hint', 'messageDetail',
    'messagesCustom', 'detail', 'severity', 'helpHints.source', 'displayOptions', 'dayMetaData', '1', 'style',
    'currency', 'formatType', 'minimumFractionDigits', 'isoStrFormat', '__proto__.x', 'property', 'field', 'attr',
    'displayProperties', 'columns',
  ];
  // prettier-ignore
  const words = [
    'string', 'number', 'date', 'oj-select-one', 'oj-switch', 'oj-text-area', 'regExp', 'length', 'numberRange',
    'dateTimeRange', 'required', 'datetime', 'currency', '2031-04-09', '(', '0.00', 'zulu', 'a',
  ];
  const members = entries(keys, words);
  const typed = (...types) => fc.record({ type: fc.constantFrom(...types), options: members });
  const field = fc
    .tuple(
      members,
      fc.record(
        {
          type: fc.constantFrom('string', 'number', 'date'),
          converter: typed('number', 'datetime', 'color'),
          validators: fc.array(typed('regExp', 'length', 'numberRange', 'dateTimeRange', 'required'), { maxLength: 2 }),
        },
        { requiredKeys: [] },
      ),
    )
    .map(([loose, known]) => ({ ...loose, ...known }));
  const map = fc.dictionary(fc.constantFrom('a', 'type', '__proto__', ''), field);
  return assertSturdy(
    'jet',
    fc.oneof(
      map,
      fc.tuple(members, map).map(([root, properties]) => ({ ...root, properties })),
    ),
  );
});
