// Random edits, undos, loads and changes of metadata on random forms, held against the rules for values.
// For a longer search: RUNS=5000 SEED=1 npm test -- test/model/rules.property.test.js
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { fromPointer, own, toPointer } from '../../src/definition/data.js';
import { compileForm } from '../../src/server/form.js';
import { liveModel, SEEDED } from '../support/live-model.js';
import { answersFor, randomForm } from '../support/random-forms.js';

const RUNS = { seed: Number(process.env.SEED ?? SEEDED.seed), numRuns: Number(process.env.RUNS ?? 60) };

const json = (value) => JSON.parse(JSON.stringify(value));
const valueOf = ({ model }) => json(model.value);
const pick = (list, number) => list[number % list.length];
const index = fc.nat(60);
const step = (name, ...parts) => fc.tuple(fc.constant(name), ...parts);
const steps = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: step('edit', index, index) },
    { weight: 2, arbitrary: step('restructure', index, index) },
    { weight: 2, arbitrary: step('undo') },
    step('redo'),
    step('save'),
    step('echo'),
    step('load', index),
    step('metadata', index),
  ),
  { maxLength: 14, size: 'max' },
);

const controlsOf = ({ model }) => model.inputs.filter((field) => field.editable && answersFor(field.spec));

/**
 * Where errors are. A value that is missing does not tell which branch is open for it, so all that is missing inside it
 * counts as one.
 */
function placesOf(form, paths) {
  const placeOf = (path) => {
    const keys = fromPointer(path);
    const missing = keys.findIndex((_, at) => keys.slice(0, at + 1).reduce(own, form.model.value) == null);
    return missing < 0 ? path : toPointer(...keys.slice(0, missing + 1));
  };
  return new Set(paths.map(placeOf));
}

async function wrongPlaces(form) {
  const errors = await form.errors();
  return placesOf(
    form,
    errors.map((error) => error.split(' ')[0]),
  );
}

function restructure({ model }, which, how) {
  const field = pick(
    model.inputs.filter(({ structure, editable }) => structure && editable),
    which,
  );
  if (!field) return;
  const { structure, spec, children } = field;
  const row = pick(children.value, how);
  if (spec.type === 'variant') structure.choose(how % spec.branches.length);
  else if (!row || how % 3 === 0) structure.add();
  else if (how % 3 === 1) structure.remove(row);
  else structure.move(row, 0);
}

/** What each step does. `scene` holds the live form, and the definitions and records that it can be given. */
const ACTIONS = {
  edit({ form }, which, answer) {
    const field = pick(controlsOf(form), which);
    field?.edit(structuredClone(pick(answersFor(field.spec), answer)));
  },
  restructure: ({ form }, which, how) => restructure(form, which, how),
  undo: ({ form }) => form.model.undo(),
  redo: ({ form }) => form.model.undo(true),
  save: ({ form }) => form.model.markClean(),
  echo: ({ form }) => form.model.patch(valueOf(form)),
  load: ({ form, records }, which) => form.model.load(pick(records, which)),
  async metadata(scene, which) {
    scene.definition = pick(scene.definitions, which);
    scene.form.model.use((await liveModel(scene.definition)).model.compiled);
  },
};

/** Plays random steps, and then hands the scene to `check`. `play` may wrap each step. */
function afterRandomSteps(check, play = (run) => run()) {
  const property = fc.asyncProperty(randomForm, steps, index, index, async (given, sequence, ...numbers) => {
    const [definition] = given.definitions;
    const scene = { ...given, definition, form: await liveModel(definition, given.records[0]) };
    for (const [name, ...parts] of sequence) await play(() => ACTIONS[name](scene, ...parts), name, scene);
    await check(scene, ...numbers);
  });
  return fc.assert(property, RUNS);
}

test('an edit fires one change, and undo and redo go between the values around it', () =>
  afterRandomSteps(
    () => {},
    async (run, name, { form }) => {
      const [before, fired] = [valueOf(form), form.changes.length];
      await run();
      const after = valueOf(form);
      if (name === 'save' || name === 'echo') assert.deepEqual(after, before);
      if (name === 'save' || name === 'load') assert.equal(form.model.dirty, false);
      if (name !== 'edit' && name !== 'restructure') return;
      if (form.changes.length === fired) return assert.deepEqual(after, before, 'changed in silence');
      assert.equal(form.changes.length, fired + 1);
      form.model.undo();
      assert.deepEqual(valueOf(form), before, 'undo');
      form.model.undo(true);
      assert.deepEqual(valueOf(form), after, 'redo');
    },
  ));

test('an edit that is taken back leaves what was saved', () =>
  afterRandomSteps(async ({ form }, which, answer) => {
    const field = pick(controlsOf(form), which);
    if (!field) return;
    form.model.markClean();
    const saved = valueOf(form);
    // A person enters what they saw, and knows nothing of its spelling or its order.
    let seen = field.holdsMany ? field.chosen.toSorted() : (field.value ?? undefined);
    if (field.kind === 'toggle') seen = !!seen;
    field.edit(field.kind === 'toggle' ? !seen : pick(answersFor(field.spec), answer));
    field.edit(seen);
    assert.deepEqual([valueOf(form), form.model.dirty], [saved, false]);
  }));

test('what is saved opens again as it was, with the same errors', () =>
  afterRandomSteps(async ({ form, definition }) => {
    const reopened = await liveModel(definition, valueOf(form));
    assert.deepEqual(valueOf(reopened), valueOf(form));
    assert.deepEqual(await wrongPlaces(reopened), await wrongPlaces(form));
  }));

test('a key that no field binds outlasts everything', () =>
  afterRandomSteps(({ form }) => assert.deepEqual(form.model.value.unbound, { kept: null })));

test('the server finds the errors that the live form shows', () =>
  afterRandomSteps(async ({ form, definition }) => {
    const server = await compileForm(definition);
    const { valid, messages } = await server.validate(valueOf(form), { record: form.model.record });
    const wrong = await wrongPlaces(form);
    const paths = messages.filter(({ severity }) => severity === 'error').map(({ path }) => path);
    assert.deepEqual([valid, placesOf(form, paths)], [!wrong.size, wrong]);
  }));
