import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  configure,
  decorate,
  input,
  inputComponent,
  InputError,
  MetadataBinder,
  output,
  outputComponent,
  stringProperty,
} from '../../src/entries/binder.ts';
import { assertFails, formOf, probing, sample, second, serving } from './support.js';

class Scale {
  constructor(members) {
    Object.assign(this, members);
  }
}
class LogScale extends Scale {}
class Band extends Scale {}
class Zone {
  constructor(from, colour) {
    Object.assign(this, { from, colour });
  }
}

const gauge = (configuration = [{ kind: Scale }, { kind: Zone, array: 'zones' }], more) =>
  decorate(
    class Gauge {
      level = 0;
    },
    outputComponent({ name: 'gauge', configuration, ...more }),
  );

const fieldOf = (Gauge, decorators, binder = second()) =>
  binder.registerModule({ Gauge }).outputs.getFields(sample({ fuel: decorators }))[0];
const configurationOf = (...parameters) => fieldOf(...parameters).component.configuration;

test('registering twice is harmless, and each category has its own components', () => {
  const module = {
    Gauge: gauge(),
    Dial: decorate(class Dial {}, inputComponent({ name: 'gauge' })),
    version: 3,
    helper: () => {},
  };
  const binder = new MetadataBinder().registerModule(module).registerModule(module);
  assert.equal(binder.outputs.getFields(sample({ a: output(module.Gauge) }))[0].type, 'gauge');
  assertFails(() => binder.inputs.getFields(sample({ a: input(module.Gauge) })), 'unbound-type', 'Sample.a');
  assertFails(
    () => new MetadataBinder().outputs.getFields(sample({ a: output(module.Gauge) })),
    'unbound-type',
    'Sample.a',
    /Register the module/,
  );
});

test('one name with two bindings fails, and so does one type bound twice', () => {
  const Meter = decorate(class Meter {}, outputComponent({ name: 'gauge' }));
  assertFails(() => new MetadataBinder().registerModule([gauge(), Meter]), 'duplicate-component', 'Meter', /Gauge/);
  assertFails(
    () => new MetadataBinder().registerModule([Meter]).outputs.bind(Meter, { name: 'meter' }),
    'duplicate-type',
    'Meter',
  );
  assertFails(() => new MetadataBinder().inputs.bind('text', { name: 'prose' }), 'duplicate-type', 'text');
});

test('one component may serve several types', () => {
  const component = { name: 'address' };
  const { outputs } = new MetadataBinder();
  outputs.bind(URL, component).bind('address', component);
  assert.deepEqual(
    outputs.getFields(sample({ a: output(URL), b: output('address') })).map(({ type }) => type),
    ['address', 'address'],
  );
});

test('configuration leaves out nulls, takes the first value, and collects an array kind', () => {
  const Gauge = gauge();
  assert.equal(configurationOf(Gauge, [output(Gauge), configure(new Scale({ max: null }))]), null);
  const entries = [
    new Scale({ min: 0, max: null }),
    new LogScale({ min: 5, max: 9 }),
    new Zone(1, 'red'),
    new Zone(4),
  ].map(configure);
  const expected = { min: 0, max: 9, zones: [{ from: 1, colour: 'red' }, { from: 4 }] };
  assert.deepEqual(configurationOf(Gauge, [output(Gauge), ...entries]), expected);
  assert.deepEqual(fieldOf(Gauge, [output(Gauge), ...entries], new MetadataBinder()).customProperties, expected);
});

test('an unlisted kind, a missing one and a factory’s failure name the field', () => {
  const Gauge = gauge([{ kind: Band, mandatory: true }]);
  assertFails(
    () => fieldOf(Gauge, [output(Gauge), configure(new Band()), configure(new Zone())]),
    'configuration',
    'Sample.fuel',
    /does not take Zone/,
  );
  assertFails(() => fieldOf(Gauge, output(Gauge)), 'configuration', 'Sample.fuel', /new Band/);
  const Broken = gauge([], {
    settings() {
      throw new Error('No unit');
    },
  });
  assertFails(() => fieldOf(Broken, output(Broken)), 'configuration', 'Sample.fuel', /No unit/);
});

test('a derived component’s preset gives way member by member, and a second level fails', () => {
  const Gauge = gauge([{ kind: Scale, mandatory: true }]);
  const Percent = decorate(
    class Percent extends Gauge {},
    configure(new Scale({ min: 0, max: 100 })),
    stringProperty('icon', 'percent'),
  );
  class Deeper extends Percent {}
  const { component, customProperties } = fieldOf(Gauge, [output(Percent), configure(new Scale({ max: 50 }))]);
  assert.deepEqual(
    [component, customProperties],
    [{ type: 'gauge', configuration: { min: 0, max: 50 } }, { icon: 'percent' }],
  );
  assertFails(() => fieldOf(Gauge, output(Deeper)), 'derived-component', 'Sample.fuel', /Deeper/);

  const binder = new MetadataBinder();
  assert.deepEqual(
    [Gauge, Percent, URL].map((type) => binder.getBaseComponent(type)),
    [Gauge, Gauge, null],
  );
  assert.equal(binder.getBaseComponent(Percent, 'input'), null);
  assertFails(() => binder.getBaseComponent(Deeper), 'derived-component', 'Deeper');
});

test('a component’s own field options are the fallback', () => {
  const Gauge = gauge([], { field: { label: '', orderIndex: 9 }, alwaysHidden: true });
  const { label, orderIndex, hidden } = fieldOf(Gauge, output(Gauge, { orderIndex: 1 }));
  assert.deepEqual([label, orderIndex, hidden], ['', 1, true]);
});

test('a component’s functions are found by name', () => {
  const binder = new MetadataBinder().registerModule([gauge([], { functions: { double: (n) => n * 2 } })]);
  assert.equal(binder.getFunction('Gauge.double')(4), 8);
  assert.deepEqual(
    ['Gauge.constructor', 'Other.double'].map((id) => binder.getFunction(id)),
    [null, null],
  );
});

test('a custom input arrives as an instance, with its declared members alone', async () => {
  const Money = decorate(
    class Money {
      amount = 0;
      code = '';
    },
    inputComponent({ name: 'money' }),
  );
  const { received, refused } = probing({ fee: input(Money, { required: true }) }, { classes: [Money] });
  assert.deepEqual(
    (await received({ fee: { Amount: 5, code: 'EUR', admin: true } })).fee,
    Object.assign(new Money(), { amount: 5, code: 'EUR' }),
  );
  for (const fee of [null, 'five', { amount: 'five' }]) assert.deepEqual(Object.keys(await refused({ fee })), ['/fee']);
});

test('a component reads and writes its own values', async () => {
  const binder = new MetadataBinder();
  binder.inputs.bind(URL, {
    name: 'url',
    read(posted) {
      if (!URL.canParse(posted)) throw new InputError('Enter a whole address.');
      return new URL(posted);
    },
  });
  binder.outputs.bind(URL, { name: 'host', write: ({ host }) => ({ host }) });
  const both = sample({ at: [input(URL), output(URL)] });
  const { run } = serving([formOf({ id: 'f', request: both, response: both }, { handle: (inputs) => inputs })], {
    binder,
  });
  assert.deepEqual((await run('f', { at: 'https://example.com/a' })).body.at, { host: 'example.com' });
  assert.deepEqual((await run('f', { at: 'a' })).body.errors, [{ pointer: '/at', detail: 'Enter a whole address.' }]);
});

test('a custom input keeps the limits of its field', async () => {
  const binder = new MetadataBinder();
  binder.inputs.bind('colour', { name: 'colour' });
  const { received, refused } = probing(
    { paint: [input('colour'), stringProperty('pattern', '^#[0-9a-f]{6}$')] },
    { binder },
  );
  assert.deepEqual(await received({ paint: '#00ff00' }), { paint: '#00ff00' });
  assert.deepEqual(Object.keys(await refused({ paint: 'green' })), ['/paint']);
});

test('the answer of a rich text editor reaches the form sanitised', async () => {
  const Editor = decorate(class Editor {}, inputComponent({ name: 'rich-text-editor', read: (posted) => posted }));
  const { received } = probing({ body: input(Editor) }, { classes: [Editor] });
  const value = '<p onclick="run()">Hi</p>';
  assert.deepEqual(await received({ body: value }), { body: '<p>Hi</p>' });
  assert.deepEqual(await received({ body: { value } }), { body: { value: '<p>Hi</p>' } });
});
