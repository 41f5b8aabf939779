// What happens around a form, in its page, must cost neither its answers nor its verdict.
import { expect } from '@open-wc/testing';
import { registerFormat } from '../../src/entries/dynamic-form.js';
import { Form, mount, place, until } from '../support/form.js';

const actions = [{ type: 'submit', label: 'Send' }];
const town = { name: 'town', label: { en: 'Town', de: 'Ort' }, required: true };

describe('a copy of a drawn form, as pages keep one for Back', () => {
  const COPIES = {
    cloneNode: (holder) => holder.replaceChildren(holder.firstElementChild.cloneNode(true)),
    innerHTML: (holder) => Object.assign(holder, { innerHTML: holder.innerHTML }),
  };
  for (const [how, copy] of Object.entries(COPIES)) {
    it(`is one working form after ${how}`, async () => {
      const script = `<script type="application/json">${JSON.stringify({ fields: [town], actions })}</script>`;
      const holder = place(`<dynamic-form action="/save">${script}<p>Mine</p></dynamic-form>`);
      await holder.firstElementChild.updateComplete;
      copy(holder);
      const form = new Form(holder.firstElementChild);
      await form.element.updateComplete;
      await form.type('Town', 'Ely');
      expect([form.value, form.buttons('Send').length, form.fields('Town').length]).to.eql([{ town: 'Ely' }, 1, 1]);
      expect(form.text).to.include('Mine');
    });
  }
});

it('a change of language keeps the summary of a refused submit, and its focus', async () => {
  const form = await mount({ fields: [town], actions });
  await form.element.submit();
  form.element.lang = 'de';
  await until(() => form.buttons('Ort').length === 1);
  expect(form.focused.matches('.df-summary')).to.equal(true);
});

it('a form that has left the page before its metadata came is not valid', async () => {
  const form = await mount([]);
  const reader = Promise.withResolvers();
  const asked = new Promise((resolve) => {
    const load = () => {
      resolve();
      return reader.promise;
    };
    registerFormat('late', { detect: (metadata) => metadata.isLate, load });
  });
  form.element.metadata = { isLate: true };
  await asked;
  const verdict = form.element.validate();
  form.element.remove();
  reader.resolve({ read: () => ({ fields: [town] }) });
  expect(await verdict).to.equal(false);
});

describe('a submit that waits for a validator', () => {
  async function submitWhile(meanwhile) {
    const verdict = Promise.withResolvers();
    const asked = Promise.withResolvers();
    const slow = () => {
      asked.resolve();
      return verdict.promise;
    };
    const form = await mount([{ name: 'x', validator: 'slow' }], { validators: { slow }, value: { x: 'a' } });
    const submitted = form.element.submit();
    await asked.promise;
    meanwhile(form.element);
    verdict.resolve();
    return [await submitted, form.events('submit')];
  }

  it('does not send a record that the host loads meanwhile', async () => {
    expect(await submitWhile((element) => Object.assign(element, { value: { x: 'b' } }))).to.eql([false, []]);
  });

  it('is judged by metadata that comes meanwhile', async () => {
    const stricter = { fields: [{ name: 'x' }, town] };
    expect(await submitWhile((element) => Object.assign(element, { metadata: stricter }))).to.eql([false, []]);
  });

  it('goes on when a framework hands the same metadata and value over again', async () => {
    const renderAgain = (element) =>
      Object.assign(element, structuredClone({ metadata: element.metadata, value: element.value }));
    expect(await submitWhile(renderAgain)).to.eql([true, [{ value: { x: 'a' } }]]);
  });
});

it('any name may be a field’s, also one that a <form> has a member of', async () => {
  const names = ['matches', 'style', 'remove', 'children', 'parentNode', 'nextSibling', 'setAttribute', 'insertBefore'];
  const fields = names.map((name) => ({ name, label: name, required: true }));
  const form = await mount({ fields, actions, look: { accent: 'teal' }, layout: { maxColumns: 2 } });
  expect(await form.element.submit()).to.equal(false);
  expect(form.buttons('style')).to.have.length(1);
  await form.type('remove', 'a');
  expect(form.value).to.eql({ remove: 'a' });
  await form.set({ metadata: undefined });
  expect(form.fields('style')).to.eql([]);
});

it('a host that disables the form as it submits still has its answers checked', async () => {
  const form = await mount([town]);
  const submitAndDisable = () => {
    form.element.disabled = false;
    const submitted = form.element.submit();
    form.element.disabled = true;
    return submitted;
  };
  expect(await submitAndDisable()).to.equal(false);
  await form.set({ value: { town: 'Ely' } });
  expect(await submitAndDisable()).to.equal(true);
});

describe('after a submit, reset returns', () => {
  async function resetAfterSubmit(onSubmit) {
    const form = await mount([town], { value: { town: 'Ely' } });
    form.element.addEventListener('change', ({ detail: { value } }) => Object.assign(form.element, { value }));
    form.element.addEventListener('submit', ({ detail }) => onSubmit(() => Object.assign(form.element, detail)));
    await form.type('Town', 'Lund');
    await form.press('Enter');
    await form.type('Town', 'Oslo');
    form.element.reset();
    return form.value.town;
  }

  it('to what was saved, where the host assigns that at once', async () => {
    expect(await resetAfterSubmit((assign) => assign())).to.equal('Lund');
  });

  it('to what was saved, where the host assigns that later', async () => {
    expect(await resetAfterSubmit((assign) => setTimeout(assign))).to.equal('Lund');
  });

  it('to the loaded record, where the host only echoes edits', async () => {
    expect(await resetAfterSubmit(() => {})).to.equal('Ely');
  });
});

it('a long integer in the value attribute keeps its digits', async () => {
  const html = `<dynamic-form value='{"id": 9007199254740993, "exact": 1000000000000000}'></dynamic-form>`;
  const form = await mount([{ name: 'id', type: 'integer' }], { html });
  expect(form.value).to.eql({ id: '9007199254740993', exact: 1e15 });
});
