import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { build } from 'esbuild';
import { root } from '../../scripts/lib/paths.mjs';

const folder = mkdtempSync(join(tmpdir(), 'dynamic-form-cli-'));
after(() => rmSync(folder, { recursive: true }));
const command = join(folder, 'dist/cli.mjs');
/** lit-html's build for browsers needs a document. Only it gets Node's build, as that of yaml is CommonJS. */
const litForNode = {
  name: 'lit-for-node',
  setup(bundler) {
    bundler.onResolve({ filter: /^lit-html(\/|$)/ }, ({ path }) => ({
      path: createRequire(import.meta.url).resolve(path),
    }));
  },
};
await build({
  entryPoints: [join(root, 'src/entries/cli.ts')],
  outfile: command,
  bundle: true,
  format: 'esm',
  platform: 'neutral',
  plugins: [litForNode],
  mainFields: ['module', 'main'],
  external: ['node:*'],
});

const FILES = {
  'package.json': readFileSync(join(root, 'package.json')),
  'good.yaml':
    'fields:\n  - { name: age, type: integer, min: 18, required: true }\n  - { name: id, type: integer, readonly: true }\n',
  'warned.json': '{\r\n  "fields": [\r\n    { "name": "a", "lable": "A" }\r\n  ]\r\n}',
  'wrong.yaml': 'fields:\n  - name: a\n    type: nope\n',
  'broken.json': '{\n  "fields": [\n    { "name" "a" }]}',
  'ids.json': '{"type": "array", "items": {"type": "integer"}}',
  'late.yaml': 'fields:\n  - { name: at, type: datetime, valueFormat: utc, max: 2031-04-09 }\n',
  'one.json': '{\n  "age": 7\n}',
  'many.jsonl': Buffer.from('\ufeff{"age":20}\r\n\r\n{"age":20,"id":"x"}\r\n{"age":\r\n{"age":30}', 'utf16le'),
};
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);

function run(line, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [command, ...line.split(' ').filter(Boolean)], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });
  assert.doesNotMatch(stderr, /\n\s+at /, 'no stack trace');
  return { status, stdout, stderr };
}

describe('check', () => {
  it('exits with 0 for warnings alone, and gives their places', () => {
    assert.deepEqual(run('check good.yaml warned.json'), {
      status: 0,
      stdout: 'warned.json:3:20: warning: "lable" is not a known member, and has no effect.\n',
      stderr: '2 files: 0 errors, 1 warning\n',
    });
  });

  it('exits with 1 for an error, in a field or in the text', () => {
    const { status, stdout } = run('check wrong.yaml broken.json -', '');
    assert.equal(status, 1);
    assert.deepEqual(stdout.match(/^\S+ \w+/gm), [
      'wrong.yaml:3:5: error',
      'broken.json:3:14: error',
      '<stdin>:1:1: error',
    ]);
  });

  it('prints JSON, and takes a format', () => {
    assert.deepEqual(JSON.parse(run('check --json -', FILES['wrong.yaml']).stdout), [
      {
        file: '<stdin>',
        line: 3,
        column: 5,
        severity: 'error',
        at: '/fields/0/type',
        text: '"a": the type "nope" is not known.',
      },
    ]);
    assert.equal(run('check --format definition one.json').status, 1);
  });

  it('sends a terminal no escape code from a file', () =>
    assert.match(run('check -', '{"fields":[],"\\u001b[2J":1}').stdout, /"\\x1b\[2J"/));
});

it('converts to each target', () => {
  const output = (to) => run(`convert good.yaml --to ${to}`).stdout;
  assert.equal(JSON.parse(output('definition')).fields[0].min, 18);
  assert.equal(JSON.parse(output('json-schema')).properties.age.minimum, 18);
  assert.match(output('typescript --name Person'), /export type Person = \{\n {2}age: number;/);
  assert.match(output('sql --dialect mysql --name people'), /CREATE TABLE `people`/);
  assert.match(output('html'), /<input [^>]*name="age"/);
  assert.deepEqual(Object.values(run('convert broken.json --to sql')).slice(0, 2), [1, '']);
});

describe('validate', () => {
  it('checks one record, and points into its file', () => {
    assert.deepEqual(run('validate good.yaml one.json'), {
      status: 1,
      stdout: 'one.json:2:3: error: /age: Enter 18 or more.\n',
      stderr: '1 record: 0 valid, 1 invalid\n',
    });
    assert.equal(run('validate good.yaml -', 'age: 18').status, 0);
  });

  it('checks JSON Lines, by name or by shape, and goes on after a broken line', () => {
    for (const { status, stdout, stderr } of [
      run('validate good.yaml many.jsonl'),
      run('validate good.yaml -', FILES['many.jsonl']),
    ]) {
      assert.deepEqual(
        [status, stdout.match(/:\d+:1: error: \S+/g), stderr],
        [1, [':3:1: error: /id:', ':4:1: error: The'], '4 records: 2 valid, 2 invalid\n'],
      );
    }
    assert.equal(JSON.parse(run('validate good.yaml - --lines --json', '{"age":1}').stdout).messages[0].code, 'min');
  });

  it('checks each record of an array, unless the form takes an array', () => {
    assert.deepEqual(run('validate good.yaml -', '[\n  {"age": 20},\n  {"age": 7}\n]'), {
      status: 1,
      stdout: '<stdin>:3:4: error: /1/age: Enter 18 or more.\n',
      stderr: '2 records: 1 valid, 1 invalid\n',
    });
    assert.match(run('validate ids.json -', '[1, 2]').stderr, /^1 record: 1 valid/);
  });

  it('reads instants in the time zone that it is given', () => {
    const inZone = (zone) => run(`validate late.yaml - --time-zone ${zone}`, '{"at": "2031-04-09T23:00:00Z"}').status;
    assert.deepEqual(['UTC', 'Asia/Tokyo', 'Nowhere'].map(inZone), [0, 1, 2]);
  });

  it('names CSV as the cause', () => {
    assert.match(run('validate good.yaml -', 'age;id\r\n20;1\r\n').stdout, /error: This is CSV/);
  });

  it('judges a long number as a number, and says that it is long', () => {
    const { status, stdout } = run('validate ids.json -', '[9007199254740993]');
    assert.equal(status, 0);
    assert.match(stdout, /warning: \/0: 9007199254740993 has more digits/);
  });

  it('names a broken line once, with its column', () => {
    assert.match(
      run('validate good.yaml - --lines', '{"age":20}\n{"age" 1}').stdout,
      /^<stdin>:2:1: error: The record (?!.*line).* at column 8\b/,
    );
  });

  it('shows a terminal the count as it goes, and leaves only the last', async (t) => {
    // Both streams go to one screen.
    const terminal =
      'data:text/javascript,process.stderr.isTTY = true; process.stderr.write = (text) => process.stdout.write(text)';
    const child = spawn(process.execPath, ['--import', terminal, command, 'validate', 'good.yaml', '-', '--lines'], {
      cwd: folder,
      env: { ...process.env, TERM: 'xterm' },
    });
    t.after(() => child.kill());
    let written = '';
    let sent = 0;
    child.stdout.setEncoding('utf8').on('data', (text) => {
      written += text;
    });
    const feeding = setInterval(() => {
      sent++;
      child.stdin.write('{"age":20}\n');
    }, 10);
    t.after(() => clearInterval(feeding));
    while (written.split('records:').length <= 2) await once(child.stdout, 'data');
    clearInterval(feeding);
    child.stdin.end('{"age":1}\n');
    await once(child, 'close');
    const screen = written.split('\n').map((line) => line.split('\r\x1b[K').at(-1));
    assert.deepEqual(screen, [
      `<stdin>:${sent + 1}:1: error: /age: Enter 18 or more.`,
      `${sent + 1} records: ${sent} valid, 1 invalid`,
      '',
    ]);
  });
});

it('exits with 2 for a wrong call, and says why', () => {
  const calls = {
    '': /Usage/,
    frob: /can't be "frob"/,
    check: /check FILE/,
    'check --nope a': /--nope/,
    'check gone.json': /no such file/,
    'check dist': /folder/,
    'check good.yaml --to sql': /no option --to/,
    'convert good.yaml': /--to is missing/,
    'check --format xml good.yaml': /can't be "xml"/,
    'validate - -': /one file only/,
    'serve good.yaml --port x': /--port/,
  };
  for (const [line, cause] of Object.entries(calls)) {
    const { status, stderr } = run(line);
    assert.equal(status, 2, line);
    assert.match(stderr, cause);
  }
});

it('has --help and --version', () => {
  assert.match(run('--help').stdout, /^Usage/);
  assert.equal(run('--version').stdout.trim(), JSON.parse(FILES['package.json']).version);
});

it('runs the commands of its manual', () => {
  const manual = readFileSync(join(root, 'docs/command.md'), 'utf8');
  writeFileSync(join(folder, 'form.yaml'), /```yaml\n([^]*?)```/.exec(manual)[1]);
  writeFileSync(join(folder, 'records.jsonl'), /```jsonl\n([^]*?)```/.exec(manual)[1]);
  const examples = [...manual.matchAll(/^\$ npx dynamic-form (.*)\n((?:[^$`].*\n)*)/gm)];
  assert.ok(examples.length > 2);
  for (const [, line, shown] of examples) assert.equal(Object.values(run(line)).slice(1).join(''), shown);
});
