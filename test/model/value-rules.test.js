import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { compile } from '../../src/model/compile.js';
import { liveModel } from '../support/live-model.js';
import { builtInTypes } from '../../src/field-types/built-in.js';

describe('what was loaded and not touched comes back as it was', () => {
  test('unknown keys, null, empty text, a date’s spelling and a retired choice', async () => {
    const record = { id: 1, a: null, b: '', day: '2031-04-09T00:00:00+14:00', size: 'xl', post: { extra: [1] } };
    const form = await liveModel(
      [
        { name: 'a', default: 'x' },
        { name: 'b', default: 'x' },
        { name: 'day', type: 'date' },
        { name: 'size', type: 'select', options: ['s'] },
        { name: 'post', type: 'group', fields: [{ name: 'town' }] },
        { name: 'c' },
      ],
      record,
    );
    form.at('/c').edit('new');
    assert.deepEqual(form.model.value, { ...record, c: 'new' });
    assert.deepEqual(await form.errors(), ['/size option']);
  });

  test('defaults fill only what is absent, and not a null group', async () => {
    const group = (name) => ({ name, type: 'group', fields: [{ name: 'n', type: 'number', default: 0 }] });
    const form = await liveModel([group('a'), group('b'), { name: 'rows', type: 'list', item: {}, default: ['x'] }], {
      b: null,
    });
    assert.deepEqual(form.model.value, { a: { n: 0 }, b: null, rows: ['x'] });
  });

  test('new metadata keeps answers, and does not bring hidden ones back', async () => {
    const form = await liveModel([{ name: 'a' }, { name: 'b', visibleWhen: 'false' }], { b: 'hidden' });
    form.at('/a').edit('typed');
    form.model.use(await compile({ fields: [{ name: 'c' }] }, { types: builtInTypes, report: assert.fail }));
    assert.deepEqual(form.model.value, { a: 'typed' });
  });
});

test('0 and false are answers; only a required toggle must be on', async () => {
  const form = await liveModel(
    [
      { name: 'n', type: 'number', required: true },
      { name: 'r', type: 'radio', options: [true, false], required: true },
      { name: 'on', type: 'switch', required: true },
      { name: 'y', type: 'checkbox', required: true, checkedValue: 'Y', uncheckedValue: 'N' },
    ],
    { n: 0, r: false, on: false, y: 'Y' },
  );
  assert.deepEqual(await form.errors(), ['/on required']);
});

describe('an emptied field has no answer', () => {
  test('its default stays away, and it takes its emptyValue', async () => {
    const form = await liveModel(
      [
        { name: 'a', default: 'x', minLength: 3, rules: [{ assert: 'false' }] },
        { name: 'b', emptyValue: null },
      ],
      { b: 'y' },
    );
    form.at('/a').edit('');
    form.at('/b').edit('');
    assert.deepEqual(form.model.value, { a: '', b: null });
    assert.deepEqual(await form.errors(), []);
  });

  test('an optional group blocks only while it holds an answer, at any depth', async () => {
    const inner = { name: 'in', type: 'group', required: true, fields: [{ name: 'town', required: true }] };
    const form = await liveModel([{ name: 'post', type: 'group', fields: [inner, { name: 'zip' }] }]);
    assert.deepEqual(await form.errors(), []);
    form.at('/post/zip').edit('1');
    assert.deepEqual(await form.errors(), ['/post/in/town required']);
    form.at('/post/zip').edit('');
    assert.deepEqual([form.model.value, await form.errors()], [{}, []]);
  });

  test('an implied value never makes its group present', async () => {
    const form = await liveModel([
      { name: 'g', type: 'group', fields: [{ name: 'on', type: 'checkbox', implied: false }, { name: 't' }] },
    ]);
    assert.deepEqual(form.model.value, {});
    form.at('/g/t').edit('x');
    assert.deepEqual(form.model.value, { g: { t: 'x', on: false } });
  });
});

describe('numbers are checked in decimals', () => {
  for (const [limits, value, expected] of [
    [{ step: 0.01 }, 0.07, []],
    [{ step: 0.1 }, 0.3, []],
    [{ step: 0.01 }, 0.075, ['step']],
    [{ step: 5, min: 1 }, 11, []],
    [{ step: 1e-7 }, 3e-7, []],
    [{ decimals: 2 }, 1.005, ['decimals']],
    [{ decimals: 0 }, 100, []],
    [{ max: 9007199254740992 }, '9007199254740993', ['max']],
    [{ min: 0 }, -0.001, ['min']],
    [{ type: 'integer' }, 1.5, ['integer']],
    [{}, 'ten', ['number']],
  ]) {
    test(`${JSON.stringify(value)} against ${JSON.stringify(limits)}`, async () => {
      const form = await liveModel([{ name: 'n', type: 'number', ...limits }], { n: value });
      assert.deepEqual(
        await form.errors(),
        expected.map((code) => `/n ${code}`),
      );
    });
  }
});

describe('a field that visibleWhen hides', () => {
  test('leaves the value and what is computed, through a chain, and returns', async () => {
    const form = await liveModel(
      [
        { name: 'total', type: 'number', compute: 'sum(1, c)' },
        { name: 'c', type: 'number', visibleWhen: 'b', required: true },
        { name: 'b', type: 'checkbox', visibleWhen: 'a' },
        { name: 'a', type: 'checkbox' },
      ],
      { a: false, b: true, c: 2 },
    );
    assert.deepEqual([form.model.value, await form.errors()], [{ a: false, total: 1 }, []]);
    form.at('/a').edit(true);
    assert.deepEqual(form.model.value, { a: true, b: true, c: 2, total: 3 });
  });

  test('stays with keepWhenHidden, and a hidden field keeps its value unchecked', async () => {
    const record = { a: 'x', b: 'y' };
    const form = await liveModel(
      [
        { type: 'section', visibleWhen: 'false', keepWhenHidden: true, fields: [{ name: 'a', minLength: 5 }] },
        { name: 'b', hidden: true, minLength: 5 },
      ],
      record,
    );
    assert.deepEqual([form.model.value, await form.errors()], [record, []]);
  });

  test('two fields that hide each other both work', async () => {
    const form = await liveModel([
      { name: 'a', visibleWhen: 'isEmpty(b)' },
      { name: 'b', visibleWhen: 'isEmpty(a)' },
    ]);
    const visible = () => ['/a', '/b'].filter((path) => form.at(path).visible);
    for (const path of ['/b', '/a', '/b']) {
      form.at(path).edit('x');
      assert.deepEqual([visible(), form.model.value], [[path], { [path[1]]: 'x' }]);
      form.at(path).edit('');
      assert.deepEqual([visible(), form.model.value], [['/a', '/b'], {}]);
    }
    form.model.load({ a: '1', b: '2' });
    assert.ok(visible().length > 0);
  });

  test('a condition may read its own group, and its own answer', async () => {
    const form = await liveModel(
      [{ name: 'g', type: 'group', fields: [{ name: 'a' }, { name: 'b', visibleWhen: '$root.g.a || b' }] }],
      { g: { b: 'kept' } },
    );
    assert.deepEqual(form.model.value, { g: { b: 'kept' } });
  });
});

test('dates are compared by the calendar, and must be real', async () => {
  const form = await liveModel(
    [
      { name: 'a', type: 'date', min: '2031-04-09' },
      { name: 'b', type: 'date' },
      { name: 'c', type: 'datetime', max: '2031-04-09' },
      { name: 'd', type: 'date', excludeDays: [0, 6] },
      { name: 'e', type: 'duration', max: '99:00:00' },
      { name: 'f', type: 'date', max: 'today' },
    ],
    {
      a: '2031-04-09T00:00:00+14:00',
      b: '2031-02-30',
      c: '2031-04-09T23:59:00',
      d: '2031-04-12',
      e: '100:00:00',
      f: '9999-01-01',
    },
  );
  assert.deepEqual(await form.errors(), ['/b date', '/d excluded', '/e max', '/f max']);
});

test('a row keeps its error and its typed text when it moves', async () => {
  const form = await liveModel([{ name: 'rows', type: 'list', fields: [{ name: 'n', type: 'number' }] }], {
    rows: [{ id: 1 }, { id: 2 }],
  });
  form.at('/rows/0/n').edit(undefined, { text: '1..', issue: { severity: 'error', code: 'number' } });
  form.at('/rows').structure.move(form.at('/rows/0'), 1);
  assert.deepEqual(await form.errors(), ['/rows/1/n number']);
  assert.deepEqual([form.at('/rows/1/n').typed.text, form.model.value], ['1..', { rows: [{ id: 2 }, { id: 1 }] }]);
});

test('no error is out of reach: one with no visible field has none, and goes with any edit', async () => {
  const form = await liveModel(
    { fields: [{ name: 'a' }, { name: 'h', hidden: true }], rules: [{ assert: 'a != "no"' }] },
    { a: 'no' },
  );
  form.model.setHostIssues(['/h', '/unknown/0', ''].map((path) => ({ path, severity: 'error', code: 'host' })));
  assert.deepEqual(await form.errors(), [' rule', '/h host', '/unknown/0 host', ' host']);
  assert.ok(form.model.findings.every(({ field }) => !field));
  form.at('/a').edit('yes');
  assert.deepEqual(await form.errors(), []);
});

test('__proto__ and constructor are ordinary keys', async () => {
  const form = await liveModel(
    [{ name: 'constructor' }, { name: 'p', path: ['__proto__', 'x'] }, { name: 'toString', required: true }],
    JSON.parse('{"__proto__": {"y": 1}}'),
  );
  form.at('/__proto__/x').edit('v');
  assert.equal(JSON.stringify(form.model.value), '{"__proto__":{"y":1,"x":"v"}}');
  assert.deepEqual([{}.x, await form.errors()], [undefined, ['/toString required']]);
});

test('a computed field of no type may give a number, and its rules hold', async () => {
  const form = await liveModel(
    [
      { name: 'n', type: 'number' },
      { name: 'twice', compute: 'n * 2', max: 10 },
    ],
    { n: 5 },
  );
  assert.deepEqual([form.model.value, await form.errors()], [{ n: 5, twice: 10 }, []]);
  form.at('/n').edit(6);
  assert.deepEqual(await form.errors(), ['/twice max']);
});

test('two fields share a value, and say its error once', async () => {
  const form = await liveModel([
    { name: 'a', required: true },
    { name: 'again', path: ['a'], required: true },
  ]);
  assert.deepEqual(await form.errors(), ['/a required']);
  form.model.inputs[2].edit('x');
  assert.equal(form.model.inputs[1].value, 'x');
});

test('indexes in a path make an array', async () => {
  const form = await liveModel([{ path: ['a', 1, 'b'] }]);
  form.at('/a/1/b').edit('x');
  assert.deepEqual(form.model.value, { a: [null, { b: 'x' }] });
  form.at('/a/1/b').edit('');
  assert.deepEqual(form.model.value, {});
});

test('a switch with its own unchecked value is absent again only where its tick is taken back at once', async () => {
  const own = { name: 'own', type: 'switch', checkedValue: 1, uncheckedValue: 0 };
  const { model, at } = await liveModel([own, { name: 'plain', type: 'switch' }]);
  at('/own').edit(1);
  at('/own').edit(0);
  assert.deepEqual([model.value, model.dirty], [{}, false]);
  at('/own').edit(1);
  at('/plain').edit(true);
  at('/own').edit(0);
  at('/plain').edit(false);
  assert.deepEqual(model.value, { own: 0 });
});

test('an expression reads a time that has no valueFormat as it is stored', async () => {
  const fields = [
    { name: 't', type: 'time' },
    { name: 'same', type: 'json', compute: '[t == "09:30", $record.t == t]' },
  ];
  const { model } = await liveModel(fields, { t: '09:30' });
  assert.deepEqual(model.value.same, [true, true]);
});

test('an emptied box that is ticked by default is off', async () => {
  const { model, at } = await liveModel([{ name: 'news', type: 'checkbox', default: true }]);
  at('/news').edit(undefined);
  assert.deepEqual(model.value, { news: false });
});

test('a comma may stand in a web address’s password, but not in its host', async () => {
  const fields = ['a', 'b'].map((name) => ({ name, format: 'url' }));
  const { errors } = await liveModel(fields, { a: 'https://u:p,q@example.com', b: 'https://example.com,' });
  assert.deepEqual(await errors(), ['/b url']);
});
