import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { liveModel, manual } from '../support/live-model.js';

const fields = [{ name: 'x', validator: 'free' }, { name: 'other' }];

function type(field, word) {
  for (let length = 1; length <= word.length; length++) {
    const text = word.slice(0, length);
    field.edit(text, { text });
  }
}

async function typedForm(t, definition = fields) {
  const host = manual();
  const form = await liveModel(definition, {}, { validators: { free: host.ask } });
  t.mock.timers.enable({ apis: ['setTimeout'] });
  type(form.at('/x'), 'ada');
  const pause = () => {
    t.mock.timers.tick(300);
    return turn();
  };
  return { ...form, ...host, pause, asked: () => host.calls.map(({ value }) => value) };
}

describe('when a validator is asked', () => {
  test('once typing pauses, and the verdict is pending from the first key', async (t) => {
    const { model, asked, pause, answer } = await typedForm(t);
    assert.deepEqual([asked(), model.validity], [[], 'pending']);
    await pause();
    assert.deepEqual([asked(), model.validity], [['ada'], 'pending']);
    await answer(0, undefined);
    assert.equal(model.validity, 'valid');
  });

  test('at once on leaving, and not again after the pause', async (t) => {
    const { at, asked, pause } = await typedForm(t);
    at('/x').leave();
    assert.deepEqual(asked(), ['ada']);
    await pause();
    assert.deepEqual(asked(), ['ada']);
  });

  test('at once on validating', async (t) => {
    const { model, asked, answer } = await typedForm(t);
    const isValid = model.validate();
    assert.deepEqual(asked(), ['ada']);
    await answer(0, 'Taken');
    assert.equal(await isValid, false);
  });

  test("about the host's correction, in the place of what was typed", async (t) => {
    const { model, asked, pause } = await typedForm(t);
    model.patch({ x: 'ADA' });
    assert.equal(model.validity, 'pending');
    await pause();
    assert.deepEqual(asked(), ['ADA']);
  });

  test('not about a record that is loaded meanwhile', async (t) => {
    const { model, asked, pause } = await typedForm(t);
    model.load({ x: 'bo' });
    await pause();
    assert.deepEqual([asked(), model.validity], [[], 'valid']);
  });

  test('once an edit elsewhere lets the answer pass its other rules', async (t) => {
    const { at, asked } = await typedForm(t, [{ ...fields[0], rules: [{ assert: 'other' }] }, fields[1]]);
    at('/other').edit('yes');
    assert.deepEqual(asked(), ['ada']);
  });

  test('at each key, if it answers at once', async () => {
    const free = (name) => (name === 'ada' ? 'Taken' : undefined);
    const { model, at } = await liveModel(fields, { x: 'bo' }, { validators: { free } });
    await model.validate();
    type(at('/x'), 'ada');
    assert.equal(model.validity, 'invalidShown');
  });
});

test('what a validator or a source throws is handed on', async () => {
  const cause = new Error('down');
  const fail = () => Promise.reject(cause);
  const definition = [fields[0], { name: 'town', type: 'select', source: 'towns' }];
  const { model } = await liveModel(definition, { x: 'a' }, { validators: { free: fail }, sources: { towns: fail } });
  const told = [];
  model.onFailure = (text, thrown) => told.push([/"(.*)"/.exec(text)[1], thrown]);
  await model.validate();
  assert.deepEqual(Object.fromEntries(told), { town: cause, free: cause });
});
