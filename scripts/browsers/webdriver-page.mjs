// The part of Puppeteer's `Page` that the test runner's commands use, over plain WebDriver.

/** https://www.w3.org/TR/webdriver2/#keyboard-actions */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  Meta: '\uE03D',
  BracketLeft: '[',
  BracketRight: ']',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

function keyAction(type, key) {
  const value = KEYS[key] ?? key;
  if ([...value].length !== 1) {
    throw new Error(`The key "${key}" is not in the table of scripts/browsers/webdriver-page.mjs.`);
  }
  return { type, value };
}

const stroke = (key) => [keyAction('keyDown', key), keyAction('keyUp', key)];
const moveTo = (x, y) => ({ type: 'pointerMove', origin: 'viewport', duration: 0, x, y });
const buttonAction = (type, { button = 'left' } = {}) => ({ type, button: BUTTONS[button] });

/** @param send Sends `(method, path, body)` to one session, and gives the value of the answer. */
export function webDriverPage(send) {
  const keys = (...actions) => send('POST', '/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  const pointer = (...actions) =>
    send('POST', '/actions', {
      actions: [{ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions }],
    });
  const evaluate = (script, ...args) =>
    send('POST', '/execute/sync', { script: `return (${script})(...arguments)`, args });
  return {
    evaluate,
    url: () => send('GET', '/url'),
    goto: (url) => send('POST', '/url', { url }),
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    keyboard: {
      down: (key) => keys(keyAction('keyDown', key)),
      up: (key) => keys(keyAction('keyUp', key)),
      press: (key) => keys(...stroke(key)),
      async type(text) {
        for (const key of text) await keys(...stroke(key));
      },
    },
    mouse: {
      move: (x, y) => pointer(moveTo(x, y)),
      down: (options) => pointer(buttonAction('pointerDown', options)),
      up: (options) => pointer(buttonAction('pointerUp', options)),
      click: (x, y, options) =>
        pointer(moveTo(x, y), buttonAction('pointerDown', options), buttonAction('pointerUp', options)),
      async reset() {
        await send('DELETE', '/actions');
        await pointer(moveTo(0, 0));
      },
    },
    /** WebDriver sizes the window, which has a toolbar besides the page. */
    async setViewport({ width, height }) {
      const [outer, inner] = [await send('GET', '/window/rect'), await evaluate('() => [innerWidth, innerHeight]')];
      if (inner[0] !== width || inner[1] !== height) {
        await send('POST', '/window/rect', {
          width: width + outer.width - inner[0],
          height: height + outer.height - inner[1],
        });
      }
    },
  };
}
