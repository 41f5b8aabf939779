import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compileForm } from '../../src/entries/server.ts';
import { asJson, asMultipart, asQuery, errorsOf, post, submitted } from './support.js';

const formOf = (field, options) => compileForm({ fields: [{ name: 'x', ...field }] }, options);
const outcome = (verdict) => (verdict.valid ? verdict.value : errorsOf(verdict));
const fileOf = (size) => new File([new Uint8Array(size)], 'scan.pdf', { type: 'application/pdf' });

describe('a posted choice from a source', () => {
  const values = [1, 2, false, '007', '8', { id: 3, name: 'Loft' }];
  const sources = {
    listed: async () => values.map((value) => ({ value })),
    searched: async (asked) =>
      values
        .filter((value) => asked.values?.some((one) => JSON.stringify(one) === JSON.stringify(value)))
        .map((value) => ({ value })),
  };

  it("has its option's type", async () => {
    for (const field of [
      { type: 'select', source: 'listed' },
      { type: 'autocomplete', source: 'searched' },
      { type: 'radio', optionsFrom: '$context.rooms' },
    ]) {
      const form = await formOf(field, { sources, context: { rooms: values.map((value) => ({ value })) } });
      for (const x of values) assert.deepEqual(outcome(await form.receive(asMultipart({ x }))), { x }, field.type);
      assert.deepEqual(await form.read(asQuery('x=2')), { x: 2 });
      assert.deepEqual(outcome(await form.receive(asQuery('x=9'))), ['/x option']);
      assert.deepEqual(outcome(await form.receive(asJson({ x: '2' }))), ['/x option']);
    }
  });

  it('has it in rows, among several, and before the choices that depend on it', async () => {
    const asked = [];
    const towns = ({ params }) => {
      asked.push(params.land);
      return params.land === 2 ? [20, 21] : [];
    };
    const fields = [
      { name: 'land', type: 'select', source: 'listed' },
      { name: 'towns', type: 'checkboxes', source: { name: 'towns', params: { land: 'land' } } },
      { name: 'why', visibleWhen: 'land == 2' },
    ];
    const form = await formOf({ type: 'list', fields }, { sources: { ...sources, towns } });
    const x = [
      { land: 2, towns: [21], why: 'a' },
      { land: 2, towns: [20, 21] },
    ];
    assert.deepEqual(outcome(await form.receive(asMultipart({ x }))), { x });
    assert.equal(asked.filter((land) => land === 2).length, 1);
  });

  it('has it when it was typed into a served page', async () => {
    const form = await formOf({ type: 'autocomplete', source: 'searched' }, { sources });
    assert.deepEqual(outcome(await form.receive(submitted(await form.render(), { x: '2' }))), { x: 2 });
  });
});

describe('a plain post', () => {
  it("keeps the record's types and line ends where nothing was edited", async () => {
    const form = await compileForm({
      fields: [
        { name: 'cv', type: 'file' },
        { name: 'more', type: 'json' },
        { name: 'note', type: 'textarea' },
      ],
    });
    const record = { cv: { name: 'cv.pdf', size: 5 }, more: { on: true, sizes: [1] }, note: 'a\r\nb' };
    assert.deepEqual(outcome(await form.receive(asMultipart(record), { record })), record);
  });

  it('reads a range of numbers whose format only starts like a time', async () => {
    const form = await formOf({ type: 'range', format: 'dates' });
    assert.deepEqual(await form.read(asQuery('x[from]=1&x[to]=2')), { x: { from: 1, to: 2 } });
  });

  it('makes a list of data URLs of one file', async () => {
    const form = await formOf({ type: 'file', multiple: true, valueFormat: 'data-url' });
    const x = ['data:application/pdf;name=scan.pdf;base64,AAAA'];
    assert.deepEqual(outcome(await form.receive(asMultipart({ x: fileOf(3) }))), { x });
    assert.deepEqual(outcome(await form.receive(asMultipart({ x }))), { x });
  });
});

it('keeps the digits of a long integer in JSON', async () => {
  const form = await formOf({ type: 'integer' });
  const body = post('{"x": 12345678901234567891}', 'application/json');
  assert.deepEqual(outcome(await form.receive(body)), { x: '12345678901234567891' });
});

describe('text in the place of a file', () => {
  it('must be an address', async () => {
    for (const type of ['file', 'signature']) {
      const form = await formOf({ type, required: true });
      for (const x of ['/files/7', 'https://a.example/b', 'up/my scan.png', 'a.png', 'data:image/png;base64,AA=='])
        assert.deepEqual(outcome(await form.validate({ x })), { x });
      for (const x of ['none', 'I have none.', 'n/a', '1.5', 'javascript://a', 'mailto:a@b.example'])
        assert.deepEqual(outcome(await form.validate({ x })), ['/x type'], x);
    }
  });

  it('may be what the record holds in that field, in any row', async () => {
    const form = await formOf({ type: 'list', fields: [{ name: 'cv', type: 'file' }, { name: 'who' }] });
    const record = { x: [{ who: 'Ada' }, { cv: 'key7' }] };
    assert.equal((await form.validate({ x: [{ cv: 'key7' }] }, { record })).valid, true);
    assert.deepEqual(outcome(await form.validate({ x: [{ cv: 'Ada' }] }, { record })), ['/x/0/cv type']);
  });

  it('is not the name that a form posts where it is not multipart', async () => {
    const form = await formOf({ type: 'file' });
    assert.deepEqual(outcome(await form.receive(asQuery('x=cv.pdf'))), ['/x type']);
  });

  it('must hold the content where data URLs are stored', async () => {
    const form = await formOf({ type: 'file', valueFormat: 'data-url' });
    for (const x of ['/a.pdf', 'data:', { name: 'a.pdf' }])
      assert.deepEqual(outcome(await form.validate({ x })), ['/x type']);
  });
});

describe('the limit of a body', () => {
  const field = { type: 'file', maxSize: 1_500_000 };

  it('has room for the files that the form takes, and not for as much text', async () => {
    const form = await formOf({ type: 'list', max: 2, item: field });
    assert.equal((await form.receive(asMultipart({ x: [fileOf(1_500_000), fileOf(1_500_000)] }))).valid, true);
    await assert.rejects(form.receive(asMultipart({ x: fileOf(4_100_000) })), { status: 413 });
    await assert.rejects(form.receive(asMultipart({ y: 'a'.repeat(1_100_000) })), { status: 413 });
  });

  it('has room for a data URL in JSON', async () => {
    const form = await formOf({ ...field, valueFormat: 'data-url' });
    assert.equal((await form.receive(asJson({ x: `data:a/b;base64,${'A'.repeat(2_000_000)}` }))).valid, true);
  });

  it("is the host's own where it gives one, with a warning if that is too small", async (test) => {
    const limits = { bytes: 1000 };
    const form = await formOf(field, { limits });
    assert.match(form.diagnostics[0].text, /limits.bytes is 1,000.*1,500,000/);
    await assert.rejects(form.receive(asMultipart({ x: fileOf(2000) })), { status: 413 });

    const warn = test.mock.method(console, 'warn', () => {});
    const other = await formOf(field);
    for (const x of ['/a', '/b']) await other.receive(asJson({ x }), { limits });
    assert.deepEqual([other.diagnostics, warn.mock.callCount()], [[], 1]);
  });
});

describe('a failure of a validator or a source', () => {
  const failure = new Error('the database is down');
  const fail = () => Promise.reject(failure);
  const host = { validators: { free: fail }, sources: { rooms: fail } };

  it('is told to the host, and not to the client', async () => {
    for (const field of [{ validator: 'free' }, { type: 'select', source: 'rooms' }]) {
      const told = [];
      const form = await formOf(field, { ...host, onError: (...report) => told.push(report) });
      const verdict = await form.receive(asQuery('x=a'));
      assert.deepEqual(
        [errorsOf(verdict), told],
        [['/x checkFailed'], [[failure, { name: field.validator ?? field.source }]]],
      );
      assert.doesNotMatch(JSON.stringify(verdict), /database/);
    }
  });

  it('goes to the console unless told', async (test) => {
    const log = test.mock.method(console, 'error', () => {});
    await (await formOf({ validator: 'free' }, host)).validate({ x: 'a' });
    assert.equal(log.mock.calls[0].arguments[1], failure);
  });
});

it('draws the rows that a list must have once, and takes them when they are filled', async () => {
  const form = await formOf({ type: 'list', required: true, min: 2, fields: [{ name: 'a' }] });
  const first = await form.render();
  const again = await form.render(await form.receive(submitted(first)));
  assert.deepEqual(again.match(/name="x\[\d\]\[a\]"/g), ['name="x[0][a]"', 'name="x[1][a]"']);
  const filled = submitted(again, { 'x[0][a]': 'p', 'x[1][a]': 'q' });
  assert.deepEqual(outcome(await form.receive(filled)), { x: [{ a: 'p' }, { a: 'q' }] });
});

it("keeps a default away that was emptied in a served page, and refuses a range's short year", async () => {
  const form = await formOf({ type: 'integer', default: 2 });
  assert.deepEqual(outcome(await form.receive(submitted(await form.render(), { x: '' }))), { x: null });

  const range = await formOf({ type: 'range', format: 'date' });
  const ends = { 'x[from]': '0027-04-09', 'x[to]': '2027-04-10' };
  const refused = await range.receive(submitted(await range.render(), ends));
  assert.deepEqual([refused.valid, refused.value], [false, { x: { to: '2027-04-10' } }]);
  assert.doesNotMatch((await range.render(refused)).replace(/<script.*?<\/script>/s, ''), /isUnreadable/);
});

it('tidies a pasted telephone number in a plain post', async () => {
  const form = await formOf({ format: 'tel' });
  assert.deepEqual(outcome(await form.receive(asMultipart({ x: '\u202a+44 20 7946 0000\u202c' }))), {
    x: '+44 20 7946 0000',
  });
});

it("lets a client change a schema's branch, and not its read-only boolean", async () => {
  const branch = (kind) => ({
    type: 'object',
    required: ['kind'],
    properties: { kind: { const: kind }, [kind]: { type: 'string' } },
  });
  const form = await compileForm({
    type: 'object',
    required: ['admin'],
    properties: { admin: { type: 'boolean', readOnly: true }, pet: { oneOf: [branch('cat'), branch('dog')] } },
  });
  for (const admin of [true, false]) {
    const record = { admin, pet: { kind: 'cat' } };
    const verdict = await form.validate({ admin: !admin, pet: { kind: 'dog' } }, { record });
    assert.deepEqual(outcome(verdict), { admin, pet: { kind: 'dog' } });
  }
});

it('tells the host once of a reply that is no list, and of one that never comes', async (test) => {
  const told = [];
  const onError = (error, { name }) => told.push(`${name}: ${error.message}`);
  const rows = { type: 'list', item: { type: 'select', source: 'rooms' } };
  await (await formOf(rows, { sources: { rooms: async () => ({}) }, onError })).validate({ x: ['a', 'b'] });

  test.mock.timers.enable({ apis: ['setTimeout'] });
  const free = () => new Promise(() => setImmediate(() => test.mock.timers.runAll()));
  await (await formOf({ validator: 'free' }, { validators: { free }, onError })).validate({ x: 'a' });
  assert.deepEqual(told, ['rooms: A source must give an array, or {options, more}.', 'free: No reply came in time.']);
});

it('shows a range again as it was typed, where a year is too short', async () => {
  const form = await formOf({ type: 'range', format: 'date' });
  const typed = { 'x[from]': '0031-04-09', 'x[to]': '2031-04-10' };
  const again = await form.render(await form.receive(submitted(await form.render(), typed)));
  assert.match(again, /value="0031-04-09"[^]*value="2031-04-10"/);
  assert.deepEqual(errorsOf(await form.receive(submitted(again))), ['/x date']);
});

it("takes the edits of a page's map whose key has a line break", async () => {
  const form = await formOf({ type: 'map' });
  const page = await form.render({ value: { x: { 'a\nb': 'old' } } });
  const verdict = await form.receive(submitted(page.replace('value="old"', 'value="new"')));
  assert.deepEqual(outcome(verdict), { x: { 'a\nb': 'new' } });
});

it('leaves a group that is null as it is, whatever defaults it has', async () => {
  const form = await formOf({ type: 'group', fields: [{ name: 'land', default: 'NO' }] });
  const record = { x: null };
  for (const request of [asJson(record), asMultipart(record)]) {
    assert.deepEqual(outcome(await form.receive(request, { record })), record);
  }
});
