// Finds the programs that the tests in Firefox and WebKit need.
import { existsSync } from 'node:fs';
import { findProgram } from '../lib/find-program.mjs';

export const findFirefox = () => process.env.FIREFOX_PATH || findProgram('firefox-esr', 'firefox');

/** By browser, the Debian packages that it needs and whether they are there. */
export const BROWSERS = {
  firefox: { packages: 'firefox-esr', isInstalled: () => existsSync(findFirefox() ?? '') },
  webkit: {
    packages: 'webkit2gtk-driver xvfb',
    isInstalled: () => ['WebKitWebDriver', 'Xvfb'].every((name) => findProgram(name)),
  },
};
