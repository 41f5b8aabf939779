// Runs Node, npm and the build from a script, and waits for them.
import { spawnSync } from 'node:child_process';
import { root } from './paths.mjs';

/** Runs Node on the same terminal, from the project's root, and tells whether it succeeded. */
export function node(args, options) {
  return spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit', ...options }).status === 0;
}

/** The same for npm, which on Windows is a batch file and needs a shell. */
export function npm(args, options) {
  return (
    spawnSync('npm', args, { cwd: root, stdio: 'inherit', shell: process.platform === 'win32', ...options }).status ===
    0
  );
}

/** Node's arguments for a build that is to be run, and so needs no declarations. */
export const BUILD = ['scripts/build.mjs', '--no-types'];

/** Makes that build unless it is up to date, and tells whether it is there. */
export const build = () => node(BUILD);
