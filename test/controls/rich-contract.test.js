import { typeParts } from '../support/engine.js';
import { describeControl } from './contract.js';
import { fileOf, pick, PIXEL } from './files.js';

const selectAll = (form) => form.press('Control+a');
const replace = (text) => async (form) => {
  await selectAll(form);
  await form.keys(text);
};
const clear = (form) => form.press('Control+a', 'Backspace');

describeControl('a masked text', {
  field: { mask: '##-@@' },
  act: replace('12ab'),
  expected: '12-ab',
  loaded: '99-zz',
  shown: '99-zz',
  clear,
});
describeControl('richtext', {
  field: { type: 'richtext' },
  act: replace('Hi'),
  expected: '<p>Hi</p>',
  loaded: '<div><STRONG>Old</STRONG> words</div>',
  shown: 'Old words',
  clear,
});
describeControl('richtext as a Delta', {
  field: { type: 'richtext', valueFormat: 'delta' },
  act: replace('Hi'),
  expected: '{"ops":[{"insert":"Hi\\n"}]}',
  loaded: '[{"insert":"Old\\n"}]',
  shown: 'Old',
  clear,
});
describeControl('markdown-editor', {
  field: { type: 'markdown-editor' },
  act: replace('# Hi'),
  expected: '# Hi',
  loaded: '**Old** words',
  shown: 'Old words',
  clear,
});
describeControl('json', {
  field: { type: 'json' },
  act: replace('{"a":[1]}'),
  expected: { a: [1] },
  loaded: { b: null },
  shown: '"b": null',
  clear,
});
describeControl('color', {
  field: { type: 'color' },
  act: replace('#0a0'),
  expected: '#0a0',
  loaded: 'teal',
  shown: 'teal',
  clear,
});
describeControl('color with an opacity', {
  field: { type: 'color', valueFormat: 'rgba' },
  act: replace('red'),
  expected: '{"r":255,"g":0,"b":0,"a":1}',
  loaded: '{"color":"#336699","alpha":0.5}',
  shown: 'rgba(51, 102, 153, 0.5)',
  clear,
});
describeControl('icon-picker', {
  field: { type: 'icon-picker' },
  act: replace('anchor'),
  expected: 'anchor',
  loaded: 'music',
  shown: 'music',
  clear,
});
describeControl('range', {
  field: { type: 'range' },
  async act(form) {
    await replace('1.5')(form);
    await form.press('Tab');
    await form.keys('4');
  },
  expected: { from: 1.5, to: 4 },
  loaded: { from: 0, to: 9 },
  shown: '0 – 9',
  async clear(form) {
    await clear(form);
    await form.press('Tab', 'Backspace');
  },
});
describeControl('a range of dates', {
  field: { type: 'range', format: 'date' },
  async act(form) {
    await typeParts(form, '04 09 2031');
    form.field('To').focus();
    await typeParts(form, '04 10 2031');
  },
  expected: { from: '2031-04-09', to: '2031-04-10' },
  loaded: { from: '2030-01-02T00:00:00Z' },
  shown: 'From Jan 2, 2030',
});
describeControl('signature', {
  field: { type: 'signature' },
  act: replace('Al'),
  expected: (value) => value.startsWith('data:image/png;base64,'),
  loaded: PIXEL,
  shown: (form) => form.element.querySelector('[role=img]')?.width === 1,
  clear: (form) => form.click(form.button('Clear')),
});
describeControl('file', {
  field: { type: 'file' },
  act: (form) => pick(form, fileOf('new.txt')),
  expected: (value) => value instanceof File && value.name === 'new.txt',
  loaded: { name: 'a-stored-file-with-a-name-that-is-far-too-long-for-a-telephone.txt', size: 3, src: '/old.txt' },
  shown: 'a-stored-file',
  clear: (form) => form.press('Tab', 'Tab', 'Enter'),
});
