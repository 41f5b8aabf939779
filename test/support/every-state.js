// For the accessibility tests: every control and structure in one form, and the states that it can be in.
import { readFileSync } from 'node:fs';
import { openPage } from './page.js';

const gallery = JSON.parse(
  readFileSync(new URL('../../demo/forms/gallery.json', import.meta.url), 'utf8'),
  (key, value) => (key === 'default' ? undefined : value),
);
const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
const text = (name) => ({ name, label: name[0].toUpperCase() + name.slice(1) });
const page = (label, ...fields) => ({ type: 'section', label, fields });

const MORE = [
  { ...text('extras'), type: 'select', multiple: true, options: ['Bar', 'Cloakroom'], tooltip: 'Billed apart' },
  { ...text('notes'), type: 'richtext', valueFormat: 'delta' },
  { ...text('invoice'), type: 'group', description: 'Who pays', fields: [text('company')] },
  { ...text('crew'), type: 'list', fields: [text('member'), { ...text('hours'), type: 'integer' }] },
  { ...text('acts'), type: 'list', fields: [text('act'), { ...text('rider'), type: 'textarea' }] },
  { ...text('copies'), type: 'list', item: { label: 'Address' } },
  { ...text('links'), type: 'map', item: { label: 'Target' } },
  {
    ...text('payment'),
    type: 'variant',
    branches: [
      { label: 'Card', fields: [text('holder')] },
      { label: 'Cash', fields: [text('till')] },
    ],
  },
  { type: 'card', label: 'Safety', fields: [text('warden')] },
  { type: 'panel', label: 'Parking', fields: [text('gate')] },
  { type: 'tabs', fields: [page('Stage', text('width')), page('Sound', text('desk'))] },
  { type: 'steps', review: true, fields: [page('Set up', text('arrival')), page('Clear up', text('departure'))] },
];

const metadata = { ...gallery, fields: [...gallery.fields, ...MORE] };

const ANSWERS = {
  title: 'Night music',
  email: 'box@example.org',
  phone: '+1 (555) 010-0000',
  code: 'secret',
  summary: 'Open air',
  story: '<p>See <a href="/map">the map</a></p>',
  travel: 'By **tram**',
  tracking: { sample: 1 },
  seats: 240,
  area: 80.5,
  price: 18.5,
  loudness: 75,
  venue: 4,
  ages: { from: 6, to: 99 },
  kind: 'Talk',
  city: 'Ghent',
  setting: 'Outdoors',
  seating: 'Standing',
  access: ['Step-free'],
  topics: ['music', 'family'],
  public: true,
  day: '2031-04-09',
  doors: '19:00:00',
  length: '02:30:00',
  sale: '2031-03-01T09:00:00',
  hire: { from: '2031-04-08', to: '2031-04-10' },
  accent: '#3451d1',
  tint: '{"r":191,"g":34,"b":51,"a":0.4}',
  symbol: 'music',
  poster: { name: 'poster.gif', type: 'image/gif', src: PIXEL },
  permits: [{ name: 'Noise permit.pdf', size: 184000 }],
  agreed: true,
  signature: PIXEL,
  extras: ['Bar'],
  invoice: { company: 'Tram Hall' },
  crew: [
    { member: 'Sound', hours: 4 },
    { member: 'Light', hours: 2 },
  ],
  acts: [{ act: 'Choir', rider: 'Water' }],
  notes: JSON.stringify([
    { insert: 'Tents' },
    { insert: '\n', attributes: { list: 'bullet' } },
    { insert: 'Pegs' },
    { insert: '\n', attributes: { list: 'bullet', indent: 1 } },
  ]),
  copies: ['Office', 'Gate'],
  links: { home: '/' },
  payment: { holder: 'Tram Hall' },
  warden: 'On site',
  gate: 'North',
  width: '8 m',
  desk: 'Small',
  arrival: 'Noon',
  departure: 'Late',
};

const complaints = [
  '',
  ...Object.keys(ANSWERS).map((name) => `/${name}`),
  '/crew/0/hours',
  '/acts/0/rider',
  '/copies/1',
  '/links/home',
].flatMap((path, index) => [
  { path, severity: 'error', text: 'This was refused.' },
  ...(index < 3 ? ['warning', 'info'].map((severity) => ({ path, severity, text: 'Mind this too.' })) : []),
]);

export const STATES = {
  empty: {},
  filled: { value: ANSWERS },
  invalid: { value: ANSWERS, complaints },
  'read-only': { value: ANSWERS, readonly: true },
  disabled: { value: ANSWERS, disabled: true },
  viewed: { value: ANSWERS, mode: 'view' },
};

/** By name, how the keyboard opens each thing that is closed at first; each gives what it opened. */
export const POP_UPS = {
  'the options of an autocomplete': (page) =>
    press(page.getByRole('combobox', { name: 'City' }), 'ArrowDown', '[popover] [role=listbox]'),
  'the options of a select of many': (page) =>
    press(page.getByRole('combobox', { name: 'Extras' }), 'ArrowDown', '[popover] [role=listbox]'),
  'the icons': (page) =>
    press(page.getByRole('combobox', { name: 'Symbol on the map' }), 'ArrowDown', '.df-icon-popup'),
  'a tooltip': (page) => press(page.locator('df-tooltip button').last(), 'Enter', '[role=tooltip]'),
  'the link bar': (page) => press(page.getByRole('textbox', { name: 'Full description' }), 'Control+k', '.df-link-bar'),
  'a preview': (page) => press(page.locator('.df-previewer'), 'Enter', '.df-preview'),
  'the offer to undo': (page) => press(page.locator('df-list .df-remove').first(), 'Enter', '.df-undo'),
};

async function press(target, key, selector) {
  await target.press(key);
  const opened = target.page().locator(selector).filter({ visible: true });
  await opened.waitFor();
  return opened;
}

const HEAD =
  '<meta name="color-scheme" content="light dark"><script type="module" src="/dist/dynamic-form.js"></script>';
const routes = {
  '/forms/terms.html': (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<html lang="en"><title>Terms</title>'),
};

/** Opens the form in one of `STATES`, as `window.form`. `context` is Playwright's. */
export async function openInState(t, state, context) {
  const opened = await openPage(t, { head: HEAD, routes, context });
  await opened.evaluate(
    async ({ complaints: messages, ...properties }) => {
      document.documentElement.style.background = 'Canvas';
      await customElements.whenDefined('dynamic-form');
      const form = Object.assign(document.querySelector('dynamic-form'), properties);
      window.form = form;
      await form.updateComplete;
      if (form.diagnostics.length > 0) throw new Error(JSON.stringify(form.diagnostics));
      if (!messages) return;
      form.showMessages(messages);
      await form.submit();
      await form.updateComplete;
    },
    { ...STATES[state], metadata },
  );
  return opened;
}
