import { expect } from '@open-wc/testing';
import { descriptionOf, mount, until } from '../support/form.js';

const text = (label, more) => ({ name: label.toLowerCase(), label, ...more });
const box = (form, label) => form.field(label).closest('.df-field').getBoundingClientRect();
const headings = (form) =>
  [...form.element.querySelectorAll('[role=heading]')].map((node) => `${node.ariaLevel} ${node.textContent}`);

describe('a row', () => {
  const row = (fields, more, properties) =>
    mount([{ type: 'row', label: 'Unseen', fields, ...more }], { width: 720, ...properties });

  it('gives its cells their weights, wraps further children, and shows no label', async () => {
    const form = await row([text('A'), text('B'), text('C')], { weights: [75, 25] });
    expect(box(form, 'A').width / box(form, 'B').width).to.be.closeTo(3, 0.02);
    expect([box(form, 'C').x, box(form, 'C').width]).to.eql([box(form, 'A').x, box(form, 'A').width]);
    expect(box(form, 'C').y).to.be.above(box(form, 'A').bottom);
    expect(form.element.textContent).not.to.contain('Unseen');
  });

  it('shares its width by span among the visible children, and takes an empty column as a gap', async () => {
    const form = await row([
      text('A', { span: 2 }),
      text('Gone', { visibleWhen: 'a' }),
      { type: 'column', fields: [] },
      text('B'),
    ]);
    expect(box(form, 'A').width / box(form, 'B').width).to.be.closeTo(2, 0.02);
    expect(box(form, 'B').x - box(form, 'A').right).to.be.closeTo(box(form, 'B').width + 40, 1);
  });

  it('stacks by its own width, and runs from the right in a right-to-left form', async () => {
    const inner = { type: 'row', fields: [text('A'), text('B')] };
    const form = await row([{ type: 'column', fields: [inner] }, text('C')], {}, { dir: 'rtl' });
    expect(box(form, 'B').y).to.be.above(box(form, 'A').bottom);
    expect(box(form, 'C').y).to.equal(box(form, 'A').y);
    expect(box(form, 'C').x).to.be.below(box(form, 'A').x);
    expect(getComputedStyle(form.field('A')).fontSize).to.equal('16px');
  });
});

describe('groups, sections, cards and panels', () => {
  it('have heading levels that follow their nesting', async () => {
    const group = { name: 'g', type: 'group', label: 'Group', fields: [text('A')] };
    const form = await mount({
      title: 'Title',
      fields: [
        { type: 'section', label: 'Section', fields: [{ type: 'card', fields: [group] }] },
        { type: 'panel', label: 'Panel', fields: [] },
      ],
    });
    expect(headings(form)).to.eql(['3 Section', '4 Group', '3 Panel']);
    await form.accessible();
  });

  it('add no indent without a label or a value of their own, and little when deep', async () => {
    const deep = (depth) => ({
      name: 'g',
      type: 'group',
      label: 'G',
      fields: [depth ? deep(depth - 1) : text('Deep')],
    });
    const form = await mount(
      [
        text('A'),
        { name: 'g1', type: 'group', fields: [text('B')] },
        { type: 'group', path: [], label: 'Same', fields: [text('C')] },
        deep(7),
      ],
      { width: 330 },
    );
    expect([box(form, 'B').x, box(form, 'C').x]).to.eql([box(form, 'A').x, box(form, 'A').x]);
    expect(box(form, 'Deep').width).to.be.above(240);
  });

  it('leave no gap while they have nothing to show', async () => {
    const form = await mount([
      text('A'),
      { type: 'row', fields: [text('Gone', { visibleWhen: 'a' })] },
      text('B'),
      text('C'),
    ]);
    expect(box(form, 'B').y - box(form, 'A').y).to.be.closeTo(box(form, 'C').y - box(form, 'B').y, 0.1);
    await form.type('A', 'x');
    expect(form.fields('Gone')).to.have.length(1);
  });

  it('show the error of a group’s own rule when it is left', async () => {
    const rules = [{ assert: 'from <= to', message: 'Out of order' }];
    const form = await mount([
      { name: 'g', type: 'group', label: 'Span', rules, fields: [text('From'), text('To')] },
      text('After'),
    ]);
    await form.type('From', 'b');
    await form.type('To', 'a');
    expect(form.shownErrors).to.eql([]);
    await form.press('Tab');
    await until(() => descriptionOf(form.element.querySelector('fieldset')) === 'Out of order');
    await form.element.focusOn('g');
    expect(form.focused === form.field('From')).to.equal(true);
  });

  it('fold a panel by keyboard, mark it when it hides an error, and open it for that', async () => {
    const form = await mount([
      { type: 'panel', label: 'More', collapsed: true, fields: [text('A', { required: true })] },
    ]);
    expect(form.fields('A')).to.have.length(0);
    await form.errors();
    expect(form.button('More').textContent).to.contain('has errors');
    await form.element.focusOn('a');
    await form.keys('x');
    expect(form.button('More').textContent).not.to.contain('has errors');
    await form.press('Shift+Tab', 'Enter');
    expect([form.fields('A').length, form.value]).to.eql([0, { a: 'x' }]);
  });

  it('add, remove and bring back a recursive part', async () => {
    const node = [text('Name'), { name: 'boss', type: 'group', label: 'Manager', ref: 'node' }];
    const form = await mount({
      definitions: { node: { fields: node } },
      fields: [{ type: 'group', path: [], ref: 'node' }],
    });
    expect(form.buttons('').map((button) => button.textContent)).to.eql(['Add manager']);
    await form.click(form.button('Add'));
    await until(() => form.focused === form.fields('Name')[1]);
    await form.keys('Kim');
    await form.accessible();
    await form.click(form.button('Remove manager'));
    await until(() => form.focused === form.button('Add'));
    expect(form.value).to.eql({});
    await form.press('Tab', 'Enter');
    expect(form.value).to.eql({ boss: { name: 'Kim' } });
    await form.set({ mode: 'view' });
    expect(form.buttons('')).to.have.length(0);
  });
});

describe('a variant', () => {
  const branches = [
    { label: 'Card', fields: [text('Number')] },
    { label: 'Bank', fields: [text('IBAN')] },
  ];
  const pay = (more) => [{ name: 'pay', type: 'variant', label: 'Pay by', branches, ...more }];

  it('switches branch by keyboard, remembers the other, and can be emptied', async () => {
    const form = await mount(pay(), { value: { pay: { iban: 'NL' } } });
    await form.element.focusOn('pay');
    await form.press('ArrowUp', 'Tab');
    await form.keys('4');
    expect(form.value).to.eql({ pay: { number: '4' } });
    await form.accessible();
    await form.press('Shift+Tab', 'ArrowUp');
    expect([form.value, form.fields('Number').length]).to.eql([{}, 0]);
    await form.press('End');
    expect(form.value).to.eql({ pay: { iban: 'NL' } });
  });

  it('can’t be emptied when required, nor switched when read-only, and needs no chooser for one branch', async () => {
    const form = await mount(pay({ required: true }), { readonly: true, value: { pay: { number: '4' } } });
    expect(form.field('Pay by').options).to.have.length(2);
    await form.element.focusOn('pay');
    await form.press('ArrowDown');
    expect(form.value).to.eql({ pay: { number: '4' } });
    await form.set({ metadata: { fields: pay({ branches: branches.slice(0, 1) }) } });
    expect([form.element.querySelector('select'), form.field('Number').value]).to.eql([null, '4']);
  });
});
