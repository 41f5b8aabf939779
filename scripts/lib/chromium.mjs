import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from './find-program.mjs';
import { packagedChromium } from './packaged-chromium.mjs';

// The headless shell opens a page in less than half the time, as it draws no window around it.
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

// On macOS and Windows the browser is not on PATH.
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  join(process.env.PROGRAMFILES ?? '/', 'Google/Chrome/Application/chrome.exe'),
];

/** Options for Playwright and Puppeteer alike: `CHROME_PATH`, else an installed Chromium, else the packaged one. */
export function launchOptions() {
  return {
    executablePath:
      process.env.CHROME_PATH || findProgram(...NAMES) || APPLICATIONS.find(existsSync) || packagedChromium(),
    args: [
      // The sandbox can't start as root or in most containers, and only our own pages are opened.
      '--no-sandbox',
      '--disable-dev-shm-usage',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--no-first-run',
    ],
  };
}
