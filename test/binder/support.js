import assert from 'node:assert/strict';
import { BindingError, createHandler, decorate, form, FormRegister, MetadataBinder } from '../../src/entries/binder.ts';

export const second = () => new MetadataBinder(undefined, { generation: 2 });

/** A class named `Sample`, with these decorated members. */
export const sample = (members) => decorate(class Sample {}, members);

/** Asserts a `BindingError` whose message starts with `place`, which is `Class` or `Class.property`. */
export function assertFails(bind, code, place, reason = /./) {
  assert.throws(bind, (error) => {
    assert.ok(error instanceof BindingError, error.stack);
    assert.deepEqual([error.code, [error.className, error.property].filter(Boolean).join('.')], [code, place]);
    assert.ok(error.message.startsWith(`${place}: `), error.message);
    assert.match(error.message, reason);
    return true;
  });
}

export function formOf(options, methods = {}) {
  class Form {}
  Object.assign(Form.prototype, { handle() {} }, methods);
  return decorate(Form, form(options));
}

/** A handler for these classes, and short ways to call it. `faults` collects what it keeps from the client. */
export function serving(classes, { binder, ...options } = {}) {
  const faults = [];
  const handler = createHandler(new FormRegister(binder).registerModule(classes), {
    onError: (error) => faults.push(error),
    ...options,
  });
  const send = (path, init) => handler(new Request(`http://localhost${path}`, init));
  const read = async (response) => ({ status: response.status, body: await response.json() });
  const post = async (path, body) =>
    read(
      await send(path, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      }),
    );
  return {
    handler,
    faults,
    send,
    post,
    get: async (path) => read(await send(path)),
    run: (id, values) => post(`/api/forms/${id}`, values),
  };
}

/**
 * Serves one form with these inputs. `received` posts values, and gives what the form was handed; `refused` gives the
 * messages by pointer.
 */
export function probing(members, { classes = [], options, ...serve } = {}) {
  const calls = [];
  const request = typeof members === 'function' ? members : sample(members);
  const server = serving(
    [formOf({ id: 'probe', request, ...options }, { handle: (inputs) => void calls.push(inputs) }), ...classes],
    serve,
  );
  return {
    ...server,
    calls,
    async received(values) {
      const { status, body } = await server.run('probe', values);
      assert.equal(status, 200, server.faults[0]?.stack ?? body.detail);
      return { ...calls.at(-1) };
    },
    async refused(values) {
      const before = calls.length;
      const { status, body } = await server.run('probe', values);
      assert.deepEqual([status, calls.length], [422, before], server.faults[0]?.stack ?? JSON.stringify(values));
      return Object.fromEntries(body.errors.map(({ pointer, detail }) => [pointer, detail]));
    },
  };
}
