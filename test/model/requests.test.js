import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { liveModel, manual } from '../support/live-model.js';

describe('validators', () => {
  const fields = [{ name: 'x', validator: 'free', minLength: 2 }, { name: 'other' }];

  test('only the latest counts, earlier ones are aborted, and the form is pending meanwhile', async () => {
    const { calls, ask, answer } = manual();
    const form = await liveModel(fields, {}, { validators: { free: ask } });
    for (const text of ['a', 'ab', 'abc']) form.at('/x').edit(text);
    assert.deepEqual(
      calls.map(({ value, signal }) => [value, signal.aborted]),
      [
        ['ab', true],
        ['abc', false],
      ],
    );
    await answer(0, 'Taken');
    assert.equal(form.model.validity, 'pending');
    await answer(1, undefined);
    assert.equal(form.model.validity, 'valid');
  });

  test('a failure blocks, with a retry', async () => {
    let isDown = true;
    const form = await liveModel(
      fields,
      { x: 'ab' },
      { validators: { free: async () => (isDown ? assert.fail('down') : undefined) } },
    );
    assert.deepEqual(await form.errors(), ['/x checkFailed']);
    isDown = false;
    form.model.findings[0].issue.retry();
    await turn();
    assert.equal(form.model.validity, 'valid');
  });

  test('one that hangs fails in the end', async (t) => {
    const form = await liveModel(fields, { x: 'ab' }, { validators: { free: manual().ask } });
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const errors = form.errors();
    t.mock.timers.tick(15_000);
    assert.deepEqual(await errors, ['/x checkFailed']);
  });

  test('an error clears when another field puts it right', async () => {
    const form = await liveModel(
      fields,
      { x: 'ab' },
      { validators: { free: (value, { values }) => (value === values.other ? undefined : 'Differs') } },
    );
    assert.deepEqual(await form.errors(), ['/x validator']);
    form.at('/other').edit('ab');
    assert.equal(form.model.validity, 'valid');
  });

  test('one that the host has not supplied is a warning until it has', async () => {
    const form = await liveModel([{ name: 'x', validator: 'constructor' }], { x: 'a' }, { validators: {} });
    assert.match(form.model.waiting[0]()[0].text, /"constructor"/);
    assert.deepEqual(await form.errors(), []);
  });
});

describe('sources', () => {
  const fields = (type) => [
    { name: 'land' },
    { name: 'town', type, source: { name: 'towns', params: { land: 'land' } } },
  ];

  for (const type of ['select', 'autocomplete']) {
    test(`${type}: an edit clears an impossible answer, by the latest reply alone`, async () => {
      const { calls, ask, answer } = manual();
      const form = await liveModel(fields(type), { land: 'NO', town: 'Oslo' }, { sources: { towns: ask } });
      await answer(0, ['Oslo']);
      for (const land of ['SE', 'DK']) {
        form.at('/land').edit(land);
        await turn();
      }
      assert.deepEqual(
        calls.map(({ params, signal }) => [params.land, signal.aborted]),
        [
          ['NO', false],
          ['SE', true],
          ['DK', false],
        ],
      );
      await answer(1, ['Oslo']);
      await answer(2, ['Aarhus']);
      assert.deepEqual([form.model.value, form.changes], [{ land: 'DK' }, ['/land', '/land', '/town']]);
    });

    test(`${type}: an answer that is still possible stays`, async () => {
      const form = await liveModel(
        fields(type),
        { land: 'NO', town: 1 },
        { sources: { towns: () => [{ value: 1, label: 'Bergen' }] } },
      );
      form.at('/land').edit('DE');
      assert.deepEqual(
        [await form.errors(), form.model.value, form.at('/town').optionFor(1).label],
        [[], { land: 'DE', town: 1 }, 'Bergen'],
      );
    });

    test(`${type}: loading a record never clears, and a failure keeps the answer`, async () => {
      const { calls, ask, answer } = manual();
      const form = await liveModel(fields(type), { land: 'NO', town: 'Oslo' }, { sources: { towns: ask } });
      form.at('/land').edit('SE');
      await turn();
      form.model.load({ land: 'DK', town: 'Gone' });
      calls.at(-1).reject(new Error('down'));
      await turn();
      form.at('/town').messages[0].retry();
      await answer(-1, []);
      assert.deepEqual([form.model.value, await form.errors()], [{ land: 'DK', town: 'Gone' }, ['/town option']]);
    });
  }

  test('rows share one request', async () => {
    const { calls, ask, answer } = manual();
    const form = await liveModel(
      [{ name: 'rows', type: 'list', fields: fields('select') }],
      { rows: [{ land: 'NO' }, { land: 'NO' }, { land: 'SE' }] },
      { sources: { towns: ask } },
    );
    assert.equal(calls.length, 2);
    await answer(0, ['Oslo']);
    assert.equal(form.at('/rows/1/town').options[0].label, 'Oslo');
    form.model.connected.value = false;
    assert.equal(calls[1].signal.aborted, true);
  });

  test('options from an expression follow it', async () => {
    const context = { towns: { NO: [{ id: 0, text: 'Oslo' }], SE: [{ id: 1, text: 'Lund' }] } };
    const town = {
      name: 'town',
      type: 'select',
      optionsFrom: '$context.towns[land]',
      optionKeys: { value: 'id', label: 'text' },
    };
    const form = await liveModel([{ name: 'land' }, town], { land: 'NO', town: 0 }, { context });
    assert.deepEqual(await form.errors(), []);
    form.at('/land').edit('SE');
    assert.deepEqual(form.model.value, { land: 'SE' });
  });

  test('parameters stay text in an address', async () => {
    const asked = [];
    const form = await liveModel([
      { name: 'land' },
      { name: 'town', type: 'select', source: { url: '/lands/{a}/towns?v=1', params: { a: 'land', b: 'land' } } },
    ]);
    form.model.fetchJson = async (url) => {
      asked.push(url);
      return [];
    };
    form.at('/land').edit('../x?y&z');
    await turn();
    assert.deepEqual(asked, ['/lands/..%2Fx%3Fy%26z/towns?v=1&b=..%2Fx%3Fy%26z']);
  });
});
