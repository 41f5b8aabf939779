import assert from 'node:assert/strict';
import { test } from 'node:test';
import { liveModel } from '../../support/live-model.js';

const ofType = (model, type) => model.inputs.find(({ spec }) => spec.type === type).structure;
const kind = (implied) => ({ name: 'kind', hidden: true, implied });

test('a value of the wrong shape is kept and reported, by every structure', async () => {
  const record = { list: 'text', map: [1], group: 7, none: null };
  const { model, errors } = await liveModel(
    [
      { name: 'list', type: 'list' },
      { name: 'map', type: 'map' },
      { name: 'group', type: 'group', fields: [{ name: 'a', default: 1 }] },
      { name: 'none', type: 'list' },
    ],
    record,
  );
  assert.deepEqual(model.value, record);
  assert.deepEqual(await errors(), ['/list type', '/map type', '/group type']);
});

test('limits and locks decide what can be done', async () => {
  const can = (list) => ['add', 'remove', 'move', 'duplicate', 'undo'].filter((operation) => list.can(operation));
  const { at } = await liveModel(
    [
      { name: 'a', type: 'list', min: 1, max: 2 },
      { name: 'b', type: 'list', lock: ['add', 'move'] },
    ],
    { a: ['x', 'y'], b: ['x'] },
  );
  const list = at('/a').structure;
  assert.deepEqual(can(list), ['remove', 'move']);
  list.remove(at('/a/0'));
  assert.deepEqual(can(list), ['add', 'move', 'duplicate', 'undo']);
  list.add();
  assert.deepEqual(can(list), ['remove', 'move']);
  assert.deepEqual(can(at('/b').structure), ['remove']);
});

test('rows after an offset leave the places before it to other fields', async () => {
  const { model, errors } = await liveModel(
    [
      {
        name: 't',
        type: 'group',
        fields: [{ path: [0] }, { type: 'list', path: [], offset: 1, item: { type: 'integer', min: 2 } }],
      },
    ],
    { t: ['head', 1, 2] },
  );
  const list = ofType(model, 'list');
  list.move(list.field.children.value[0], 1);
  assert.deepEqual(model.value, { t: ['head', 2, 1] });
  assert.deepEqual(await errors(), ['/t/2 min']);
  for (const row of list.field.children.value) list.remove(row);
  assert.deepEqual(model.value, { t: ['head'] });
});

test('a host that corrects a list leaves its empty rows, and the rows after them, in place', async () => {
  const { model, at } = await liveModel([{ name: 'a', type: 'list' }], { a: ['x', 'y'] });
  at('/a').structure.add(undefined, 1);
  const rows = at('/a').children.value;
  model.patch({ a: ['x', 'Y'] });
  assert.equal(at('/a').children.value, rows);
  assert.deepEqual(
    rows.map((row) => row.value),
    ['x', undefined, 'Y'],
  );
});

test('an undone row has its unreadable text, and the branch that was chosen in it', async () => {
  const pay = { name: 'pay', type: 'variant', branches: [{ fields: [{ name: 'a' }] }, { fields: [{ name: 'b' }] }] };
  const { model, at } = await liveModel(
    [{ name: 'rows', type: 'list', fields: [{ name: 'n', type: 'number' }, pay] }],
    { rows: [{}] },
  );
  at('/rows/0/n').edit(undefined, { text: '1x' });
  ofType(model, 'variant').choose(1);
  at('/rows').structure.remove(at('/rows/0'));
  at('/rows').structure.undo();
  assert.equal(at('/rows/0/n').typed.text, '1x');
  assert.equal(ofType(model, 'variant').chosen.value, 1);
});

test('what a branch held is forgotten with its record', async () => {
  const { model, at } = await liveModel(
    [{ name: 'v', type: 'variant', branches: [{ fields: [{ name: 'a' }] }, { fields: [{ name: 'b' }] }] }],
    { v: { a: 'secret' } },
  );
  at('/v').structure.choose(1);
  const { compiled } = model;
  model.use();
  model.load({ v: { b: '2' } });
  model.use(compiled);
  at('/v').structure.choose(0);
  assert.equal(at('/v/a').value, undefined);
});

test('a required variant is answered by a branch that has a name and asks for nothing', async () => {
  const branches = [
    { fields: [kind('cash'), { name: 'note' }] },
    { fields: [kind('card'), { name: 'number', required: true }] },
  ];
  const { model, errors } = await liveModel([
    { name: 'a', type: 'variant', required: true, branches },
    { name: 'b', type: 'variant', branches },
    { name: 'c', type: 'variant', required: true, branches: branches.toReversed() },
  ]);
  assert.deepEqual(model.value, { a: { kind: 'cash' } });
  assert.deepEqual(await errors(), ['/c/number required']);
});

test('`when` picks the branch of a loaded value', async () => {
  const branches = [
    { fields: [{ name: 'n', type: 'number' }] },
    { when: '$value.n > 9', fields: [{ name: 'n', type: 'number' }] },
  ];
  const { model, at } = await liveModel([{ name: 'v', type: 'variant', branches }], { v: { n: 10 } });
  assert.equal(at('/v').structure.chosen.value, 1);
  at('/v/n').edit(1);
  assert.equal(at('/v').structure.chosen.value, 1, 'an edit never switches it');
  model.load({ v: { n: 1 } });
  assert.deepEqual(model.value, { v: { n: 1 } });
});

test('a map takes the keys that fit and that no other field binds, wherever that field stands', async () => {
  const record = { 'x-a': '1', 'x-own': '2', other: '3' };
  const { model, errors } = await liveModel(
    [
      { type: 'map', path: [], keyPattern: '^x-' },
      { type: 'section', fields: [{ name: 'x-own' }] },
    ],
    record,
  );
  const map = ofType(model, 'map');
  assert.deepEqual(
    map.entries.value.map((entry) => entry.path),
    ['/x-a'],
  );
  map.keyOf(map.entries.value[0]).edit('a');
  assert.deepEqual(model.value, record);
  assert.deepEqual(await errors(), ['/x-a keyPattern']);
});

test('an entry that the host takes out goes, and one that is being typed stays', async () => {
  const { model } = await liveModel([{ name: 'm', type: 'map' }], { m: { a: '1', b: '2' } });
  const map = ofType(model, 'map');
  map.keyOf(map.add()).edit('c');
  model.patch({ m: { b: '2' } });
  assert.deepEqual(
    map.entries.value.map((entry) => map.keyOf(entry).value),
    ['b', 'c'],
  );
});

test('a renamed key keeps its place', async () => {
  const { model } = await liveModel([{ name: 'm', type: 'map' }], { m: { a: '1', b: '2' } });
  const map = ofType(model, 'map');
  map.keyOf(map.entries.value[0]).edit('z');
  assert.equal(JSON.stringify(model.value), '{"m":{"z":"1","b":"2"}}');
});

test('recursion ends on data that contains itself, and on a part that is itself', async () => {
  const top = { word: 'a' };
  top.next = top;
  const node = [
    { name: 'word' },
    { name: 'next', type: 'group', ref: 'node' },
    { type: 'group', path: [], ref: 'node' },
  ];
  const { model } = await liveModel(
    { definitions: { node: { fields: node } }, fields: [{ name: 'top', type: 'group', ref: 'node' }] },
    { top },
  );
  assert.ok(model.inputs.length < 20);
  assert.equal(model.value.top.word, 'a');
});

test('parts that all refer to one another open only so far', async () => {
  const names = [...'abcdefghijkl'];
  const fields = names.map((name) => ({ name, type: 'group', ref: name }));
  const { model } = await liveModel({
    definitions: Object.fromEntries(names.map((name) => [name, { fields }])),
    fields: fields.slice(0, 1),
  });
  assert.ok(model.inputs.length < 1000);
});

test('a new entry of a recursive map is open at once', async () => {
  const node = [{ name: 'word' }, { name: 'more', type: 'map', item: { type: 'group', ref: 'node' } }];
  const { model } = await liveModel({
    definitions: { node: { fields: node } },
    fields: [{ name: 'top', type: 'group', ref: 'node' }],
  });
  assert.equal(ofType(model, 'map').add().children.value.length, 2);
});

const gated = [
  {
    name: 'rows',
    type: 'list',
    fields: [{ name: 'id' }, { name: 'on', type: 'checkbox' }, { name: 'secret', visibleWhen: 'on' }],
  },
];
const gatedRows = () => ({ rows: ['a', 'b', 'c'].map((id) => ({ id, on: true, secret: id.toUpperCase() })) });

for (const [what, change] of Object.entries({
  'the form undoes a move'({ model, at }) {
    at('/rows').structure.move(at('/rows/0'), 2);
    model.undo();
  },
  'the form undoes its removal'({ model, at }) {
    at('/rows').structure.remove(at('/rows/0'));
    model.undo();
  },
  'the form undoes, redoes and undoes its removal'({ model, at }) {
    at('/rows').structure.remove(at('/rows/0'));
    model.undo();
    model.undo(true);
    model.undo();
  },
  'the host sorts the rows'({ model, at }) {
    at('/rows').structure.move(at('/rows/0'), 2);
    model.patch({ rows: model.value.rows.toSorted((a, b) => a.id.localeCompare(b.id)) });
  },
})) {
  test(`a row keeps its hidden answer when ${what}`, async () => {
    const live = await liveModel(gated, gatedRows());
    live.at('/rows/0/on').edit(false);
    change(live);
    live.at('/rows/0/on').edit(true);
    assert.deepEqual(live.model.value, gatedRows());
    assert.equal(live.at('/rows').structure.can('undo'), false);
  });
}

test('the host’s error follows its row through an undo', async () => {
  const { model, at } = await liveModel(gated, gatedRows());
  model.setHostIssues([{ path: '/rows/0/id', severity: 'error', code: 'taken' }]);
  at('/rows').structure.move(at('/rows/0'), 2);
  model.undo();
  assert.deepEqual(
    model.findings.map(({ path, issue }) => `${path} ${issue.code}`),
    ['/rows/0/id taken'],
  );
});

test('a computed field leaves alone a group or row that is null or of the wrong shape', async () => {
  const fields = [{ name: 'total', compute: '1' }];
  const record = { none: null, text: 'x', rows: [7] };
  const { model } = await liveModel(
    [
      { name: 'none', type: 'group', fields },
      { name: 'text', type: 'group', fields },
      { name: 'rows', type: 'list', fields },
    ],
    record,
  );
  assert.deepEqual(model.value, record);
});

test('a computed field does not put an optional group to use', async () => {
  const { model, at, errors } = await liveModel([
    {
      name: 'extra',
      type: 'group',
      fields: [
        { name: 'what', required: true },
        { name: 'cost', type: 'number' },
        { name: 'total', type: 'number', compute: 'sum(cost)' },
      ],
    },
  ]);
  assert.deepEqual([model.value, await errors()], [{}, []]);
  at('/extra/cost').edit(2);
  assert.deepEqual([model.value, await errors()], [{ extra: { cost: 2, total: 2 } }, ['/extra/what required']]);
  at('/extra/cost').edit(undefined);
  assert.deepEqual([model.value, await errors()], [{}, []]);
});

test('parts with no key that multiply one another meet the limit', async () => {
  for (const part of [{ type: 'section' }, { type: 'group', path: [] }]) {
    const twice = (level) => [1, 2].map(() => ({ ...part, ref: `p${level}` }));
    const definitions = Object.fromEntries(
      Array.from({ length: 30 }, (_, level) => [`p${level}`, { fields: level < 29 ? twice(level + 1) : [] }]),
    );
    await assert.rejects(liveModel({ definitions, fields: twice(0) }), /50,000 fields/);
  }
});

test('a map offers no undo for an entry that the form’s undo has brought back', async () => {
  const { model } = await liveModel([{ name: 'tags', type: 'map' }], { tags: { a: 'x', b: 'y' } });
  const map = ofType(model, 'map');
  map.remove(map.entries.value[0]);
  model.undo();
  assert.deepEqual([model.value, map.can('undo')], [{ tags: { a: 'x', b: 'y' } }, false]);
});

test('branches that all refer to one another are within the limit', async () => {
  const names = [...'abcdefghijkl'];
  const fields = [
    { name: 'next', type: 'variant', branches: names.map((ref) => ({ fields: [{ type: 'group', path: [], ref }] })) },
  ];
  const { diagnostics } = await liveModel({
    definitions: Object.fromEntries(names.map((name) => [name, { fields }])),
    fields,
  });
  assert.deepEqual(diagnostics, []);
});

test('undoing and redoing the rename of a key keeps the entry, in its place', async () => {
  const { model, at } = await liveModel([{ name: 'm', type: 'map' }], { m: { a: '1', b: '2', c: '3' } });
  const map = at('/m').structure;
  const entries = map.entries.value;
  const shown = () => map.entries.value.map((entry) => `${map.keyOf(entry).value}=${entry.value}`).join(' ');
  for (const key of ['x', '7']) map.keyOf(entries[1]).edit(key);
  for (const [isRedo, key] of [
    [false, 'x'],
    [false, 'b'],
    [true, 'x'],
    [true, '7'],
  ]) {
    model.undo(isRedo);
    assert.equal(shown(), `a=1 ${key}=2 c=3`);
    assert.deepEqual(model.value, { m: { a: '1', [key]: '2', c: '3' } });
    assert.ok(map.entries.value.every((entry, index) => entry === entries[index]));
  }
});

test('an entry that the form’s undo brings back returns to its place', async () => {
  const { model, at } = await liveModel([{ name: 'm', type: 'map' }], { m: { a: '1', b: '2', c: '3' } });
  const map = at('/m').structure;
  map.remove(at('/m/a'));
  model.undo();
  assert.deepEqual(
    map.entries.value.map(({ path }) => path),
    ['/m/a', '/m/b', '/m/c'],
  );
});
