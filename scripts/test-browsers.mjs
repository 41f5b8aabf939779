// Runs the browser tests, or those in the given files and folders, in Firefox and WebKit, or in the one that is named.
import { BROWSERS } from './browsers/programs.mjs';
import { install } from './lib/install.mjs';
import { node } from './lib/run.mjs';
import { findTests } from './test/files.mjs';

const RUNNER = ['node_modules/@web/test-runner/dist/bin.js', '--config', 'scripts/browsers/config.mjs'];
const isBrowser = (word) => Object.hasOwn(BROWSERS, word);

function run(words) {
  const names = words.some(isBrowser) ? words.filter(isBrowser) : Object.keys(BROWSERS);
  const targets = words.filter((word) => !isBrowser(word));
  const files = findTests(targets.length > 0 ? targets : undefined).browser;
  if (files.length === 0) {
    throw new Error(`No browser test is at ${targets.join(', ')}. Tests for Node and e2e tests run with npm test.`);
  }
  const missing = names.filter((name) => !BROWSERS[name].isInstalled());
  if (missing.length > 0) {
    const packages = missing.map((name) => BROWSERS[name].packages).join(' ');
    throw new Error(`Not installed: ${missing.join(', ')}. On Debian:\n  sudo apt-get install ${packages}`);
  }
  if (!install()) throw new Error('The dependencies could not be installed.');
  const failed = names.filter((name) => !node([...RUNNER, ...files], { env: { ...process.env, TEST_BROWSER: name } }));
  if (failed.length > 0) throw new Error(`Failed in ${failed.join(' and ')}.`);
  console.log(`Passed in ${names.join(' and ')}.`);
}

try {
  run(process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
