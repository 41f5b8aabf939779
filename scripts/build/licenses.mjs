// Gathers the licences of the bundled packages.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const DIVIDER = `\n\n${'-'.repeat(80)}\n\n`;

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** The licences of the packages bundled into these chunks, whose own comments the minifier drops. */
export function licenses(chunks) {
  const folders = chunks.flatMap(({ moduleIds = [] }) =>
    moduleIds.flatMap((id) => id.match(PACKAGE_FOLDER)?.[0] ?? []),
  );
  const notices = [...new Set(folders)].sort().map(notice);
  return `${notices.join(DIVIDER)}\n`;
}
