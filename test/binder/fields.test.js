import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  bindToOutput,
  booleanProperty,
  customProperty,
  decorate,
  dependOn,
  eventHandler,
  input,
  intProperty,
  MetadataBinder,
  notField,
  output,
  reloadAfterAction,
  stringProperty,
  submitOnChange,
} from '../../src/entries/binder.ts';
import { assertFails, formOf, sample, second } from './support.js';

const inputs = (members, binder = new MetadataBinder()) => binder.inputs.getFields(sample(members));
const outputs = (members, binder = new MetadataBinder()) => binder.outputs.getFields(sample(members));
const types = (fields) => Object.fromEntries(fields.map(({ id, type }) => [id, type]));

test('a field has its defaults, in either generation', () => {
  const common = {
    id: 'Term',
    label: 'Term',
    required: false,
    hidden: false,
    orderIndex: 0,
    customProperties: null,
    eventHandlers: [],
  };
  assert.deepEqual(inputs({ Term: input('text') }), [{ ...common, type: 'text' }]);
  assert.deepEqual(inputs({ Term: input('text') }, second()), [
    { ...common, component: { type: 'text', configuration: null } },
  ]);
  assert.deepEqual(outputs({ Sum: output('number', { label: '', hidden: true, orderIndex: 3 }) }), [
    { id: 'Sum', label: '', type: 'number', hidden: true, orderIndex: 3, customProperties: null, eventHandlers: [] },
  ]);
});

test('a value type settles required, whatever the options say', () => {
  const fields = inputs({
    a: input('number', { required: false }),
    b: input('number?', { required: true }),
    c: input('boolean'),
    d: input('datetime?'),
    e: input('text'),
    f: input('text', { required: true }),
  });
  assert.deepEqual(
    fields.map(({ required }) => required),
    [true, false, true, false, false, true],
  );
});

test('a paginator is always hidden', () =>
  assert.equal(inputs({ page: input('paginator', { hidden: false }) })[0].hidden, true));

test('undecorated properties are bound by their initial values, unless strict', () => {
  class Visit {
    name = '';
    note;
    guests = 2;
    paid = false;
    day = new Date();
    secret = '';
    onChange = () => {};
    get title() {
      return this.name;
    }
  }
  decorate(Visit, { note: [input('textarea'), output('text')], secret: notField() });
  const binder = new MetadataBinder();
  assert.deepEqual(
    Object.entries(types(binder.inputs.getFields(Visit))),
    Object.entries({ name: 'text', note: 'textarea', guests: 'number', paid: 'boolean', day: 'datetime' }),
  );
  assert.deepEqual(types(binder.outputs.getFields(Visit)), {
    name: 'text',
    note: 'text',
    guests: 'number',
    paid: 'text',
    day: 'datetime',
    title: 'text',
  });
  assert.deepEqual(types(binder.inputs.getFields(Visit, { strict: true })), { note: 'textarea' });
  assert.deepEqual(types(new MetadataBinder(undefined, { strict: true }).inputs.getFields(Visit)), {
    note: 'textarea',
  });
});

test('a property of the other category is skipped, and takes its handlers with it', () => {
  const members = { a: input('text'), b: output('text'), c: [input('text'), output('text'), bindToOutput('c')] };
  assert.deepEqual(
    inputs(members).map(({ id, eventHandlers }) => [id, eventHandlers.length]),
    [
      ['a', 0],
      ['c', 1],
    ],
  );
  assert.deepEqual(
    outputs(members).map(({ id, eventHandlers }) => [id, eventHandlers.length]),
    [
      ['b', 0],
      ['c', 0],
    ],
  );
});

test('a subclass inherits fields and may replace them, and its parent stays as it was', () => {
  const Parent = sample({ a: input('text'), b: input('text') });
  const Child = decorate(class extends Parent {}, { b: input('email'), c: input('date') });
  const { inputs: collection } = new MetadataBinder();
  assert.deepEqual(types(collection.getFields(Child)), { a: 'text', b: 'email', c: 'date' });
  assert.deepEqual(types(collection.getFields(Parent)), { a: 'text', b: 'text' });
});

test('fields are built once for each class', () => {
  let built = 0;
  const type = sample({ a: [input('text'), customProperty('n', () => ++built)] });
  const binder = new MetadataBinder();
  binder.inputs.getFields(type);
  assert.deepEqual(binder.getFieldCollection('input').getFields(type)[0].customProperties, { n: 1 });
  assert.equal(binder.getFieldCollection('output'), binder.outputs);
  assert.throws(() => binder.getFieldCollection('both'), /"input" or "output"/);
});

test('a field that can’t be bound is named', () => {
  assertFails(() => inputs({ size: input('nubmer') }), 'unbound-type', 'Sample.size', /"nubmer".*number/);
  assertFails(() => inputs({ where: input(URL) }), 'unbound-type', 'Sample.where', /URL/);
  assertFails(() => inputs({ rows: input(['text']) }), 'unbound-type', 'Sample.rows');
  assertFails(
    () =>
      new MetadataBinder().inputs.getFields(
        class Bare {
          what;
        },
      ),
    'unbound-type',
    'Bare.what',
    /notField/,
  );
  assertFails(() => inputs({ a: [input('text'), input('email')] }), 'field', 'Sample.a', /twice/);
  assertFails(() => inputs({ name: input('text'), Name: input('text') }), 'field', 'Sample.Name', /letter case/);
  assertFails(() => sample({ a: 'text' }), 'decorator', 'Sample.a');
  assert.throws(() => input('text')({}, 'legacy'), /experimentalDecorators/);
});

test('custom properties keep false and 0, and collect arrays in the order written', () => {
  const note = (text) => customProperty('documentation', text, { array: true });
  const [a, b] = inputs({
    a: [
      input('text', { customProperties: { icon: 'user' } }),
      stringProperty('mask', '##'),
      intProperty('min', 0),
      booleanProperty('spell-check', false),
      customProperty('tooltip', { text: 'Why' }),
      note('One'),
      note('Two'),
    ],
    b: [input('text'), note('Alone')],
  });
  assert.deepEqual(a.customProperties, {
    icon: 'user',
    mask: '##',
    min: 0,
    'spell-check': false,
    tooltip: { text: 'Why' },
    documentation: ['One', 'Two'],
  });
  assert.deepEqual(b.customProperties, { documentation: ['Alone'] });
});

test('a custom property may ask the container', () => {
  const binder = new MetadataBinder(new Map([['limit', 7]]));
  assert.deepEqual(
    inputs({ a: [input('number'), customProperty('max', ({ container }) => container.get('limit'))] }, binder)[0]
      .customProperties,
    { max: 7 },
  );
});

test('a custom property that is repeated or of the wrong type fails', () => {
  assertFails(
    () => inputs({ a: [input('text'), intProperty('min', 1), intProperty('min', 2)] }),
    'custom-property',
    'Sample.a',
    /"min" is given twice/,
  );
  assertFails(
    () => inputs({ a: [input('dropdown', { source: ['x'] }), customProperty('items', [])] }),
    'custom-property',
    'Sample.a',
    /"items"/,
  );
  assertFails(
    () => inputs({ a: [input('text'), intProperty('min', 1.5)] }),
    'custom-property',
    'Sample.a',
    /an integer/,
  );
});

test('event handlers are listed, and one in the wrong place fails', () => {
  const [field] = inputs({
    a: [
      input('text'),
      bindToOutput('Next'),
      dependOn('b'),
      submitOnChange(),
      eventHandler({ id: 'log-to-console', runAt: 'form:loaded' }),
    ],
  });
  assert.deepEqual(field.eventHandlers, [
    { id: 'bind-to-output', runAt: 'form:responseHandled', customProperties: { outputFieldId: 'Next' } },
    { id: 'depend-on', runAt: 'input:changed', customProperties: { field: 'b' } },
    { id: 'submit-form', runAt: 'input:change', customProperties: null },
    { id: 'log-to-console', runAt: 'form:loaded', customProperties: null },
  ]);
  assertFails(
    () => outputs({ a: [output('text'), bindToOutput('a')] }),
    'event-handler',
    'Sample.a',
    /belongs on an input/,
  );
  assertFails(
    () => inputs({ a: [input('text'), reloadAfterAction('x')] }),
    'event-handler',
    'Sample.a',
    /belongs on a form/,
  );
});

test('a source is a list, an enum, a class or a form', () => {
  const settings = (type, options, binder) => {
    const [field] = inputs({ a: input(type, options) }, binder);
    return field.component?.configuration ?? field.customProperties;
  };
  class Sizes {
    static inject = ['sizes'];
    constructor(sizes) {
      this.sizes = sizes;
    }
    getItems() {
      return this.sizes;
    }
  }
  const Lookup = formOf({ id: 'lookup' });
  assert.deepEqual(
    settings('dropdown', { source: { LooseLeaf: 0, 0: 'LooseLeaf', TEA_BAG: 1, 1: 'TEA_BAG', PDFGuide: 'pdf' } }),
    {
      items: [
        { label: 'Loose leaf', value: 'LooseLeaf' },
        { label: 'Tea bag', value: 'TEA_BAG' },
        { label: 'PDF guide', value: 'PDFGuide' },
      ],
    },
  );
  assert.deepEqual(settings('dropdown', { source: Sizes }, new MetadataBinder(new Map([['sizes', ['S']]]))), {
    items: [{ label: 'S', value: 'S' }],
  });
  assert.deepEqual(settings('typeahead', { source: [1] }), { source: [{ label: '1', value: 1 }] });
  assert.deepEqual(settings('dropdown', { source: Lookup, parameters: ['b'] }), {
    source: 'lookup',
    parameters: ['b'],
  });
  assert.deepEqual(settings('dropdown', { source: 'lookup', parameters: ['b'] }, second()), {
    source: 'lookup',
    parameters: [{ parameter: 'b', source: 'b', sourceType: 'request' }],
  });
  for (const source of [
    undefined,
    5,
    URL,
    [{ label: 'No value' }],
    class {
      async getItems() {
        return [];
      }
    },
  ]) {
    assertFails(() => settings('dropdown', { source }), 'source', 'Sample.a');
  }
  assertFails(() => settings('dropdown', { source: Sizes }), 'dependency', 'Sizes.inject', /no sizes/);
});

test('tables have columns, and lists of components have one', () => {
  const Row = sample({ id: output('number'), name: output('text', { sortableBy: 'n' }) });
  const members = {
    rows: output([Row], { bulkActions: [{ label: 'Drop', form: formOf({ id: 'drop' }), itemIdentifierField: 'id' }] }),
    page: output('paginated-data', { rows: Row, paginator: 'p' }),
    links: output(['formlink']),
  };
  const [rows, page, links] = outputs(members);
  assert.deepEqual(
    rows.customProperties.columns.map(({ id, customProperties }) => [id, customProperties]),
    [
      ['id', null],
      ['name', { sortableBy: 'n' }],
    ],
  );
  assert.deepEqual(rows.customProperties.bulkAction, [
    { label: 'Drop', formId: 'drop', itemIdentifierField: 'id', parameters: [] },
  ]);
  assert.deepEqual(
    [page.type, page.label, page.customProperties.customizations],
    ['paginated-data', '', { paginator: 'p' }],
  );
  assert.deepEqual([links.type, links.customProperties], ['list', { type: 'formlink' }]);

  const [, page2, links2] = outputs(members, second());
  assert.equal(page2.component.configuration.paginator, 'p');
  assert.deepEqual(
    links2.component.configuration.columns.map(({ id, component }) => [id, component.type]),
    [[null, 'formlink']],
  );
});

test('a table that holds itself, or acts on no column, fails', () => {
  class Tree {}
  decorate(Tree, { children: output([Tree]) });
  assertFails(() => new MetadataBinder().outputs.getFields(Tree), 'field', 'Tree.children', /without end/);
  const bulkActions = [{ label: 'Drop', form: 'drop', itemIdentifierField: 'id' }];
  assertFails(
    () => outputs({ rows: output([sample({})], { bulkActions }) }),
    'configuration',
    'Sample.rows',
    /no column/,
  );
});

test('the configuration has the last word on a field', () => {
  const binder = new MetadataBinder(undefined, {
    field: (metadata, { category }) => ({ ...metadata, label: `${category}.${metadata.id}` }),
  });
  assert.equal(inputs({ a: input('text') }, binder)[0].label, 'input.a');
  assert.throws(() => new MetadataBinder({ generation: 2 }), /configuration comes second/);
});
