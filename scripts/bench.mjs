// Installs the peers, builds, and runs the benchmark that compares with them.
import { join } from 'node:path';
import { launchOptions } from './lib/chromium.mjs';
import { install } from './lib/install.mjs';
import { dist, root } from './lib/paths.mjs';
import { build, node } from './lib/run.mjs';

if (!install() || !install(join(root, 'bench')) || !build()) process.exit(1);

const env = { ...process.env, CHROME_PATH: launchOptions().executablePath };
process.exitCode = node(['bench/run.mjs', '--dist', dist, ...process.argv.slice(2)], { env }) ? 0 : 1;
