import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { liveModel } from '../support/live-model.js';

describe('a validation that waits for a validator', () => {
  /** Validates, does something while the validator thinks, and gives the result. Only `free` passes. */
  async function validateWhile(meanwhile, typed = 'ada') {
    let release;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    const validators = { free: (name) => released.then(() => name !== 'free' && 'Taken') };
    const form = await liveModel([{ name: 'x', validator: 'free' }], { x: 'admin' }, { validators });
    form.at('/x').edit(typed);
    const validating = form.model.validate();
    meanwhile(form.model, form);
    await new Promise(setImmediate);
    release();
    return validating;
  }

  const set =
    (name, ...values) =>
    (model) => {
      for (const value of values) model[name].value = value;
    };

  for (const [what, meanwhile] of [
    ['new metadata', (model) => model.use(model.compiled)],
    ['the loss of the metadata', (model) => model.use()],
    ['a new record', (model) => model.load({ x: 'root' })],
    ['a correction', (model) => model.patch({ x: 'root' })],
    ['an undo', (model) => model.undo()],
    ['an edit', (_, form) => form.at('/x').edit('root')],
    ['disabling', set('disabled', true)],
    ['disabling for a moment', set('disabled', true, false)],
    ['read-only', set('readonly', true)],
    ['leaving the page', set('connected', false)],
    ['moving in the page', set('connected', false, true)],
  ]) {
    test(`does not pass through ${what}`, async () => assert.equal(await validateWhile(meanwhile), false));
  }

  test('passes on a verdict about the value that there is in the end', async () => {
    assert.equal(await validateWhile((model) => model.load({ x: 'free' })), true);
    assert.equal(await validateWhile((model) => model.use(model.compiled), 'free'), true);
  });
});

test('a warning does not hide an error on the same value', async () => {
  const advice = { name: 'x', type: 'number', rules: [{ max: 5, severity: 'warning' }] };
  const form = await liveModel([advice, { name: 'x', type: 'number', max: 10 }], { x: 20 });
  assert.deepEqual(await form.errors(), ['/x max']);
});

test('blanks do not answer a required text, and stay as typed', async () => {
  const form = await liveModel([{ name: 'a', required: true }, { name: 'b' }], { a: ' \n\u00a0', b: ' ' });
  assert.deepEqual([await form.errors(), form.model.value.b], [['/a required'], ' ']);
});

test('what nobody can fill is not required', async () => {
  const form = await liveModel([
    { name: 'id', required: true, readonly: true },
    { name: 'g', type: 'group', required: true, fields: [{ name: 'stamp', readonly: true }] },
    { name: 'rows', type: 'list', required: true, lock: ['add'], item: {} },
    { name: 'open', type: 'group', required: true, fields: [{ name: 'note' }] },
  ]);
  assert.deepEqual(await form.errors(), ['/open required']);
});

test('no pattern is tried on a text that is too long, wherever the two stand', async () => {
  const form = await liveModel(
    [
      { name: 'a', maxLength: 3, rules: [{ pattern: 'x' }] },
      { name: 'b', pattern: 'x', rules: [{ pattern: 'y' }, { maxLength: 3 }] },
      { name: 'c', pattern: 'x', rules: [{ maxLength: 3, severity: 'warning' }] },
    ],
    { a: 'long', b: 'long', c: 'long' },
  );
  assert.deepEqual(await form.errors(), ['/a maxLength', '/b maxLength', '/c pattern']);
});

test('a host’s error blocks until anything is edited, and stays on show until the next try', async () => {
  const form = await liveModel([{ name: 'land' }, { name: 'code' }], { code: '1' });
  form.model.setHostIssues([{ path: '/code', severity: 'error', code: 'host' }]);
  assert.deepEqual(await form.errors(), ['/code host']);
  form.at('/land').edit('SE');
  assert.deepEqual([form.at('/code').invalid, form.model.validity], [true, 'valid']);
  assert.deepEqual(await form.errors(), []);
});
