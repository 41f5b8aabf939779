// What only real TypeScript shows: the compiler's checks, the decorators as two compilers emit them, and the manual's
// examples.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { root } from '../../scripts/lib/paths.mjs';
import * as binder from '../../src/entries/binder.ts';

const PACKAGE = 'dynamic-form-element/binder';
const ENTRY = join(root, 'src/entries/binder.ts');
const folder = mkdtempSync(join(tmpdir(), 'binder-'));
after(() => rmSync(folder, { recursive: true }));

const NAMES = [...Object.keys(binder), 'type Page', 'type Paginator', 'type FormLink'];
const IMPORTS = `import { ${NAMES.join(', ')} } from '${PACKAGE}';`;
const SHARED = `
  enum Kind { Loose, Bagged }
  class Sizes { getItems() { return [{ value: 1, label: 'One' }]; } }
  class Row { @output('text') name!: string; }
  class Ask { @input('integer') n!: number; }
  @inputComponent({ name: 'point' }) class Point { x = 0; }`;
const field = (text) => `class Sample { ${text} }`;
const SKIPS = 'postOnLoad: true, postOnLoadValidation: false';
const formClass = (options, body) => `@form({ ${options} }) class Sample { ${body} }`;

/** Each is right, and then the same with one mistake. */
const PAIRS = [
  [field(`@input('number') a!: number;`), field(`@input('number') a!: string;`)],
  [field(`@input('integer') a!: number;`), field(`@input('intger') a!: number;`)],
  [field(`@input('number?') a?: number;`), field(`@input('number?') a!: number;`)],
  [field(`@input('number', { min: 1 }) a!: number;`), field(`@input('number', { required: false }) a?: number;`)],
  [field(`@input('text', { required: true }) a!: string;`), field(`@input('text') a!: string;`)],
  [
    field(`@input('text', { label: 'A', hidden: true }) a?: string;`),
    field(`@input('text', { label: 'A', hiden: true }) a?: string;`),
  ],
  [field(`@input('datetime') a!: Date;`), field(`@input('date') a!: Date;`)],
  [field(`@input('paginator') a!: Paginator;`), field(`@input('paginator') static a: Paginator;`)],
  [field(`@input('dropdown', { source: Kind }) a?: Kind;`), field(`@input('dropdown', { source: Kind }) a?: string;`)],
  [
    field(`@input('dropdown', { source: ['S', 'M'] }) a?: 'S' | 'M';`),
    field(`@input('dropdown', { source: ['S', 'M'] }) a?: 'S';`),
  ],
  [field(`@input('dropdown', { source: Sizes }) a?: number;`), field(`@input('dropdown') a?: number;`)],
  [
    field(`@input('multiselect', { source: 'x', subtype: 'integer' }) a?: number[];`),
    field(`@input('multiselect', { source: 'x' }) a?: number[];`),
  ],
  [field(`@input(Point) a?: Point;`), field(`@input(Point) a?: Row;`)],
  [field(`@output('text') get a() { return 'x'; }`), field(`@output('number') get a() { return 'x'; }`)],
  [field(`@output([Row]) a!: Row[];`), field(`@output([Row]) a!: Row;`)],
  [field(`@output(['formlink']) a?: FormLink[] | null;`), field(`@output(['number']) a!: string[];`)],
  [
    field(`@output('paginated-data', { rows: Row, paginator: 'p' }) a!: Page<Row>;`),
    field(`@output('paginated-data', { rows: Row, paginator: 'p' }) a!: Page<Ask>;`),
  ],
  [field(`@intProperty('min', 1) @bindToOutput('b') a = 1;`), field(`@intProperty('min', '1') a = 1;`)],
  [`@reloadAfterAction('x') class Sample {}`, `@bindToOutput('x') class Sample {}`],
  [
    `declare module '${PACKAGE}' { interface InputTypes { colour: string } } ${field(`@input('colour') a?: string;`)}`,
    field(`@input('colour') a?: number;`),
  ],
  [formClass('request: Ask', 'handle({ n }: Ask) {}'), formClass('request: Ask', 'handle({ name }: Row) {}')],
  [
    formClass('response: Row', `async handle() { return { name: 'x' }; }`),
    formClass('response: Row', 'async handle() { return { name: 1 }; }'),
  ],
  [formClass('response: Row', `handle() { return redirect('x'); }`), formClass('response: Row', 'handle() {}')],
  [formClass(`label: 'A'`, 'handle() {}'), formClass(`label: 'A'`, 'run() {}')],
  [
    formClass(`request: Ask, ${SKIPS}`, 'handle(_: Partial<Ask>) {}'),
    formClass(`request: Ask, ${SKIPS}`, 'handle(_: Ask) {}'),
  ],
  [
    formClass('request: Ask, postOnLoadValidation: false', 'handle(_: Ask) {}'),
    formClass('request: Ask, postOnLoad: true, postOnLoadValidation: Date.now() > 0', 'handle(_: Ask) {}'),
  ],
  [
    formClass('request: Ask', 'load(_: Partial<Ask>) { return { n: 1 }; } handle() {}'),
    formClass('request: Ask', 'load(_: Ask) { return { n: 1 }; } handle() {}'),
  ],
];

const manual = readFileSync(join(root, 'docs/binder.md'), 'utf8');
const examples = [...manual.matchAll(/^```(ts|js node)\n([^]*?)^```/gm)].map(([, kind, text]) => ({ kind, text }));

function write(name, text) {
  const file = join(folder, name);
  writeFileSync(file, text);
  return file;
}

const samples = PAIRS.map((pair, index) =>
  pair.map((text, side) => write(`${index}-${side}.mts`, `${IMPORTS}${SHARED}\n${text}`)),
);
const typedExamples = examples
  .filter(({ kind }) => kind === 'ts')
  .map(({ text }, index) => write(`example-${index}.mts`, text));
const OPTIONS = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
const program = ts.createProgram([...samples.flat(), ...typedExamples], {
  ...OPTIONS,
  strict: true,
  skipLibCheck: true,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  paths: { [PACKAGE]: [ENTRY] },
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
});

function errorsIn(path) {
  const file = program.getSourceFile(path);
  return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, '\n'),
  );
}

for (const [index, [, wrong]] of PAIRS.entries()) {
  test(`tsc refuses ${wrong}`, () => {
    assert.deepEqual(errorsIn(samples[index][0]), []);
    assert.notDeepEqual(errorsIn(samples[index][1]), []);
  });
}

test('the manual’s examples have no type errors', () => assert.deepEqual(typedExamples.flatMap(errorsIn), []));

const COMPILERS = {
  tsc: (text) => ts.transpileModule(text, { compilerOptions: OPTIONS }).outputText,
  esbuild: (text) => transformSync(text, { loader: 'ts', target: 'es2022' }).code,
};

const post = (register, id, values) =>
  binder
    .createHandler(register)(
      new Request(`http://localhost/api/forms/${id}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(values),
      }),
    )
    .then((response) => response.json());

for (const [name, compile] of Object.entries(COMPILERS)) {
  let count = 0;
  const load = (text) =>
    import(
      pathToFileURL(write(`${name}-${count++}.mjs`, compile(text).replace(PACKAGE, pathToFileURL(ENTRY).href))).href
    );

  test(`${name}: decorators keep their order, their class and their inheritance`, async () => {
    const { Base, Child, Named } = await load(`${IMPORTS}
      export class Base {
        @input('text') @customProperty('tips', 1, { array: true }) @customProperty('tips', 2, { array: true })
        a?: string;
        @notField() b = 0;
      }
      export class Child extends Base { @input('integer') c!: number; }
      @form() export class Named { static self = Named; handle() {} }`);
    const made = new binder.MetadataBinder();
    const summary = (type) => made.inputs.getFields(type).map(({ id, customProperties }) => [id, customProperties]);
    assert.deepEqual(summary(Child), [
      ['a', { tips: [1, 2] }],
      ['c', null],
    ]);
    assert.deepEqual(summary(Base), [['a', { tips: [1, 2] }]]);
    assert.equal(made.getFormId(Named), 'Named');
  });

  test(`${name}: the manual’s examples do what it says`, async (t) => {
    assert.equal(examples.length, 4);
    const [{ server }, shelves, { fields }, plain] = await Promise.all(examples.map(({ text }) => load(text)));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    t.after(() => server.close().closeAllConnections());
    const quote = await fetch(`http://127.0.0.1:${server.address().port}/api/form/run`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify([{ form: 'postage', inputFieldValues: { weight: 1.5, speed: { value: 'Express' } } }]),
    });
    assert.equal((await quote.json())[0].data.postage, 18);
    assert.equal(
      (await post(shelves.register, 'shelf', { id: 1, name: 'Cocoa', Operation: 'Post' })).message,
      'Renamed.',
    );
    assert.equal((await post(shelves.register, 'shelf', { id: 1 })).name, 'Cocoa');
    assert.deepEqual([fields[0].type, fields[0].customProperties], ['gauge', { min: 10, max: 100 }]);
    assert.equal((await post(plain.register, 'Greet', { name: 'world' })).greeting, 'Hello, world');
  });
}
