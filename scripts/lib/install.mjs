// Runs before anything is installed, so it may import only Node's own modules.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.mjs';
import { npm } from './run.mjs';

const readJson = (...path) => (existsSync(join(...path)) ? JSON.parse(readFileSync(join(...path), 'utf8')) : undefined);

/** Compares versions, not file times, which every checkout changes. */
function isInstalled(folder) {
  const locked = readJson(folder, 'package-lock.json')?.packages;
  if (!locked) return false;
  const { dependencies, devDependencies } = readJson(folder, 'package.json');
  return (
    Object.keys({ ...dependencies, ...devDependencies }).every((name) => `node_modules/${name}` in locked) &&
    Object.entries(locked).every(
      ([path, { version, optional }]) =>
        !path || optional || readJson(folder, path, 'package.json')?.version === version,
    )
  );
}

/** Installs a folder's packages unless they match its lock file already. Tells whether they are there. */
export function install(folder = root, options) {
  if (isInstalled(folder)) return true;
  console.error('Installing dependencies…');
  // `npm ci` empties node_modules first, which would break anything that is running from it.
  const fresh = existsSync(join(folder, 'package-lock.json')) && !existsSync(join(folder, 'node_modules'));
  return npm([fresh ? 'ci' : 'install', '--include=dev', '--no-audit', '--no-fund'], { cwd: folder, ...options });
}
