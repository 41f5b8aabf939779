import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Cell } from '../../src/model/cell.js';
import { liveModel } from '../support/live-model.js';

const x = { name: 'x', type: 'number' };
const listOf = (fields, name = 'rows') => ({ name, type: 'list', fields });
const rowsOf = (length) => Array.from({ length }, (_, index) => ({ x: index + 1, pick: 1 }));

describe('twice the rows cost about twice the reads', () => {
  const pick = { name: 'pick', type: 'select' };
  const host = { validators: { any: async () => undefined }, sources: { all: ({ params }) => params.among } };
  for (const field of [
    { name: 'y', type: 'number', compute: 'x / sum(rows.x)' },
    { name: 'y', type: 'number', compute: 'max($root.rows.x, x) + rows.x[x - 1]' },
    { name: 'y', visibleWhen: 'includes(rows.x, x + 1)' },
    { name: 'pick', type: 'number', validator: 'any', rules: [{ assert: 'x <= count(rows.x)' }] },
    { ...pick, optionsFrom: 'rows.x' },
    { ...pick, source: { name: 'all', params: { among: 'rows.x' } } },
  ]) {
    test(JSON.stringify(field), async (t) => {
      const { mock } = t.mock.method(Cell.prototype, 'watch');
      async function readsFor(length) {
        mock.resetCalls();
        const form = await liveModel([listOf([x, field])], { rows: rowsOf(length) }, host);
        assert.deepEqual(await form.errors(), []);
        form.at('/rows/1/x').edit(1);
        assert.deepEqual(await form.errors(), []);
        return mock.callCount();
      }
      assert.ok((await readsFor(80)) < (await readsFor(40)) * 2.2);
    });
  }
});

describe('a result that rows share', () => {
  const share = { name: 'share', type: 'number', compute: 'x / sum(rows.x)' };
  const sharesOf = ({ rows }) => rows.map((row) => row.share);

  test('follows edits and new rows', async () => {
    const { model, at } = await liveModel([listOf([x, share])], { rows: [{ x: 1 }, { x: 1 }] });
    at('/rows/0/x').edit(3);
    assert.deepEqual(sharesOf(model.value), [0.75, 0.25]);
    at('/rows').structure.add({ x: 4 });
    assert.deepEqual(sharesOf(model.value), [0.375, 0.125, 0.5]);
  });

  test('is not shared between the lists in two rows', async () => {
    const record = { orders: [{ rows: [{ x: 1 }, { x: 3 }] }, { rows: [{ x: 5 }] }] };
    const { model } = await liveModel([listOf([listOf([x, share])], 'orders')], record);
    assert.deepEqual(model.value.orders.map(sharesOf), [[0.25, 0.75], [1]]);
  });

  test('gives way to a name that one row has itself', async () => {
    const { model } = await liveModel([listOf([x, share])], { rows: [{ x: 1 }, { x: 3, rows: [{ x: 6 }] }] });
    assert.deepEqual(sharesOf(model.value), [0.25, 0.5]);
  });
});

test("a row's validator is given one copy of the value with all the others", async () => {
  const given = new Set();
  const any = (_, { values }) => void given.add(values);
  const form = await liveModel([listOf([{ ...x, validator: 'any' }])], { rows: rowsOf(3) }, { validators: { any } });
  await form.errors();
  assert.deepEqual([...given], [{ rows: rowsOf(3) }]);
});

test('circles are found among fields that read one whole group', async () => {
  const inner = ['a', 'b'].map((name) => ({ name, compute: 'text(group)' }));
  const fields = [
    { name: 'outside', compute: 'text(group)' },
    { name: 'group', type: 'group', fields: inner },
  ];
  const { diagnostics } = await liveModel(fields);
  assert.deepEqual(diagnostics.map(({ at }) => at).sort(), [
    '/fields/1/fields/0/compute',
    '/fields/1/fields/1/compute',
  ]);
});

for (const [members, compute, result] of [
  [{ currency: 'EUR' }, '100 / 3', 33.33],
  [{ currency: 'EUR' }, '-1.005', -1.01],
  [{ currency: 'EUR' }, '-0.001', 0],
  [{ currency: 'JPY' }, '200 / 3', 67],
  [{ currency: 'KWD' }, '100 / 3', 33.333],
  [{ currency: 'EUR', decimals: 4 }, '100 / 3', 33.3333],
  [{ currency: 'EUR', step: 0.001 }, '100 / 3', 33.333],
  [{ numberFormat: { style: 'currency', currency: 'USD', maximumFractionDigits: 0 } }, '100 / 3', 33.33],
  [{ currency: 'EUR', valueFormat: 'string' }, '100 / 3', '33.33'],
  [{ currency: 'no code' }, '1 / 8', 0.125],
]) {
  test(`${compute} with ${JSON.stringify(members)} is ${result}`, async () => {
    const { model } = await liveModel([{ name: 'x', type: 'currency', compute, ...members }]);
    assert.equal(model.value.x, result);
  });
}
