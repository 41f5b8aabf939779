// What an assignment to `value` means must not depend on where the form stands.
import { expect } from '@open-wc/testing';
import { Form, place } from '../support/form.js';

const ROOTS = {
  'the document': () => place(''),
  'a shadow root': () => place('').attachShadow({ mode: 'open' }),
  'a closed shadow root': () => place('').attachShadow({ mode: 'closed' }),
};
const REPLIES = { 'in its listener': (reply) => reply(), 'in a microtask': (reply) => queueMicrotask(reply) };
const fields = [
  { name: 'name', label: 'Name' },
  { name: 'amount', type: 'number', label: 'Amount' },
];

async function mountIn(root, value) {
  root.innerHTML = '<dynamic-form></dynamic-form>';
  const form = new Form(root.firstElementChild);
  await form.set({ metadata: { fields }, value });
  return form;
}

for (const [where, makeRoot] of Object.entries(ROOTS)) {
  for (const [when, schedule] of Object.entries(REPLIES)) {
    describe(`in ${where}, a host that replies ${when}`, () => {
      const replyWith = (form, revise) =>
        form.element.addEventListener('change', ({ detail }) =>
          schedule(() => {
            form.element.value = revise(detail.value);
          }),
        );

      it('corrects the answers, and leaves the typed text and the record', async () => {
        const form = await mountIn(makeRoot(), { name: 'Ada' });
        replyWith(form, (value) => ({ ...value, seen: true }));
        await form.type('Amount', '-0.5');
        expect(form.value).to.eql({ name: 'Ada', amount: -0.5, seen: true });
        form.element.reset();
        expect(form.value).to.include({ name: 'Ada' }).and.not.to.have.property('amount');
      });

      it('can refuse a key by assigning the value before it', async () => {
        const form = await mountIn(makeRoot(), {});
        let accepted;
        const refuseDigits = ({ detail }) => {
          if (!/\d/.test(detail.value.name)) accepted = detail.value;
          else schedule(() => Object.assign(form.element, { value: accepted }));
        };
        form.element.addEventListener('change', refuseDigits);
        await form.type('Name', 'a1b');
        expect([form.field('Name').value, form.element.dirty]).to.eql(['ab', true]);
      });
    });
  }
}
