import assert from 'node:assert/strict';
import { test } from 'node:test';
import { liveModel } from '../support/live-model.js';

const FIELDS = [{ name: 'a' }, { name: 'b' }];
const type = (field, text) => field.edit(text, { text });

/** The values that undoing leads through. */
function undoAll(model) {
  const values = [];
  while (model.undo()) values.push(model.value);
  return values;
}

test('undo and redo go through the edits in order, and report each', async () => {
  const { model, at, changes } = await liveModel(FIELDS, { a: '0' });
  at('/a').edit('1');
  at('/b').edit('2');
  assert.deepEqual(undoAll(model), [{ a: '1' }, { a: '0' }]);
  assert.deepEqual([model.undo(true), model.value], [true, { a: '1' }]);
  assert.deepEqual([model.undo(true), model.undo(true), model.value], [true, false, { a: '1', b: '2' }]);
  assert.deepEqual(changes, ['/a', '/b', '/b', '/a', '/a', '/b']);
});

test('an edit leaves nothing to redo', async () => {
  const { model, at } = await liveModel(FIELDS, {});
  at('/a').edit('undone');
  model.undo();
  at('/b').edit('new');
  assert.deepEqual([model.undo(true), model.value], [false, { b: 'new' }]);
});

test('an edit that changes nothing is no step, and leaves the redo', async () => {
  const { model, at } = await liveModel(FIELDS, { b: 'same' });
  at('/a').edit('x');
  model.undo();
  at('/b').edit('same');
  assert.deepEqual([model.undo(), model.undo(true), model.value], [false, true, { a: 'x', b: 'same' }]);
});

test('keys in one box are one step, until a pause or another box', async (t) => {
  const { model, at } = await liveModel(FIELDS, {});
  t.mock.timers.enable({ apis: ['Date'], now: 5000 });
  type(at('/a'), '1');
  t.mock.timers.tick(999);
  type(at('/a'), '12');
  t.mock.timers.tick(1000);
  type(at('/a'), '123');
  type(at('/b'), '4');
  assert.deepEqual(undoAll(model), [{ a: '123' }, { a: '12' }, {}]);
  type(at('/b'), '5');
  assert.deepEqual(undoAll(model), [{}]);
});

test('the last 200 edits can be undone, and none from before a load', async () => {
  const { model, at } = await liveModel(FIELDS, {});
  for (let count = 1; count <= 205; count++) at('/a').edit(`${count}`);
  assert.deepEqual(undoAll(model).at(-1), { a: '5' });
  model.undo(true);
  model.load({});
  assert.deepEqual([model.undo(), model.undo(true)], [false, false]);
});

test('the form is dirty while it differs from what was loaded or handed over, or holds unreadable text', async () => {
  const { model, at } = await liveModel(FIELDS, { a: '0' });
  assert.equal(model.dirty, false);
  at('/a').edit('1');
  at('/a').edit('2');
  assert.equal(model.dirty, true);
  at('/a').edit('0');
  assert.equal(model.dirty, false);
  at('/a').edit('3');
  model.markClean();
  assert.equal(model.dirty, false);
  at('/b').edit(undefined, { text: '-', issue: { severity: 'error', code: 'number' } });
  assert.equal(model.dirty, true);
});

test('an undo clears the host’s error at its place alone', async () => {
  const { model, at } = await liveModel(FIELDS, {});
  at('/a').edit('x');
  model.setHostIssues(['/a', '#/b'].map((path) => ({ path, severity: 'error' })));
  model.undo();
  assert.deepEqual(
    model.findings.map(({ path }) => path),
    ['/b'],
  );
});
