import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { allOf, keysOf } from '../../src/designer/document/item.ts';
import { metaFieldsOf } from '../../src/designer/document/meta-fields.ts';
import { boundFields } from '../../src/designer/document/names.ts';
import { diagnose, itemAt, openDesign } from '../../src/designer/document/open.ts';
import { fromLines, toLines } from '../../src/designer/document/options.ts';
import { fromPanel, toPanel } from '../../src/designer/document/panel-values.ts';
import { registerControl } from '../../src/controls/registry.ts';
import { liveModel, SEEDED } from '../support/live-model.js';
import { edit } from './support.js';

const demo = (name) => JSON.parse(readFileSync(new URL(`../../demo/forms/${name}.json`, import.meta.url), 'utf8'));
const names = (fields) => fields.map(({ name, fields: inner }) => name ?? names(inner));

test('what was not edited comes back as it was, and is shared', async () => {
  const written = {
    x: 1,
    fields: [
      { zeta: [1], name: 'a', label: { en: 'A', de: 'Ä' } },
      7,
      { type: 'odd', fields: [{ name: 'b' }], more: null },
    ],
    definitions: { p: { fields: [], note: 1 } },
  };
  const editor = await edit(written);
  const before = editor.saved();
  assert.equal(JSON.stringify(before), JSON.stringify(written));
  editor.set(editor.named('b').id, { required: true });
  assert.equal(JSON.stringify(editor.saved()), JSON.stringify(written).replace('"b"', '"b","required":true'));
  assert.equal(editor.saved().fields[0], before.fields[0]);
});

const step = fc.tuple(
  fc.constantFrom(
    'put',
    'put',
    'put',
    'move',
    'step',
    'remove',
    'duplicate',
    'copy',
    'cut',
    'paste',
    'rename',
    'label',
    'columns',
  ),
  fc.nat(),
  fc.nat(),
  fc.nat(),
);

function act(editor, [what, a, b, c]) {
  const items = allOf(editor.root);
  const [item, other] = [items[a % items.length], items[b % items.length]];
  editor.select(item.id);
  if (what === 'put') editor.put(editor.entries[b % editor.entries.length].key);
  if (what === 'move') editor.move(item.id, { parent: other.id, index: c % (other.children.length + 1) });
  if (what === 'step') editor.step(['up', 'down', 'in', 'out'][b % 4]);
  if (what === 'remove') editor.remove(item.id);
  if (what === 'duplicate') editor.duplicate();
  if (what === 'copy' || what === 'cut') editor.copy(what === 'cut');
  if (what === 'paste') editor.paste();
  if (what === 'rename' && keysOf(item)) editor.rename(item.id, ['a', 'b', 'text'][b % 3]);
  if (what === 'label' && keysOf(item)) editor.set(item.id, { label: ['A', 'Text', '1 €'][b % 3] });
  if (what === 'columns' && item.members.type === 'row') editor.setColumns(item.id, Array(1 + (b % 6)).fill(1));
}

for (const [format, start] of [
  ['definition', { fields: [] }],
  ['loopar', []],
]) {
  test(`any edits of a ${format} form leave it sound, and undo and redo retrace them`, () =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (steps) => {
        const editor = await edit(start);
        for (const each of steps) act(editor, each);
        const items = allOf(editor.root);
        const end = editor.saved();
        assert.equal(new Set(items.map(({ id }) => id)).size, items.length);
        for (const holder of items) {
          const keys = boundFields(holder.children).map((field) => keysOf(field)[0]);
          assert.equal(new Set(keys).size, keys.length);
        }
        // A new Loopar table is an error until it is told its entity.
        assert.deepEqual(
          (await diagnose(editor.design.peek())).filter(
            ({ severity, text }) => severity === 'error' && !text.includes('entity of its rows'),
          ),
          [],
        );
        const again = (await openDesign(JSON.parse(JSON.stringify(end)))).design;
        assert.deepEqual(allOf(again.root).map(keysOf), items.map(keysOf));
        while (editor.undo());
        assert.deepEqual(editor.saved(), start);
        while (editor.redo());
        assert.deepEqual(editor.saved(), end);
      }),
      { ...SEEDED, numRuns: 60 },
    ));
}

test('undo goes back more than 100 steps, and takes a typed word as one', async () => {
  const editor = await edit({ fields: [] });
  for (let count = 0; count < 150; count++) editor.put('text');
  for (const label of ['N', 'Na', 'Name']) editor.set(editor.selected.id, { label });
  let steps = 0;
  while (editor.undo()) steps++;
  assert.deepEqual([steps, editor.saved()], [151, { fields: [] }]);
});

test('a container is refused inside itself, and a field beside its namesake', async () => {
  const written = {
    fields: [
      { type: 'card', label: 'Outer', fields: [{ name: 'g', type: 'group', fields: [{ name: 'a', label: 'Inner' }] }] },
      { name: 'a' },
    ],
  };
  const editor = await edit(written);
  editor.move(editor.named('Outer').id, { parent: editor.named('g').id, index: 0 });
  assert.match(editor.said(), /inside itself/);
  editor.move(editor.named('Inner').id, { parent: editor.root.id, index: 0 });
  assert.match(editor.said(), /named "a" already/);
  editor.rename(editor.named('g').id, 'a');
  assert.deepEqual([editor.saved(), editor.canUndo], [written, false]);
});

test('steps take a field through the columns of a row and out of it', async () => {
  const editor = await edit({
    fields: [
      { name: 'a' },
      {
        type: 'row',
        fields: [
          { type: 'column', fields: [] },
          { type: 'column', fields: [{ name: 'b' }] },
        ],
      },
    ],
  });
  editor.select(editor.named('a').id);
  const seen = ['in', 'down', 'down', 'down'].map((direction) => {
    editor.step(direction);
    return names(editor.saved().fields);
  });
  assert.deepEqual(seen, [[[['a'], ['b']]], [[[], ['a', 'b']]], [[[], ['b', 'a']]], [[[], ['b']], 'a']]);
  assert.equal(editor.said(), 'a moved to Form, position 2 of 2.');
});

test('fewer columns lose no field', async () => {
  const editor = await edit({
    fields: [{ type: 'row', fields: ['a', 'b', 'c'].map((name) => ({ type: 'column', fields: [{ name }] })) }],
  });
  editor.setColumns(editor.root.children[0].id, [1, 2]);
  assert.deepEqual(names(editor.saved().fields), [[['a'], ['b', 'c']]]);
  editor.setColumns(editor.root.children[0].id, [1, 1, 1, 1]);
  assert.deepEqual(names(editor.saved().fields), [[['a'], ['b', 'c'], [], []]]);
});

test('a new field is named after its label until it is given a name', async () => {
  const editor = await edit({ fields: [{ name: 'cafe_name' }] });
  editor.put('text');
  const { id } = editor.selected;
  editor.set(id, { label: 'Café name' });
  assert.equal(editor.selected.members.name, 'cafe_name2');
  editor.rename(id, 'place');
  editor.set(id, { label: 'Other' });
  assert.equal(editor.selected.members.name, 'place');
});

test('options as lines keep their types, members and languages', () => {
  const options = [{ value: 1, label: { en: 'One', de: 'Eins' }, group: 'x' }, 2];
  assert.equal(toLines(options, 'de'), '1 | Eins\n2');
  assert.deepEqual(fromLines('2\r\n\n1 | Ein\n3\tDrei\n', options, 'de'), [
    2,
    { ...options[0], label: { en: 'One', de: 'Ein' } },
    { value: 3, label: 'Drei' },
  ]);
  const option = fc.oneof(
    fc.string({ minLength: 1 }),
    fc.integer(),
    fc.record({ value: fc.jsonValue(), label: fc.string() }),
  );
  fc.assert(
    fc.property(fc.uniqueArray(option, { selector: (each) => toLines([each], 'en') }), (list) =>
      assert.deepEqual(fromLines(toLines(list, 'en'), list, 'en'), list),
    ),
    SEEDED,
  );
});

test('the panel edits one language of a text, in a list too', async () => {
  const editor = await edit({
    fields: [{ name: 'a', label: { en: 'Age', de: 'Alter' }, rules: [{ min: 1, message: { en: 'Low', de: 'Tief' } }] }],
  });
  const [item, none] = [editor.named('a'), new Set()];
  assert.deepEqual(toPanel(item, 'de-CH', none).rules, [{ min: 1, message: 'Tief' }]);
  assert.deepEqual(fromPanel(item, 'label', 'Âge', 'fr', none), { label: { en: 'Age', de: 'Alter', fr: 'Âge' } });
  assert.deepEqual(fromPanel(item, 'rules', [{ min: 1, message: 'Klein' }], 'de', none), {
    rules: [{ min: 1, message: { en: 'Low', de: 'Klein' } }],
  });
});

test('the panel of every entry is a sound form with a label on each field', async () => {
  registerControl('df-expression', { tag: 'df-design-expression' });
  const editor = await edit({ fields: [] });
  for (const { key } of editor.entries) {
    editor.select(editor.root.id);
    assert.ok(editor.put(key), key);
  }
  for (const item of allOf(editor.root)) {
    const fields = metaFieldsOf(editor, item)
      .flatMap(([, list]) => list)
      .filter(({ type }) => type !== 'df-expression' && type !== 'list');
    assert.deepEqual((await liveModel(fields)).diagnostics, []);
    assert.deepEqual(
      fields.filter(({ label }) => !label || label.startsWith('designer.')),
      [],
    );
  }
});

test('other formats become definitions that say what the originals did', async () => {
  for (const name of ['jet', 'wavemaker', 'dynamic-schema', 'layout-document']) {
    const { design, convertedFrom } = await openDesign(demo(name));
    const saved = design.dialect.write(design.root);
    assert.equal(convertedFrom, name);
    assert.ok(saved.fields.length && !JSON.stringify(saved).includes('"origin"'), name);
    assert.deepEqual(
      (await diagnose(design)).filter(({ severity }) => severity === 'error'),
      [],
    );
  }
});

test('what is no form is refused by name, and a problem is traced to its item', async () => {
  await assert.rejects(openDesign('{"fields": ['), /line 1/);
  await assert.rejects(openDesign({ version: 2, fields: [] }), /version 2/);
  await assert.rejects(
    openDesign({
      fields: Array(70)
        .fill()
        .reduce((fields) => [{ type: 'card', fields }], []),
    }),
    /64 levels/,
  );
  const editor = await edit({
    fields: [{ name: 'a' }, { name: 'v', type: 'variant', branches: [{ fields: [{ name: 'b', visibleWhen: '(' }] }] }],
  });
  const [problem] = await diagnose(editor.design.peek());
  assert.equal(itemAt(editor.root, problem.at), editor.named('b'));
});
