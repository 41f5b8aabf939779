// Random sequences of operations, each checked against a plain array or object.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { getOrAdd } from '../../../src/definition/data.js';
import { liveModel, SEEDED } from '../../support/live-model.js';

const RUNS = { ...SEEDED, numRuns: 400 };
const text = fc.constantFrom('', 'a', 'b', 'c');
const index = fc.nat(20);
const op = (name, ...parts) => fc.tuple(fc.constant(name), ...parts);
const steps = (...ops) => fc.array(fc.oneof(...ops), { maxLength: 25, size: 'max' });
const json = (value) => JSON.parse(JSON.stringify(value));
const orAbsent = (key, value) => (Object.keys(value).length ? { [key]: value } : {});

/** Runs a step, and checks that it fired `change` once if the value changed, and otherwise not at all. */
function observed({ model, changes }, step) {
  const [before, fired] = [json(model.value), changes.length];
  step();
  let isSame = true;
  try {
    assert.deepEqual(json(model.value), before);
  } catch {
    isSame = false;
  }
  assert.equal(changes.length - fired, isSame ? 0 : 1, 'changes fired');
}

const listSteps = (row) =>
  steps(
    op('add'),
    op('remove', index),
    op('undo'),
    op('duplicate', index),
    op('move', index, index),
    op('edit', index, text),
    op('echo'),
    op('metadata'),
    op('load', fc.array(row, { maxLength: 3 })),
  );

async function runList(definition, loaded, sequence, { blank, edit, check }) {
  const live = await liveModel(definition, { rows: loaded });
  const { model, at } = live;
  let rows = json(loaded);
  let removed = [];
  let hadRows = rows.length > 0;
  for (const [name, a, b] of sequence) {
    const list = at('/rows').structure;
    const position = a % rows.length;
    const row = at('/rows').children.value[position];
    const act = (step) => observed(live, step);
    if (name === 'add') {
      act(() => list.add());
      rows.push(blank());
    } else if (name === 'undo' && removed.length) {
      act(() => list.undo());
      const [from, held] = removed.pop();
      rows.splice(from, 0, held);
    } else if (name === 'echo') {
      model.patch(json(model.value));
    } else if (name === 'metadata') {
      model.use(model.compiled);
    } else if (name === 'load') {
      model.load({ rows: a });
      rows = json(a);
      removed = [];
      hadRows = rows.length > 0;
    } else if (name === 'remove' && row) {
      act(() => list.remove(row));
      removed.push([position, ...rows.splice(position, 1)]);
    } else if (name === 'duplicate' && row) {
      act(() => list.duplicate(row));
      rows.splice(position + 1, 0, structuredClone(rows[position]));
    } else if (name === 'move' && row) {
      act(() => list.move(row, b % rows.length));
      rows.splice(b % rows.length, 0, ...rows.splice(position, 1));
    } else if (name === 'edit' && row) {
      act(() => {
        rows[position] = edit(row, rows[position], b);
      });
    }
    assert.equal(at('/rows').children.value.length, rows.length);
    assert.equal(at('/rows').structure.can('undo'), removed.length > 0);
    await check(live, rows, hadRows);
  }
}

test('a list of rows follows a plain array, with its defaults, unknown keys, errors and total', () => {
  const definition = [
    {
      name: 'rows',
      type: 'list',
      fields: [
        { name: 'word', default: 'new', pattern: '[^b]*' },
        { name: 'size', type: 'number', compute: 'word ? word.length : 0' },
      ],
    },
    { name: 'total', type: 'number', compute: 'sum(rows.size)' },
  ];
  const row = fc.record({ id: fc.nat(), word: fc.constantFrom('a', 'b') }, { noNullPrototype: true });
  return fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 4 }), listSteps(row), (loaded, sequence) =>
      runList(definition, loaded, sequence, {
        blank: () => ({ word: 'new' }),
        edit(field, before, word) {
          field.children.value[0].edit(word);
          return { ...before, word };
        },
        async check({ model, errors }, rows, hadRows) {
          const sized = rows.map((each) => ({ ...each, size: each.word?.length ?? 0 }));
          assert.deepEqual(model.value, {
            ...(hadRows ? orAbsent('rows', sized) : { rows: sized }),
            total: sized.reduce((sum, { size }) => sum + size, 0),
          });
          assert.deepEqual(
            await errors(),
            rows.flatMap(({ word }, at) => (word === 'b' ? `/rows/${at}/word pattern` : [])),
          );
        },
      }),
    ),
    RUNS,
  );
});

test('a list of scalars leaves out its empty rows, and counts paths without them', () => {
  const definition = [{ name: 'rows', type: 'list', item: { pattern: '[^b]*' } }];
  const row = fc.constantFrom('a', 'b', null);
  const firstsByRecord = new WeakMap();
  return fc.assert(
    fc.asyncProperty(fc.array(row, { maxLength: 4 }), listSteps(row), (loaded, sequence) =>
      runList(definition, loaded, sequence, {
        blank: () => undefined,
        edit(field, before, word) {
          const firsts = getOrAdd(firstsByRecord, field.form.record, () => new Map());
          if (!firsts.has(field.cell)) firsts.set(field.cell, before);
          field.edit(word);
          // Erasing gives a loaded `null` back.
          return word || (firsts.get(field.cell) === null ? null : undefined);
        },
        async check({ model, errors }, rows, hadRows) {
          const present = rows.filter((word) => word !== undefined);
          assert.deepEqual(model.value, hadRows ? orAbsent('rows', present) : { rows: present });
          assert.deepEqual(
            await errors(),
            present.flatMap((word, at) => (word === 'b' ? `/rows/${at} pattern` : [])),
          );
        },
      }),
    ),
    RUNS,
  );
});

test('a map never loses an answer to a clash of keys, and reports each key that it cannot use', () => {
  const key = fc.constantFrom('', 'x', 'y', 'z', 'fixed', '__proto__');
  const definition = [{ name: 'map', type: 'group', fields: [{ name: 'fixed' }, { type: 'map', path: [] }] }];
  const record = fc
    .uniqueArray(fc.constantFrom('x', 'y', '__proto__'))
    .map((keys) => Object.fromEntries(keys.map((name) => [name, `${name}!`])));
  const sequence = steps(
    op('add'),
    op('remove', index),
    op('undo'),
    op('rename', index, key),
    op('rename', index, key),
    op('edit', index, text),
    op('echo'),
    op('metadata'),
    op('sibling'),
    op('load', record),
  );
  return fc.assert(
    fc.asyncProperty(record, sequence, async (loaded, ops) => {
      const withFixed = (members) => ({ map: { ...members, fixed: 'f' } });
      const live = await liveModel(definition, withFixed(loaded));
      const { model, errors } = live;
      const entriesOf = (members) =>
        Object.entries(members).map(([name, value]) => ({ typed: name, held: name, value }));
      let entries = entriesOf(loaded);
      let removed = [];
      let fixed = 'f';
      for (const [name, a, b] of ops) {
        const map = model.inputs.find(({ spec }) => spec.type === 'map').structure;
        const position = a % entries.length;
        const entry = map.entries.value[position];
        const act = (step) => observed(live, step);
        if (name === 'add') {
          act(() => map.add());
          entries.push({ typed: '' });
        } else if (name === 'undo' && removed.length) {
          act(() => map.undo());
          const [from, back] = removed.pop();
          entries.splice(from, 0, { ...back, held: undefined });
        } else if (name === 'echo') {
          model.patch(json(model.value));
        } else if (name === 'metadata') {
          model.use(model.compiled);
        } else if (name === 'sibling') {
          fixed += 'f';
          model.patch({ map: { ...model.value.map, fixed } });
        } else if (name === 'load') {
          model.load(withFixed(a));
          entries = entriesOf(a);
          removed = [];
          fixed = 'f';
        } else if (name === 'remove' && entry) {
          act(() => map.remove(entry));
          removed.push([position, ...entries.splice(position, 1)]);
        } else if (name === 'rename' && entry) {
          act(() => map.keyOf(entry).edit(b));
          entries[position].typed = b;
        } else if (name === 'edit' && entry) {
          act(() => entry.edit(b || undefined));
          entries[position].value = b || undefined;
        }

        for (const each of entries) {
          const isKept = entries.some(({ typed, held }) => held === each.typed && typed === held);
          if (!each.typed || each.typed === 'fixed' || isKept) continue;
          for (const other of entries) if (other.held === each.typed) other.held = undefined;
          each.held = each.typed;
        }
        const now = model.inputs.find(({ spec }) => spec.type === 'map').structure;
        assert.deepEqual(
          now.entries.value.map((each) => [now.keyOf(each).value, each.value]),
          entries.map(({ typed, value }) => [typed, value]),
        );
        assert.deepEqual(model.value, {
          map: {
            ...Object.fromEntries(
              entries.filter(({ held, value }) => held && value).map(({ held, value }) => [held, value]),
            ),
            fixed,
          },
        });
        assert.deepEqual(
          (await errors()).map((error) => error.split(' ')[1]),
          entries.flatMap(({ typed, held, value }) => {
            if (typed) return [typed === held ? [] : 'keyTaken', value ? [] : 'valueMissing'].flat();
            return value ? 'keyMissing' : [];
          }),
        );
      }
    }),
    RUNS,
  );
});

test('a variant holds its own branch alone, shares common answers, and remembers the others', () => {
  const kind = (implied) => ({ name: 'kind', hidden: true, implied });
  const definition = [
    {
      name: 'pay',
      type: 'variant',
      branches: [
        { fields: [kind('card'), { name: 'holder' }, { name: 'number' }] },
        { fields: [kind('bank'), { name: 'holder' }, { name: 'iban' }] },
        { fields: [{ path: [] }] },
      ],
    },
  ];
  const sequence = steps(
    op('choose', fc.integer({ min: -1, max: 2 })),
    op('edit', index, fc.constantFrom('a', 'b')),
    op('echo'),
    op('metadata'),
  );
  return fc.assert(
    fc.asyncProperty(sequence, async (ops) => {
      const live = await liveModel(definition, { pay: { kind: 'bank', iban: 'i' } });
      const { model, at } = live;
      const held = [{ kind: 'card' }, { kind: 'bank', iban: 'i' }, undefined];
      let chosen = 1;
      for (const [name, a, b] of ops) {
        const inputs = at('/pay').children.value.filter((field) => field.visible);
        const input = inputs[a % inputs.length];
        if (name === 'echo') model.patch(json(model.value));
        else if (name === 'metadata') model.use(model.compiled);
        else if (name === 'choose') {
          observed(live, () => at('/pay').structure.choose(a));
          if (held[chosen]?.holder && (a === 0 || a === 1)) held[a].holder = held[chosen].holder;
          chosen = a;
        } else if (input) {
          observed(live, () => input.edit(b));
          held[chosen] = chosen === 2 ? b : { ...held[chosen], [input.spec.name]: b };
        }
        assert.equal(at('/pay').structure.chosen.value, chosen);
        assert.deepEqual(model.value, json({ pay: held[chosen] }));
      }
    }),
    RUNS,
  );
});

test('a recursive part is as deep as its data and what was added, and no deeper', () => {
  const node = [{ name: 'word' }, { name: 'next', type: 'group', ref: 'node' }];
  const definition = { definitions: { node: { fields: node } }, fields: [{ name: 'top', type: 'group', ref: 'node' }] };
  const nest = ([word, ...rest]) => {
    const value = json({ word, next: rest.length ? nest(rest) : undefined });
    return Object.keys(value).length ? value : undefined;
  };
  const words = fc.array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 3 });
  const sequence = steps(
    op('add'),
    op('remove', index),
    op('removeAndUndo', index),
    op('edit', index, text),
    op('echo'),
    op('metadata'),
    op('load', words),
  );
  return fc.assert(
    fc.asyncProperty(words, sequence, async (loaded, ops) => {
      const live = await liveModel(definition, { top: nest(loaded) });
      const { model, at } = live;
      const level = (depth) => at(`/top${'/next'.repeat(depth)}`);
      let chain = [...loaded];
      for (const [name, a, b] of ops) {
        const depth = a % chain.length;
        if (name === 'add') {
          observed(live, () => level(chain.length).structure.add());
          chain.push(undefined);
        } else if (name === 'echo') {
          model.patch(json(model.value));
        } else if (name === 'metadata') {
          model.use(model.compiled);
        } else if (name === 'load') {
          chain = [...a];
          model.load({ top: nest(chain) });
        } else if (name === 'edit') {
          chain[depth] = b || undefined;
          observed(live, () => level(depth).children.value[0].edit(chain[depth]));
        } else if (name === 'remove' && depth) {
          observed(live, () => level(depth).structure.remove());
          chain.length = depth;
        } else if (name === 'removeAndUndo' && depth) {
          level(depth).structure.remove();
          level(depth).structure.undo();
          while (chain.length > depth + 1 && !chain.at(-1)) chain.pop();
        }
        assert.equal(model.inputs.filter(({ spec }) => spec.name === 'word').length, chain.length);
        assert.deepEqual(model.value, json({ top: nest(chain) }));
      }
    }),
    RUNS,
  );
});
