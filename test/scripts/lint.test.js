// The project's own ESLint rules.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, parse } from 'node:path';
import { after, describe, it } from 'node:test';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { root } from '../../scripts/lib/paths.mjs';
import { circles } from '../../scripts/lint/circles.mjs';
import { layers } from '../../scripts/lint/layers.mjs';
import { plainRules, TYPE_PATTERNS } from '../../scripts/lint/plain-code.mjs';
import { summary } from '../../scripts/lint/summary.mjs';

const SETUP = {
  files: ['**/*.ts'],
  languageOptions: { parser: typescript.parser },
  plugins: { project: { rules: { circles, layers, summary } } },
};

/** What the rules say about this code, as a message to a line. */
function lint(rules, code, file = join(root, 'src/model/sample.ts')) {
  const messages = new Linter({ cwd: parse(file).root }).verify(code, { ...SETUP, rules }, file);
  assert.ok(
    messages.every(({ ruleId }) => ruleId),
    messages[0]?.message,
  );
  return messages.map(({ message }) => message).join('\n');
}

const importsOf = (path) => [
  `import { a } from '${path}';`,
  `import type { A } from '${path}';`,
  `export * from '${path}';`,
  `export { a } from '${path}';`,
  `const load = () => import('${path}');`,
  `type A = import('${path}').A;`,
];

describe('circles', () => {
  const folder = mkdtempSync(join(tmpdir(), 'dynamic-form-lint-'));
  after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'near.ts'), "export const load = () => import('./far.js');");
  writeFileSync(join(folder, 'far.ts'), "import type { A } from './start.js';");
  writeFileSync(join(folder, 'loop.ts'), "import './loop.js';");
  const check = (code) => lint({ 'project/circles': 'error' }, code, join(folder, 'start.ts'));

  it('names the chain by which any kind of import leads back', () => {
    for (const code of importsOf('./near.js')) assert.match(check(code), /near\.ts → .*far\.ts → .*start\.ts/, code);
  });

  it('passes packages, missing files, and circles that are elsewhere', () => {
    assert.equal(check("import 'lit'; import './missing.js'; import './loop.js'; export const a = 1;"), '');
  });
});

describe('layers', () => {
  const rules = { 'project/layers': ['error', { model: ['definition'] }] };

  it('refuses any kind of import from a folder that is not listed', () => {
    for (const code of [...importsOf('../form/a.js'), 'import(`../form/${name}.js`);']) {
      assert.equal(lint(rules, code), 'src/model may not import from form. It may import: definition.', code);
    }
  });

  it('passes its own folder, the listed ones and packages', () => {
    assert.equal(lint(rules, "import './features/a.js'; import '../definition/a.js'; import 'lit';"), '');
  });

  it('asks for a row for a new folder', () => {
    assert.match(lint(rules, '', join(root, 'src/new/a.ts')), /src\/new has no row/);
  });
});

describe('summary', () => {
  const check = (code) => lint({ 'project/summary': 'error' }, code);

  it('asks for a comment on the module, which a shebang is not', () => {
    for (const code of ["import 'a';", "#!/usr/bin/env node\nimport 'a';"])
      assert.match(check(code), /^Start the module/);
  });

  it('asks for a comment on each export', () => {
    for (const code of ['export const a = 1;', 'export interface A {}', 'export default class A {}']) {
      assert.match(check(`/** About. */\nimport 'a';\n${code}`), /what this export promises/, code);
      assert.equal(check(`/** About. */\nimport 'a';\n/** Promise. */\n${code}`), '', code);
    }
  });

  it('asks for none on a re-export, or on a further overload', () => {
    const overloaded = '/** Promise. */ export function f(a: 1): void; export function f(a: number): void {}';
    assert.equal(check(`/** About. */ import 'a'; export { a } from 'a'; ${overloaded}`), '');
  });
});

describe('plain code', () => {
  for (const [trick, plain, message] of [
    ['const f = () => (a(), b());', 'const f = () => { a(); b(); };', /comma operator/],
    ['const a = b ? 1 : c ? 2 : 3;', 'const a = b ? 1 : 2;', /nest ternary/],
    ['a && b();', 'if (a) b();', /Expected an assignment or function call/],
    ['const f = () => (a = 1);', 'for (a = 0; a < 4; a += 2) b = a;', /statement of its own/],
    ['function f() { return void g(); }', 'void g(); const f = () => void g?.();', /only to mark a promise/],
    ['void signal.value;', 'dependOn(signal);', /call `dependOn`/],
    ["const a = 'b c'.split(' ');", "const a = text.split(' ');", /as an array/],
    ['const a = `b c`.split(/ /);', "const a = ['b', 'c'];", /as an array/],
  ]) {
    it(`refuses ${trick}`, () => {
      assert.match(lint(plainRules, trick), message);
      assert.equal(lint(plainRules, plain), '');
    });
  }

  it('refuses a pattern on the name of a type', () => {
    const check = (code) => lint({ 'no-restricted-syntax': ['error', ...TYPE_PATTERNS] }, code);
    for (const code of ['/^date/.test(type);', '/^date/.exec(spec.type);'])
      assert.match(check(code), /descriptor/, code);
    assert.equal(check("/^date/.test(name); spec.type === 'list';"), '');
  });
});
