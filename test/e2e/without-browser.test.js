import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { dist, root } from '../../scripts/lib/paths.mjs';

const address = (file) => JSON.stringify(pathToFileURL(join(dist, file)));
const run = (code) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], { cwd: root, encoding: 'utf8' }).trim();

for (const entry of readdirSync(dist).filter((file) => file.endsWith('.js') && file !== 'cli.js')) {
  test(`Node imports ${entry}, which adds no imitation of a browser`, () => {
    assert.equal(
      run(`await import(${address(entry)}); console.log(typeof HTMLElement, typeof document, typeof customElements)`),
      'undefined undefined undefined',
    );
  });
}

test('a server can call what it imports, as code that is shared with the browser does', () => {
  assert.equal(
    run(`
    const { DynamicForm, registerControl, registerMessages } = await import(${address('dynamic-form.js')});
    registerControl('dial', { tag: 'my-dial' });
    registerMessages('en', { 'error.required': 'Needed' });
    console.log(typeof DynamicForm)`),
    'function',
  );
});

test('in jsdom it draws, takes an answer and validates', () => {
  const printed = run(`
    import { JSDOM } from 'jsdom';
    const options = { url: 'http://localhost/', pretendToBeVisual: true };
    const { window } = new JSDOM('<dynamic-form></dynamic-form>', options);
    // As the jsdom environments of test runners do.
    for (const name of Object.getOwnPropertyNames(window)) {
      if (!(name in globalThis) || /Event|^Abort/.test(name)) globalThis[name] = window[name];
    }
    console.error = (error) => { throw error; };
    await import(${address('dynamic-form.js')});
    const form = document.querySelector('dynamic-form');
    const properties = { name: { type: 'string' }, age: { type: 'integer' } };
    form.metadata = { type: 'object', required: ['name', 'age'], properties };
    await form.updateComplete;
    Object.assign(form.querySelector('input'), { value: 'Ada' }).dispatchEvent(new Event('input', { bubbles: true }));
    console.log(JSON.stringify([await form.submit(), form.value, form.messages.map(({ path }) => path)]));
    window.close();`);
  assert.deepEqual(JSON.parse(printed), [false, { name: 'Ada' }, ['/age']]);
});
