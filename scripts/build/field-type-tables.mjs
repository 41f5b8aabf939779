// Writes src/field-types/tables/, which lists each part of every type's folder.
// One table of everything would make a page fetch the SQL columns, and a server bundle the controls.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/paths.mjs';

const FOLDER = join(root, 'src/field-types');

/**
 * By the name of its file in a type's folder: what a part is, and the brackets in which its default exports are joined.
 */
const PARTS = {
  type: { about: 'The descriptor of every built-in type', brackets: '[]' },
  element: { about: 'Where the element of each built-in type comes from', brackets: '{}' },
  served: { about: 'The HTML that a server draws for the types that need their own', brackets: '{}' },
  storage: { about: 'The JSON Schema and the SQL column of the types that need their own', brackets: '{}' },
  design: { about: 'What the designer offers for each built-in type', brackets: '{}' },
};

const camelCase = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

function tableOf(part, { about, brackets: [open, close] }) {
  const folders = readdirSync(FOLDER).filter((folder) => folder !== 'tables');
  const owners = folders.filter((folder) => existsSync(join(FOLDER, folder, `${part}.ts`))).sort();
  return [
    `/** ${about}. Written by \`npm run generate\`, and by every build. */`,
    ...owners.map((folder) => `import ${camelCase(folder)}Part from '../${folder}/${part}.js';`),
    '',
    `export default ${open}`,
    ...owners.map((folder) => `  ...${camelCase(folder)}Part,`),
    `${close};`,
    '',
  ].join('\n');
}

/** The text that each table should have, by its path from the project's root. */
export const fieldTypeTables = () =>
  Object.entries(PARTS).map(([part, about]) => [`src/field-types/tables/${part}.ts`, tableOf(part, about)]);

/** Brings the tables up to date, and leaves alone those that are. */
export function writeFieldTypeTables() {
  for (const [path, text] of fieldTypeTables()) {
    const file = join(root, path);
    if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
  }
}
