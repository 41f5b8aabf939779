import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { liveModel } from '../support/live-model.js';

const one = (field) => [{ name: 'x', ...field }];
const type = (field, text) => field.edit(text, { text });

describe('an edit that is taken back is no edit', () => {
  const sizes = { type: 'checkboxes', options: ['s', 'm', 'l'] };
  for (const [name, field, loaded, edits] of [
    ['null', {}, null, ['a', '']],
    ['empty text', {}, '', ['a', '']],
    ['null under a default', { default: 'd' }, null, ['a', '']],
    ['absence under an emptyValue', { emptyValue: null }, undefined, ['a', '']],
    ['a box that was absent', { type: 'checkbox' }, undefined, [true, false]],
    ['a switch that was null', { type: 'switch' }, null, [true, false]],
    ['the order of choices', sizes, ['l', 's'], [['s'], ['s', 'l']]],
    ['an empty list of choices', sizes, [], [['s'], []]],
    ['the spelling of a date', { type: 'date' }, '2031-04-09T00:00:00+14:00', ['2031-04-10', '2031-04-09']],
    ['trailing zeros', { type: 'number', valueFormat: 'string' }, '12.50', [12, 12.5]],
    ['the spacing of JSON text', { type: 'json', valueFormat: 'json' }, '{ "a": 1 }', [{ a: 2 }, { a: 1 }]],
  ]) {
    test(`${name} returns, also in a group and in a row`, async () => {
      const inner = loaded === undefined ? {} : { x: loaded };
      const record = { ...inner, g: inner, rows: [inner] };
      const fields = one(field);
      const form = await liveModel(
        [...fields, { name: 'g', type: 'group', fields }, { name: 'rows', type: 'list', fields }],
        record,
      );
      for (const path of ['/x', '/g/x', '/rows/0/x']) {
        for (const value of edits) form.at(path).edit(value);
        assert.deepEqual([form.model.value, form.model.dirty], [record, false]);
      }
    });
  }

  test('a null group gets none of its defaults, after erasing or after an undo', async () => {
    const fields = [{ name: 'a' }, { name: 'n', type: 'number', default: 1 }];
    const form = await liveModel([{ name: 'g', type: 'group', fields }], { g: null });
    type(form.at('/g/a'), 'a');
    assert.deepEqual(form.model.value, { g: { a: 'a', n: 1 } });
    form.model.undo();
    assert.deepEqual(form.model.value, { g: null });
    type(form.at('/g/a'), 'a');
    type(form.at('/g/a'), '');
    assert.deepEqual(form.model.value, { g: null });
  });

  test('after a save, it is what was saved that returns', async () => {
    const form = await liveModel(one({ type: 'checkboxes', options: [1, 2] }), { x: null });
    form.at('/x').edit([2, 1]);
    form.model.markClean();
    form.at('/x').edit([1]);
    form.at('/x').edit([1, 2]);
    assert.deepEqual([form.model.value, form.model.dirty], [{ x: [2, 1] }, false]);
  });

  test('free tags can be put in another order', async () => {
    const form = await liveModel(one({ type: 'tags' }), { x: ['a', 'b'] });
    form.at('/x').edit(['b', 'a']);
    assert.deepEqual(form.model.value, { x: ['b', 'a'] });
  });

  test('a stored value that the rules refuse does not return', async () => {
    const schema = { properties: { x: { type: 'string' } } };
    const form = await liveModel({ fields: one({}), schema }, { x: null });
    form.at('/x').edit('a');
    form.at('/x').edit('');
    assert.deepEqual([form.model.value, await form.errors()], [{}, []]);
  });
});

describe('an emptied default stays empty when the record is opened again', () => {
  const reopened = async (fields, form) => (await liveModel(fields, structuredClone(form.model.value))).model.value;
  for (const [field, empty] of [
    [{ default: 'a' }, ''],
    [{ defaultFrom: '"a"' }, ''],
    [{ type: 'number', default: 0 }, null],
    [{ type: 'select', options: ['a'], default: 'a' }, null],
    [{ type: 'checkboxes', options: ['a'], default: ['a'] }, []],
    [{ type: 'date', valueFormat: 'timestamp', default: 0 }, null],
  ]) {
    test(JSON.stringify(field), async () => {
      const form = await liveModel(one(field));
      form.at('/x').edit(undefined);
      assert.deepEqual([await reopened(one(field), form), await form.errors()], [{ x: empty }, []]);
    });
  }

  test('a list, a map and a group', async () => {
    const fields = [
      { name: 'rows', type: 'list', item: {}, default: ['a'] },
      { name: 'map', type: 'map', default: { k: 'v' } },
      { name: 'g', type: 'group', fields: one({}), default: { x: 'a' } },
    ];
    const form = await liveModel(fields);
    form.at('/rows').structure.remove(form.at('/rows/0'));
    const map = form.at('/map').structure;
    map.remove(map.entries.value[0]);
    form.at('/g/x').edit('');
    assert.deepEqual(await reopened(fields, form), { rows: [], map: {}, g: {} });
  });
});

test('the record is what was saved, once the host has assigned that', async () => {
  const { model, at } = await liveModel(one({}), { x: 'old' });
  at('/x').edit('new');
  model.confirmSaved({ x: 'new' });
  assert.deepEqual(model.record, { x: 'old' });
  model.markClean();
  model.confirmSaved({ x: 'new' });
  assert.deepEqual(model.record, { x: 'new' });
});

test('edits inside an edit are one change and one undo', async () => {
  const form = await liveModel([{ name: 'a' }, { name: 'b' }]);
  form.model.change(form.model.root, () => ['/a', '/b'].forEach((path) => form.at(path).edit('x')));
  assert.deepEqual(form.changes, ['']);
  form.model.undo();
  assert.deepEqual([form.model.value, form.model.undo()], [{}, false]);
});

test('an edit that follows from another is undone and redone with it', async () => {
  const { model, at } = await liveModel([{ name: 'a' }, { name: 'b' }], { b: 'old' });
  at('/a').edit('x');
  model.followUp(() => at('/b').edit(''));
  model.undo();
  assert.deepEqual(model.value, { b: 'old' });
  model.undo(true);
  assert.deepEqual(model.value, { a: 'x' });
});

test('expressions read what is stored in another spelling, at any depth and in the record', async () => {
  const digits = (name) => ({ name, type: 'number', valueFormat: 'string' });
  const day = { name: 'day', type: 'date', valueFormat: 'dd/MM/yyyy' };
  const form = await liveModel(
    [
      digits('a'),
      day,
      { name: 'none', type: 'number' },
      { name: 'data', type: 'json', valueFormat: 'json' },
      { name: 'g', type: 'group', fields: [digits('b')] },
      { name: 'rows', type: 'list', fields: [digits('n')] },
      { name: 'days', type: 'list', item: { ...day, name: undefined } },
      {
        name: 'out',
        type: 'json',
        compute: '[a + g.b, rows.n, day, data.k, days, day == $record.day, g, isEmpty(none)]',
      },
      { name: 'twice', type: 'number', compute: 'none * 2' },
    ],
    {
      a: '10',
      day: '09/04/2031',
      none: null,
      data: '{"k":1}',
      g: { b: '2' },
      rows: [{ n: '3' }],
      days: ['01/02/2031'],
    },
  );
  const { out, twice } = form.model.value;
  assert.deepEqual([out, twice], [[12, [3], '2031-04-09', 1, ['2031-02-01'], true, { b: 2 }, true], undefined]);
});
