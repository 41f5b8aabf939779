import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { toCondition, toExpression } from '../../src/designer/document/conditions.ts';
import { allOf, keysOf } from '../../src/designer/document/item.ts';
import { usersOf } from '../../src/designer/document/references.ts';
import { liveModel, SEEDED } from '../support/live-model.js';
import { edit } from './support.js';

const order = (outer, inner) => ({
  fields: [
    { name: 'price', label: 'Outer', type: 'number', default: 2 },
    { name: 'post', type: 'group', fields: [{ name: 'zone', type: 'number', default: 3 }] },
    {
      name: 'lines',
      type: 'list',
      fields: [
        { name: 'price', label: 'Inner', type: 'number', default: 5 },
        { name: 'cost', type: 'number', compute: inner },
      ],
    },
    { name: 'total', type: 'number', compute: outer },
  ],
});
const computed = (editor) => ['total', 'cost'].map((name) => editor.named(name).members.compute);

test('a rename follows scopes and members, and leaves text and functions alone', async () => {
  const editor = await edit(
    order('price + sum(lines.price) + lines[0]["price"] + count("price")', 'price * $root.price + $this?.price'),
  );
  editor.rename(editor.named('Inner').id, 'sum');
  assert.deepEqual(computed(editor), [
    'price + sum(lines.sum) + lines[0]["sum"] + count("price")',
    'sum * $root.price + $this?.sum',
  ]);
  editor.rename(editor.named('Outer').id, 'list price');
  assert.deepEqual(computed(editor), [
    '$this["list price"] + sum(lines.sum) + lines[0]["sum"] + count("price")',
    'sum * $root["list price"] + $this?.sum',
  ]);
});

test('a name that would hide another field leaves that one in reach', async () => {
  const editor = await edit(order('1', 'price * post.zone'));
  editor.rename(editor.named('Inner').id, 'post');
  assert.equal(computed(editor)[1], 'post * $root.post.zone');
});

test('a rename reaches rules, buttons, parameters and titles', async () => {
  const form = (a, b) => ({
    fields: [
      { name: a },
      { name: 'c', source: { name: 's', params: { a } } },
      { name: 'g', type: 'group', rules: [{ assert: b }], fields: [{ name: b }] },
      { name: 'l', type: 'list', itemTitle: [b], fields: [{ name: b, label: 'Cell' }] },
    ],
    rules: [{ assert: `${a} != g.${b}` }],
    actions: [{ visibleWhen: a }],
  });
  const editor = await edit(form('a', 'b'));
  for (const [from, to] of [
    ['a', 'x'],
    ['b', 'y'],
    ['Cell', 'y'],
  ]) {
    editor.rename(editor.named(from).id, to);
  }
  assert.deepEqual(editor.saved(), form('x', 'y'));
});

test('expressions follow a field into and out of a group', async () => {
  const editor = await edit(order('price + post["zone"] + 1', 'post.zone'));
  editor.move(editor.named('Outer').id, { parent: editor.named('post').id, index: 0 });
  editor.move(editor.named('zone').id, { parent: editor.root.id, index: 0 });
  assert.deepEqual(computed(editor), ['post.price + zone + 1', 'zone']);
});

test('no renames change what a form computes', () => {
  const sum = (...terms) =>
    fc.array(fc.constantFrom(...terms), { minLength: 1, maxLength: 4 }).map((list) => list.join(' + '));
  const outer = sum(
    'price',
    'post.zone',
    '(post).zone',
    "post['zone']",
    'sum(lines.price)',
    'lines[price - 2].cost',
    '$this.post?.zone',
    'lines.length',
    '1e1',
  );
  const inner = sum('price', '$root.price', 'post . zone', '$this.price', 'count(lines.price)');
  const renames = fc.array(
    fc.tuple(fc.nat(), fc.constantFrom('price', 'post', 'zone', 'lines', 'a b', 'true', 'sum', '1st', '$root', 'é')),
    { maxLength: 5 },
  );
  async function totalOf(editor) {
    const [lines, total] = editor.saved().fields.slice(2);
    return (await liveModel(editor.saved(), { [lines.name]: [{}] })).model.value[total.name];
  }
  return fc.assert(
    fc.asyncProperty(outer, inner, renames, async (a, b, steps) => {
      const editor = await edit(order(`${a} + sum(lines.cost)`, b));
      const before = await totalOf(editor);
      const fields = allOf(editor.root).filter(keysOf);
      for (const [index, name] of steps) editor.rename(fields[index % fields.length].id, name);
      assert.ok(before > 0);
      assert.equal(await totalOf(editor), before);
    }),
    SEEDED,
  );
});

test('a copy uses its own fields', async () => {
  const editor = await edit({
    fields: [
      { name: 'all' },
      { type: 'card', label: 'Card', fields: [{ name: 'gift' }, { name: 'note', visibleWhen: 'gift && all' }] },
    ],
  });
  editor.select(editor.named('Card').id);
  editor.duplicate();
  assert.deepEqual(
    editor
      .saved()
      .fields.slice(1)
      .map(({ fields }) => fields[1]),
    [
      { name: 'note', visibleWhen: 'gift && all' },
      { name: 'note2', visibleWhen: 'gift2 && all' },
    ],
  );
});

test('the users of a field are those outside it that name it', async () => {
  const editor = await edit(order('sum(lines.cost)', 'price'));
  const users = (name) => usersOf(editor.root, editor.named(name)).map(({ members }) => members.name);
  assert.deepEqual(['Outer', 'Inner', 'cost', 'lines'].map(users), [[], ['cost'], ['total'], ['total']]);
});

test('clauses and expressions turn into each other', () => {
  const field = fc.constantFrom('a', 'b', 'post.town', '$this["a b"]', '$value');
  const clause = fc.oneof(
    fc.record({ field, operator: fc.constantFrom('on', 'off', 'answered', 'unanswered') }, { noNullPrototype: true }),
    fc.record(
      {
        field,
        operator: fc.constantFrom('is', 'isNot', 'above', 'atMost', 'includes', 'excludes', 'startsWith'),
        value: fc.oneof(fc.string({ unit: 'binary' }), fc.integer(), fc.boolean()),
      },
      { noNullPrototype: true },
    ),
  );
  fc.assert(
    fc.property(fc.constantFrom('&&', '||'), fc.array(clause, { minLength: 2 }), (join, clauses) =>
      assert.deepEqual(toCondition(toExpression({ join, clauses })), { join, clauses }),
    ),
    SEEDED,
  );
  for (const source of ['a && b || c', 'a > b', 'a + 1 == 2', '(']) assert.equal(toCondition(source), undefined);
});
