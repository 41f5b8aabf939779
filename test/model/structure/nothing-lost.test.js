import assert from 'node:assert/strict';
import { test } from 'node:test';
import { liveModel } from '../../support/live-model.js';

const variant = (...branches) => [{ name: 'v', type: 'variant', branches: branches.map((fields) => ({ fields })) }];
const port = (number) => ({ name: 'port', type: 'integer', default: number });

test('a default stays in its branch, however often the branches are switched', async () => {
  const nested = (number) => ({ name: 'net', type: 'group', fields: [port(number), { name: 'host' }] });
  const rows = (text) => ({ name: 'rows', type: 'list', default: [text] });
  const { model, at } = await liveModel(variant([port(80), nested(1), rows('a')], [port(22), nested(2), rows('b')]));
  at('/v/net/host').edit('here');
  for (let round = 0; round < 3; round++) {
    at('/v').structure.choose(1);
    assert.deepEqual(model.value.v, { port: 22, net: { port: 2, host: 'here' }, rows: ['b'] });
    at('/v').structure.choose(0);
    assert.deepEqual(model.value.v, { port: 80, net: { port: 1, host: 'here' }, rows: ['a'] });
  }
});

test('a computed value stays in its branch, and a typed answer crosses where it fits', async () => {
  const { model, at } = await liveModel(
    variant(
      [port(80), { name: 'sum', type: 'number', compute: '1 + 1' }, { name: 'size' }],
      [port(22), { name: 'sum', type: 'number' }, { name: 'size', type: 'select', options: ['S'] }],
    ),
  );
  at('/v/port').edit(80);
  at('/v/size').edit('huge');
  at('/v').structure.choose(1);
  assert.deepEqual(model.value.v, { port: 80 });
  at('/v').structure.choose(0);
  assert.equal(model.value.v.size, 'huge');
});

test('going to another branch and back is no edit', async () => {
  const kind = (implied) => ({ name: 'kind', hidden: true, implied });
  for (const [fields, record] of [
    [variant([{ name: 'a' }], [{ name: 'b' }]), {}],
    [variant([{ name: 'a' }, { name: 'c' }, kind('x')], [kind('y')]), { v: { kind: 'x', c: '1', a: '2' } }],
  ]) {
    const { model, at } = await liveModel(fields, record);
    at('/v').structure.choose(1);
    at('/v').structure.choose(0);
    assert.equal(JSON.stringify(model.value), JSON.stringify(record));
  }
});

async function liveMap(item, record) {
  const live = await liveModel([{ name: 'm', type: 'map', item }], record);
  const map = live.at('/m').structure;
  return { ...live, map, rename: (index, key) => map.keyOf(map.entries.value[index]).edit(key) };
}

test('an entry with a key alone is kept where its type has an empty value, and else refused', async () => {
  for (const [item, kept] of [
    [{ type: 'checkbox' }, false],
    [{ type: 'group', fields: [{ name: 'a' }] }, {}],
    [{ type: 'map' }, {}],
    [{ type: 'group', fields: [{ name: 'a', required: true }] }],
    [{ type: 'text' }],
    [{ type: 'number' }],
    [{ type: 'list' }],
  ]) {
    const { model, map, rename, errors } = await liveMap(item);
    map.add();
    assert.deepEqual(await errors(), []);
    rename(0, 'k');
    assert.deepEqual(model.value.m?.k, kept);
    assert.deepEqual(await errors(), kept === undefined ? ['/m/k valueMissing'] : []);
  }
});

test('an empty value whose key is cleared is refused', async () => {
  const { rename, errors } = await liveMap(undefined, { m: { a: '' } });
  rename(0, '');
  assert.deepEqual(await errors(), ['/m/a keyMissing']);
});

test('two entries can swap their keys', async () => {
  const { model, rename, errors } = await liveMap(undefined, { m: { a: '1', b: '2' } });
  rename(0, 'b');
  assert.deepEqual(await errors(), ['/m/a keyTaken']);
  rename(1, 'a');
  assert.deepEqual(await errors(), []);
  assert.equal(JSON.stringify(model.value.m), '{"b":"1","a":"2"}');
});

test('an entry that is renamed and back, or removed and restored, keeps its place', async () => {
  const { model, map, rename } = await liveMap(undefined, { m: { a: '1', b: '2', c: '3' } });
  for (const key of ['', 'c', 'z', 'a']) rename(0, key);
  map.remove(map.entries.value[1]);
  map.undo();
  assert.equal(JSON.stringify(model.value.m), '{"a":"1","b":"2","c":"3"}');
});

test('a row or an entry that is added and removed is no edit, also under a `min`', async () => {
  for (const [type, empty] of [
    ['list', []],
    ['list', null],
    ['map', {}],
    ['map', null],
  ]) {
    const { model, at } = await liveModel([{ name: 'x', type, min: 1 }], { x: empty });
    const { structure } = at('/x');
    const row = structure.add();
    structure.keyOf?.(row).edit('k');
    row.edit('text');
    assert.ok(structure.can('remove'));
    structure.remove(row);
    assert.deepEqual(model.value, { x: empty });
    assert.equal(model.dirty, false);
  }
});

test('a new row that looks answered is in the value', async () => {
  const named = { type: 'variant', branches: [{ fields: [{ name: 'kind', hidden: true, implied: 'x' }] }] };
  const { model, at } = await liveModel([
    { name: 'boxes', type: 'list', item: { type: 'checkbox' } },
    { name: 'kinds', type: 'list', item: named },
  ]);
  at('/boxes').structure.add();
  at('/kinds').structure.add();
  assert.deepEqual(model.value, { boxes: [false], kinds: [{ kind: 'x' }] });
});

test('a map or a variant that is emptied of its default stays empty when it is reopened', async () => {
  const fields = [
    { name: 'm', type: 'map', default: { a: '1' } },
    { ...variant([{ name: 'a' }], [{ name: 'b' }])[0], default: { b: '2' } },
  ];
  const { model, at } = await liveModel(fields);
  at('/m').structure.remove(at('/m').structure.entries.value[0]);
  at('/v').structure.choose(-1);
  assert.deepEqual(model.value, { m: {}, v: null });
  assert.deepEqual((await liveModel(fields, model.value)).model.value, model.value);
});

test('a row that a list must have is taken with its defaults once one of them is entered again', async () => {
  const adults = { type: 'integer', default: 1 };
  for (const [rows, expected] of [
    [{ fields: [{ name: 'adults', ...adults }] }, [{ adults: 1 }]],
    [{ item: adults }, [1]],
  ]) {
    const { model, errors } = await liveModel(
      [{ name: 'x', type: 'list', required: true, min: 1, max: 1, ...rows }],
      {},
    );
    model.inputs.at(-1).edit(2);
    model.inputs.at(-1).edit(1);
    assert.deepEqual([model.value, await errors()], [{ x: expected }, []]);
  }
});
