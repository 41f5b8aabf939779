// Finds a Chromium for the tests and the benchmarks, and says how to start it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from './find-program.mjs';
import { packagedChromium } from './packaged-chromium.mjs';

// On macOS and Windows the browser is not on PATH.
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  join(process.env.PROGRAMFILES ?? '/', 'Google/Chrome/Application/chrome.exe'),
];

const DISABLED_FEATURES = [
  // For each window, the ordinary browser would load the pop-ups of its address bar and start a spare process.
  // That is half of what it costs to open a page.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'SpareRendererForSitePerProcess',
  // Chromium reads one such list, so this one replaces Playwright's. These are the ones that it relies on,
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
  // and these would call the browser's own services.
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
];

/** The browser that people use, if it is installed. Unlike the headless shell, it has autofill and connects ahead. */
export const ordinaryChromium = () =>
  findProgram('chromium', 'chromium-browser', 'google-chrome') ?? APPLICATIONS.find(existsSync);

/** The headless shell comes first, as it draws no window around a page and so opens one sooner. */
const anyChromium = () => findProgram('chromium-headless-shell') ?? ordinaryChromium() ?? packagedChromium();

/** Options for Playwright and Puppeteer alike: `CHROME_PATH`, else an installed Chromium, else the packaged one. */
export function launchOptions() {
  return {
    executablePath: process.env.CHROME_PATH || anyChromium(),
    args: [
      // The sandbox can't start as root or in most containers, and only our own pages are opened.
      '--no-sandbox',
      '--disable-dev-shm-usage',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-quic',
      '--no-first-run',
      `--disable-features=${DISABLED_FEATURES}`,
    ],
  };
}
