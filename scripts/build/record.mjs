// Remembers what the last build was made from, so that the same build is not made twice.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { dist, root } from '../lib/paths.mjs';

/** All that a build reads. The lock file stands for the packages. */
const INPUTS = [
  'src',
  'scripts/build',
  'scripts/build.mjs',
  'scripts/lib',
  'rollup.config.mjs',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.types.json',
].map((path) => join(root, path));

// Outside the build's own folder, so that it is not published. `DIST` gives a build its own record.
const name = createHash('sha256')
  .update(`${root} ${process.env.DIST ?? ''}`)
  .digest('hex');
const RECORD = join(root, 'node_modules/.cache/build', `${name}.json`);

function filesAt(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((child) => filesAt(join(path, child)));
}

/** Changes when any file at these paths is added, removed, renamed or edited. Times don't count. */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesAt)) {
    const content = readFileSync(file);
    hash.update(`${relative(root, file)} ${content.length}\n`).update(content);
  }
  return hash.digest('hex');
}

export const fingerprintInputs = () => fingerprint(INPUTS);

/** The last build as `{ hasTypes }`, if it was made from these inputs and nothing has touched its files since. */
export function currentBuild(inputs) {
  if (!existsSync(RECORD)) return undefined;
  const record = JSON.parse(readFileSync(RECORD, 'utf8'));
  return record.inputs === inputs && record.output === fingerprint([dist]) ? record : undefined;
}

/** Notes that the files in the build's folder have just been made from these inputs. */
export function recordBuild(inputs, { hasTypes }) {
  mkdirSync(dirname(RECORD), { recursive: true });
  writeFileSync(RECORD, JSON.stringify({ inputs, output: fingerprint([dist]), hasTypes }));
}
