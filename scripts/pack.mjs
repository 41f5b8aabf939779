// Builds dist/ for `npm pack` and `npm publish` (prepack), and for a project that installs this one from a git URL
// (prepare).
import { realpathSync } from 'node:fs';
import { install } from './lib/install.mjs';
import { root } from './lib/paths.mjs';
import { node } from './lib/run.mjs';

const { npm_lifecycle_event: event, npm_config_local_prefix: project } = process.env;

// npm also runs `prepare` after installing this project's own packages, and after `prepack`. Neither needs a build.
if (event === 'prepare' && project && realpathSync(project) === realpathSync(root)) process.exit();

// Standard output is npm's, for the tarball's name.
const options = { stdio: ['ignore', 2, 2], env: { ...process.env, DIST: '' } };
process.exitCode = install(root, options) && node(['scripts/build.mjs'], options) ? 0 : 1;
