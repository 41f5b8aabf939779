import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compileForm, MetadataError, registerMessages, validate } from '../../src/entries/server.ts';
import { errorsOf, ORDER } from './support.js';

const valueOf = async (fields, value, options) => (await validate({ fields }, value, options)).value;

describe('validate', () => {
  it('recomputes, and drops hidden answers and undeclared keys at every level', async () => {
    const given = {
      email: 'a@b.example',
      note: 'hidden',
      admin: true,
      total: 0,
      post: { town: 'Ely', x: 1 },
      lines: [{ price: 2.5, free: true }],
    };
    const before = structuredClone(given);
    assert.deepEqual(await validate(ORDER, given), {
      valid: true,
      messages: [],
      value: { email: 'a@b.example', total: 2.5, post: { town: 'Ely' }, lines: [{ price: 2.5, qty: 1 }] },
    });
    assert.deepEqual(given, before);
  });

  it('checks types and choices', async () => {
    const verdict = await validate(ORDER, {
      email: 5,
      gift: 'yes',
      size: '1',
      extras: ['rope'],
      post: 'Ely',
      lines: [{ qty: {} }, 7],
    });
    assert.deepEqual(errorsOf(verdict).slice(0, 7), [
      '/email type',
      '/gift type',
      '/size option',
      '/extras option',
      '/post type',
      '/lines/0/qty number',
      '/lines/1 type',
    ]);
  });

  it('gives a message for a value of any shape', async () => {
    const circle = {};
    circle.post = circle;
    for (const value of [
      null,
      5,
      'text',
      [],
      true,
      undefined,
      circle,
      JSON.parse(`${'['.repeat(5000)}${']'.repeat(5000)}`),
    ]) {
      assert.equal((await validate(ORDER, value)).valid, false);
    }
  });

  it('lets a JSON Schema decide about undeclared keys', async () => {
    const schema = { type: 'object', properties: { a: { type: 'integer' } } };
    assert.deepEqual(await validate(schema, { a: 1, b: 2 }), { valid: true, value: { a: 1, b: 2 }, messages: [] });
    assert.equal((await validate({ ...schema, additionalProperties: false }, { a: 1, b: 2 })).valid, false);
    assert.deepEqual(errorsOf(await validate(schema, { a: '1' })).length, 1);
  });

  it('pollutes nothing', async () => {
    const value = JSON.parse(
      '{"email":"a@b.example","__proto__":{"polluted":1},"post":{"constructor":{"prototype":{"polluted":1}}}}',
    );
    const verdict = await validate(ORDER, value);
    assert.deepEqual(
      [verdict.value.polluted, {}.polluted, Object.keys(verdict.value.post)],
      [undefined, undefined, []],
    );
  });

  it('takes no options from an undeclared key of the client', async () => {
    const fields = [{ name: 'city', type: 'select', optionsFrom: 'cities' }];
    const record = { cities: ['Ely'] };
    assert.deepEqual(errorsOf(await validate({ fields }, { city: 'Oz', cities: ['Oz'] }, { record })), [
      '/city option',
    ]);
    assert.deepEqual(await valueOf(fields, { city: 'Ely' }, { record }), { city: 'Ely' });
  });

  it('stores an option as the form has it, and refuses one that is disabled', async () => {
    const fields = [
      {
        name: 'plan',
        type: 'radio',
        compareBy: ['id'],
        options: [{ value: { id: 1, price: 9 } }, { value: { id: 2 }, disabled: true }],
      },
    ];
    assert.deepEqual(await valueOf(fields, { plan: { id: 1, price: 0 } }), { plan: { id: 1, price: 9 } });
    assert.deepEqual(errorsOf(await validate({ fields }, { plan: { id: 2 } })), ['/plan option']);
    assert.equal((await validate({ fields }, { plan: { id: 2 } }, { record: { plan: { id: 2 } } })).valid, true);
  });

  it('checks a length before a pattern, in a definition and in a schema', async () => {
    const rules = { maxLength: 10, pattern: '^(a+)+$' };
    const value = { code: `${'a'.repeat(80)}!` };
    assert.deepEqual(errorsOf(await validate({ fields: [{ name: 'code', ...rules }] }, value)), ['/code maxLength']);
    assert.deepEqual(
      errorsOf(await validate({ type: 'object', properties: { code: { type: 'string', ...rules } } }, value)),
      ['/code maxLength'],
    );
  });

  it('throws for metadata that is no form', () => assert.rejects(validate({ colour: 'red' }, {}), MetadataError));
});

describe('what a person could not edit', () => {
  const fields = [
    { name: 'title' },
    { name: 'id', type: 'integer', readonly: true },
    { name: 'role', hidden: true, default: 'user' },
    { name: 'plan', disabled: true },
    { name: 'odd', type: 'unheard-of' },
    { name: 'secret', visibleWhen: 'role == "admin"' },
  ];
  const forged = { title: 'New', id: 9, role: 'admin', plan: 'gold', odd: 1, secret: 'x' };

  it('stays as in the record', async () => {
    assert.deepEqual(await valueOf(fields, forged, { record: { title: 'Old', id: 1, role: 'user', odd: 0 } }), {
      title: 'New',
      id: 1,
      role: 'user',
      odd: 0,
    });
    assert.deepEqual(await valueOf(fields, { title: 'New' }, { record: { id: 1 } }), {
      title: 'New',
      id: 1,
      role: 'user',
    });
  });

  it('takes its default without a record', async () =>
    assert.deepEqual(await valueOf(fields, forged), { title: 'New', role: 'user' }));

  it('counts in a trusted value, and is checked', async () => {
    assert.deepEqual(await valueOf(fields, forged, { trusted: true }), forged);
    assert.deepEqual(errorsOf(await validate({ fields }, { id: 'nine' }, { trusted: true })), ['/id number']);
  });

  it('follows its row through moves, removals and additions', async () => {
    const list = [
      {
        name: 'lines',
        type: 'list',
        fields: [
          { name: 'id', hidden: true },
          { name: 'price', type: 'number', readonly: true },
          { name: 'qty', type: 'integer' },
        ],
      },
    ];
    const record = {
      lines: [
        { id: 'a', price: 1, qty: 1 },
        { id: 'b', price: 2, qty: 1 },
        { id: 'c', price: 3, qty: 1 },
      ],
    };
    const lines = async (...rows) => (await valueOf(list, { lines: rows }, { record })).lines;
    assert.deepEqual(await lines({ id: 'c', price: 0, qty: 5 }, { qty: 7 }, { id: 'a', price: 1, qty: 2 }), [
      { id: 'c', price: 3, qty: 5 },
      { qty: 7 },
      { id: 'a', price: 1, qty: 2 },
    ]);
    assert.deepEqual(await lines({ qty: 4 }, { qty: 5 }), [
      { id: 'a', price: 1, qty: 4 },
      { id: 'b', price: 2, qty: 5 },
    ]);
    assert.deepEqual((await lines(...record.lines, record.lines[0])).at(-1), { qty: 1 });
  });

  it('includes the number of rows, where adding is locked', async () => {
    const list = [{ name: 'tags', type: 'list', lock: ['add'], item: {} }];
    assert.deepEqual(errorsOf(await validate({ fields: list }, { tags: ['a', 'b'] }, { record: { tags: ['a'] } })), [
      '/tags max',
    ]);
  });

  it('is decided by the record where a condition locks it', async () => {
    const claim = [
      { name: 'status', readonlyWhen: 'status == "paid"' },
      { name: 'amount', type: 'number', max: 100, readonlyWhen: 'status == "paid"' },
    ];
    const paid = { status: 'paid', amount: 5 };
    const record = { status: 'open', amount: 5 };
    assert.deepEqual(await valueOf(claim, { status: 'open', amount: 50 }, { record: paid }), paid);
    assert.deepEqual(await valueOf(claim, { status: 'paid', amount: 50 }, { record }), { status: 'paid', amount: 50 });
    assert.deepEqual(await valueOf(claim, { status: 'paid', amount: 500 }, { record }), paid);
  });

  it('opens with the answers that open it, and not against the context', async () => {
    const chain = [
      { name: 'c', disabledWhen: '!b' },
      { name: 'b', disabledWhen: '!a' },
      { name: 'a' },
      { name: 'd', readonlyWhen: '!$context.admin' },
      { name: 'e', visibleWhen: '$context.admin', keepWhenHidden: true },
    ];
    const all = { a: '1', b: '2', c: '3', d: '4', e: '5' };
    for (const record of [undefined, {}]) {
      assert.deepEqual(await valueOf(chain, all, { record, context: {} }), { a: '1', b: '2', c: '3' });
      assert.deepEqual(await valueOf(chain, all, { record, context: { admin: true } }), all);
    }
  });

  it('does not pick a variant’s branch, and lets a branch’s own name change', async () => {
    const kind = (implied) => ({ name: 'kind', hidden: true, implied });
    const pay = [
      {
        name: 'pay',
        type: 'variant',
        branches: [{ fields: [kind('card'), { name: 'number' }] }, { fields: [kind('bank'), { name: 'iban' }] }],
      },
    ];
    assert.deepEqual(
      await valueOf(
        pay,
        { pay: { kind: 'bank', iban: 'X', number: '1' } },
        { record: { pay: { kind: 'card', number: '1' } } },
      ),
      { pay: { kind: 'bank', iban: 'X' } },
    );
    const tiers = [
      { name: 'tier', readonly: true },
      {
        name: 'perk',
        type: 'variant',
        branches: [
          { when: 'tier == "gold"', fields: [{ name: 'lounge' }] },
          { when: 'tier != "gold"', fields: [{ name: 'seat' }] },
        ],
      },
    ];
    assert.equal(
      (await valueOf(tiers, { tier: 'gold', perk: { lounge: 'yes' } }, { record: { tier: 'tin' } })).perk?.lounge,
      undefined,
    );
  });
});

describe('the host’s part', () => {
  const city = (more) => ({ fields: [{ name: 'city', type: 'select', source: 'cities', ...more }] });

  it('asks sources and validators', async () => {
    const sources = { cities: async () => ['Ely'] };
    assert.deepEqual(errorsOf(await validate(city(), { city: 'Oz' }, { sources })), ['/city option']);
    const { messages } = await validate(
      city({ validator: 'open' }),
      { city: 'Ely' },
      { sources, validators: { open: async (name) => `${name} is full.` } },
    );
    assert.deepEqual(messages, [{ path: '/city', severity: 'error', text: 'Ely is full.', code: 'validator' }]);
  });

  it('refuses a choice that its source could not confirm', async () => {
    assert.deepEqual(
      errorsOf(
        await validate(city(), { city: 'Oz' }, { sources: { cities: () => Promise.reject(new Error('down')) } }),
      ),
      ['/city checkFailed'],
    );
    assert.deepEqual(
      errorsOf(await validate(city({ type: 'autocomplete' }), { city: 'Oz' }, { sources: { cities: () => ['Ely'] } })),
      ['/city option'],
    );
  });

  it('fetches nothing by itself, and says that a choice went unchecked', async (t) => {
    const fetch = t.mock.method(globalThis, 'fetch', () => Promise.reject(new Error('not expected')));
    const form = await compileForm(city({ source: { url: '/cities' } }));
    assert.deepEqual(
      (await form.validate({ city: 'Oz' })).messages.map(({ severity, code }) => [severity, code]),
      [['warning', 'unchecked']],
    );
    assert.equal(fetch.mock.callCount(), 0);
    assert.deepEqual(errorsOf(await form.validate({ city: 'Oz' }, { fetchJson: async () => ['Ely'] })), [
      '/city option',
    ]);
  });

  it('serves many values at once from one compiled form, each in its language', async () => {
    registerMessages('x-test', { 'error.required': '{label}!' });
    const form = await compileForm(
      { fields: [{ name: 'a', label: { en: 'Name', 'x-test': 'Nom' }, required: true, validator: 'slow' }] },
      { validators: { slow: async () => undefined } },
    );
    const verdicts = await Promise.all([
      form.validate({}, { lang: 'x-test' }),
      form.validate({ a: '1' }),
      form.validate({}),
    ]);
    assert.deepEqual(
      verdicts.map(({ messages }) => messages[0]?.text),
      ['Nom!', undefined, 'Fill in this required field.'],
    );
  });

  it('leaves no request running', async () => {
    let signal;
    const cities = (request) => {
      signal = request.signal;
      return new Promise(() => {});
    };
    await validate(city(), {}, { sources: { cities } });
    assert.equal(signal.aborted, true);
  });
});

it('takes no answer from a client for a field that a computed container locks', async () => {
  const metadata = { fields: [{ type: 'section', compute: '1', fields: [{ name: 'count', type: 'integer' }] }] };
  assert.deepEqual((await validate(metadata, { count: 'many' }, { record: { count: 2 } })).value, { count: 2 });
});
