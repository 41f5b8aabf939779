import { typeParts } from '../support/engine.js';
import { describeControl } from './contract.js';

const keys = (text) => (form) => form.keys(text);
const parts = (text) => (form) => typeParts(form, text);
const press =
  (...pressed) =>
  (form) =>
    form.press(...pressed);
const erase = press('Control+a', 'Backspace');
const pressClear = (form) => form.click(form.button('Clear'));
const typed = (field, text, expected, loaded, shown = String(loaded)) => ({
  field,
  act: keys(text),
  expected,
  loaded,
  shown,
  clear: erase,
});
const options = [
  { value: 0, label: 'Ash' },
  { value: false, label: 'Birch' },
  { value: 'c', label: 'Cedar' },
];
const one = (type, act, clear) => ({ field: { type, options }, act, expected: 0, loaded: 'c', shown: 'Cedar', clear });
const many = (field, act, clear) => ({
  field: { ...field, options },
  act,
  expected: [0],
  loaded: ['c'],
  shown: 'Cedar',
  clear,
});
const toggle = (type) => ({ field: { type }, act: press('Space'), expected: true, loaded: false, shown: 'No' });

async function search(form) {
  await form.keys('as');
  await form.press('Enter');
}

const CONTROLS = {
  text: typed({}, 'Ada ', 'Ada ', 'Bo'),
  email: typed({ format: 'email' }, ' a@b.io', 'a@b.io', 'c@d.io'),
  url: typed({ format: 'url' }, 'https://a.io', 'https://a.io', 'http://b.io/c'),
  tel: typed({ format: 'tel' }, '+47 555', '+47 555', '555-0100'),
  password: typed({ type: 'password' }, 's3cret', 's3cret', 'other', '••••'),
  textarea: typed({ type: 'textarea' }, 'a\nb', 'a\nb', 'c\r\nd', 'd'),
  number: typed({ type: 'number' }, '-0.50', -0.5, 12.25),
  integer: typed({ type: 'integer' }, '0', 0, 12),
  currency: typed({ type: 'currency', currency: 'EUR' }, '1,200.5', 1200.5, 3, '€3.00'),
  slider: {
    field: { type: 'slider', max: 10 },
    act: press('ArrowRight', 'ArrowRight'),
    expected: 2,
    loaded: 7,
    shown: '7',
    clear: pressClear,
  },
  rating: {
    field: { type: 'rating' },
    act: press('ArrowRight'),
    expected: 2,
    loaded: 4,
    shown: '4 out of 5',
    clear: pressClear,
  },
  checkbox: toggle('checkbox'),
  switch: toggle('switch'),
  select: one('select', keys('A'), press('Home')),
  radio: one('radio', press('ArrowDown', 'ArrowUp'), pressClear),
  segmented: one('segmented', press('ArrowRight', 'ArrowLeft'), pressClear),
  autocomplete: one('autocomplete', search, erase),
  checkboxes: many({ type: 'checkboxes' }, press('Space'), press('Space')),
  'a select of many': many({ type: 'select', multiple: true }, search, press('Backspace')),
  tags: {
    field: { type: 'tags' },
    act: keys('a b,c\n'),
    expected: ['a b', 'c'],
    loaded: ['d'],
    shown: 'd',
    clear: press('Backspace'),
  },
  date: {
    field: { type: 'date' },
    act: parts('04 09 2031'),
    expected: '2031-04-09',
    loaded: '2030-01-02T23:00:00-05:00',
    shown: 'Jan 2, 2030',
    clear: press('Backspace', 'ArrowRight', 'Backspace', 'ArrowRight', 'Backspace'),
  },
  time: { field: { type: 'time' }, act: parts('02 05 P'), expected: '14:05:00', loaded: '09:30', shown: '9:30' },
  datetime: {
    field: { type: 'datetime' },
    act: parts('04 09 2031 02 05 P'),
    expected: '2031-04-09T14:05:00',
    loaded: '2030-01-02 09:30:00',
    shown: 'Jan 2, 2030',
  },
  duration: typed({ type: 'duration' }, '36:05:09', '36:05:09', '01:00:00'),
};

for (const [title, control] of Object.entries(CONTROLS)) describeControl(title, control);
