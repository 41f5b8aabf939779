import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openInState, POP_UPS, STATES } from '../support/every-state.js';
import { assertAccessible } from '../support/page.js';
import { findMotion, findSpills, inspectFocus } from '../support/sight.js';
import { SWEEP, sweepIf } from '../support/sweeps.js';

const PHONE = { width: 320, height: 640 };
const assertNone = (faults) => assert.ok(faults.length === 0, faults.join('\n'));

async function forEachPopUp(page, check) {
  for (const [name, open] of Object.entries(POP_UPS)) {
    await check(await open(page), name);
    await page.keyboard.press('Escape');
  }
}

for (const colorScheme of ['light', 'dark']) {
  for (const state of Object.keys(STATES)) {
    const isMain = state === (colorScheme === 'light' ? 'invalid' : 'viewed');
    test(`axe finds nothing in a form that is ${state}, in ${colorScheme}`, sweepIf(!isMain), async (t) => {
      await assertAccessible(await openInState(t, state, { colorScheme }));
    });
  }

  test(`axe finds nothing while a pop-up is open, in ${colorScheme}`, SWEEP, async (t) => {
    const page = await openInState(t, 'filled', { colorScheme });
    await forEachPopUp(page, (opened) =>
      assertAccessible(
        page,
        opened.locator('xpath=ancestor::*[contains(@class, "df-field") or contains(@class, "df-part")][1]'),
      ),
    );
  });
}

for (const [state, where, context] of [
  ['filled', 'in light', {}],
  ['invalid', 'in dark, on a phone', { colorScheme: 'dark', viewport: PHONE }],
  ['read-only', 'in light', {}],
  ['empty', 'in forced colours', { forcedColors: 'active' }],
]) {
  const title = `every stop of Tab shows its focus in a form that is ${state}, ${where}`;
  test(title, sweepIf(state !== 'filled'), async (t) => {
    const page = await openInState(t, state, context);
    const stops = [];
    await page.mouse.click(0, 0);
    while (stops.length < 400) {
      await page.keyboard.press('Tab');
      const stop = await page.evaluate(inspectFocus);
      if (!stop) break;
      stops.push(stop);
    }
    assert.ok(stops.length > 50 && stops.length < 400, `Tab left the form after ${stops.length} stops.`);
    assertNone(stops.filter(({ fault }) => fault).map(({ name, fault }) => `${name} ${fault}`));
  });
}

test('the Markdown toolbar keeps to one line on a phone', async (t) => {
  const page = await openInState(t, 'empty', { viewport: PHONE });
  const [first, last] = [
    await page.locator('df-markdown-editor button').first().boundingBox(),
    await page.locator('.df-previewer').boundingBox(),
  ];
  assert.ok(last.y < first.y + first.height / 2);
});

test('the ring of an invalid box has the colour of its error', async (t) => {
  const page = await openInState(t, 'invalid');
  for (const label of ['Name of the event', 'Kind', 'City', 'Getting there', 'Youngest']) {
    const [ring, border] = await page
      .getByLabel(label)
      .and(page.locator('.df-control'))
      .evaluate((input) => {
        input.focus();
        const { outlineColor, borderTopColor } = getComputedStyle(input.closest('.df-box'));
        return [outlineColor, borderTopColor];
      });
    assert.equal(ring, border, label);
  }
});

const SPACED = '* { line-height: 1.5 !important; letter-spacing: 0.12em !important; word-spacing: 0.16em !important }';
const DOUBLED = ':root { font-size: 200% }';
const LAPTOP = { width: 1280, height: 720 };
const restyle = (page, css) =>
  page.evaluate(async (rules) => document.adoptedStyleSheets.push(await new CSSStyleSheet().replace(rules)), css);

for (const [where, viewport, css] of [
  ['at 320 px', PHONE, ''],
  ['at 320 px with wider spacing of text', PHONE, SPACED],
  ['at 320 px with text at 200%', PHONE, DOUBLED],
  ['at 1,280 px with text at 200%', LAPTOP, DOUBLED],
]) {
  test(`nothing scrolls sideways or is cut off ${where}`, SWEEP, async (t) => {
    const spills = new Set();
    for (const state of ['empty', 'invalid', 'viewed']) {
      const page = await openInState(t, state, { viewport });
      await restyle(page, css);
      // The designer chooses its columns a frame after its size has changed.
      await page.evaluate('new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))');
      const look = async () => (await page.evaluate(findSpills, '*')).forEach((spill) => spills.add(spill));
      await look();
      if (state === 'invalid') await forEachPopUp(page, look);
    }
    assertNone([...spills]);
  });
}

test('nothing moves for a person who asks for reduced motion', async (t) => {
  const page = await openInState(t, 'invalid');
  assert.notDeepEqual(await page.evaluate(findMotion), [], 'Otherwise, the switch slides.');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await forEachPopUp(page, async () => assertNone(await page.evaluate(findMotion)));
});

test('in forced colours, what is chosen looks unlike what is not', async (t) => {
  const page = await openInState(t, 'empty', { forcedColors: 'active' });
  const role = (kind, name) => page.getByRole(kind, { name });
  const choices = [
    role('checkbox', 'Step-free'),
    role('switch', 'Show it'),
    role('radio', 'Reserved'),
    role('radio', 'Indoors'),
    role('radio', /^3/),
    role('tab', 'Sound'),
    page.locator('.df-previewer'),
  ];
  for (const choice of choices) {
    const before = await choice.screenshot();
    await choice.click();
    await page.mouse.move(0, 0);
    await choice.blur();
    assert.ok(!before.equals(await choice.screenshot()), `${choice} looks the same.`);
  }
});
