// Splits Lucide into small alphabetical sets, so that a form with one icon fetches a few dozen and not two thousand.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from '../lib/paths.mjs';

const PER_SET = 48;
const OUT = join(root, 'src/controls/icon/generated');
const LUCIDE = join(root, 'node_modules/lucide');

/** As JSON text, a set is one node for Rollup to analyse. As a literal, it is thousands. */
const moduleOf = (data) => `export default JSON.parse(${JSON.stringify(JSON.stringify(data))});\n`;

/** Writes the sets, their index and the list of names, unless they are there for this version of Lucide. */
export function generateIcons() {
  const { version } = JSON.parse(readFileSync(join(LUCIDE, 'package.json'), 'utf8'));
  const stamp = `// Lucide ${version}, as JSON in sets of ${PER_SET}.\n`;
  const index = join(OUT, 'index.js');
  if (existsSync(index) && readFileSync(index, 'utf8').startsWith(stamp)) return;

  const { icons } = createRequire(import.meta.url)('lucide');
  const keys = new Map(Object.keys(icons).map((name) => [name.toLowerCase(), name]));
  const sorted = [...keys.keys()].sort();
  const source = readFileSync(join(LUCIDE, 'dist/esm/iconsAndAliases.mjs'), 'utf8');
  const names = [...new Set([...source.matchAll(/icons\/([\w-]+)\.mjs/g)].map(([, name]) => name))].sort();
  const rows = [];
  mkdirSync(OUT, { recursive: true });
  for (let start = 0; start < sorted.length; start += PER_SET) {
    const set = sorted.slice(start, start + PER_SET);
    const file = `icons-${start / PER_SET}.js`;
    const drawings = Object.fromEntries(set.map((key) => [key, icons[keys.get(key)]]));
    writeFileSync(join(OUT, file), moduleOf(drawings));
    rows.push(`['${set[0]}', () => import('./${file}')]`);
  }
  writeFileSync(join(OUT, 'icon-names.js'), `export default '${names.join(' ')}'.split(' ');\n`);
  writeFileSync(
    index,
    `${stamp}export const SETS = [${rows.join(',\n')}];\nexport const loadNames = () => import('./icon-names.js');\n`,
  );
}
