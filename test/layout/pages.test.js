import { expect } from '@open-wc/testing';
import { mount, nameOf, until } from '../support/form.js';

const page = (name, more, field) => ({
  type: 'section',
  label: `Page ${name}`,
  ...more,
  fields: [{ name, label: name, required: true, ...field }],
});
const isShown = (form, label) => form.fields(label).length > 0;

describe('tabs', () => {
  const tabs = [{ type: 'tabs', fields: [page('a'), page('b', { visibleWhen: '!a' }), { name: 'c', label: 'Note' }] }];
  const names = (form) => [...form.element.querySelectorAll('[role=tab]')].map((tab) => tab.textContent.trim());

  for (const [dir, forward] of [
    ['ltr', 'ArrowRight'],
    ['rtl', 'ArrowLeft'],
  ]) {
    it(`follow the arrow keys (${dir}), and keep what was typed`, async () => {
      const form = await mount(tabs, { dir });
      form.button('Page a').focus();
      await form.press(forward, 'Tab');
      await form.keys('x');
      await form.press('Shift+Tab', 'End', forward);
      expect(form.focused.textContent.trim()).to.equal('Page a');
      expect([isShown(form, 'a'), isShown(form, 'b'), form.value]).to.eql([true, false, { b: 'x' }]);
    });
  }

  it('take any child as a page, name it once, and leave out a hidden one', async () => {
    const form = await mount(tabs, { value: { a: '1' } });
    expect(names(form)).to.eql(['Page a', 'Note']);
    expect(form.text.match(/Page a/g)).to.have.length(1);
  });

  it('mark those with errors, and open for focusOn, also one inside another', async () => {
    const form = await mount([
      { type: 'tabs', fields: [page('x', {}, { required: false }), { ...tabs[0], label: 'Inner' }] },
    ]);
    await form.errors();
    expect(names(form)).to.eql(['Page x', 'Inner, has errors', 'Page a, has errors', 'Page b, has errors', 'Note']);
    await form.element.focusOn('b');
    expect(nameOf(form.focused)).to.equal('b');
    await form.accessible();
  });
});

describe('steps', () => {
  const steps = (more, last) => ({
    fields: [
      { type: 'steps', ...more, fields: [page('a'), page('b', { visibleWhen: 'a != "skip"' }), page('c', {}, last)] },
    ],
    actions: [{ type: 'submit', label: 'Send' }],
  });
  const enter = async (form, label, answer, next) => {
    await form.type(label, answer);
    await form.press('Enter');
    await until(() => nameOf(form.focused).endsWith(next));
  };

  it('check a page before leaving it, and take Enter for Next until the last, which alone can submit', async () => {
    const form = await mount(steps());
    await form.click(form.button('Next'));
    await until(() => form.focused === form.field('a'));
    expect([form.shownErrors, form.buttons('Send').length, form.buttons('Back').length]).to.eql([['/a'], 0, 0]);
    await enter(form, 'a', 'skip', 'Step 2 of 2: Page c');
    expect([form.events('submit').length, form.buttons('Send').length, form.buttons('Next').length]).to.eql([0, 1, 0]);
    await form.accessible();
    await form.press('Tab');
    await form.keys('z');
    await form.press('Enter');
    await until(() => form.events('submit').length);
    expect(form.events('submit')).to.eql([{ value: { a: 'skip', c: 'z' } }]);
  });

  it('go back without a check, and jump ahead only as far as the first error', async () => {
    const form = await mount(steps(), { value: { a: '1' } });
    await form.click(form.button('3'));
    await until(() => form.focused === form.fields('b')[0]);
    await form.click(form.button('Back'));
    expect([isShown(form, 'a'), form.shownErrors]).to.eql([true, ['/b']]);
  });

  it('start again on reset', async () => {
    const form = await mount([{ type: 'steps', fields: [page('a'), page('b')] }], { value: { a: 'x' } });
    await form.click(form.button('Next'));
    await until(() => isShown(form, 'b'));
    form.element.reset();
    await until(() => isShown(form, 'a'));
  });

  it('wait for a slow validator', async () => {
    let answer;
    const validators = {
      slow: () =>
        new Promise((resolve) => {
          answer = resolve;
        }),
    };
    const form = await mount(
      { fields: [{ type: 'steps', fields: [page('a', {}, { validator: 'slow' }), page('b')] }] },
      { validators, value: { a: '1' } },
    );
    form.button('Next').click();
    await until(() => answer && form.button('Next').ariaBusy === 'true');
    expect(isShown(form, 'b')).to.equal(false);
    answer(undefined);
    await until(() => isShown(form, 'b'));
  });

  it('end in a review, from which a page can be changed', async () => {
    const form = await mount(steps({ review: true }, { type: 'password' }), { value: { a: 'skip' }, width: 340 });
    await form.click(form.button('Next'));
    await enter(form, 'c', 'secret', 'Review');
    await form.element.updateComplete;
    expect(form.text).to.contain('skip').and.not.contain('secret');
    expect(form.buttons('Send')).to.have.length(1);
    await form.accessible();
    await form.click(form.button('Change Page a'));
    await form.element.focusOn('a');
    expect(form.focused.value).to.equal('skip');
  });

  it('hold the submit button back when other fields follow them, and show every page in view mode', async () => {
    const { fields, actions } = steps();
    const form = await mount(
      { fields: [...fields, { name: 'after' }], actions },
      { value: { a: 'one', b: 'two', c: 'three' } },
    );
    expect(form.buttons('Send')).to.have.length(0);
    await form.element.focusOn('c');
    expect(form.buttons('Send')).to.have.length(1);
    await form.set({ mode: 'view' });
    expect(form.text).to.match(/Page a[^]*one[^]*Page b[^]*two[^]*three/);
  });
});

describe('new metadata that puts a page before the open one', () => {
  for (const type of ['tabs', 'steps']) {
    it(`leaves that page of ${type} open, with the focus`, async () => {
      const pages = (...names) => ({ fields: [{ type, fields: names.map((name) => page(name)) }] });
      const form = await mount(pages('a', 'b'), { value: { a: '1' } });
      await form.click(form.button(type === 'tabs' ? 'Page b' : 'Next'));
      await until(() => isShown(form, 'b'));
      await form.set({ metadata: pages('new', 'a', 'b') });
      await until(() => (nameOf(form.focused) || form.focused.textContent).includes('Page b'));
      expect(isShown(form, 'b')).to.equal(true);
    });
  }
});
