import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { serve } from '../../scripts/lib/http.mjs';
import { toEntries, toFormData, toJson } from '../../src/definition/entries.ts';
import { compileForm, readRequest, toNodeHandler, toProblem } from '../../src/entries/server.ts';
import { asJson, asMultipart, asQuery, errorsOf, ORDER, post } from './support.js';

const form = await compileForm(ORDER);
const refusal = (request, options) =>
  form.read(request, options).then(
    () => 'read',
    ({ status }) => status,
  );

describe('reading a request', () => {
  it('is the inverse of what the element posts', async () => {
    const text = fc.string({ minLength: 1 });
    const number = fc.double({ noNaN: true, noDefaultInfinity: true, min: -1e9, max: 1e9 }).map((value) => value + 0);
    const rich = await compileForm({
      fields: [
        { name: 'a[b]%5B' },
        { name: 'on', type: 'switch', checkedValue: 'Y', uncheckedValue: 0 },
        { name: 'n', type: 'number' },
        { name: 'pick', type: 'radio', options: [0, false, 'x', { value: { id: 1, tags: ['a'] } }] },
        { name: 'many', type: 'checkboxes', options: [1, 2] },
        { name: 'at', type: 'date', valueFormat: 'timestamp' },
        { name: 'span', type: 'range' },
        { name: 'sums', type: 'map', item: { type: 'number' } },
        { name: 'words', type: 'list', item: {} },
        { name: 'grid', type: 'list', item: { type: 'list', item: { type: 'number' } } },
        {
          name: 'pay',
          type: 'variant',
          branches: [
            { fields: [{ name: 'kind', hidden: true, implied: 1 }, { name: 'x' }] },
            {
              fields: [
                { name: 'kind', hidden: true, implied: 2 },
                { name: 'x', type: 'number' },
              ],
            },
          ],
        },
      ],
    });
    const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
    const values = fc
      .record(
        {
          'a[b]%5B': text,
          on: fc.constantFrom('Y', 0),
          n: number,
          pick: fc.constantFrom(0, false, 'x', { id: 1, tags: ['a'] }),
          many: fc.subarray([1, 2], { minLength: 1 }),
          at: fc.nat(),
          span: fc.record({ from: number, to: number }),
          sums: fc.dictionary(text, number, { minKeys: 1 }),
          words: some(text),
          grid: some(some(number)),
          pay: fc.oneof(fc.record({ kind: fc.constant(1), x: text }), fc.record({ kind: fc.constant(2), x: number })),
        },
        { requiredKeys: ['n'] },
      )
      .map((value) => JSON.parse(JSON.stringify(value)));
    await fc.assert(
      fc.asyncProperty(values, async (value) => {
        for (const request of [asJson(value), asQuery(toEntries(value)), asMultipart(value)]) {
          assert.deepEqual(await rich.read(request), value);
        }
      }),
      { seed: 7, numRuns: 150 },
    );
  });

  it('reads a hand-written form: boxes, empty text, CRLF, [] and gaps between rows', async () => {
    const value = await form.read(
      asQuery(
        'email=+a@b.example&gift=0&gift=on&note=one%0D%0Atwo&size=&extras[]=bow&post[town]=&lines[7][qty]=2&lines[3][qty]=x',
      ),
    );
    assert.deepEqual(value, {
      email: 'a@b.example',
      gift: true,
      note: 'one\ntwo',
      extras: ['bow'],
      lines: [{ qty: 'x' }, { qty: 2 }],
    });
  });

  it('reads a query, and a value that is no object', async () => {
    assert.deepEqual(await form.read(new Request('http://localhost/?size=2')), { size: 2 });
    assert.equal(await readRequest({ type: 'integer' }, asMultipart(5)), 5);
    assert.deepEqual(await readRequest({ type: 'array', items: { type: 'number' } }, asMultipart([1, 2])), [1, 2]);
  });

  it('takes files, also beside one JSON entry, and checks them', async () => {
    const files = await compileForm({
      fields: [
        { name: 'cv', type: 'file', accept: '.pdf' },
        { name: 'more', type: 'file', multiple: true },
      ],
    });
    const value = {
      cv: new File(['x'], 'cv.exe'),
      more: [{ name: 'old.png', url: '/old.png' }, new File(['yy'], 'new.png')],
    };
    const named = post(
      toFormData([['form', toJson(value)], ...toEntries(value, 'form').filter(([, part]) => part instanceof Blob)]),
    );
    for (const submission of [await files.receive(asMultipart(value)), await files.receive(named, { name: 'form' })]) {
      assert.deepEqual(errorsOf(submission), ['/cv fileType']);
      assert.deepEqual([submission.value.more[0], await submission.value.more[1].text()], [value.more[0], 'yy']);
    }
  });

  it('keeps an emptied default away, and a stored password in place', async () => {
    assert.deepEqual(errorsOf(await form.receive(asJson({ email: 'a@b.example', lines: [{}] }))), [
      '/lines/0/qty required',
    ]);
    const settings = await compileForm({ fields: [{ name: 'key', type: 'password', required: true }] });
    assert.deepEqual((await settings.receive(asJson({}), { record: { key: 'old' } })).value, { key: 'old' });
  });
});

describe('a bad request', () => {
  it('is refused by status', async () => {
    assert.equal(await refusal(asJson({ note: 'x'.repeat(1_000_001) })), 413);
    assert.equal(await refusal(asQuery('note=12345'), { limits: { bytes: 5 } }), 413);
    assert.equal(await refusal(asJson({ note: 'x'.repeat(1e6) }), { limits: { bytes: undefined } }), 413);
    for (const bytes of [NaN, '1 MB', null]) {
      await assert.rejects(form.read(asJson({}), { limits: { bytes } }), /limits\.bytes must be a number/);
    }
    assert.equal(await refusal(post('['.repeat(100_000), 'application/json')), 400);
    assert.equal(await refusal(asQuery(`a${'[b]'.repeat(50_000)}=1`)), 400);
    assert.equal(await refusal(asJson({ lines: Array(5001).fill({}) })), 400);
    assert.equal(await refusal(asQuery('extras=bow&'.repeat(5001))), 400);
    assert.equal(await refusal(asQuery('lines[4294967294][qty]=1')), 400);
    assert.equal(await refusal(asQuery('df:state={')), 400);
    assert.equal(await refusal(asQuery(`df:state={"version":1}${'&df:blank:lines=0'.repeat(201)}`)), 400);
    assert.equal(await refusal(asQuery('x=1'), { name: 'form' }), 400);
    assert.equal(await refusal(post('{', 'application/json')), 400);
    assert.equal(await refusal(post('{}', 'text/plain')), 415);
  });

  it('pollutes nothing', async () => {
    const { value } = await form.receive(
      asQuery('__proto__[polluted]=1&post[constructor][prototype][polluted]=1&lines[__proto__][qty]=1&lines[length]=9'),
    );
    assert.deepEqual([{}.polluted, value.polluted, [].qty], [undefined, undefined, undefined]);
  });

  it('gives a verdict or an HttpError, whatever its entries are', async () => {
    const key = fc.constantFrom(
      'lines',
      'post',
      'extras',
      'email',
      'size',
      'qty',
      '0',
      '1',
      '',
      '-1',
      '__proto__',
      'df:blank:lines',
      'df:do',
    );
    const name = fc
      .array(key, { minLength: 1, maxLength: 4 })
      .map(([first, ...rest]) => first + rest.map((part) => `[${part}]`).join(''));
    const text = fc.oneof(
      fc.string(),
      fc.constantFrom(
        '1',
        '1e999',
        'add:lines',
        'remove:lines[0]',
        'moveUp:lines[0]',
        'add:',
        'remove:',
        'update:post',
        'duplicate:lines',
      ),
    );
    const state = fc.option(
      fc
        .dictionary(key, fc.jsonValue({ maxDepth: 2 }))
        .map((value) => ['df:state', JSON.stringify({ version: 1, value })]),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(name, text)), state, async (entries, first) => {
        const submission = await form.receive(asQuery([...(first ? [first] : []), ...entries]));
        assert.match(await form.render(submission), /<\/dynamic-form>$/);
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});

it('answers through node:http with the 422 that the element shows', async (t) => {
  const server = await serve(toNodeHandler(async (request) => toProblem(await form.receive(request))));
  t.after(() => server.close());
  const response = await fetch(server.url, { method: 'POST', body: new URLSearchParams('email=nobody') });
  assert.deepEqual([response.status, response.headers.get('content-type')], [422, 'application/problem+json']);
  assert.deepEqual((await response.json()).errors, [
    { pointer: '/email', detail: 'Enter an email address, like name@example.com.' },
  ]);
  assert.equal(
    (await fetch(server.url, { method: 'POST', body: new URLSearchParams('lines[99999][qty]=1') })).status,
    400,
  );
});
