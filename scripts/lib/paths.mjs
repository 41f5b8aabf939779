// Where the project and its build are.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = resolve(fileURLToPath(new URL('../..', import.meta.url)));

/** Where the bundle is written and read. `DIST` lets several builds exist side by side. */
export const dist = resolve(root, process.env.DIST || 'dist');
