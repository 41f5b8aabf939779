import { expect } from '@open-wc/testing';
import { mount } from '../support/form.js';

const fields = [
  { name: 'name', label: 'Name', default: 'Nobody' },
  { name: 'age', type: 'number', label: 'Age' },
  { name: 'pw', type: 'password', label: 'Secret' },
  { name: 'gift', type: 'checkbox', label: 'Gift' },
  { name: 'note', label: 'Note', visibleWhen: 'gift' },
  { name: 'rows', type: 'list', label: 'Rows', fields: [{ name: 'key', type: 'password', label: 'Key' }] },
];
const open = (value) => mount(fields, { draftKey: 'test', value });

/** The same form after a crash, which gives no warning. */
function reopen(form, value) {
  form.element.remove();
  return open(value);
}

describe('a draft', () => {
  afterEach(() => {
    localStorage.clear();
    sessionStorage.clear();
  });

  it('restores answers, hidden ones, unreadable text and an emptied default, and says so', async () => {
    const first = await open();
    await first.type('Name', '');
    await first.type('Age', '1..');
    await first.click(first.field('Gift'));
    await first.type('Note', 'Hello');
    await first.click(first.field('Gift'));
    const form = await reopen(first);
    expect([form.value, form.field('Age').value, form.events('change').length]).to.eql([{ name: '' }, '1..', 1]);
    expect(form.text).to.include('have been restored');
    await form.accessible();
    await form.click(form.field('Gift'));
    expect(form.value.note).to.equal('Hello');
  });

  it('gives the record back when its edits are taken back after a restore', async () => {
    const record = { name: 'Ann', age: null };
    const first = await open(record);
    await first.type('Age', '7');
    await first.click(first.field('Gift'));
    const form = await reopen(first, record);
    await form.type('Age', '');
    await form.click(form.field('Gift'));
    expect([form.value, form.element.dirty]).to.eql([record, false]);
  });

  it('holds no password, and leaves the loaded ones with their rows', async () => {
    const record = { rows: [{ key: 'loaded-1' }, { key: 'loaded-2' }] };
    const first = await open(record);
    await first.type('Secret', 'typed-secret');
    await first.click(first.button('Move down'));
    expect(JSON.stringify(localStorage)).not.to.match(/secret|loaded/);
    const form = await reopen(first, record);
    expect(form.value).to.eql({ name: 'Nobody', rows: record.rows.toReversed() });
    expect(form.text).to.include('Passwords');
  });

  it('holds no data URL, and leaves the stored files in their order', async () => {
    const url = (text) => `data:text/plain,${text}`;
    const papers = [
      { name: 'scans', type: 'file', label: 'Scans', multiple: true, valueFormat: 'data-url' },
      { name: 'signed', type: 'signature', label: 'Signed' },
      { name: 'note', label: 'Note' },
    ];
    const props = { draftKey: 'test', value: { scans: [url('stored'), '/b.txt'] } };
    const first = await mount(papers, props);
    const [, scans, signed] = first.element.model.inputs;
    scans.edit([url('stored'), '/b.txt', url('new')]);
    signed.edit('data:image/png;base64,AAAA');
    await first.type('Note', 'x');
    expect(JSON.stringify(localStorage)).not.to.include('data:');
    first.element.remove();
    const form = await mount(papers, props);
    expect(form.value).to.eql({ ...props.value, note: 'x' });
    expect(form.text).to.include('add those again').and.include('sign again');
  });

  it('is laid over its own record alone, also one that comes late', async () => {
    const first = await open({ id: 1, age: 5 });
    await first.type('Name', 'One');
    const form = await reopen(first, { id: 2 });
    expect(form.value).to.eql({ id: 2, name: 'Nobody' });
    await form.set({ value: { age: 5, id: 1 } });
    expect(form.value).to.eql({ id: 1, age: 5, name: 'One' });
  });

  it('outlives its own record coming late, but not a reset, nor a load that a press has caused', async () => {
    const first = await open();
    await first.type('Name', 'Ada');
    let form = await reopen(first);
    await form.set({ value: {} });
    expect([form.value, localStorage.length]).to.eql([{ name: 'Ada' }, 1]);
    await form.click(form.field('Age'));
    await form.set({ value: {} });
    expect([form.value, localStorage.length]).to.eql([{ name: 'Nobody' }, 0]);
    await form.type('Name', 'Ada');
    form = await reopen(form);
    form.element.reset();
    await form.element.updateComplete;
    expect([form.value, localStorage.length]).to.eql([{ name: 'Nobody' }, 0]);
  });

  it('can be discarded', async () => {
    const first = await open();
    await first.type('Name', 'Ada');
    const form = await reopen(first);
    await form.click(form.button('Discard'));
    expect([form.value, localStorage.length, form.text.includes('restored')]).to.eql([{ name: 'Nobody' }, 0, false]);
  });

  it('goes with a submit, and comes back if the host then reports an error', async () => {
    const form = await open();
    await form.type('Name', 'Ada');
    await form.element.submit();
    await form.element.updateComplete;
    expect(localStorage.length).to.equal(0);
    form.element.showMessages([{ path: '/name', text: 'Taken' }]);
    await form.element.updateComplete;
    expect(localStorage.length).to.equal(1);
  });

  it('of version 1 is read, and one that is old, newer or corrupt is not', async () => {
    const first = await open();
    await first.type('Name', 'x');
    const key = localStorage.key(0);
    const draft = {
      version: 1,
      saved: Date.now(),
      value: { name: 'Ada' },
      hidden: {},
      typed: {},
      kept: {},
      partial: false,
    };
    first.element.remove();
    for (const [stored, name] of [
      [draft, 'Ada'],
      [{ ...draft, saved: 0 }, 'Nobody'],
      [{ ...draft, version: 2 }, 'Nobody'],
      [{ ...draft, typed: 1 }, 'Nobody'],
      ['{', 'Nobody'],
    ]) {
      localStorage.setItem(key, stored === '{' ? stored : JSON.stringify(stored));
      expect((await open()).value).to.eql({ name });
    }
    expect(localStorage.length).to.equal(0);
  });

  it('never breaks the form where storage is full', async () => {
    for (let size = 2 ** 22, count = 0; size;) {
      try {
        localStorage.setItem(`filler${count++}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
    const form = await open();
    await form.type('Name', 'Ada');
    expect(form.value).to.eql({ name: 'Ada' });
  });
});

describe('undo and redo', () => {
  it('go through typing and row operations, and dirty follows', async () => {
    const record = { name: 'A', rows: [{ key: '1' }, { key: '2' }] };
    const form = await mount(fields, { value: record });
    const { element } = form;
    expect([element.dirty, element.undo()]).to.eql([false, false]);
    await form.type('Age', '1');
    await form.click(form.button('Remove'));
    await form.click(form.field('Gift'));
    const states = [form.value];
    while (element.undo()) states.unshift(form.value);
    expect(states).to.eql([
      record,
      { ...record, age: 1 },
      { name: 'A', age: 1, rows: [{ key: '2' }] },
      { name: 'A', age: 1, rows: [{ key: '2' }], gift: true },
    ]);
    await element.updateComplete;
    expect([element.dirty, form.field('Age').value, form.events('change').at(-1).path]).to.eql([false, '', '/age']);
    expect(states.slice(1).map(() => element.redo() && form.value)).to.eql(states.slice(1));
    expect([element.dirty, element.redo()]).to.eql([true, false]);
  });

  it('start again with each record', async () => {
    const form = await mount(fields);
    await form.type('Age', '1');
    form.focused.blur();
    await new Promise((resolve) => setTimeout(resolve));
    await form.set({ value: { name: 'B' } });
    expect([form.element.dirty, form.element.undo()]).to.eql([false, false]);
  });
});
