import { expect } from '@open-wc/testing';
import { mount, nameOf, until } from '../support/form.js';

const text = (name, more) => ({ name, label: name, ...more });
const skip = { name: 'skip', type: 'checkbox', label: 'Skip', keepWhenHidden: true };
const section = (label, fields, more) => ({ type: 'section', label, fields, ...more });
const skipped = section('Optional', [text('inner'), skip], { visibleWhen: '!skip' });

async function tickSkip(form) {
  form.field('Skip').focus();
  await form.press('Space');
  await until(() => !form.fields('Skip').length);
}

describe('what hides itself while it holds the focus', () => {
  it('hands it to the next step', async () => {
    const form = await mount([{ type: 'steps', fields: [skipped, section('Last', [text('b')])] }]);
    await tickSkip(form);
    expect(nameOf(form.focused)).to.equal('Step 1 of 1: Last');
    await form.press('Tab');
    expect(nameOf(form.focused)).to.equal('b');
  });

  it('hands it to the next tab, also where the last field of a page has gone', async () => {
    const form = await mount([
      { type: 'tabs', fields: [section('First', [{ ...skip, visibleWhen: '!skip' }]), section('Last', [text('b')])] },
    ]);
    await tickSkip(form);
    expect([form.focused.role, form.focused.textContent.trim()]).to.eql(['tab', 'Last']);
  });

  for (const [expected, fields] of [
    ['after', [text('before'), skipped, text('off', { disabled: true }), text('after')]],
    ['before', [text('first'), text('before'), skipped]],
    ['beside', [section('Both', [{ ...skip, visibleWhen: '!skip' }, text('beside')]), text('after')]],
  ]) {
    it(`hands it to the field ${expected} it`, async () => {
      const form = await mount(fields);
      await tickSkip(form);
      expect(nameOf(form.focused)).to.equal(expected);
    });
  }

  it('does so after new metadata, and for a change of the context', async () => {
    const fields = (label) => [section(label, [text('a')], { visibleWhen: '!$context.done' }), text('b')];
    const form = await mount(fields('Old'));
    form.field('a').focus();
    await form.set({ metadata: { fields: fields('New') } });
    await form.set({ context: { done: true } });
    expect(nameOf(form.focused)).to.equal('b');
  });

  it('leaves alone a person who has left', async () => {
    const form = await mount([section('Part', [text('a')], { visibleWhen: '!$context.done' }), text('b')]);
    form.field('a').focus();
    form.field('a').blur();
    await form.element.updateComplete;
    await form.set({ context: { done: true } });
    expect(form.focused.localName).to.equal('body');
  });

  it('may be a button of the form', async () => {
    const form = await mount({
      fields: [text('a'), text('b')],
      actions: [{ name: 'claim', label: 'Claim', visibleWhen: '!$context.claimed' }],
    });
    form.element.addEventListener('action', () => {
      form.element.context = { claimed: true };
    });
    form.button('Claim').focus();
    await form.press('Enter');
    await until(() => nameOf(form.focused) === 'b');
  });
});

for (const type of ['tabs', 'steps']) {
  it(`${type} stay on the page that is being typed in when an earlier one appears`, async () => {
    const form = await mount([
      { type, fields: [section('Extra', [text('extra')], { visibleWhen: 'a' }), section('Main', [text('a')])] },
    ]);
    await form.type('a', 'xyz');
    expect([form.value, nameOf(form.focused)]).to.eql([{ a: 'xyz' }, 'a']);
  });
}

describe('the focus, when new metadata moves its field', () => {
  const run = (count) => Array.from({ length: count }, (_, index) => ({ name: `f${index}`, label: `Field ${index}` }));
  const section = (label, fields) => ({ type: 'section', label, fields });
  const withSubmit = (fields) => ({ fields, actions: [{ type: 'submit' }] });
  const moves = {
    'up past its neighbours': ['f2', run(3), run(3).reverse()],
    'into a section': ['f1', run(3), [section('All', run(3))]],
    'behind a new section': ['f1', [section('Old', run(3))], [section('New', [{ name: 'x' }]), section('Old', run(3))]],
    'onto a closed tab': [
      'f1',
      run(2),
      [{ type: 'tabs', fields: run(2).map((field) => section(field.name, [field])) }],
    ],
    'into another kind of control': ['f0', run(1), [{ ...run(1)[0], type: 'textarea' }]],
    'into the next group of a long form': ['f71', run(100), [{ name: 'x' }, ...run(100)]],
    'into the previous group of a long form': ['f72', run(100), run(100).slice(1)],
  };

  for (const [move, [name, before, after]] of Object.entries(moves)) {
    it(`follows it ${move}, with the caret`, async () => {
      const form = await mount(withSubmit(before));
      await form.element.focusOn(name);
      await form.keys('ac');
      await form.press('ArrowLeft');
      await form.set({ metadata: withSubmit(after) });
      await until(() => form.focused.name === name);
      await form.keys('b');
      expect(form.value).to.eql({ [name]: 'abc' });
    });
  }

  it('stays where the host has put it meanwhile', async () => {
    const form = await mount(withSubmit(run(3)), { html: '<input><dynamic-form></dynamic-form>' });
    const outside = form.element.previousSibling;
    await form.element.focusOn('f1');
    new MutationObserver(() => outside.focus()).observe(form.element, { childList: true, subtree: true });
    await form.set({ metadata: withSubmit([section('All', run(3))]) });
    await form.press('Shift');
    expect(form.focused).to.equal(outside);
  });
});

describe('the focus, when the host locks the form for a while', () => {
  const open = (field) =>
    mount(
      { fields: [text('first', field), text('second')], actions: [{ type: 'submit' }] },
      { html: '<input><dynamic-form></dynamic-form>' },
    );

  for (const lock of ['disabled', 'readonly']) {
    for (const type of ['text', 'select', 'radio', 'richtext']) {
      it(`is in the same ${type} after it was ${lock}`, async () => {
        const form = await open({ type, ...(/select|radio/.test(type) && { options: ['a', 'b'] }) });
        await form.element.focusOn('first');
        const holder = form.focused.closest('.df-field');
        await form.set({ [lock]: true });
        if (lock === 'disabled') await until(() => form.focused === document.body);
        await form.set({ [lock]: false });
        await until(() => holder.contains(form.focused));
      });
    }
  }

  it('is not taken from where a person has gone meanwhile', async () => {
    const form = await open();
    const outside = form.element.previousSibling;
    await form.element.focusOn('first');
    await form.set({ disabled: true });
    await form.click(outside);
    await form.set({ disabled: false });
    await form.keys('a');
    expect([outside.value, form.value]).to.eql(['a', {}]);
  });
});
