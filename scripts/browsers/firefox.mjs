// Puppeteer drives Firefox over WebDriver BiDi, so no geckodriver is needed.
import { launch } from 'puppeteer-core';
import { findFirefox } from './programs.mjs';

/** Starts Firefox, and gives its `version`, its one `page`, and `close()`. */
export async function launchFirefox() {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    timeout: 120_000,
    extraPrefsFirefox: { 'intl.accept_languages': 'en-US' },
  });
  const page = await browser.newPage();
  const press = page.keyboard.press.bind(page.keyboard);
  // Over BiDi, Puppeteer does not know this key by its name.
  page.keyboard.press = (key) => press(key === 'Space' ? ' ' : key);
  return { version: (await browser.version()).split('/').at(-1), page, close: () => browser.close() };
}
