import { readFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { causeOf } from '../definition/diagnostics.js';
import { formats } from '../formats/registry.js';
import { DIALECTS, type Dialect } from '../server/export/sql.js';
import { check } from './check.js';
import { convert } from './convert.js';
import { printable, write } from './output.js';
import { serve } from './serve.js';
import { lineOf, Source } from './source.js';
import { HELP, TARGETS, UsageError } from './usage.js';
import { validate } from './validate.js';

const TEXT = { type: 'string' } as const;
const FLAG = { type: 'boolean' } as const;
const OPTIONS = {
  format: TEXT,
  context: TEXT,
  lang: TEXT,
  to: TEXT,
  dialect: TEXT,
  name: TEXT,
  port: TEXT,
  json: FLAG,
  lines: FLAG,
  help: { ...FLAG, short: 'h' },
  version: { ...FLAG, short: 'v' },
};

/** The files that each command takes, and its own options. */
const COMMANDS = new Map([
  ['check', { files: 'FILE...', options: ['json'] }],
  ['convert', { files: 'FILE', options: ['to', 'dialect', 'name'] }],
  ['validate', { files: 'FILE DATA', options: ['json', 'lines'] }],
  ['serve', { files: 'FILE', options: ['port'] }],
]);

function expectOneOf(what: string, given: string | undefined, known: readonly string[]): void {
  if (!known.includes(given!))
    throw new UsageError(
      `${given === undefined ? `${what} is missing` : `${what} can't be "${given}"`}. Expected one of: ${known.join(', ')}.`,
    );
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${causeOf(error).split(/\.\s/)[0]}.`);
  }
}

async function readContext(path: string): Promise<unknown> {
  const source = await Source.read(path);
  if (source.isBroken) throw new UsageError((await source.locate()).map(lineOf).join('').trim());
  return source.data;
}

const versionOf = async (dist: URL): Promise<string> =>
  `${JSON.parse(await readFile(new URL('../package.json', dist), 'utf8')).version}\n`;

async function run(args: string[], dist: URL): Promise<number> {
  const {
    values,
    positionals: [command, ...files],
  } = parse(args);
  const { help, version, format, context, lang, ...own } = values;
  if (help || command === 'help' || version) {
    await write(help || !version ? HELP : await versionOf(dist));
    return 0;
  }
  if (!args.length) {
    process.stderr.write(HELP);
    return 2;
  }

  expectOneOf('The command', command, [...COMMANDS.keys()]);
  const takes = COMMANDS.get(command!)!;
  const stray = Object.keys(own).find((name) => !takes.options.includes(name));
  if (stray) throw new UsageError(`${command} has no option --${stray}.`);
  if (command === 'check' ? !files.length : files.length !== takes.files.split(' ').length)
    throw new UsageError(`Expected: dynamic-form ${command} ${takes.files}`);
  if ([...files, context].filter((path) => path === '-').length > 1)
    throw new UsageError('Standard input can stand for one file only.');
  if (format !== undefined) expectOneOf('--format', format, [...formats.peek().keys()]);
  if (command === 'convert') expectOneOf('--to', own.to, TARGETS);
  if (own.dialect !== undefined) expectOneOf('--dialect', own.dialect, Object.keys(DIALECTS));
  if (own.port !== undefined && !(/^\d+$/.test(own.port) && +own.port < 65_536))
    throw new UsageError(`--port takes a number from 0 to 65535, not "${own.port}".`);

  const [file = '', data = ''] = files;
  const options = { format, lang, context: context === undefined ? undefined : await readContext(context) };
  if (command === 'check') return check(files, options, !!own.json);
  if (command === 'convert')
    return convert(file, options, { to: own.to!, dialect: own.dialect as Dialect, name: own.name });
  return command === 'validate' ? validate(file, data, options, own) : serve(file, options, +(own.port ?? 0), dist);
}

/** Resolves with the exit code. No failure shows a stack trace. `dist` is the folder of the bundle. */
export async function main(args: string[], dist: URL): Promise<number> {
  // A reader such as `head` has seen enough.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.stderr.write(`dynamic-form: The output can't be written: ${error.message}\n`);
    process.exit(1);
  });
  try {
    return await run(args, dist);
  } catch (error) {
    const isUsage = error instanceof UsageError;
    process.stderr.write(`dynamic-form: ${printable(causeOf(error))}\n${isUsage ? 'See dynamic-form --help.\n' : ''}`);
    return isUsage ? 2 : 1;
  }
}
