import { expect } from '@open-wc/testing';
import { descriptionOf, mount, until } from '../support/form.js';

/**
 * What every control must do.
 *
 * @param control.field Its definition. It is named `x` and labelled `Subject`.
 * @param control.act Gives an answer as a person would, with the focus already in the control. It must not throw on a
 *   locked one.
 * @param control.expected The value after that, or a function that says whether a value is right.
 * @param control.loaded Another valid value.
 * @param control.shown Text that view mode shows for `loaded`, or a function of the form that says whether it shows it.
 * @param control.clear Takes the answer back, if a person can.
 */
export function describeControl(title, { field, act, expected, loaded, shown, clear }) {
  const open = (more, properties) => mount([{ name: 'x', label: 'Subject', ...field, ...more }], properties);
  const isExpected = (value) =>
    typeof expected === 'function'
      ? value !== undefined && expected(value)
      : JSON.stringify(value) === JSON.stringify(expected);
  const isInside = (form) => form.element.contains(form.focused);

  async function answer(form) {
    await form.element.focusOn('x');
    await act(form);
    await until(() => isExpected(form.value.x), `the answer is taken, not ${JSON.stringify(form.value.x)}`);
  }

  describe(`the contract of ${title}`, () => {
    it('starts with no answer, no diagnostic and no change, under its label', async () => {
      const form = await open();
      expect(form.fields('Subject')).to.have.length(1);
      expect(form.element.diagnostics).to.eql([]);
      expect(await form.errors()).to.eql([]);
      expect([form.value, form.events('change')]).to.eql([{}, []]);
    });

    it('is reached by Tab, and lets Tab go on', async () => {
      const form = await mount([
        { name: 'a', label: 'Before' },
        { name: 'x', label: 'Subject', ...field },
        { name: 'z', label: 'After' },
      ]);
      const stops = [];
      form.field('Before').focus();
      while (form.focused !== form.field('After') && stops.length < 20) {
        await form.press('Tab');
        stops.push(form.focused);
      }
      expect(stops.length).to.be.within(2, 19);
      expect(form.value).to.eql({});
    });

    it("takes an answer, and fires the element's own events alone", async () => {
      const form = await open();
      await answer(form);
      const changes = form.events('change');
      expect(changes.at(-1)).to.eql({ value: form.value, path: '/x' });
      expect(form.events('input')).to.eql(changes);
      expect(await form.errors()).to.eql([]);
    });

    it('takes the same answer while the host echoes the value', async () => {
      const form = await open();
      form.element.addEventListener('change', ({ detail }) => {
        form.element.value = { ...detail.value };
      });
      await answer(form);
      expect(isInside(form)).to.equal(true);
    });

    it('gives back a loaded value that was only visited, and returns to it on reset', async () => {
      const form = await open({}, { value: Object.freeze({ x: loaded, other: null }) });
      await form.element.focusOn('x');
      expect(isInside(form)).to.equal(true);
      form.focused.blur();
      expect(await form.errors()).to.eql([]);
      expect([form.value, form.events('change')]).to.eql([{ x: loaded, other: null }, []]);
      await form.set({ value: { other: 1 } });
      await answer(form);
      form.element.reset();
      expect(form.value).to.eql({ other: 1 });
    });

    it('keeps a loaded value of the wrong type', async () => {
      for (const x of [null, '', { toString: 1 }, [[7]], 'something else', -1e21]) {
        const form = await open({}, { value: { x } });
        await form.errors();
        expect(form.value).to.eql({ x });
      }
    });

    it('is described by its help and its error, until the error is put right', async () => {
      const form = await open({ required: true, description: 'Some help', tooltip: 'A tip', message: 'Say something' });
      expect(await form.errors()).to.eql(['/x']);
      expect(form.field('Subject').getAttribute('aria-invalid')).to.equal('true');
      expect(descriptionOf(form.field('Subject')))
        .to.include('Some help')
        .and.include('Say something');
      await form.accessible();
      await answer(form);
      await form.element.updateComplete;
      expect(form.shownErrors).to.eql([]);
      expect(form.field('Subject').getAttribute('aria-invalid')).not.to.equal('true');
    });

    if (clear) {
      it('is absent from the value once it is emptied', async () => {
        const form = await open({}, { value: { x: loaded } });
        await form.element.focusOn('x');
        await clear(form);
        await until(() => !('x' in form.value));
        expect(await form.errors()).to.eql([]);
      });
    }

    it('does not change while read-only', async () => {
      const form = await open({ readonly: true }, { value: { x: loaded } });
      await form.element.focusOn('x');
      await act(form);
      expect([form.value, form.events('change')]).to.eql([{ x: loaded }, []]);
      await form.accessible();
    });

    it('takes no focus and is not validated while disabled', async () => {
      const form = await open({ required: true }, { disabled: true });
      await form.element.focusOn('x');
      expect(isInside(form)).to.equal(false);
      expect(await form.errors()).to.eql([]);
      await form.accessible();
    });

    it('shows its answer with no input in view mode', async () => {
      const form = await open({}, { value: { x: loaded }, mode: 'view' });
      await until(
        () => (typeof shown === 'function' ? shown(form) : form.text.includes(shown)),
        `"${form.text}" shows the answer`,
      );
      expect(form.element.querySelectorAll('input, select, textarea, [contenteditable=true]')).to.have.length(0);
      await form.accessible();
    });

    it('fits 280 pixels, and shows markup in its label as text', async () => {
      const label = '<img src=x> a label that is long enough to wrap on a telephone';
      const form = await open({ label }, { value: { x: loaded }, width: 280 });
      expect(form.fields(label)).to.have.length(1);
      expect(form.element.scrollWidth).to.be.at.most(280);
      await form.accessible();
    });
  });
}
