import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toDisplayOn } from '../../src/designer/document/loopar/condition.ts';
import { edit } from './support.js';

const tree = [
  {
    node: 'r',
    element: 'row',
    style: {},
    data: { layout: '[50,50]', label: 'Row1' },
    elements: [
      {
        node: 'c',
        element: 'col',
        data: {},
        elements: [
          {
            node: 'k',
            element: 'select',
            data: { name: 'kind', label: 'Kind', options: 'sail:Sail\nmotor', id: 'k1', odd: 0 },
          },
        ],
      },
    ],
  },
  {
    node: 'm',
    element: 'input',
    data: { name: 'mast', label: 'Mast', display_on: "kind='sail' and mast<>'x'", read_only: 1 },
  },
];
const entity = { name: 'Boat', module: 'harbour', doc_structure: JSON.stringify(tree, undefined, 1) };

test('each shape is saved in that shape, and unchanged', async () => {
  for (const written of [tree, entity, { ...entity, doc_structure: tree }, { isNew: true, Entity: entity, data: {} }]) {
    const editor = await edit(written);
    assert.equal(JSON.stringify(editor.saved()), JSON.stringify(written));
    editor.set(editor.named('mast').id, { label: 'Spar' });
    assert.equal(
      JSON.stringify(editor.saved()).replace(/\\n\s*|(?<=":) /g, ''),
      JSON.stringify(written)
        .replace('Mast', 'Spar')
        .replace(/\\n\s*|(?<=":) /g, ''),
    );
  }
});

test("edits are written in Loopar's own keys", async () => {
  const editor = await edit(tree);
  editor.rename(editor.named('kind').id, 'rig');
  editor.set(editor.named('rig').id, { options: ['only'], required: true });
  editor.set(editor.named('mast').id, { readonly: undefined, default: 'wood' });
  editor.setColumns(editor.root.children[0].id, [33, 67]);
  const [row, mast] = editor.saved();
  assert.deepEqual(row.elements[0].elements[0].data, {
    name: 'rig',
    label: 'Kind',
    options: 'only\n',
    id: 'k1',
    odd: 0,
    required: 1,
  });
  assert.deepEqual([row.data, row.style, row.elements[1].element], [{ layout: '[33,67]', label: 'Row1' }, {}, 'col']);
  assert.deepEqual(mast.data, {
    name: 'mast',
    label: 'Mast',
    display_on: "rig = 'sail' and mast != 'x'",
    default_value: 'wood',
  });
});

test('new nodes and copies have identities of their own', async () => {
  const editor = await edit(tree);
  editor.select(editor.named('kind').id);
  editor.duplicate();
  editor.select(editor.root.id);
  editor.put('tabs');
  editor.put('switch');
  const [row, , tabs] = editor.saved();
  const [original, copy] = row.elements[0].elements;
  assert.notEqual(copy.node, original.node);
  assert.deepEqual(copy.data, { name: 'kind2', label: 'Kind', options: 'sail:Sail\nmotor', odd: 0 });
  assert.deepEqual(
    tabs.elements.map(({ element, data, elements }) => [element, data.label, elements.map((node) => node.element)]),
    [
      ['tab', 'Page 1', ['switch']],
      ['tab', 'Page 2', []],
    ],
  );
});

test('every entry of the palette reads back as what it was added as', async () => {
  for (const { key, type } of (await edit([])).entries) {
    const editor = await edit([]);
    editor.put(key);
    assert.equal((await edit(editor.saved())).root.children[0].members.type, type, key);
  }
});

test('what Loopar has no room for is refused or named', async () => {
  const other = await edit({
    fields: [
      { name: 'stars', type: 'rating' },
      { name: 'a', label: 'A', maxLength: 3 },
    ],
  });
  const editor = await edit([]);
  const said = ['stars', 'a'].map((name) => {
    other.select(other.named(name).id);
    other.copy();
    editor.paste();
    return editor.said();
  });
  assert.deepEqual(said, ['This format has no field of the type "rating".', 'This format has no room for: maxLength.']);
  assert.match(editor.objectionTo(editor.selected.id, 'a b'), /letters, digits and underscores/);
  assert.deepEqual(['a >= -1 && (b || !isEmpty(c))', 'sum(a) > 1'].map(toDisplayOn), [
    "(a > -1 or a = -1) and (b or c != '')",
    undefined,
  ]);
});
