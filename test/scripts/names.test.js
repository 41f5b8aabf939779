// One word for one thing: a reader who searches for a type finds one declaration.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { root } from '../../scripts/lib/paths.mjs';

const declaresType = (node) =>
  ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node);

/** The names at a module's top level. What it adds to a global or to another module is not its own. */
function namesIn(text) {
  const { statements } = ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest);
  return new Set(statements.filter(declaresType).flatMap(({ name }) => name?.text ?? []));
}

/** Takes `[file, text]` pairs, and gives a line for each name that more than one of them declares. */
function declaredTwice(modules) {
  const filesByName = new Map();
  for (const [file, text] of modules) {
    for (const name of namesIn(text)) filesByName.set(name, [...(filesByName.get(name) ?? []), file]);
  }
  return [...filesByName].filter(([, files]) => files.length > 1).map(([name, files]) => `${name}: ${files.join(' ')}`);
}

test('a name is found twice as a type, an interface or a class, exported or not', () => {
  const modules = Object.entries({
    'a.ts': 'export type Row = 1; interface Own {} export class Own {} declare global { interface Window {} }',
    'b.ts': 'interface Row {} export default class {} declare global { interface Window {} }',
    'c.ts': 'export default abstract class Row {}',
  });
  assert.deepEqual(declaredTwice(modules), ['Row: a.ts b.ts c.ts']);
});

test('no type, interface or class name is declared twice in src/', () => {
  const files = readdirSync(join(root, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  const modules = files.sort().map((file) => [file, readFileSync(join(root, 'src', file), 'utf8')]);
  assert.notEqual(modules.length, 0);
  assert.deepEqual(declaredTwice(modules), []);
});
