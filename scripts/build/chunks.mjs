// Names the folder of the chunks, and decides which modules share one.
import { basename, dirname, join } from 'node:path';
import { root } from '../lib/paths.mjs';
import { fingerprintInputs } from './record.mjs';

/** A name that changes with the source. Ask for it once the generated source has been written. */
export const chunkFolder = () => `chunks-${fingerprintInputs().slice(0, 8)}`;

/** Many folders have a file of these names, so a chunk is called after its folder: `duration.js`, `jet-read.js`. */
export function chunkName({ name, moduleIds }) {
  if (!['control', 'read', 'rules'].includes(name)) return name;
  const folder = basename(dirname(moduleIds.findLast((id) => basename(id) === `${name}.ts`) ?? moduleIds.at(-1)));
  return name === 'control' ? folder : `${folder}-${name}`;
}

/** By module, the name of the chunk that holds it. */
function findOwners(roots, getModuleInfo) {
  const owners = new Map();
  for (const [name, files] of Object.entries(roots)) {
    const modules = new Set(files.map((file) => join(root, file)));
    for (const module of modules) {
      if (owners.has(module)) continue;
      owners.set(module, name);
      for (const imported of getModuleInfo(module).importedIds) modules.add(imported);
    }
  }
  return owners;
}

/**
 * Keeps all that some modules import in one chunk, where Rollup would split off each part that another chunk shares.
 * `roots` lists those modules by the chunk's name; an earlier chunk takes what two of them import.
 */
export function wholeChunks(roots) {
  let owners;
  return (id, { getModuleInfo }) => {
    owners ??= findOwners(roots, getModuleInfo);
    return owners.get(id);
  };
}
