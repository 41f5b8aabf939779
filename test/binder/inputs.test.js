import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  customProperty,
  decorate,
  dependOn,
  input,
  intProperty,
  notField,
  output,
  stringProperty,
} from '../../src/entries/binder.ts';
import { formOf, probing, sample, second } from './support.js';

const Kind = { Loose: 0, Bagged: 1, 0: 'Loose', 1: 'Bagged' };
const isText = (value) => typeof value === 'string';
const isDay = (value) => /^\d{4}-\d\d-\d\d$/.test(value);
const isRange =
  (fits) =>
  ({ min, max }) =>
    [min, max].every((end) => end === undefined || fits(end));
const isListOf = (fits) => (value) => Array.isArray(value) && value.every(fits);

/** By id: the decorator, what a client posts, what the form gets, and the type that the compiler promises. */
const EVERY = {
  text: [input('text'), 'tea', 'tea', isText],
  textarea: [input('textarea'), { value: 'a\nb' }, 'a\nb', isText],
  email: [input('email'), { Value: 'a@example.com' }, 'a@example.com', isText],
  password: [input('password', { requireConfirmation: true }), { value: 'x' }, 'x', isText],
  number: [input('number?'), '2.5', 2.5, Number.isFinite],
  integer: [input('integer?'), 0, 0, Number.isSafeInteger],
  boolean: [input('boolean?'), false, false, (value) => typeof value === 'boolean'],
  datetime: [
    input('datetime?'),
    '2031-04-09T07:00:00.000Z',
    new Date('2031-04-09'),
    (value) => value instanceof Date && !Number.isNaN(+value),
  ],
  date: [input('date?'), '2031-04-09', '2031-04-09', isDay],
  dropdown: [input('dropdown', { source: Kind }), { value: 'loose' }, 0, (value) => value === 0 || value === 1],
  typeahead: [input('typeahead', { source: 'elsewhere', subtype: 'integer' }), { value: '7' }, 7, Number.isSafeInteger],
  multiselect: [
    input('multiselect', { source: [1, 2] }),
    { items: ['2'] },
    [2],
    isListOf((value) => value === 1 || value === 2),
  ],
  paginator: [
    input('paginator'),
    { pageIndex: 2, pageSize: 20, orderBy: 'a', ascending: false },
    { pageIndex: 2, pageSize: 20, orderBy: 'a', ascending: false },
    ({ pageIndex, pageSize }) => pageIndex >= 1 && pageSize >= 1 && pageSize <= 1000,
  ],
  numbers: [input('number-range'), { min: 1, max: null }, { min: 1, max: undefined }, isRange(Number.isFinite)],
  dates: [
    input('date-range'),
    { min: null, max: '2031-04-09T07:00:00.000Z' },
    { min: undefined, max: '2031-04-09' },
    isRange(isDay),
  ],
  files: [input('file-uploader', { extensions: '.csv' }), { files: [4] }, [4], isListOf(Number.isSafeInteger)],
  ids: [input('value-list', { subtype: 'integer' }), { items: [4, '7'] }, [4, 7], isListOf(Number.isSafeInteger)],
  carried: [
    input('dynamic-form'),
    { inputs: [{ id: 'a', type: 'text', value: 'x' }] },
    [{ id: 'a', value: 'x' }],
    isListOf(({ id }) => isText(id)),
  ],
};
const column = (index) => Object.fromEntries(Object.entries(EVERY).map(([id, row]) => [id, row[index]]));

for (const [generation, binder] of [
  [1, undefined],
  [2, second()],
]) {
  test(`generation ${generation}: every input arrives unwrapped and typed`, async () => {
    const { received } = probing(column(0), { binder });
    assert.deepEqual(await received(column(1)), column(2));
    assert.deepEqual(await received(null), {
      paginator: { pageIndex: 1, pageSize: 10, orderBy: undefined, ascending: undefined },
    });
  });
}

test('whatever is posted is refused, or has the promised type', async () => {
  const { run, calls, faults } = probing(column(0));
  const leaf = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('1', '1e999', ' ', 'true', 'today', '2031-02-30', '2031-04-09T25:00', 1e21, -1, [[]]),
  );
  const wrapper = fc.dictionary(
    fc.constantFrom('value', 'items', 'min', 'max', 'files', 'inputs', 'pageSize', 'pageIndex'),
    fc.oneof(leaf, fc.array(leaf, { maxLength: 2 })),
    { maxKeys: 2 },
  );
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.keys(EVERY)), fc.oneof(leaf, wrapper), async (id, value) => {
      const { status } = await run('probe', { [id]: value });
      assert.ok(status === 200 || status === 422, faults[0]?.stack);
      const got = status === 200 ? calls.at(-1)[id] : undefined;
      assert.ok(got === undefined || EVERY[id][3](got), `got ${JSON.stringify(got)}`);
    }),
    { seed: 5, numRuns: 1500 },
  );
});

test('the browser’s rules hold, with its words, at each field', async () => {
  const { refused } = probing({
    name: input('text', { required: true }),
    code: [input('text'), stringProperty('pattern', '^[\\w-\\.]+$'), stringProperty('error-message', 'No spaces')],
    age: input('integer', { min: 18 }),
    rooms: input('integer'),
    bio: [input('textarea'), intProperty('max-length', 3)],
    mail: input('email'),
    kind: input('dropdown', { source: Kind }),
    page: input('paginator'),
    file: input('file-uploader'),
  });
  assert.deepEqual(
    await refused({
      code: 'a b',
      age: 17,
      rooms: 1.5,
      bio: 'long',
      mail: 'x',
      kind: { value: 'Iced' },
      page: { pageSize: 1e6 },
      file: { files: [1, 2] },
    }),
    {
      '/name': 'Fill in this required field.',
      '/code': 'No spaces',
      '/age': 'Enter 18 or more.',
      '/rooms': 'Enter a whole number.',
      '/bio': 'Use at most 3 characters.',
      '/mail': 'Enter an email address, like name@example.com.',
      '/kind': 'This choice isn’t offered. Pick another.',
      '/page': 'Enter 1000 or less.',
      '/file': 'Give at most 1.',
    },
  );
});

test('hidden inputs are checked too', async () => {
  const { refused } = probing({
    id: input('integer', { hidden: true, min: 1 }),
    items: input('value-list', { required: true }),
  });
  assert.deepEqual(Object.keys(await refused({ id: 0, items: { items: [] } })), ['/id', '/items']);
});

test('an input that a condition hides is neither required nor passed on', async () => {
  const { received, refused } = probing({
    deal: input('boolean'),
    rate: [input('number'), customProperty('conditional-display', { dependsOn: 'deal', expectedValue: true })],
    why: [input('text'), dependOn('rate')],
  });
  assert.deepEqual(await received({ deal: false, rate: 99, why: 'x' }), { deal: false });
  assert.deepEqual(Object.keys(await refused({ deal: true })), ['/rate']);
});

test('undeclared inputs are ignored, ids match in any case, and initial values fill what is empty', async () => {
  const Request = decorate(
    class {
      Term;
      limit = 20;
      role = 'guest';
    },
    { Term: input('text'), limit: input('integer?'), role: notField() },
  );
  const { received, calls } = probing(Request);
  assert.deepEqual(
    await received('{"term": "tea", "limit": null, "role": "admin", "extra": 1, "__proto__": {"role": "admin"}}'),
    { Term: 'tea', limit: 20, role: 'guest' },
  );
  assert.ok(calls[0] instanceof Request);
});

test('where the post on load skips the required check, other rules still hold', async () => {
  const { received, refused } = probing(
    { n: input('integer', { max: 3 }) },
    { options: { postOnLoad: true, postOnLoadValidation: false } },
  );
  assert.deepEqual(await received({}), {});
  assert.deepEqual(Object.keys(await refused({ n: 4 })), ['/n']);
});

test('with no post on load there is none to skip the required check', async () => {
  const { refused } = probing({ n: input('integer') }, { options: { postOnLoadValidation: false } });
  assert.deepEqual(Object.keys(await refused({})), ['/n']);
});

test('remote choices are confirmed with their source', async () => {
  const towns = [
    { value: 1, label: 'Cork', land: 'IE' },
    { value: 2, label: 'Graz', land: 'AT' },
  ];
  const Towns = formOf(
    {
      id: 'towns',
      request: sample({ ids: input('value-list', { subtype: 'integer' }), land: input('text') }),
      response: sample({ items: output([sample({ value: output('number'), label: output('text') })]) }),
    },
    {
      handle: ({ ids, land }) => ({
        items: towns.filter((town) => (!ids || ids.includes(town.value)) && (!land || town.land === land)),
      }),
    },
  );
  const { received, refused } = probing(
    {
      land: input('text'),
      home: input('dropdown', { source: Towns, parameters: ['land'], subtype: 'integer' }),
      work: input('typeahead', { source: Towns, subtype: 'integer' }),
      seen: input('multiselect', { source: Towns }),
    },
    { classes: [Towns] },
  );
  assert.deepEqual(
    await received({ land: 'IE', home: { value: '1' }, work: { value: '2' }, seen: { items: [1, '2'] } }),
    { land: 'IE', home: 1, work: 2, seen: ['1', '2'] },
  );
  assert.deepEqual(
    Object.keys(await refused({ land: 'IE', home: { value: '2' }, work: { value: '3' }, seen: { items: ['1', '3'] } })),
    ['/home', '/work', '/seen'],
  );
});

test('a choice whose source fails does not get through unchecked', async () => {
  const Down = formOf(
    { id: 'down', request: sample({ ids: input('value-list') }) },
    {
      handle() {
        throw new Error('Offline');
      },
    },
  );
  const { run, calls, faults } = probing({ town: input('typeahead', { source: Down }) }, { classes: [Down] });
  assert.deepEqual(
    [(await run('probe', { town: { value: 'x' } })).status, calls.length, faults.map(({ message }) => message)],
    [500, 0, ['Offline']],
  );
  assert.equal((await run('probe', {})).status, 200);
});

test('a flood of choices is refused before any is compared', async () => {
  const { refused } = probing({ tags: input('multiselect', { source: 'elsewhere' }) });
  assert.deepEqual(await refused({ tags: { items: Array.from({ length: 1001 }, (_, index) => index) } }), {
    '/tags': 'Give at most 1000.',
  });
});
