// A reply that comes too late must change nothing.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { LatestRequest } from '../../src/model/features/request.js';
import { liveModel, manual } from '../support/live-model.js';

describe('a line of requests', () => {
  function line() {
    const { calls, ask, answer } = manual();
    const request = new LatestRequest();
    const heard = [];
    const start = () =>
      request.start(
        (signal) => ask({ signal }),
        (reply) => heard.push(reply),
        () => heard.push('failed'),
      );
    return { calls, answer, request, heard, start };
  }

  test('hears neither the reply nor the failure of an earlier request', async () => {
    const { calls, answer, request, heard, start } = line();
    for (let count = 0; count < 3; count++) start();
    calls[0].reject(new Error('late'));
    await answer(1, 'old');
    assert.deepEqual([heard, !!request.pending], [[], true]);
    await answer(2, 'new');
    assert.deepEqual([heard, request.pending], [['new'], undefined]);
  });

  test('hears nothing after it is cancelled, and keeps nobody waiting', async () => {
    const { calls, answer, request, heard, start } = line();
    start();
    const { pending } = request;
    request.cancel();
    await pending;
    await answer(0, 'late');
    assert.deepEqual([heard, calls[0].signal.aborted], [[], true]);
  });

  test('hears nothing after it has given up', async (t) => {
    const { calls, answer, heard, start } = line();
    t.mock.timers.enable({ apis: ['setTimeout'] });
    start();
    t.mock.timers.tick(14_999);
    assert.deepEqual(heard, []);
    t.mock.timers.tick(1);
    await answer(0, 'late');
    assert.deepEqual([heard, calls[0].signal.aborted], [['failed'], true]);
  });
});

const ENDINGS = {
  'another record is loaded': (model) => model.load({ x: 'other' }),
  'the host corrects the answer': (model) => model.patch({ x: 'other' }),
  'other metadata comes': (model) => model.use(model.compiled),
  'the form leaves the page'(model) {
    model.connected.value = false;
  },
};

for (const [when, end] of Object.entries(ENDINGS)) {
  test(`a validator is aborted and not heard when ${when}`, async () => {
    const { calls, ask, answer } = manual();
    const { model, at } = await liveModel([{ name: 'x', validator: 'free' }], {}, { validators: { free: ask } });
    at('/x').edit('asked');
    end(model);
    await answer(0, 'Taken');
    // A corrected answer waits for a verdict of its own.
    const validity = when === 'the host corrects the answer' ? 'pending' : 'valid';
    assert.deepEqual([calls[0].signal.aborted, model.validity], [true, validity]);
    model.use();
  });

  test(`a source is aborted and not heard when ${when}`, async () => {
    const { calls, ask, answer } = manual();
    const town = { name: 'town', type: 'select', source: { name: 'towns', params: { x: 'x' } } };
    const { model, at } = await liveModel([{ name: 'x' }, town], { x: 'first' }, { sources: { towns: ask } });
    end(model);
    await answer(0, ['Stale']);
    assert.deepEqual([calls[0].signal.aborted, at('/town').options], [true, []]);
  });
}

test('a validator’s error is about the value that it saw', async () => {
  const validators = { free: (name) => name === 'asked' && 'Taken' };
  const { model, at } = await liveModel([{ name: 'x', validator: 'free' }], {}, { validators });
  at('/x').edit('asked');
  assert.equal(at('/x').issues[0].text, 'Taken');
  model.patch({ x: 'other' });
  assert.deepEqual(at('/x').issues, []);
});

test('the matches of an earlier search never replace those of a later one', async () => {
  const { ask, answer } = manual();
  const { at } = await liveModel([{ name: 'x', type: 'autocomplete', source: 'all' }], {}, { sources: { all: ask } });
  const { remote } = at('/x');
  remote.search('a');
  remote.search('ab');
  await answer(1, ['new']);
  await answer(0, ['old']);
  await turn();
  assert.deepEqual([remote.results.value.query, remote.results.value.options[0].value], ['ab', 'new']);
});
