import { aTimeout, expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { descriptionOf, mount, until } from '../support/form.js';

const fields = [
  { name: 'name', label: 'Name', required: true, minLength: 2 },
  { name: 'age', type: 'integer', label: 'Age', min: 18 },
];
const person = { fields, actions: [{ type: 'submit', label: 'Send' }] };

describe('when errors show', () => {
  for (const [validateOn, typing, left] of [
    ['blur', [], ['/name']],
    ['input', ['/name'], ['/name']],
    ['submit', [], []],
  ]) {
    it(`on ${validateOn}`, async () => {
      const form = await mount(person, { validateOn });
      await form.type('Name', 'A');
      expect(form.shownErrors).to.eql(typing);
      await form.press('Tab');
      expect(form.shownErrors).to.eql(left);
      expect(await form.errors()).to.eql(['/name']);
      await form.type('Name', 'Al');
      expect(form.shownErrors).to.eql([]);
    });
  }

  it('never while a button is pressed', async () => {
    const form = await mount(person);
    await form.type('Age', '1');
    const { x, y } = form.button('Send').getBoundingClientRect();
    await sendMouse({ type: 'move', position: [Math.round(x + 10), Math.round(y + 3)] });
    await sendMouse({ type: 'down' });
    await aTimeout(50);
    expect(form.button('Send').getBoundingClientRect().y).to.equal(y);
    await sendMouse({ type: 'up' });
    await resetMouse();
    await until(() => form.focused?.role === 'alert');
  });
});

describe('valid', () => {
  it('goes through the four states, and says so', async () => {
    let answer;
    const validators = {
      free: () =>
        new Promise((resolve) => {
          answer = resolve;
        }),
    };
    const form = await mount([{ name: 'x', label: 'X', required: true, validator: 'free' }], { validators });
    form.element.showMessages();
    await form.type('X', 'a');
    await until(() => answer);
    answer();
    await until(() => form.events('validchange').length === 4);
    expect(form.events('validchange').map(({ valid }) => valid)).to.eql([
      'invalidHidden',
      'invalidShown',
      'pending',
      'valid',
    ]);
  });

  it('leaves out what is read-only or disabled, at once', async () => {
    const form = await mount(person);
    expect(form.element.checkValidity()).to.equal(false);
    for (const flag of ['readonly', 'disabled']) {
      form.element[flag] = true;
      expect(form.element.valid).to.equal('valid');
      form.element[flag] = false;
    }
    expect(form.element.reportValidity()).to.equal(false);
    await until(() => form.focused === form.field('Name'));
  });
});

describe('messages', () => {
  it('say how to put it right, and fill the tokens of the metadata’s own', async () => {
    const form = await mount(
      [
        ...fields,
        { name: 'd', type: 'date', label: 'Day', min: '2031-04-09' },
        { name: 'c', label: 'Code', maxLength: 1, messages: { maxLength: '{label} takes {max}, not {value}' } },
        { name: 'w', label: 'W', rules: [{ assert: 'w != name', message: 'Same as the name', severity: 'warning' }] },
      ],
      { value: { name: 'A', age: 2, d: '2031-04-08', c: 'xy', w: 'A' } },
    );
    await form.errors();
    expect(form.element.messages.map(({ severity, code, text }) => `${severity} ${code}: ${text}`)).to.eql([
      'error minLength: Use at least 2 characters.',
      'error min: Enter 18 or more.',
      'error min: Enter Apr 9, 2031 or later.',
      'error maxLength: Code takes 1, not xy',
      'warning rule: Same as the name',
    ]);
  });

  it('of the host replace one another, and each goes with its own field', async () => {
    const form = await mount(person, { value: { name: 'Al' } });
    form.element.showMessages([{ path: '/age', text: 'Old' }]);
    form.element.showMessages([
      { path: '#/name', text: 'Taken {label}' },
      { path: 'age', severity: 'info', text: 'Optional' },
    ]);
    await form.type('Age', '20');
    expect(form.element.messages).to.eql([{ path: '/name', severity: 'error', text: 'Taken {label}' }]);
    expect(descriptionOf(form.field('Name'))).to.equal('Taken {label}');
  });

  it('of the host are taken as a server sent them', async () => {
    const form = await mount(person, { value: { name: 'Al' } });
    form.element.showMessages([null, 'Try later', { path: '#/n%61me', severity: 'fatal', text: 7 }, { path: '/age' }]);
    expect(form.element.messages).to.eql([
      { path: '', severity: 'error', text: 'Try later' },
      { path: '/name', severity: 'error', text: '7' },
      { path: '/age', severity: 'error', text: 'This answer isn’t accepted. Check it and try again.', code: 'rule' },
    ]);
  });

  it('with no field stand in the summary', async () => {
    const form = await mount(person);
    form.element.showMessages([{ path: '/account', text: 'Locked' }]);
    await form.element.focusOn('@firstInvalidShown');
    expect([form.focused.role, form.focused.textContent.includes('Locked')]).to.eql(['alert', true]);
  });
});

describe('submitting', () => {
  it('is refused with a summary that takes the focus and leads to each error', async () => {
    const form = await mount(person, { value: { age: 2 } });
    await form.click(form.button('Send'));
    await until(() => form.focused?.role === 'alert');
    await form.accessible();
    await form.press('Tab', 'Tab', 'Enter');
    await until(() => form.focused === form.field('Age'));
    await form.type('Age', '20');
    await form.type('Name', 'Al');
    expect([form.element.querySelector('[role=alert]'), form.events('submit')]).to.eql([null, []]);
  });

  it('happens on Enter, also with no button, but not in a textarea', async () => {
    const form = await mount([...fields, { name: 'note', type: 'textarea', label: 'Note' }]);
    await form.type('Note', '\n');
    await form.type('Name', 'Al\n');
    await until(() => form.events('submit').length);
    expect(form.events('submit')).to.eql([{ value: { name: 'Al', note: '\n' } }]);
  });

  it('happens once while a slow rule is awaited', async () => {
    const form = await mount([{ name: 'x', validator: 'slow' }], {
      value: { x: 'a' },
      validators: { slow: () => aTimeout(20) },
    });
    expect(await Promise.all([form.element.submit(), form.element.submit()])).to.eql([true, true]);
    expect(form.events('submit')).to.have.length(1);
  });

  it('can be changed or cancelled by beforesubmit, which leaves the answers alone', async () => {
    const form = await mount(person, { value: { name: 'Al' } });
    form.element.addEventListener('beforesubmit', (event) => event.preventDefault(), { once: true });
    expect(await form.element.submit()).to.equal(false);
    form.element.addEventListener('beforesubmit', ({ detail }) => {
      detail.value.token = 1;
    });
    await form.element.submit();
    expect([form.events('submit'), form.value]).to.eql([[{ value: { name: 'Al', token: 1 } }], { name: 'Al' }]);
  });
});

describe('actions', () => {
  it('fire, follow their conditions and their mode', async () => {
    const actions = [
      { type: 'submit' },
      { name: 'draft', label: 'Save draft', disabledWhen: '!name' },
      { name: 'edit', label: 'Edit', mode: 'view', position: 'header' },
    ];
    const form = await mount({ fields, actions });
    expect([form.button('Save').disabled, form.buttons('Edit')]).to.eql([true, []]);
    await form.type('Name', 'A');
    await form.click(form.button('Save'));
    expect(form.events('action')).to.eql([{ name: 'draft', value: { name: 'A' } }]);
    await form.set({ mode: 'view' });
    expect([form.buttons('Submit').length, form.buttons('Edit').length]).to.eql([0, 1]);
  });
});

describe('focusOn', () => {
  it('takes nothing, a name, a pointer, and ignores what is not there', async () => {
    const form = await mount([
      { name: 'off', label: 'Off', disabled: true },
      { name: 'a/b', label: 'Slash' },
      { path: ['c', 'd'], label: 'Deep' },
    ]);
    for (const [target, label] of [
      [undefined, 'Slash'],
      ['/c/d', 'Deep'],
      ['a/b', 'Slash'],
      ['c', 'Deep'],
      ['/a~1b', 'Slash'],
      ['lost', 'Slash'],
      ['@firstInvalidShown', 'Slash'],
    ]) {
      await form.element.focusOn(target);
      expect(form.focused, target).to.equal(form.field(label));
    }
  });
});
