// An ESLint rule against imports that lead back to the file that makes them, lazy ones and those of types included.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';
import { root } from '../lib/paths.mjs';

const resolveImport = (from, specifier) => resolve(dirname(from), specifier.replace(/\.js$/, '.ts'));

/** By file, with the time of its last change, as an editor keeps the linter running. */
const known = new Map();

function importsOf(file) {
  if (!file.endsWith('.ts') || !existsSync(file)) return [];
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const specifiers = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
    const imports = specifiers.filter((name) => name.startsWith('.')).map((name) => resolveImport(file, name));
    known.set(file, { mtimeMs, imports });
  }
  return known.get(file).imports;
}

/** The shortest chain of imports from one file to another, if there is one. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
}

export const circles = {
  meta: { type: 'problem', schema: [], messages: { circle: 'This import leads back here: {{chain}}.' } },
  create(context) {
    function check({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const chain = chainBetween(resolveImport(context.filename, source.value), context.filename);
      if (!chain) return;
      const data = { chain: chain.map((file) => relative(root, file)).join(' → ') };
      context.report({ node: source, messageId: 'circle', data });
    }
    return { 'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType': check };
  },
};
