import assert from 'node:assert/strict';
import { test } from 'node:test';
import {
  bindToOutput,
  decorate,
  form,
  FormRegister,
  input,
  MetadataBinder,
  output,
  reloadAfterAction,
  stringProperty,
} from '../../src/entries/binder.ts';
import { assertFails, formOf, sample } from './support.js';

const binder = new MetadataBinder();

test('a form has its defaults', () => {
  assert.deepEqual(binder.buildForm(decorate(class Ping {}, form())), {
    id: 'Ping',
    label: null,
    inputFields: [],
    outputFields: [],
    postOnLoad: false,
    postOnLoadValidation: true,
    closeOnPostIfModal: true,
    eventHandlers: [],
    customProperties: null,
  });
});

test('its id is the given one unless that is blank, and it needs exactly one decorator', () => {
  assert.deepEqual(
    [{ id: 'shop.find' }, { id: ' ' }].map((options) => binder.getFormId(formOf(options))),
    ['shop.find', 'Form'],
  );
  assertFails(() => binder.getFormId(class Plain {}), 'form', 'Plain', /not decorated/);
  assertFails(() => binder.getFormId(class Heir extends formOf({}) {}), 'form', 'Heir', /not decorated/);
  assertFails(() => binder.buildForm(decorate(class Twice {}, form(), form())), 'form', 'Twice', /twice/);
  assertFails(() => binder.buildForm(formOf({ request: undefined })), 'form', 'Form', /circle/);
});

test('buildForm takes the request and the response too', () => {
  const { inputFields, outputFields } = binder.buildForm(
    formOf({}),
    sample({ a: input('text') }),
    sample({ b: output('text') }),
  );
  assert.deepEqual([inputFields[0].id, outputFields[0].id], ['a', 'b']);
});

test('separate properties override those of the form’s decorator', () => {
  const type = decorate(
    formOf({ customProperties: { theme: 'dark', icon: 'user' } }),
    stringProperty('theme', 'light'),
    reloadAfterAction(formOf({ id: 'other' })),
  );
  const { customProperties, eventHandlers } = binder.buildForm(type);
  assert.deepEqual(customProperties, { theme: 'light', icon: 'user' });
  assert.deepEqual(eventHandlers, [
    { id: 'reload-form-after-action', runAt: 'action-list:run', customProperties: { formId: 'other' } },
  ]);
  assertFails(() => binder.buildForm(decorate(formOf({}), bindToOutput('a'))), 'event-handler', 'Form');
});

test('paginated data must name a paginator of the form', () => {
  const response = sample({ hits: output('paginated-data', { rows: sample({}), paginator: 'page' }) });
  assertFails(
    () => binder.buildForm(formOf({ response })),
    'configuration',
    'Sample.hits',
    /no paginator input named "page"/,
  );
});

test('the register ignores a form it has, refuses a taken id, and builds on first use', () => {
  const Broken = formOf({ id: 'a', request: sample({ x: input('nothing') }) });
  const register = new FormRegister().registerModule({ Broken }).registerModule({ Broken }).registerForm(Broken);
  assert.deepEqual(register.ids, ['a']);
  assert.deepEqual([register.getMetadata('b'), register.getFormType('constructor')], [null, null]);
  assertFails(() => register.getMetadata('a'), 'unbound-type', 'Sample.x');
  assertFails(
    () =>
      register.registerForm(
        decorate(
          class Rival {
            handle() {}
          },
          form({ id: 'a' }),
        ),
      ),
    'duplicate-form',
    'Rival',
    /taken by Form/,
  );
  assertFails(() => register.registerForm(decorate(class Mute {}, form())), 'form', 'Mute.handle');
});

test('the container’s own instance comes before a new one', () => {
  class Clock {}
  const clock = new Clock();
  assert.equal(new MetadataBinder(new Map([[Clock, clock]])).resolve(Clock), clock);
  assert.notEqual(binder.resolve(Clock), binder.resolve(Clock));
});
