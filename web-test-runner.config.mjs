import { join } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { cssModule } from './scripts/build/css.mjs';
import { generateIcons } from './scripts/build/icons.mjs';
import { launchOptions } from './scripts/lib/chromium.mjs';
import { serve } from './scripts/lib/http.mjs';
import { root } from './scripts/lib/paths.mjs';
import { tallyReporter } from './scripts/test/browser-reporter.mjs';
import { findTests } from './scripts/test/files.mjs';
import { writeFieldTypeTables } from './scripts/build/field-type-tables.mjs';

/** The runner's own search starts at 8000, so two runs that start together can pick the same port. */
async function freePort() {
  const server = await serve(() => {});
  await server.close();
  return server.port;
}

const isStyles = ({ path }) => path.startsWith('/src/') && path.endsWith('.css');
const cssPlugin = () => ({
  name: 'css',
  resolveMimeType: (context) => (isStyles(context) ? 'js' : undefined),
  transform: (context) => (isStyles(context) ? cssModule(context.body, context.path) : undefined),
});

/** Tests are JavaScript, and the esbuild plugin looks for the `.ts` behind a `.js` only in imports made by TypeScript. */
const sourcePlugin = () => ({
  name: 'source',
  resolveImport: ({ source }) => (/^(\.\.\/)+src\/.*\.js$/.test(source) ? source.replace(/\.js$/, '.ts') : undefined),
});

generateIcons();
writeFieldTypeTables();

const { executablePath, args } = launchOptions();

export default {
  rootDir: root,
  files: findTests().browser,
  hostname: '127.0.0.1',
  port: await freePort(),
  nodeResolve: { browser: true },
  // Real keys and pointer events go to the one page that has the focus.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: { executablePath, args: [...args, '--lang=en-US'], timeout: 120_000 } })],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000 } },
  plugins: [
    sourcePlugin(),
    cssPlugin(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: join(root, 'tsconfig.json') }),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
  ],
  filterBrowserLogs: ({ args: [first] }) => !(typeof first === 'string' && first.startsWith('Lit is in dev mode')),
  reporters: [defaultReporter({ reportTestProgress: false }), tallyReporter()],
};
