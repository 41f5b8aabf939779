// Metadata passes several stages that can be slow. At none of them may it replace metadata that was set later.
import { aTimeout, expect } from '@open-wc/testing';
import { addElements } from '../../src/controls/loader.js';
import { registerFormat } from '../../src/entries/dynamic-form.js';
import { mount } from '../support/form.js';

const older = { fields: [{ name: 'older', label: 'Older' }] };
const newer = { fields: [{ name: 'newer', label: 'Newer' }] };

/** A stage at which a load waits. `reached` resolves when one does. */
function gate() {
  const [reached, opened] = [Promise.withResolvers(), Promise.withResolvers()];
  const pass = (value) => {
    reached.resolve();
    return opened.promise.then(() => value);
  };
  return { pass, reached: reached.promise, open: opened.resolve };
}

async function expectOvertaken(form, metadata, { reached, open }) {
  form.element.metadata = metadata;
  await reached;
  await aTimeout(0);
  form.element.metadata = newer;
  await form.element.validate();
  open();
  await form.element.updateComplete;
  await aTimeout(0);
  const labels = () => form.element.definition.fields.map(({ label }) => label);
  expect(labels()).to.eql(['Newer']);
  // Reading again starts from what was kept of the last load.
  await form.set({ format: 'definition' });
  expect(labels()).to.eql(['Newer']);
}

describe('newer metadata overtakes metadata that waits', () => {
  it('for a listener of beforerender', async () => {
    const form = await mount([]);
    const stage = gate();
    const delay = ({ detail }) => Object.assign(detail, { metadata: stage.pass(detail.metadata) });
    form.element.addEventListener('beforerender', delay, { once: true });
    await expectOvertaken(form, older, stage);
  });

  it('for its reader', async () => {
    const stage = gate();
    registerFormat('slow', { detect: (metadata) => metadata.isSlow, load: () => stage.pass({ read: () => older }) });
    await expectOvertaken(await mount([]), { isSlow: true }, stage);
  });

  it('for a reader that then fails', async () => {
    const stage = gate();
    const load = () => stage.pass().then(() => Promise.reject(new Error('Gone')));
    registerFormat('failing', { detect: (metadata) => metadata.fails, load });
    await expectOvertaken(await mount([]), { fails: true }, stage);
  });

  it('for a control', async () => {
    const stage = gate();
    addElements({ slider: { load: () => stage.pass().then(() => import('../../src/field-types/slider/control.js')) } });
    await expectOvertaken(await mount([]), { fields: [{ name: 'older', type: 'slider', label: 'Older' }] }, stage);
  });
});
