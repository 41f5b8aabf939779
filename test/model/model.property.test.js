import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { liveModel, SEEDED } from '../support/live-model.js';
import { builtInTypes } from '../../src/field-types/built-in.js';

const NAMES = ['a', 'b', 'c', '__proto__', 'd.e', '0'];
const name = fc.constantFrom(...NAMES);
const json = (value) => JSON.parse(JSON.stringify(value));
const { data, plainField } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, '', 0, false, 'x', 1.5),
    fc.array(tie('data'), { maxLength: 3 }),
    fc.dictionary(name, tie('data')),
  ),
  plainField: fc.oneof(
    { maxDepth: 3 },
    fc.record({
      name,
      type: fc.constantFrom('text', 'number', 'checkbox', 'date', 'tags', 'select'),
      required: fc.boolean(),
    }),
    fc.record({
      name,
      type: fc.constantFrom('group', 'list', 'map', 'section'),
      fields: fc.array(tie('plainField'), { maxLength: 3 }),
    }),
  ),
}));
const record = fc.dictionary(name, data).map(json);

test('any record comes back whole from any form, whatever fits it', () =>
  fc.assert(
    fc.asyncProperty(fc.array(plainField, { maxLength: 5 }), record, async (fields, loaded) => {
      const form = await liveModel(fields, loaded);
      await form.errors();
      assert.deepEqual(form.model.value, loaded);
    }),
    SEEDED,
  ));

test('edits under conditions agree with a plain reading of the rules, and fire only for a change', () => {
  const condition = (index) =>
    fc
      .option(fc.tuple(fc.nat(Math.max(index - 1, 0)), fc.boolean()), { nil: undefined })
      .map((on) => (index ? on : undefined));
  const answer = fc.constantFrom(undefined, 0, 1, 2);
  const conditions = fc.tuple(...[0, 1, 2, 3, 4].map(condition));
  return fc.assert(
    fc.asyncProperty(
      conditions,
      fc.array(fc.tuple(fc.nat(4), answer), { maxLength: 12 }),
      fc.boolean(),
      async (whens, edits, isReversed) => {
        const fields = whens.map((when, index) => ({
          name: `f${index}`,
          type: 'number',
          visibleWhen: when && `${when[1] ? '' : '!'}f${when[0]}`,
        }));
        const form = await liveModel([
          { name: 'sum', type: 'number', compute: 'sum(f0, f1, f2, f3, f4)' },
          ...(isReversed ? fields.toReversed() : fields),
        ]);
        const answers = [];
        for (const [index, value] of edits) {
          if (!form.at(`/f${index}`).visible) continue;
          const [before, fired] = [form.model.value, form.changes.length];
          const frozen = json(before);
          form.at(`/f${index}`).edit(value);
          const isChange = answers[index] !== value;
          answers[index] = value;
          const expected = { sum: 0 };
          whens.forEach((when, at) => {
            if (answers[at] === undefined || (when && !!expected[`f${when[0]}`] !== when[1])) return;
            expected[`f${at}`] = answers[at];
            expected.sum += answers[at];
          });
          assert.deepEqual(
            [form.model.value, form.changes.length - fired, before],
            [expected, Number(isChange), frozen],
          );
        }
      },
    ),
    SEEDED,
  );
});

test('no member of any value makes the model throw', () => {
  const expression = fc.constantFrom('a', '!b', '$root', 'a.b + c', 'sum(a.b)', '$this.a', '$value', '(');
  const { field } = fc.letrec((tie) => ({
    field: fc
      .tuple(
        fc.record({ name, type: fc.constantFrom(...builtInTypes.byName.keys(), 'unknown') }),
        fc.dictionary(fc.constantFrom(...builtInTypes.members.keys()), fc.oneof(data, expression, fc.constant(true)), {
          maxKeys: 4,
        }),
        fc.oneof({ maxDepth: 2 }, fc.constant({}), fc.record({ fields: fc.array(tie('field'), { maxLength: 2 }) })),
      )
      .map((parts) => json(Object.assign({}, ...parts))),
  }));
  return fc.assert(
    fc.asyncProperty(fc.array(field, { maxLength: 4 }), record, data, async (fields, loaded, typed) => {
      const form = await liveModel(fields, loaded);
      await form.errors();
      for (const input of form.model.inputs.filter(({ editable, kind }) => editable && kind !== 'structure'))
        input.edit(json(typed));
      await form.errors();
      assert.match(form.model.validity, /^(valid|invalidShown)$/);
      assert.deepEqual(Object.keys(Object.prototype), []);
    }),
    { ...SEEDED, numRuns: 600 },
  );
});
