import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { builtInTypes } from '../../src/field-types/built-in.js';
import { compile } from '../../src/model/compile.js';
import { liveModel } from '../support/live-model.js';

const TOWNS = { NO: ['Oslo', 'Bergen'], SE: ['Lund'] };
const host = { context: TOWNS, sources: { towns: async ({ params }) => TOWNS[params.land] ?? [] } };
const WAYS = {
  source: { source: { name: 'towns', params: { land: 'land' } } },
  optionsFrom: { optionsFrom: '$context[land]' },
};

for (const [way, options] of Object.entries(WAYS)) {
  describe(`a choice whose ${way} depends on another answer`, () => {
    const town = { name: 'town', type: 'select', ...options };

    for (const type of ['select', 'radio', 'segmented', 'autocomplete', 'checkboxes', 'tags']) {
      test(`${type}: is cleared when that changes or is emptied, in the same undo`, async () => {
        const record = { land: 'NO', town: builtInTypes.byName.get(type).holdsMany ? ['Oslo'] : 'Oslo' };
        const { model, at } = await liveModel([{ name: 'land' }, { ...town, type }], record, host);
        for (const land of ['SE', undefined]) {
          await turn();
          at('/land').edit(land);
          await turn();
          assert.deepEqual(model.value, land ? { land } : {});
          model.undo();
          await turn();
          assert.deepEqual([model.value, model.undo()], [record, false]);
        }
      });
    }

    test('is cleared as it comes back, if it was hidden during the edit', async () => {
      const fields = [{ name: 'land' }, { name: 'hide' }, { ...town, visibleWhen: '!hide' }];
      const { model, at } = await liveModel(fields, { land: 'NO', town: 'Oslo' }, host);
      for (const [path, value] of [
        ['/hide', 'yes'],
        ['/land', 'SE'],
        ['/hide', ''],
      ]) {
        await turn();
        at(path).edit(value);
      }
      await turn();
      assert.deepEqual(model.value, { land: 'SE' });
    });

    test('is cleared where it is loosely typed', async () => {
      const fields = [{ name: 'land' }, town];
      const { model, at } = await liveModel({ fields, lenient: true }, { land: 'NO', town: 'oslo' }, host);
      await turn();
      at('/land').edit('SE');
      await turn();
      assert.deepEqual(model.value, { land: 'SE' });
    });

    test('stays in a record that is loaded straight after the edit', async () => {
      const { model, at } = await liveModel([{ name: 'land' }, town], { land: 'NO', town: 'Oslo' }, host);
      at('/land').edit('SE');
      model.load({ land: 'SE', town: 'Oslo' });
      await turn();
      assert.deepEqual(model.value, { land: 'SE', town: 'Oslo' });
    });

    test('is cleared in all the rows of a long list, by few changes', async () => {
      const rows = Array.from({ length: 1500 }, () => ({ town: 'Oslo' }));
      const fields = [{ name: 'land' }, { name: 'rows', type: 'list', fields: [town] }];
      const { model, at, changes } = await liveModel(fields, { land: 'NO', rows }, host);
      await turn();
      at('/land').edit('SE');
      await turn();
      assert.equal(model.value.rows.filter((row) => row.town).length, 0);
      assert.ok(changes.length <= 3);
    });
  });
}

test('clearing runs down a long chain of sources and expressions, listed in any order', async () => {
  const links = Array.from({ length: 150 }, (_, index) => ({
    name: `f${index + 1}`,
    type: 'select',
    ...(index % 130 === 5
      ? { source: { name: 'same', params: { of: `f${index}` } } }
      : { optionsFrom: `f${index} ? [f${index}] : []` }),
  }));
  const fields = [{ name: 'f0' }, ...links].reverse();
  const record = Object.fromEntries(fields.map(({ name }) => [name, 'a']));
  const sources = { same: ({ params }) => (params.of ? [params.of] : []) };
  const { model, at } = await liveModel(fields, record, { sources });
  at('/f0').edit('b');
  await turn();
  assert.deepEqual(model.value, { f0: 'b' });
  model.undo();
  assert.deepEqual(model.value, record);
});

for (const type of ['select', 'autocomplete']) {
  test(`${type}: new metadata asks a source again only if the question or the source is another`, async () => {
    let calls = 0;
    const towns = async () => {
      calls++;
      return [{ value: 1, label: 'Oslo' }];
    };
    const fieldsWith = (label, page) => [{ name: 'town', type, label, source: { name: 'towns', params: { page } } }];
    const { model, at } = await liveModel(fieldsWith('Town', '1'), { town: 1 }, { sources: { towns } });
    async function use(fields) {
      await turn();
      model.use(await compile({ fields }, { types: builtInTypes, report: assert.fail }));
    }
    await use(fieldsWith('By', '1'));
    assert.deepEqual([calls, at('/town').optionFor(1).label], [1, 'Oslo']);
    await use(fieldsWith('By', '2'));
    assert.equal(calls, 2);
    model.sources.value = { towns: () => towns() };
    await use(fieldsWith('Stadt', '2'));
    assert.equal(calls, 3);
  });
}
