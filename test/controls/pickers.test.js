import { expect } from '@open-wc/testing';
import { resetMouse, sendMouse } from '@web/test-runner-commands';
import { undoTyping } from '../support/engine.js';
import { mount, until } from '../support/form.js';

async function open(field, x, properties) {
  const form = await mount([{ name: 'x', label: 'Subject', ...field }], {
    value: x === undefined ? {} : { x },
    ...properties,
  });
  await form.element.focusOn('x');
  return form;
}

async function firstMessage(form) {
  await form.errors();
  return form.element.messages[0]?.text;
}

describe('json', () => {
  it('keeps unreadable text, and says where it goes wrong', async () => {
    const form = await open({ type: 'json' });
    await form.keys('{\n  "a": 1,\n  b\n}');
    expect(await firstMessage(form)).to.include('line 3, column 3');
    expect([form.field('Subject').value, form.value]).to.eql(['{\n  "a": 1,\n  b\n}', {}]);
    await form.type('Subject', '[12345678901234567891]');
    expect(await firstMessage(form)).to.include('line 1, column 2');
  });

  it('takes null and empty things for answers', async () => {
    const form = await open({ type: 'json', required: true });
    for (const x of [null, [], '', {}, false]) {
      await form.type('Subject', JSON.stringify(x));
      expect([form.value, await form.errors()]).to.eql([{ x }, []]);
    }
  });

  it('tidies on request, and Undo takes that back', async () => {
    const form = await open({ type: 'json' });
    await form.keys('[1]');
    await form.press('Tab', 'Enter');
    expect(form.focused.value).to.equal('[\n  1\n]');
    await undoTyping(form);
    expect(form.focused.value).to.equal('[1]');
  });
});

describe('the Markdown editor', () => {
  it('toggles marks on the selection, and previews the result', async () => {
    const form = await open({ type: 'markdown-editor' }, 'one\ntwo');
    await form.press('Control+End', 'Shift+Home', 'Control+i', 'Control+i', 'Control+b', 'Control+a');
    await form.click(form.button('Numbered'));
    expect(form.value.x).to.equal('1. one\n2. **two**');
    await form.click(form.button('Preview'));
    expect(form.element.querySelector('ol strong').textContent).to.equal('two');
    await form.accessible();
  });
});

describe('colours', () => {
  it('keeps the opacity when the picker changes the colour', async () => {
    const form = await open({ type: 'color', valueFormat: 'rgba' }, '{"r":1,"g":2,"b":3,"a":0.5}');
    const picker = form.field('Pick a colour');
    expect(picker.value).to.equal('#010203');
    Object.assign(picker, { value: '#ff0080' }).dispatchEvent(new Event('input', { bubbles: true }));
    await form.press('Tab', 'ArrowRight');
    expect(JSON.parse(form.value.x)).to.eql({ r: 255, g: 0, b: 128, a: 0.51 });
  });

  it('keeps text that is no colour', async () => {
    const form = await open({ type: 'color' });
    await form.keys('#12');
    expect([await form.errors(), form.value, form.field('Subject').value]).to.eql([['/x'], {}, '#12']);
  });
});

describe('the icon picker', () => {
  const options = (form) => [...form.element.querySelectorAll('[role=option]')];

  it('draws a page at a time, and is worked by keys', async () => {
    const form = await open({ type: 'icon-picker' });
    await form.press('ArrowDown');
    await until(() => options(form).length === 30);
    await form.accessible();
    await form.press('PageDown', 'ArrowRight');
    const second = options(form)[1];
    expect([options(form).length, second.ariaPosInSet]).to.eql([30, '32']);
    const name = second.ariaLabel;
    await form.press('Enter');
    expect([form.value.x, options(form), form.events('submit')]).to.eql([name, [], []]);
  });

  it('searches, and stores nothing for half a name', async () => {
    const form = await open({ type: 'icon-picker' });
    await form.keys('umbrel');
    await until(() => options(form).length);
    expect(form.value).to.eql({});
    await form.click(options(form)[0]);
    expect(form.value).to.eql({ x: 'umbrella' });
  });
});

describe('ranges', () => {
  it('keeps the other end and unknown keys while one end is unreadable', async () => {
    const form = await open({ type: 'range', captions: ['Low', 'High'] }, { from: 1, to: '9', unit: 'kg' });
    await form.type('Low', '2x');
    expect([form.value.x, form.field('Low').value, await form.errors()]).to.eql([
      { to: '9', unit: 'kg' },
      '2x',
      ['/x'],
    ]);
    await form.type('Low', '10');
    expect(await firstMessage(form)).to.include('before the start');
  });

  it('calls a half-typed date an error, and drops it on reset', async () => {
    const form = await open({ type: 'range', format: 'date' });
    await form.keys('04');
    expect(await form.errors()).to.eql(['/x']);
    form.focused.blur();
    form.element.reset();
    await form.element.updateComplete;
    expect([form.field('From').validity.badInput, await form.errors()]).to.eql([false, []]);
  });
});

describe('signatures', () => {
  async function stroke(form) {
    const { x, y, width, height } = form.element.querySelector('canvas').getBoundingClientRect();
    const moveTo = (share) =>
      sendMouse({ type: 'move', position: [Math.round(x + width * share), Math.round(y + height / 2)] });
    await moveTo(0.6);
    await sendMouse({ type: 'down' });
    for (const share of [0.7, 0.8, 0.9]) await moveTo(share);
    await sendMouse({ type: 'up' });
    await resetMouse();
    await form.element.updateComplete;
  }

  async function hasInk(address, from, to) {
    const context = new OffscreenCanvas(900, 300).getContext('2d');
    context.drawImage(await createImageBitmap(await (await fetch(address)).blob()), 0, 0);
    return context.getImageData(from, 0, to - from, 300).data.some((channel) => channel);
  }

  it('puts the ink under the pointer at any width, in the place of a typed name', async () => {
    const form = await open({ type: 'signature' }, undefined, { width: 280 });
    await form.keys('A long name');
    expect(await hasInk(form.value.x, 0, 500)).to.equal(true);
    await stroke(form);
    expect([
      await hasInk(form.value.x, 0, 500),
      await hasInk(form.value.x, 540, 810),
      form.field('Or type your name').value,
    ]).to.eql([false, true, '']);
  });

  it('takes no stroke while read-only', async () => {
    const form = await open({ type: 'signature', readonly: true });
    await stroke(form);
    expect(form.value).to.eql({});
  });
});
