/** Reads the command line, refuses a wrong call, and runs the command that it names. */
import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { causeOf } from '../definition/diagnostics.js';
import { allFormats } from '../formats/foreign.js';
import { zoneNamed } from '../server/check/time-zone.js';
import { DIALECTS, type Dialect } from '../server/export/sql.js';
import { check } from './check.js';
import { convert } from './convert.js';
import { printable, write } from './output.js';
import { serve } from './serve.js';
import { lineOf, SourceFile } from './source-file.js';
import { EXIT, HELP, STDIN, TARGETS, UsageError } from './usage.js';
import { validate } from './validate.js';

const TEXT = { type: 'string' } as const;
const FLAG = { type: 'boolean' } as const;
const OPTIONS = {
  format: TEXT,
  context: TEXT,
  lang: TEXT,
  'time-zone': TEXT,
  to: TEXT,
  dialect: TEXT,
  name: TEXT,
  port: TEXT,
  json: FLAG,
  lines: FLAG,
  help: { ...FLAG, short: 'h' },
  version: { ...FLAG, short: 'v' },
};

type ParsedArguments = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;
type OptionValues = ParsedArguments['values'];

/** The options that every command takes. */
const COMMON_OPTIONS = ['help', 'version', 'format', 'context', 'lang', 'time-zone'];
const HIGHEST_PORT = 65_535;

/** The files that each command takes, as the help names them, and its own options. */
const COMMANDS = new Map([
  ['check', { files: ['FILE...'], options: ['json'] }],
  ['convert', { files: ['FILE'], options: ['to', 'dialect', 'name'] }],
  ['validate', { files: ['FILE', 'DATA'], options: ['json', 'lines'] }],
  ['serve', { files: ['FILE'], options: ['port'] }],
]);

function expectOneOf(what: string, given: string | undefined, known: readonly string[]): asserts given is string {
  if (given !== undefined && known.includes(given)) return;
  const fault = given === undefined ? `${what} is missing` : `${what} can't be "${given}"`;
  throw new UsageError(`${fault}. Expected one of: ${known.join(', ')}.`);
}

function expectTimeZone(name: string): void {
  try {
    zoneNamed(name);
  } catch {
    throw new UsageError(`--time-zone takes the IANA name of a time zone, such as Europe/Oslo, not "${name}".`);
  }
}

/** Throws a `UsageError` unless the command exists, and takes these files and options. */
function checkCall(command: string | undefined, files: string[], values: OptionValues): void {
  expectOneOf('The command', command, [...COMMANDS.keys()]);
  const takes = COMMANDS.get(command)!;
  const stray = Object.keys(values).find((name) => !COMMON_OPTIONS.includes(name) && !takes.options.includes(name));
  if (stray) throw new UsageError(`${command} has no option --${stray}.`);

  const hasItsFiles = command === 'check' ? files.length > 0 : files.length === takes.files.length;
  if (!hasItsFiles) throw new UsageError(`Expected: dynamic-form ${command} ${takes.files.join(' ')}`);
  const { context, format, to, dialect, port } = values;
  if ([...files, context].filter((path) => path === STDIN).length > 1) {
    throw new UsageError('Standard input can stand for one file only.');
  }

  if (format !== undefined) expectOneOf('--format', format, [...allFormats().keys()]);
  if (values['time-zone'] !== undefined) expectTimeZone(values['time-zone']);
  if (command === 'convert') expectOneOf('--to', to, TARGETS);
  if (dialect !== undefined) expectOneOf('--dialect', dialect, Object.keys(DIALECTS));
  if (port !== undefined && (!/^\d+$/.test(port) || Number(port) > HIGHEST_PORT)) {
    throw new UsageError(`--port takes a number from 0 to ${HIGHEST_PORT}, not "${port}".`);
  }
}

function parse(args: string[]): ParsedArguments {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [firstSentence] = causeOf(error).split(/\.\s/);
    throw new UsageError(`${firstSentence}.`);
  }
}

async function readContext(path: string): Promise<unknown> {
  const source = await SourceFile.read(path);
  if (!source.isBroken) return source.data;
  const findings = await source.locate();
  throw new UsageError(findings.map(lineOf).join('').trim());
}

async function versionOf(dist: URL): Promise<string> {
  const manifest = await readFile(new URL('../package.json', dist), 'utf8');
  return JSON.parse(manifest).version;
}

async function run(args: string[], dist: URL): Promise<number> {
  const { values, positionals } = parse(args);
  const [command, ...files] = positionals;
  if (values.version && !values.help) {
    await write(`${await versionOf(dist)}\n`);
    return EXIT.success;
  }
  if (values.help || command === 'help') {
    await write(HELP);
    return EXIT.success;
  }
  if (!args.length) {
    process.stderr.write(HELP);
    return EXIT.wrongCall;
  }

  checkCall(command, files, values);
  const [file = '', data = ''] = files;
  const context = values.context === undefined ? undefined : await readContext(values.context);
  const options = { format: values.format, lang: values.lang, timeZone: values['time-zone'], context };
  switch (command) {
    case 'check':
      return check(files, options, !!values.json);
    case 'convert':
      return convert(file, options, { to: values.to!, dialect: values.dialect as Dialect, name: values.name });
    case 'validate':
      return validate(file, data, options, values);
    default:
      return serve(file, options, Number(values.port ?? 0), dist);
  }
}

/** Resolves with the exit code. No failure shows a stack trace. `dist` is the folder of the bundle. */
export async function main(args: string[], dist: URL): Promise<number> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // A closed pipe needs no message: a reader such as `head` has seen enough.
    if (error.code !== 'EPIPE') process.stderr.write(`dynamic-form: The output can't be written: ${error.message}\n`);
    process.exit(EXIT.error);
  });
  try {
    return await run(args, dist);
  } catch (error) {
    process.stderr.write(`dynamic-form: ${printable(causeOf(error))}\n`);
    if (!(error instanceof UsageError)) return EXIT.error;
    process.stderr.write('See dynamic-form --help.\n');
    return EXIT.wrongCall;
  }
}
