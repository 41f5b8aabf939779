import { expect } from '@open-wc/testing';
import { descriptionOf, mount, until } from '../support/form.js';
import { fileOf, pick, PIXEL, transferOf } from './files.js';

const open = (more, properties) =>
  mount(
    [
      { name: 'x', type: 'file', label: 'Papers', multiple: true, ...more },
      { name: 'z', label: 'After' },
    ],
    properties,
  );
const names = (form) => form.value.x?.map(({ name }) => name);

describe('files', () => {
  it('takes dropped and pasted files beside the stored ones, and each file once', async () => {
    const form = await open({}, { value: { x: [{ name: 'old.txt', url: '/old.txt' }] } });
    const drop = new DragEvent('drop', { dataTransfer: transferOf(fileOf('a.txt')), bubbles: true, cancelable: true });
    // Only Chromium's ClipboardEvent takes files from its constructor.
    const paste = (name) =>
      document.body.dispatchEvent(
        Object.assign(new Event('paste', { bubbles: true }), { clipboardData: transferOf(fileOf(name)) }),
      );
    form.field('Papers').dispatchEvent(drop);
    paste('elsewhere.txt');
    form.field('Papers').focus();
    paste('b.txt');
    await pick(form, fileOf('a.txt'));
    expect([names(form), drop.defaultPrevented]).to.eql([['old.txt', 'a.txt', 'b.txt'], true]);
    expect(descriptionOf(form.field('Papers'))).to.include('b.txt');
  });

  it('names each refused file with its reason, until that is dismissed', async () => {
    const form = await open({ accept: '.txt', maxSize: 2048, max: 2 });
    await pick(
      form,
      fileOf('big.txt', 2049),
      fileOf('a.txt', 2048),
      fileOf('run.exe'),
      fileOf('b.txt'),
      fileOf('c.txt'),
    );
    expect(names(form)).to.eql(['a.txt', 'b.txt']);
    const texts = form.element.messages.map(({ text }) => text);
    expect(texts).to.have.length(3);
    [/big\.txt.*2 kB/, /run\.exe.*TXT/, /c\.txt.*2 files/].forEach((pattern, index) =>
      expect(texts[index]).to.match(pattern),
    );
    await form.accessible();
    form.button('Dismiss').focus();
    await form.press('Enter');
    expect(form.focused).to.equal(form.field('Papers'));
    expect(await form.errors()).to.eql([]);
  });

  it('moves the focus to the next file after a removal, and to the input after the last', async () => {
    const form = await open({}, { value: { x: ['/a.txt', '/b.txt'] } });
    form.button('Remove a.txt').focus();
    await form.press('Enter');
    expect(form.focused).to.equal(form.button('Remove b.txt'));
    await form.press('Enter');
    expect(form.focused).to.equal(form.field('Papers'));
    expect(form.value).to.eql({});
  });

  it('previews an image, and never links an unsafe address', async () => {
    const form = await open(
      {},
      { value: { x: [{ name: 'a.png', src: 'javascript:alert(1)', previewSrc: 'javascript:alert(1)' }] } },
    );
    await pick(form, new File([await (await fetch(PIXEL)).blob()], 'dot.png', { type: 'image/png' }));
    await until(() => form.element.querySelector('canvas')?.width === 1);
    expect(form.element.querySelectorAll('[href], [src]')).to.have.length(0);
  });

  it('submits a data URL only once it is read', async () => {
    const form = await open({ multiple: false, required: true, valueFormat: 'data-url' });
    void pick(form, fileOf('a b.txt'));
    await form.element.submit();
    expect(form.events('submit')).to.eql([{ value: { x: 'data:text/plain;name=a%20b.txt;base64,eHh4' } }]);
    await until(() => form.text.includes('a b.txt'));
  });
});

describe('the kinds of file that are accepted', () => {
  it('are named as people know them, in the hint and in a refusal', async () => {
    const form = await open({
      accept:
        'image/*,audio/*,text/csv,image/svg+xml,application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    });
    expect(descriptionOf(form.field('Papers'))).to.include('Images, MP3, WAV…, CSV, SVG, DOCX');
    await pick(form, fileOf('notes.txt'));
    await until(() => form.text.includes('Accepted: JPEG, PNG…, MP3, WAV…, CSV, SVG, DOCX.'));
  });
});
