// Builds, and runs the benchmark of how costs grow with size.
import { install } from './lib/install.mjs';
import { build, node } from './lib/run.mjs';

if (!install() || !build()) process.exit(1);

process.exitCode = node(['bench/ratios.mjs', ...process.argv.slice(2)]) ? 0 : 1;
