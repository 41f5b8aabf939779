import assert from 'node:assert/strict';
import { test } from 'node:test';
import { liveModel } from '../../support/live-model.js';

const people = (more) => ({
  name: 'people',
  type: 'list',
  required: true,
  min: 2,
  fields: [
    { name: 'name', required: true },
    { name: 'seats', type: 'integer', default: 1 },
  ],
  ...more,
});
const rowsOf = (list) => list.children.value;
const nameIn = (list, index) => rowsOf(list)[index].children.value[0];

test('a required list opens with its least rows, which join the value as they are filled in', async () => {
  const total = { name: 'total', type: 'number', compute: 'sum(people.seats)' };
  const { model, at, errors, changes } = await liveModel([people(), total]);
  const list = at('/people');
  assert.equal(rowsOf(list).length, 2);
  assert.equal(model.value.people, undefined);
  assert.deepEqual([model.dirty, model.findings, changes], [false, [], []]);
  assert.deepEqual(await errors(), ['/people required']);
  nameIn(list, 1).edit('Bo');
  assert.deepEqual(model.value, { people: [{ name: 'Bo', seats: 1 }], total: 1 });
  assert.deepEqual(await errors(), ['/people min']);
  nameIn(list, 0).edit('Al');
  assert.deepEqual(
    model.value.people.map(({ name }) => name),
    ['Al', 'Bo'],
  );
  assert.deepEqual(await errors(), []);
});

test('the same rows stay through undo, redo, a correction and a load', async () => {
  const { model, at, errors } = await liveModel([people()]);
  const list = at('/people');
  const rows = rowsOf(list);
  const isSame = () => rowsOf(list).length === 2 && rows.every((row, index) => row === rowsOf(list)[index]);
  nameIn(list, 0).edit('Al');
  model.undo();
  assert.deepEqual([model.value, isSame()], [{}, true]);
  model.undo(true);
  assert.deepEqual([model.value, isSame()], [{ people: [{ name: 'Al', seats: 1 }] }, true]);
  model.patch({ people: [{ name: 'Al' }, { name: 'Bo' }] });
  assert.deepEqual([model.value.people.length, isSame()], [2, true]);
  model.load({ people: [] });
  assert.deepEqual([model.value, isSame()], [{ people: [] }, true]);
  assert.deepEqual(await errors(), ['/people required']);
});

test('an answer that is typed into such a row and deleted is no edit', async () => {
  const { model, at } = await liveModel([people({ fields: undefined })], { people: null });
  const [row] = rowsOf(at('/people'));
  row.edit('Al');
  row.edit('');
  assert.deepEqual([model.value, model.dirty], [{ people: null }, false]);
  const withDefault = await liveModel([people()]);
  const name = nameIn(withDefault.at('/people'), 0);
  name.edit('Al');
  name.edit('');
  assert.deepEqual([withDefault.model.value, withDefault.model.dirty], [{}, false]);
});

test('they follow `requiredWhen`, and a form that is read-only has none', async () => {
  const { model, at } = await liveModel([
    { name: 'on', type: 'checkbox' },
    people({ required: false, requiredWhen: 'on' }),
  ]);
  const count = () => rowsOf(at('/people')).length;
  assert.equal(count(), 0);
  at('/on').edit(true);
  assert.equal(count(), 2);
  model.readonly.value = true;
  assert.equal(count(), 0);
});

test('lists inside them open too, but not without end', async () => {
  const nested = await liveModel([people({ fields: [people()] })]);
  assert.equal(nested.model.inputs.filter(({ spec }) => spec.name === 'name').length, 4);
  assert.deepEqual(await nested.errors(), ['/people required']);
  const tree = people({ fields: undefined, ref: 'node' });
  const endless = await liveModel({ definitions: { node: { fields: [{ ...tree }] } }, fields: [tree] });
  assert.equal(endless.model.inputs.filter(({ spec }) => spec.type === 'list').length, 3);
  const wide = (depth) => people({ min: 100, fields: depth ? [wide(depth - 1)] : undefined });
  assert.ok((await liveModel([wide(4)])).model.inputs.length < 3000);
});

test('a served page puts them back where they stood', async () => {
  const { model, at } = await liveModel([people()], { people: [{ name: 'Bo' }] });
  const list = at('/people');
  list.structure.reopenBlanks([0]);
  assert.deepEqual(
    rowsOf(list).map((row) => list.structure.isInValue(row)),
    [false, true],
  );
  assert.equal(model.value.people.length, 1);
});
