import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  bindToOutput,
  growl,
  HttpError,
  input,
  InputError,
  message,
  notField,
  output,
  redirect,
  reload,
} from '../../src/entries/binder.ts';
import { formOf, probing, sample, second, serving } from './support.js';

const Double = formOf(
  { id: 'maths/double it', request: sample({ N: input('number') }), response: sample({ Twice: output('number') }) },
  { handle: ({ N }) => ({ Twice: N * 2 }) },
);
const answering = (members, handle, options) =>
  serving([formOf({ id: 'f', response: sample(members) }, { handle }), Double], options);

test('both sets of routes serve one form', async () => {
  const { get, post } = serving([Double]);
  const { body: metadata } = await get('/api/form/metadata/maths/double it');
  assert.equal(metadata.inputFields[0].id, 'N');
  assert.deepEqual((await get('/api/forms/maths%2Fdouble%20it/metadata')).body, metadata);
  assert.deepEqual((await get('/api/form/metadata')).body, [metadata]);
  assert.deepEqual((await post('/api/forms/maths%2Fdouble%20it', { N: 4 })).body, { twice: 8, metadata: null });
  assert.deepEqual(
    (
      await post('/api/form/run', [
        { Form: metadata.id, RequestId: 1, InputFieldValues: { N: '1' } },
        { form: metadata.id, inputFieldValues: { n: 2 } },
      ])
    ).body,
    [
      { requestId: '1', data: { twice: 2, metadata: null } },
      { requestId: null, data: { twice: 4, metadata: null } },
    ],
  );
});

test('generation 2 is in Pascal case, but for ids and the keys of custom properties', async () => {
  const { get, post } = answering(
    { next: output('formlink', { customProperties: { 'css-class': 'big' } }) },
    () => ({ next: { form: 'x', inputFieldValues: { id: { value: 1 } } }, metadata: { title: 'T' } }),
    { binder: second() },
  );
  assert.deepEqual((await get('/api/form/metadata/f')).body.OutputFields, [
    {
      Id: 'next',
      Label: 'next',
      Component: { Type: 'formlink', Configuration: null },
      Hidden: false,
      OrderIndex: 0,
      CustomProperties: { 'css-class': 'big' },
      EventHandlers: [],
    },
  ]);
  assert.deepEqual((await post('/api/form/run', [{ Form: 'f' }])).body, [
    {
      RequestId: null,
      Data: { next: { Form: 'x', InputFieldValues: { id: { Value: 1 } } }, Metadata: { Title: 'T' } },
    },
  ]);
  assert.equal((await get('/api/form/metadata/g')).body.Message, 'There is no form "g".');
});

test('a response holds what its classes declare, and no more', async () => {
  const Row = sample({ Name: output('text'), At: output('datetime') });
  const { run } = answering(
    { rows: output([Row]), size: output('file-size'), big: output('number'), none: output('text'), token: notField() },
    () => ({
      rows: [{ Name: 'a', At: new Date(0), hash: 'secret' }],
      size: 0,
      big: 2n ** 64n,
      token: 't',
      hash: 'secret',
    }),
  );
  assert.deepEqual((await run('f', {})).body, {
    rows: [{ name: 'a', at: '1970-01-01T00:00:00.000Z' }],
    size: { bytes: 0 },
    big: '18446744073709551616',
    none: null,
    token: 't',
    metadata: null,
  });
});

test('a link to a form’s class gets its id and its wrappers', async () => {
  const Target = formOf({
    id: 'target',
    request: sample({ Kind: input('dropdown', { source: { Loose: 'loose leaf' } }), Day: input('datetime') }),
  });
  const link = { form: Target, inputFieldValues: { Kind: 'loose leaf', Day: new Date('2031-04-09') } };
  const { run } = answering({ go: output('action-list') }, () => ({ go: [link] }));
  assert.deepEqual((await run('f', {})).body.go, {
    actions: [{ form: 'target', inputFieldValues: { Kind: { value: 'Loose' }, Day: '2031-04-09T07:00:00.000Z' } }],
  });
});

test('a message, a redirect and a reload name their handlers', async () => {
  const bodyOf = async (reply) => (await answering({}, () => reply).run('f', {})).body;
  assert.deepEqual(await bodyOf(message('Done')), {
    message: 'Done',
    metadata: { handler: 'message', functionsToRun: [] },
  });
  assert.deepEqual(await bodyOf(redirect(Double, { N: 2 }, growl('Hi'))), {
    form: 'maths/double it',
    inputFieldValues: { N: 2 },
    metadata: {
      handler: 'redirect',
      functionsToRun: [{ id: 'growl', customProperties: { message: 'Hi', style: 'success' } }],
    },
  });
  assert.equal((await bodyOf(reload('home'))).metadata.handler, 'reload');
});

test('a bound member is wrapped for its input, and left out when there is none', async () => {
  const request = sample({ note: [input('textarea'), bindToOutput('Draft')] });
  const { run } = serving([formOf({ id: 'f', request }, { handle: ({ note }) => ({ Draft: note?.toUpperCase() }) })]);
  assert.deepEqual((await run('f', { note: { value: 'a' } })).body, { draft: { value: 'A' }, metadata: null });
  assert.deepEqual((await run('f', {})).body, { metadata: null });
});

test('an edit form loads without its required inputs, and saves only with them', async () => {
  const saved = [];
  const request = sample({
    id: input('integer', { hidden: true }),
    mail: input('email', { required: true }),
    pin: input('password'),
  });
  const { get, run } = serving([
    formOf(
      { id: 'f', request },
      {
        load: ({ id }) => ({ mail: `${id}@example.com`, pin: 'hash' }),
        handle: (inputs) => void saved.push({ ...inputs }),
      },
    ),
  ]);
  const { postOnLoad, postOnLoadValidation, inputFields } = (await get('/api/form/metadata/f')).body;
  assert.deepEqual([postOnLoad, postOnLoadValidation], [true, false]);
  assert.deepEqual(
    inputFields.map(({ eventHandlers }) => eventHandlers[0]?.customProperties.outputFieldId),
    ['id', 'mail', undefined, 'NextOperation'],
  );

  const { body } = await run('f', { id: 3 });
  assert.deepEqual(body, { mail: { value: '3@example.com' }, nextOperation: { value: 'Post' }, metadata: null });
  assert.equal((await run('f', { id: 3, Operation: body.nextOperation })).status, 422);
  await run('f', { id: 3, mail: body.mail, Operation: body.nextOperation });
  assert.deepEqual(saved, [{ id: 3, mail: '3@example.com' }]);
});

test('a form’s refusal is sent, and any other failure stays on the server', async () => {
  const failing = (error) => answering({}, () => Promise.reject(error));
  assert.deepEqual((await failing(new InputError({ sku: 'Taken' })).run('f', {})).body.errors, [
    { pointer: '/sku', detail: 'Taken' },
  ]);
  assert.deepEqual(await failing(new HttpError(409, 'Out of date')).run('f', {}), {
    status: 409,
    body: { status: 409, title: 'Conflict', detail: 'Out of date', error: 'Out of date' },
  });

  const fault = new Error('password=hunter2');
  const { run, faults } = failing(fault);
  const { status, body } = await run('f', {});
  assert.deepEqual([status, faults], [500, [fault]]);
  assert.doesNotMatch(JSON.stringify(body), /hunter2|\.js|\.ts/);
});

test('a malformed or oversized request is refused, and nothing runs', async () => {
  const { post, send, calls } = probing({ a: input('text', { required: true }) }, { limits: { bytes: 500, batch: 2 } });
  const good = { form: 'probe', inputFieldValues: { a: 'x' } };
  const cases = [
    ['', 400],
    ['[{', 400],
    [good, 400],
    [[null], 400],
    [[{ form: 5 }], 400],
    [[{ form: 'probe', inputFieldValues: [] }], 400],
    ['['.repeat(65) + ']'.repeat(65), 400],
    [[good, good, good], 413],
    [[{ ...good, pad: 'x'.repeat(500) }], 413],
    [[good, { form: 'nothing' }], 404],
    [[good, { form: 'probe' }], 422],
  ];
  for (const [body, status] of cases) {
    assert.equal((await post('/api/form/run', body)).status, status, JSON.stringify(body));
  }
  assert.equal((await post('/api/forms/probe', '"text"')).status, 400);
  assert.equal((await send('/api/form/run', { method: 'POST', body: JSON.stringify([good]) })).status, 415);
  assert.equal((await send('/api/form/run')).headers.get('allow'), 'POST');
  for (const path of ['/api/form/metadata/%E0', '/x/api/form/metadata', '/api/formula', '/file/download?id=1']) {
    assert.equal((await send(path)).status, 404, path);
  }
  assert.deepEqual(calls, []);
});

test('a form that is not allowed is not listed, described or run', async () => {
  const { get, run, calls } = probing(
    {},
    {
      classes: [Double],
      allow: async (id) => id !== 'probe',
      menu: () => ({ children: [{ label: 'Double', form: Double }] }),
    },
  );
  const { forms, menu } = (await get('/api/form/metadata')).body;
  assert.deepEqual([forms.map(({ id }) => id), menu.children[0].form], [['maths/double it'], 'maths/double it']);
  assert.deepEqual(
    [(await get('/api/form/metadata/probe')).status, (await run('probe', {})).status, calls],
    [403, 403, []],
  );
});

test('files go up within limits, and come down as attachments', async () => {
  const kept = [];
  const { send } = serving([], {
    routes: { file: '/f' },
    limits: { uploadBytes: 1000, files: 2 },
    files: { save: (file) => kept.push(file), open: (id) => kept[id - 1] },
  });
  const upload = (parts, headers) => {
    const body = new FormData();
    for (const part of parts) body.append('file', part);
    return send('/f/upload', { method: 'POST', body, headers });
  };
  const page = new File(['<p>Hi'], 'café (1).html', { type: 'text/html' });
  assert.deepEqual(await (await upload([page, page])).json(), { fileIds: [1, 2] });
  const response = await send('/f/download?id=2');
  assert.deepEqual(
    [await response.text(), response.headers.get('content-type'), response.headers.get('content-disposition')],
    ['<p>Hi', 'application/octet-stream', "attachment; filename*=UTF-8''caf%C3%A9%20%281%29.html"],
  );

  const refusals = [
    upload([]),
    upload(['text']),
    upload([page, page, page]),
    upload([new File(['x'.repeat(1000)], 'big')]),
    upload([page], { 'sec-fetch-site': 'cross-site' }),
    send('/f/upload', { method: 'POST', body: 'x', headers: { 'content-type': 'multipart/form-data; boundary=b' } }),
    send('/f/download?id=3'),
    send('/f/download?id=length'),
  ];
  assert.deepEqual(
    (await Promise.all(refusals)).map(({ status }) => status),
    [400, 400, 413, 413, 403, 400, 404, 404],
  );
  assert.equal(kept.length, 2);
});
