// For e2e tests of the form in other people's pages: a form with every control, and a person who fills it in.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { eventually } from './eventually.js';

const gallery = JSON.parse(
  readFileSync(new URL('../../demo/forms/gallery.json', import.meta.url), 'utf8'),
  (_, value) => (Array.isArray(value) ? value.filter((field) => field?.type !== 'iframe') : value),
);

export const everyControl = {
  ...gallery,
  fields: [
    ...gallery.fields,
    {
      type: 'tabs',
      fields: [
        {
          type: 'section',
          label: 'Crew',
          fields: [
            {
              name: 'crew',
              type: 'list',
              label: 'Helpers',
              fields: [
                { name: 'who', label: 'Who' },
                { name: 'shift', label: 'Shift', type: 'integer' },
              ],
            },
          ],
        },
        {
          type: 'section',
          label: 'Notes',
          fields: [{ name: 'notes', type: 'textarea', label: 'Stage notes', default: 'Mind the cables' }],
        },
      ],
    },
    {
      type: 'panel',
      label: 'Extras',
      collapsed: true,
      fields: [{ name: 'gate', label: 'Gate', default: 'North gate' }],
    },
    { name: 'float', type: 'currency', currency: 'EUR', label: 'Float', tooltip: 'Cash in the till' },
  ],
};

/** Gives the page's `window.form`, or else its first form, these properties, and waits until it is drawn. */
export const draw = (page, properties = { metadata: everyControl }) =>
  page.evaluate(async (given) => {
    await customElements.whenDefined('dynamic-form');
    window.form ??= document.querySelector('dynamic-form');
    await Object.assign(window.form, given).updateComplete;
  }, properties);

/**
 * Uses each control that has a library, a pop-up or a listener outside itself, with real keys and a real pointer.
 * `round` is 1, then 2.
 */
export async function fillIn(page, round = 1) {
  const { keyboard, mouse } = page;
  const label = (name) => page.getByLabel(name).and(page.locator('.df-control'));
  const city = ['Ghent', 'Porto'][round - 1];
  await label('Box office phone').fill('');
  await keyboard.type(`555010000${round}`);
  await label('Full description').click();
  await keyboard.press('Control+a');
  await keyboard.type(`Round ${round}`);
  await keyboard.press('Shift+Home');
  await keyboard.press('Control+i');
  await label('City').fill(city.slice(0, 2));
  await page.getByRole('option', { name: city }).click();
  await label('Topics').fill(`jazz${round}`);
  await keyboard.press('Enter');
  await page.getByRole('radio', { name: ['Reserved', 'Standing'][round - 1] }).check();
  await label('Loudness').press('ArrowRight');
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({
      name: `${round}.svg`,
      mimeType: 'image/svg+xml',
      buffer: Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'),
    });
  await page.getByRole('button', { name: /^Add/ }).last().click();
  await label('Who')
    .nth(round - 1)
    .fill(`Helper ${round}`);
  if (round > 1) await page.locator('df-signature').getByRole('button', { name: 'Clear' }).click();
  const signature = await page.evaluate('form.value.signature');
  await page.locator('.df-pad').hover({ position: { x: 20 * round, y: 20 } });
  const { x, y } = await page.locator('.df-pad').boundingBox();
  await mouse.down();
  await mouse.move(x + 150, y + 40 * round, { steps: 3 });
  await mouse.up();
  await page.locator('df-tooltip button').hover();
  await page.getByText('Cash in the till').waitFor();

  await eventually(async () => {
    const value = await page.evaluate('({ ...form.value, poster: form.value.poster?.name })');
    assert.match(value.phone, new RegExp(`555\\D*010\\D*000${round}$`));
    assert.match(value.story, new RegExp(`<(i|em)>.*Round ${round}`));
    assert.deepEqual(
      [value.city, value.topics.at(-1), value.loudness, value.poster, value.crew.at(-1)],
      [city, `jazz${round}`, 75 + round, `${round}.svg`, { who: `Helper ${round}` }],
    );
    assert.equal(value.seating, ['Reserved', 'Standing'][round - 1]);
    assert.ok(value.signature && value.signature !== signature, 'The stroke was not kept.');
  });
}

/**
 * The place, the size and the look of everything that shows in `window.form`, a line for each element and each text.
 */
export const looks = (page) =>
  page.evaluate(async () => {
    const { form } = window;
    await Promise.all(
      [...form.querySelectorAll('img')].map((image) =>
        Object.assign(image, { loading: 'eager' })
          .decode()
          .catch(() => {}),
      ),
    );
    const origin = form.getBoundingClientRect();
    const line = (element, { x, y, width, height }, names) =>
      [
        `${element.localName}.${element.className}`,
        ...[x - origin.x, y - origin.y, width, height].map(Math.round),
        ...names.map((name) => getComputedStyle(element).getPropertyValue(name)),
      ].join(' ');
    const TEXT = ['color', 'font-size', 'font-weight', 'font-style', 'text-decoration-line'];
    return [...form.querySelectorAll('*')]
      .filter(
        (element) =>
          element.checkVisibility({ opacityProperty: true }) && !element.closest('svg, .df-unseen, df-designer *'),
      )
      .flatMap((element) => [
        // A label is its text, whether it is inline or not.
        ...(element.matches('label')
          ? []
          : [
              line(element, element.getBoundingClientRect(), [
                ...(element.matches('[type=color], [type=range]') ? [] : ['background-color']),
                ...(element.matches(
                  'select, textarea, input:not([type=checkbox], [type=radio], [type=color], [type=range])',
                )
                  ? TEXT
                  : []),
                ...(getComputedStyle(element).display === 'list-item' ? ['list-style-type'] : []),
              ]),
            ]),
        ...[...element.childNodes]
          .filter((node) => node instanceof Text && node.data.trim())
          .map((node) => {
            const range = new Range();
            range.selectNode(node);
            return line(element, range.getBoundingClientRect(), TEXT);
          }),
      ]);
  });
