import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { circles } from './scripts/lint/circles.mjs';
import { layers } from './scripts/lint/layers.mjs';
import { plainRules, TRICKS, TYPE_PATTERNS } from './scripts/lint/plain-code.mjs';
import { summary } from './scripts/lint/summary.mjs';

/** The folders of `src/`, lowest first, each with those that it may import. `src/entries` may import anything. */
const BASE = ['definition', 'i18n', 'model'];
const WITHOUT_DOM = [...BASE, 'view', 'field-types', 'formats'];
const IN_A_PAGE = [...WITHOUT_DOM, 'controls', 'layout'];
const LAYERS = {
  definition: [],
  i18n: [],
  model: ['definition'],
  view: BASE,
  controls: [...BASE, 'view'],
  layout: [...BASE, 'view', 'controls'],
  'field-types': [...BASE, 'view', 'controls', 'layout'],
  formats: ['definition', 'model', 'field-types'],
  form: IN_A_PAGE,
  uimf: [...IN_A_PAGE, 'form'],
  designer: [...IN_A_PAGE, 'form'],
  server: WITHOUT_DOM,
  binder: [...WITHOUT_DOM, 'server'],
  cli: [...WITHOUT_DOM, 'server', 'binder'],
};

const NO_NODE = { regex: '^node:', message: 'Only src/cli may depend on Node.' };
const NO_LIT = { regex: '^(lit|lit-html|lit-element|@lit)(/|$)', message: 'This folder runs without a DOM.' };
const NO_ELEMENTS = {
  regex: '^(lit|lit-element|@lit)(/|$)',
  message: 'A server runs this file too. For templates, import lit-html.',
};
const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  globalIgnores(['dist', 'site', 'bench/.cache', 'demo/*/dist', 'demo/*/.angular', 'src/controls/icon/generated/*.js']),
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  {
    rules: {
      ...plainRules,
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['**/*.ts'],
    rules: {
      '@typescript-eslint/no-explicit-any': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // Tests, scripts and examples mix Node code with functions that they send to a page.
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.nodeBuiltin, ...globals.browser } },
    rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  {
    files: ['test/**/*.js'],
    languageOptions: { globals: globals.mocha },
    // Chai's assertions, such as `.to.be.true`, are expressions.
    rules: { 'no-unused-expressions': 'off' },
  },
  {
    files: ['src/*/**/*.ts'],
    ignores: ['src/entries/**'],
    // `no-implied-eval` only sees calls of globals that are declared.
    languageOptions: { globals: globals.browser },
    plugins: { project: { rules: { circles, layers, summary } } },
    rules: {
      'project/layers': ['error', LAYERS],
      'project/circles': 'error',
      'project/summary': 'error',
      ...restrict(NO_NODE),
    },
  },
  { files: [`src/{${BASE},formats,binder}/**/*.ts`], rules: restrict(NO_NODE, NO_LIT) },
  {
    // Elsewhere, `type` is often a foreign format's word or a media type.
    files: [
      'src/{definition,model,view,controls,layout,field-types,form,designer}/**/*.ts',
      'src/server/{check,export,html}/*.ts',
    ],
    rules: { 'no-restricted-syntax': ['error', ...TRICKS, ...TYPE_PATTERNS] },
  },
  // The benchmark's workload and the peers' adapters stay as they were when first measured.
  {
    files: ['bench/engines/**', 'bench/workload.mjs'],
    rules: Object.fromEntries(Object.keys(plainRules).map((rule) => [rule, 'off'])),
  },
  // A form, its fields and its cells are one graph of objects, so their types name each other.
  { files: ['src/model/**/*.ts'], rules: { 'project/circles': 'off' } },
  // A descriptor is data, which the comment on its module explains. So are the catalogues.
  { files: ['src/field-types/*/type.ts', 'src/i18n/{en,languages}/*.ts'], rules: { 'project/summary': 'off' } },
  {
    files: ['src/{view,server}/**/*.ts', 'src/field-types/*/{type,served,storage}.ts'],
    rules: restrict(NO_NODE, NO_ELEMENTS),
  },
  { files: ['src/cli/**/*.ts'], rules: restrict(NO_LIT) },
);
