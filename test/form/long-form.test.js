import { expect } from '@open-wc/testing';
import { Form, mount, place, until } from '../support/form.js';

const COUNT = 700;
const fieldsOf = (word) =>
  Array.from({ length: COUNT }, (_, index) => ({
    name: `f${index}`,
    label: `${word} ${index}`,
    ...(index % 7 === 6 && { type: 'select', options: ['a', 'b'] }),
  }));
const answers = (answer) => Object.fromEntries(fieldsOf('').map(({ name }) => [name, answer]));
const inputsOf = ({ element }) => [...element.querySelectorAll('input, select')];
const distinct = (list) => [...new Set(list)];

const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = resolve;
    port2.postMessage(0);
  });

/** A form of which some fields are in the page, some are drawn and wait outside it, and some are not drawn. */
async function halfDrawn() {
  const form = new Form(place('<dynamic-form></dynamic-form>').firstChild);
  const create = document.createElement;
  let created = 0;
  document.createElement = (tag) => {
    if (tag === 'df-text' || tag === 'df-select') created++;
    return create.call(document, tag);
  };
  Object.assign(form.element, { metadata: { fields: fieldsOf('Field') }, value: answers('a') });
  while (created < 100) await nextTask();
  delete document.createElement;
  expect(inputsOf(form).length).to.be.within(1, created - 1);
  expect(created).to.be.below(COUNT);
  return form;
}

describe('a form of thousands of fields', () => {
  it('has every field, and asks for no suggestions but those that a field names', async () => {
    const plain = Array.from({ length: 2500 }, (_, index) => ({ name: `f${index}` }));
    const form = await mount([{ name: 'mail', autocomplete: 'email' }, ...plain]);
    const inputs = inputsOf(form);
    expect([inputs.length, inputs.at(-1).name, inputs[0].autocomplete, inputs[0].form.autocomplete]).to.eql([
      2501,
      'f2499',
      'email',
      'off',
    ]);
    await form.set({ metadata: { fields: plain.slice(0, 200) } });
    expect([inputsOf(form).length, inputsOf(form)[0].form.autocomplete]).to.eql([200, 'on']);
  });
});

describe('new metadata', () => {
  it('keeps the focus far down a long form, also when it comes twice within one draw', async () => {
    const form = await mount(fieldsOf('Field'));
    await form.element.focusOn('f650');
    const input = form.focused;
    form.element.metadata = { fields: fieldsOf('Item') };
    while (!form.fields('Item 0').length) await nextTask();
    await form.set({ metadata: { fields: fieldsOf('Entry') } });
    expect([form.focused === input, form.field('Entry 650') === input]).to.eql([true, true]);
  });

  it('keeps the focus and the caret on a field that it moves, in a form of plain fields', async () => {
    const fields = fieldsOf('Field').slice(0, 3);
    const form = await mount(fields);
    await form.type('Field 2', 'ab');
    await form.press('ArrowLeft');
    await form.set({ metadata: { fields: fields.toReversed() } });
    await until(() => form.focused === form.field('Field 2'));
    await form.keys('x');
    expect(form.value).to.eql({ f2: 'axb' });
  });
});

describe('a long form that is still being drawn', () => {
  it('takes typing, and keeps the focus and the caret', async () => {
    const form = await halfDrawn();
    const first = form.field('Field 0');
    first.focus();
    first.setSelectionRange(0, 0);
    await form.keys('xy');
    expect([form.value.f0, form.focused, first.selectionStart]).to.eql(['xya', first, 2]);
    expect(inputsOf(form)).to.have.length(COUNT);
  });

  it('shows a new record and a new state in every field', async () => {
    const form = await halfDrawn();
    await form.set({ value: answers('b'), disabled: true });
    expect(inputsOf(form)).to.have.length(COUNT);
    expect(distinct(inputsOf(form).map(({ value, disabled }) => `${value} ${disabled}`))).to.eql(['b true']);
  });

  it('takes new metadata, and goes on following the value', async () => {
    const form = await halfDrawn();
    await form.set({ metadata: { fields: fieldsOf('Item').reverse() } });
    await form.set({ value: answers('b') });
    expect([...form.element.querySelectorAll('label')].map(({ textContent }) => textContent)).to.eql(
      fieldsOf('Item')
        .reverse()
        .map(({ label }) => label),
    );
    expect(distinct(inputsOf(form).map(({ value }) => value))).to.eql(['b']);
  });

  it('follows nothing once it has left the page, and everything when it is back', async () => {
    const form = await halfDrawn();
    const holder = form.element.parentNode;
    form.element.remove();
    await form.element.updateComplete;
    await form.set({ value: answers('b') });
    expect(inputsOf(form).filter(({ value }) => value === 'b')).to.eql([]);
    holder.append(form.element);
    await form.element.updateComplete;
    expect(inputsOf(form)).to.have.length(COUNT);
    expect(distinct(inputsOf(form).map(({ value }) => value))).to.eql(['b']);
  });

  it('focuses a field that is not in the page yet', async () => {
    const form = await halfDrawn();
    await form.element.focusOn('f60');
    expect(form.focused).to.equal(form.field('Field 60'));
  });

  it('announces its validity once it is drawn', async () => {
    const form = await mount([...fieldsOf('Field'), { name: 'last', required: true }]);
    await until(() => form.events('validchange').length);
    expect(form.events('validchange')).to.eql([{ valid: 'invalidHidden' }]);
  });
});
