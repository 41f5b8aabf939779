// Installs, builds and serves the demo, on the port that `PORT` names or else 8080.
import { install } from './lib/install.mjs';
import { build } from './lib/run.mjs';

const port = Number(process.env.PORT || 8080);
if (!Number.isInteger(port) || port < 0 || port > 65535) {
  console.error(`PORT must be a number from 0 to 65535, not "${process.env.PORT}".`);
  process.exit(1);
}
if (!install()) process.exit(1);
console.log('Building…');
if (!build()) process.exit(1);

await (await import('../demo/playground/build.mjs')).buildPlayground();

const { startDemo } = await import('../demo/server.mjs');
const { url } = await startDemo({ port });
console.log(`The demo is at ${url}/`);
