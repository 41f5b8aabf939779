import { expect } from '@open-wc/testing';
import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import { descriptionOf, mount, nameOf, until } from '../support/form.js';

const lines = (more) => [
  {
    name: 'lines',
    type: 'list',
    label: 'Lines',
    itemLabel: 'Line',
    ...more,
    fields: [
      { name: 'what', label: 'What', help: 'In a word' },
      { name: 'count', type: 'integer', label: 'Count', min: 1 },
    ],
  },
];
const abc = { lines: [{ what: 'a' }, { what: 'b' }, { what: 'c' }] };
const order = (form) => form.value.lines.map(({ what }) => what).join('');
const said = (form) => form.element.querySelector('.df-unseen[role=status]').textContent.trim();
const box = (node) => node.getBoundingClientRect();
const centre = (node) => [
  Math.round(box(node).x + box(node).width / 2),
  Math.round(box(node).y + box(node).height / 2),
];

async function activate(form, name, nth) {
  form.button(name, nth).focus();
  await form.press('Enter');
}

describe('a list', () => {
  it('adds and duplicates rows, says so, and takes the focus there', async () => {
    const form = await mount(lines());
    await activate(form, 'Add line');
    await until(() => form.focused === form.fields('What')[0]);
    await form.keys('oak');
    expect(said(form)).to.equal('Line 1 added');
    await activate(form, 'Duplicate line 1');
    await until(() => form.focused === form.fields('What')[1]);
    expect(form.value).to.eql({ lines: [{ what: 'oak' }, { what: 'oak' }] });
    expect(form.events('change').at(-1).path).to.equal('/lines');
  });

  it('moves a row with its typed text, its error and the focus', async () => {
    const form = await mount(lines(), { value: abc });
    await form.type('Count', '2x');
    const input = form.field('Count');
    await activate(form, 'Move down');
    await form.press('Enter');
    expect(order(form)).to.equal('bca');
    expect(said(form)).to.equal('Moved to position 3 of 3');
    expect(nameOf(form.focused)).to.equal('Move up line 3');
    expect(form.field('Count', 2) === input && input.value).to.equal('2x');
    expect(form.shownErrors).to.eql(['/lines/2/count']);
  });

  it('removes rows, keeps the focus near, and undoes one removal after another', async () => {
    const form = await mount(lines(), { value: abc });
    await activate(form, 'Remove line 2');
    expect([order(form), nameOf(form.focused), said(form)]).to.eql(['ac', 'Remove line 2', 'Line 2 removed']);
    await form.press('Enter', 'Enter');
    expect(form.value).to.eql({});
    expect(form.focused === form.button('Add')).to.equal(true);
    for (let count = 0; count < 3; count++) await activate(form, 'Undo');
    expect(form.value).to.eql(abc);
    expect(form.buttons('Undo')).to.have.length(0);
    await until(() => form.focused === form.field('What', 1));
  });

  it('offers no undo into another record', async () => {
    const form = await mount(lines(), { value: abc });
    await activate(form, 'Remove');
    form.element.reset();
    await form.element.updateComplete;
    expect([order(form), form.buttons('Undo').length]).to.eql(['abc', 0]);
  });

  it('keeps to its limits and locks', async () => {
    const form = await mount(lines({ min: 2, max: 3, lock: ['move'] }), { value: abc });
    expect([form.button('Add').disabled, form.button('Duplicate').disabled, form.buttons('Move').length]).to.eql([
      true,
      true,
      0,
    ]);
    expect(form.text).to.contain('The limit of 3');
    await activate(form, 'Remove');
    expect(form.button('Remove').disabled).to.equal(true);
    expect(form.focused === form.button('Add')).to.equal(true);
  });

  it('is a table with room and cards without, and typing goes on through the switch', async () => {
    const form = await mount(lines(), { value: abc, width: 700 });
    const label = form.field('What').labels[0];
    expect(box(form.field('What')).y).to.equal(box(form.field('Count')).y);
    expect(box(label).height).to.equal(0);
    expect(descriptionOf(form.field('What'))).to.equal('In a word');
    await form.type('Count', '0');
    await form.errors();
    await form.accessible();
    form.element.parentElement.style.width = '300px';
    await form.keys('7');
    expect(box(label).height).to.be.above(10);
    expect(form.field('Count').value).to.equal('07');
    expect(form.element.scrollWidth).to.be.at.most(300);
    await form.accessible();
  });

  it('keeps the columns of a table where a row hides a field', async () => {
    const fields = [
      { name: 'a', label: 'A', visibleWhen: 'b' },
      { name: 'b', label: 'B' },
    ];
    const form = await mount([{ name: 'rows', type: 'list', fields }], {
      value: { rows: [{ b: '1' }, {}] },
      width: 700,
    });
    expect(box(form.field('B', 1)).x).to.equal(box(form.field('B')).x);
  });

  it('shows its own messages and those of a row, and takes the focus for them', async () => {
    const form = await mount(lines({ required: true }));
    expect(await form.errors()).to.eql(['/lines']);
    expect(descriptionOf(form.element.querySelector('fieldset'))).to.contain('Add at least one');
    await form.element.focusOn('@firstInvalidShown');
    expect(form.focused === form.button('Add')).to.equal(true);
    await form.set({ value: abc });
    form.element.showMessages([{ path: '/lines/1', text: 'Sold out' }]);
    await form.element.focusOn('@firstInvalidShown');
    expect(form.text).to.contain('Sold out');
    expect(form.focused === form.field('What', 1)).to.equal(true);
  });

  it('has no buttons when read-only or viewed, and none that works when disabled', async () => {
    const form = await mount(lines(), { value: abc, disabled: true });
    expect(form.buttons('').map((button) => button.disabled))
      .to.have.length(13)
      .and.not.contain(false);
    await form.set({ disabled: false, readonly: true });
    expect(form.buttons('')).to.have.length(0);
    await form.set({ readonly: false, mode: 'view' });
    expect(form.element.querySelectorAll('input, button')).to.have.length(0);
    await form.accessible();
  });

  it('keeps a row’s input and its focus through new metadata', async () => {
    const form = await mount(lines(), { value: abc });
    await form.type('Count', '1x', 1);
    await form.set({ metadata: { fields: lines({ label: 'Goods' }) } });
    await form.keys('y');
    expect(form.field('Count', 1).value).to.equal('1xy');
  });

  it('draws every row of a long list, and reaches the last', async () => {
    const form = await mount(lines(), {
      value: { lines: Array.from({ length: 100 }, (_, index) => ({ what: `w${index}` })) },
    });
    await form.element.focusOn('/lines/99/what');
    expect(form.focused.value).to.equal('w99');
    await activate(form, 'Move down line 12');
    expect(nameOf(form.focused)).to.equal('Move down line 13');
    expect([...form.element.querySelectorAll('df-text input')].map(({ value }) => value).join('')).to.equal(
      order(form),
    );
  });

  it('reorders by dragging, unless Escape is pressed', async () => {
    const form = await mount(lines(), { value: abc, width: 700 });
    async function dragFirstDown(interrupt) {
      const grips = form.element.querySelectorAll('.df-grip');
      const [x, y] = centre(grips[2]);
      await sendMouse({ type: 'move', position: centre(grips[0]) });
      await sendMouse({ type: 'down' });
      await sendMouse({ type: 'move', position: [x, y + 10] });
      await interrupt?.();
      await sendMouse({ type: 'up' });
      await resetMouse();
    }
    await dragFirstDown(() => sendKeys({ press: 'Escape' }));
    expect(order(form)).to.equal('abc');
    await dragFirstDown();
    expect([order(form), form.events('change').length]).to.eql(['bca', 1]);
  });

  it('holds scalars, and lists of its own kind', async () => {
    const part = [
      { name: 'tags', type: 'list', label: 'Tags', item: { label: 'Tag' } },
      { name: 'parts', type: 'list', ref: 'part', itemLabel: 'Part' },
    ];
    const form = await mount({ definitions: { part: { fields: part } }, fields: part });
    await activate(form, 'Add part');
    await activate(form, 'Add tag', 1);
    await until(() => form.focused === form.fields('Tag')[0]);
    await form.keys('x');
    expect(form.value).to.eql({ parts: [{ tags: ['x'] }] });
    await form.accessible();
  });
});

describe('a map', () => {
  const env = [{ name: 'env', type: 'map', label: 'Environment', keyLabel: 'Variable', item: { label: 'Setting' } }];

  it('adds an entry by keyboard, and shows a clash at its key', async () => {
    const form = await mount(env, { value: { env: { AB: '1' } } });
    await activate(form, 'Add entry');
    await until(() => form.focused === form.fields('Variable')[1]);
    await form.keys('AB');
    await form.press('Tab');
    await form.keys('2');
    expect(descriptionOf(form.field('Variable', 1))).to.contain('“AB” is in use');
    expect(form.field('Setting', 1).hasAttribute('aria-invalid')).to.equal(false);
    await form.accessible();
    await form.element.focusOn('@firstInvalidShown');
    await form.press('End');
    await form.keys('C');
    expect(form.value).to.eql({ env: { AB: '1', ABC: '2' } });
    expect(await form.errors()).to.eql([]);
  });

  it('removes an entry and brings it back, and shows its entries as text', async () => {
    const form = await mount(env, { value: { env: { A: 'one', B: 'two' } } });
    await activate(form, 'Remove');
    expect(form.value).to.eql({ env: { B: 'two' } });
    await activate(form, 'Undo');
    await form.set({ mode: 'view' });
    expect(form.text).to.match(/A[^]*one[^]*B[^]*two/);
    expect(form.element.querySelectorAll('input, button')).to.have.length(0);
  });
});

describe("a map's key of several lines", () => {
  it('keeps its line breaks when it is edited', async () => {
    const form = await mount([{ name: 'x', type: 'map', label: 'Notes' }], { value: { x: { 'a\r\nb': 'c' } } });
    const key = form.element.querySelector('df-map-key :is(input, textarea)');
    key.focus();
    key.setSelectionRange(key.value.length, key.value.length);
    await form.keys('yz');
    expect(form.value).to.eql({ x: { 'a\r\nbyz': 'c' } });
  });
});
