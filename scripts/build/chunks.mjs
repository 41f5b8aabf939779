import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/paths.mjs';

function hashOfSources() {
  const hash = createHash('sha256');
  const files = ['src', 'scripts/build'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((file) => /\.(ts|css|mjs)$/.test(file))
      .map((file) => join(folder, file)),
  );
  for (const file of ['package-lock.json', 'rollup.config.mjs', ...files.sort()])
    hash.update(readFileSync(join(root, file)));
  return hash
    .digest('base64url')
    .slice(0, 8)
    .toLowerCase()
    .replace(/[^a-z\d]/g, 'x');
}

export const chunkFolder = `chunks-${hashOfSources()}`;

/**
 * Keeps all that some modules import in one chunk, where Rollup would split off each part that another chunk shares.
 * `roots` lists those modules by the chunk's name; an earlier chunk takes what two of them import.
 */
export function wholeChunks(roots) {
  const owners = new Map();
  return (id, { getModuleInfo }) => {
    for (const [name, files] of owners.size ? [] : Object.entries(roots)) {
      const modules = new Set(files.map((file) => join(root, file)));
      for (const module of modules) {
        if (owners.has(module)) continue;
        owners.set(module, name);
        for (const imported of getModuleInfo(module).importedIds) modules.add(imported);
      }
    }
    return owners.get(id);
  };
}
