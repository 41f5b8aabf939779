// Writes the playground to site/, as static files.
import { join } from 'node:path';
import { install } from './lib/install.mjs';
import { root } from './lib/paths.mjs';
import { build } from './lib/run.mjs';

if (!install() || !build()) process.exit(1);

try {
  await (await import('../demo/playground/build.mjs')).buildSite(join(root, 'site'));
  console.log('The playground is in site/. Any static host can serve it, under any path.');
} catch (error) {
  console.error(`The site was not built: ${error.message}`);
  process.exitCode = 1;
}
