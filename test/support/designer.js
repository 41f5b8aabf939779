// For e2e tests of <df-designer>: the page, and a person's hands.
import { openPage } from './page.js';

const HEAD =
  '<meta name="viewport" content="width=device-width"><script type="module" src="/dist/designer.js"></script>';

/**
 * Opens a page whose only script is the designer's. In it, `designer` is the element and `changes` counts its events.
 */
export async function openDesigner(t, value, { body = '<df-designer></df-designer>', context } = {}) {
  const page = await openPage(t, { head: HEAD, body, context: { viewport: { width: 1360, height: 900 }, ...context } });
  await attach(page, value);
  return page;
}

export const attach = (page, value) =>
  page.evaluate(async (given) => {
    await customElements.whenDefined('df-designer');
    window.designer = document.querySelector('df-designer');
    window.changes = 0;
    document.addEventListener('change', () => window.changes++);
    if (given) window.designer.value = given;
    await window.designer.updateComplete;
  }, value);

export const settle = (page) => page.evaluate(() => window.designer.updateComplete);
export const saved = (page) => page.evaluate(() => window.designer.updateComplete.then(() => window.designer.value));
export const said = (page) => page.locator('.dfd-said').textContent();
export const panel = (page) => page.locator('[data-panel=properties]');
export const entry = (page, name) => page.locator('[data-panel=add]').getByRole('button', { name, exact: true });
export const item = (page, name) =>
  page.getByRole('application', { name: 'Canvas' }).getByRole('group', { name: new RegExp(`^${name}(,|$)`) });
export const line = (page, name) => page.getByRole('treeitem', { name: new RegExp(`^${name} ?,`) });

/** A point in an element, by fractions of its size. */
export async function pointIn(locator, [x, y] = [0.5, 0.5]) {
  await locator.scrollIntoViewIfNeeded();
  const box = await locator.boundingBox();
  return { x: box.x + box.width * x, y: box.y + box.height * y };
}

/** Drags with the mouse. `before` runs while the button is still down. */
export async function drag(page, from, to, at, before) {
  await settle(page);
  const start = await pointIn(from);
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(start.x + 8, start.y + 8, { steps: 2 });
  await page.locator('.dfd-dragged').waitFor();
  const end = await pointIn(to, at);
  await page.mouse.move(end.x, end.y, { steps: 3 });
  await before?.();
  await page.mouse.up();
  await settle(page);
}

/** Presses keys in turn; an entry that starts with a quote is typed. */
export async function keys(page, ...presses) {
  for (const key of presses) {
    await (key.startsWith('"') ? page.keyboard.type(key.slice(1)) : page.keyboard.press(key));
    await settle(page);
  }
}

/** Presses Tab until the focus is on this element. */
export async function tabTo(page, locator, key = 'Tab') {
  for (let count = 0; count < 60; count++) {
    if (await locator.evaluate((element) => element.matches(':focus'))) return;
    await page.keyboard.press(key);
  }
  throw new Error(`${key} does not reach ${locator}.`);
}
