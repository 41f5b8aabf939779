import { aTimeout, expect } from '@open-wc/testing';
import { mount, until } from '../support/form.js';

const person = [
  { name: 'name', label: 'Name', required: true },
  { name: 'age', type: 'number', label: 'Age' },
];

describe('value', () => {
  it('is current inside the events of an edit, and an assignment fires none', async () => {
    const form = await mount(person, { value: { age: 1 } });
    const seen = [];
    form.element.addEventListener('input', () => seen.push(form.value.name));
    await form.type('Name', 'Al');
    await form.press('Tab');
    await form.set({ value: { name: 'Bo' } });
    expect(seen).to.eql(['A', 'Al']);
    expect(form.log.map(({ type }) => type).filter((type) => type !== 'validchange')).to.eql([
      'input',
      'change',
      'input',
      'change',
    ]);
    expect([form.field('Name').value, form.field('Age').value]).to.eql(['Bo', '']);
  });

  it('changes no object that it was given or has handed out', async () => {
    const given = { name: 'A', deep: { list: [1] } };
    const form = await mount(person, { value: given });
    const handed = form.value;
    await form.type('Name', 'B');
    expect([given, handed]).to.eql([
      { name: 'A', deep: { list: [1] } },
      { name: 'A', deep: { list: [1] } },
    ]);
  });

  it('takes its own object back after the host has changed it', async () => {
    const form = await mount(person, { value: { name: 'A' } });
    await form.set({ value: Object.assign(form.value, { name: 'B' }) });
    expect(form.field('Name').value).to.equal('B');
  });

  it('reads through proxies, and hands out plain data', async () => {
    const reactive = (data) =>
      typeof data === 'object' && data ? new Proxy(data, { get: (target, key) => reactive(target[key]) }) : data;
    const form = await mount(reactive({ fields: person }), { value: reactive({ name: 'A', tags: [{ id: 1 }] }) });
    expect(structuredClone(form.value)).to.eql({ name: 'A', tags: [{ id: 1 }] });
  });

  it('keeps the caret and the text under a host that echoes and adds to the value', async () => {
    const form = await mount(person, { value: { name: 'ad' } });
    let stamp = 0;
    form.element.addEventListener('change', ({ detail }) =>
      queueMicrotask(() => {
        form.element.value = { ...detail.value, stamp: ++stamp };
      }),
    );
    form.field('Name').focus();
    await form.press('End', 'ArrowLeft');
    await form.keys('bc');
    await form.type('Age', '-0.0');
    expect([form.field('Name').value, form.field('Age').value, form.value.stamp]).to.eql(['abcd', '-0.0', 3]);
  });

  it('loses no key to a host that echoes one edit late', async () => {
    const form = await mount(person);
    const queue = [];
    form.element.addEventListener('change', ({ detail }) => queue.push(structuredClone(detail.value)));
    await form.type('Name', 'ab');
    await aTimeout(0);
    form.element.value = queue.shift();
    expect(form.value).to.eql({ name: 'ab' });
    await form.set({ value: queue.shift() });
    expect(form.field('Name').value).to.equal('ab');
  });

  it('loses no key to an echo whose timer runs just after that key', async () => {
    const form = await mount(person);
    const queue = [];
    let seen;
    form.element.addEventListener('change', ({ detail }) => queue.push(detail.value));
    form.element.addEventListener('beforeinput', () => {
      if (queue.length !== 2) return;
      setTimeout(() => {
        form.element.value = queue[1];
      });
    });
    form.element.addEventListener('change', () => {
      if (queue.length !== 3) return;
      setTimeout(() => {
        seen = form.field('Name').value;
        form.element.value = queue[2];
      });
    });
    await form.type('Name', 'abc');
    await until(() => seen);
    expect([seen, form.value]).to.eql(['abc', { name: 'abc' }]);
  });

  it('keeps the line breaks of a loaded text through an edit', async () => {
    const form = await mount(person, { value: { name: 'one\r\ntwo' } });
    expect([form.value.name, form.field('Name').value]).to.eql(['one\r\ntwo', 'one\ntwo']);
    form.field('Name').focus();
    await form.press('Control+End', '!');
    expect(form.value.name).to.equal('one\r\ntwo!');
  });

  it('goes back to an earlier value when the host means it', async () => {
    const form = await mount(person);
    await form.type('Name', 'ab');
    await aTimeout(0);
    await form.set({ value: { name: 'a' } });
    expect(form.field('Name').value).to.equal('a');
  });

  it('leaves the text of an IME alone', async () => {
    const form = await mount([{ name: 'n', type: 'number', label: 'N' }]);
    const input = form.field('N');
    input.value = '１２';
    input.dispatchEvent(new InputEvent('input', { bubbles: true, isComposing: true }));
    await form.element.updateComplete;
    expect([input.value, form.value]).to.eql(['１２', { n: 12 }]);
  });

  it('keeps unreadable text through new metadata, with the focus, and drops it for a new record', async () => {
    const form = await mount(person);
    await form.type('Age', '1..');
    await form.set({ metadata: { fields: [{ name: 'new', label: 'New' }, ...person] } });
    expect([form.focused, form.field('Age').value]).to.eql([form.field('Age'), '1..']);
    await aTimeout(0);
    await form.set({ value: { name: 'Other' } });
    expect(form.field('Age').value).to.equal('');
  });

  it('clears a half-typed date on reset', async () => {
    const form = await mount([{ name: 'd', type: 'date', label: 'Day' }]);
    await form.type('Day', '04');
    expect(await form.errors()).to.eql(['/d']);
    form.element.reset();
    await until(() => !form.field('Day').validity.badInput);
    expect(await form.errors()).to.eql([]);
  });

  it('shows a stored date or choice that does not fit', async () => {
    const form = await mount(
      [
        { name: 'd', type: 'date', label: 'Day' },
        { name: 's', type: 'select', label: 'Size', options: ['s'] },
      ],
      { value: { d: 'soon', s: 'xl' } },
    );
    expect([form.field('Day').value, form.field('Size').selectedOptions[0].text]).to.eql(['soon', 'xl']);
    expect(await form.errors()).to.eql(['/d', '/s']);
  });

  it('starts from the record in the metadata, unless the host sets one', async () => {
    const metadata = { fields: person, value: { name: 'Own' } };
    expect((await mount(metadata)).value).to.eql({ name: 'Own' });
    expect((await mount(metadata, { value: { age: 1 } })).value).to.eql({ age: 1 });
  });

  it('tells the host what reset has undone', async () => {
    const form = await mount({ fields: person, actions: [{ type: 'reset' }] }, { value: { age: 1 } });
    await form.type('Age', '2');
    await form.click(form.button('Reset'));
    expect(form.events('change').at(-1)).to.eql({ value: { age: 1 }, path: '' });
  });
});
