import assert from 'node:assert/strict';
import { test } from 'node:test';
import { applyDraft, fingerprint, isDraft, toDraft } from '../../src/model/draft.js';
import { liveModel } from '../support/live-model.js';

const FIELDS = [
  { name: 'name', default: 'Ada' },
  { name: 'gift', type: 'checkbox' },
  { name: 'note', visibleWhen: 'gift' },
  { name: 'age', type: 'number' },
  { name: 'pin', type: 'password' },
  { name: 'card', autocomplete: 'cc-number' },
  { name: 'scans', type: 'file', multiple: true },
];
const UNREADABLE = { severity: 'error', code: 'number' };

/** A new form of the same record, with the draft of `model` applied after it has been through storage. */
async function restored(model) {
  const live = await liveModel(FIELDS, model.record);
  applyDraft(live.model, JSON.parse(JSON.stringify(toDraft(model))));
  return live;
}

test('a draft brings back answers, hidden ones, unreadable text and an emptied default, as one edit', async () => {
  const first = await liveModel(FIELDS, { id: 7, gift: true, tags: [] });
  first.at('/name').edit('');
  first.at('/note').edit('Enjoy');
  first.at('/gift').edit(false);
  first.at('/age').edit(undefined, { text: '-', issue: UNREADABLE });
  const { model, at, errors, changes } = await restored(first.model);
  assert.deepEqual([model.value, changes], [{ id: 7, name: '', gift: false, tags: [] }, ['']]);
  assert.deepEqual([at('/age').typed.text, await errors()], ['-', ['/age number']]);
  at('/gift').edit(true);
  assert.equal(model.value.note, 'Enjoy');
});

test('secrets and files that a person has entered are left out, and the draft says so', async () => {
  for (const [path, answer] of [
    ['/pin', '1234'],
    ['/card', '4111'],
    ['/scans', [new File(['x'], 'x.txt')]],
  ]) {
    const { model, at } = await liveModel(FIELDS, {});
    at(path).edit(answer);
    const { value, partial } = toDraft(model);
    assert.deepEqual([value, partial], [{ name: 'Ada' }, true], path);
  }
});

test('unreadable text in a secret is left out too', async () => {
  const { model, at } = await liveModel(FIELDS, {});
  at('/card').edit(undefined, { text: '41x', issue: UNREADABLE });
  assert.deepEqual(toDraft(model).typed, {});
});

test('an untouched secret is not stored, and comes from the record again', async () => {
  const { model, at } = await liveModel(FIELDS, { pin: 'loaded' });
  at('/age').edit(30);
  const draft = toDraft(model);
  assert.deepEqual([JSON.stringify(draft).includes('loaded'), draft.partial], [false, false]);
  assert.deepEqual((await restored(model)).model.value, { pin: 'loaded', name: 'Ada', age: 30 });
});

test('a damaged draft is refused, or applied as far as it makes sense', async () => {
  const { model, at } = await liveModel(FIELDS, {});
  const draft = toDraft(model);
  assert.equal(isDraft(draft), true);
  for (const damage of [{ version: 2 }, { saved: 'now' }, { hidden: null }, { typed: [] }, { kept: 1 }]) {
    assert.equal(isDraft({ ...draft, ...damage }), false);
  }
  applyDraft(model, {
    ...draft,
    hidden: { '/lost': 1 },
    typed: { '/lost': ['text', 'x', 'type'], '/age': ['number'] },
  });
  assert.deepEqual([model.value, at('/age').typed], [{ name: 'Ada' }, undefined]);
});

test('a fingerprint tells records apart, whatever their secrets and the order of their keys', async () => {
  const of = async (record) => fingerprint((await liveModel(FIELDS, record)).model);
  assert.equal(await of({ id: 1n, age: 2, pin: 'a' }), await of({ pin: 'b', age: 2, id: 1n }));
  assert.notEqual(await of({ id: 1 }), await of({ id: 2 }));
  // Drafts that are already stored were named by this very hash.
  assert.equal(await of({ id: 7, age: 30 }), '1dvzq6nn6r24i');
});
