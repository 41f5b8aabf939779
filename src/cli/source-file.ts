/** Reads a file that the command is given, and keeps what is found in it together with its place. */
import { createReadStream } from 'node:fs';
import { causeOf, MetadataError, type Diagnostic, type Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { decode } from '../formats/decode.js';
import { parseFile } from '../formats/file.js';
import { locate, type Located } from '../formats/locate.js';
import { compileForm, type CompiledForm, type FormOptions } from '../server/form.js';
import { CSV_REFUSAL, hasCsvName, looksLikeCsv } from './csv.js';
import { printable } from './output.js';
import { STDIN, UsageError } from './usage.js';

/** A diagnostic with its file, line and column. */
export interface FileFinding extends Located {
  file: string;
}

/** What is printed of a finding. A record's message may have a severity that no diagnostic has. */
type PrintedFinding = Omit<FileFinding, 'at' | 'severity'> & { severity: string };

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** What a message calls the file at a path. */
export const nameOf = (path: string): string => (path === STDIN ? '<stdin>' : path);

/** The bytes of a file or of standard input. Throws a `UsageError` where they can't be read. */
export async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === STDIN ? process.stdin : createReadStream(path);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? causeOf(error);
    throw new UsageError(`${nameOf(path)} can't be read: ${cause}.`);
  }
}

/** All the bytes of a stream. Throws a `MetadataError` as soon as they pass the limit. */
async function bytesOf(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    enforce('text', size);
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

/** A JSON or YAML file, and what has been found in it. */
export class SourceFile {
  text = '';
  data: unknown;
  readonly diagnostics: Diagnostic[] = [];
  /** Set where the text could not be read at all. */
  isBroken = false;

  private constructor(readonly path: string) {}

  /**
   * Reads and parses a file. A fault in its text becomes a diagnostic; one that can't be opened throws.
   * For `rounds`, see `readLongNumber`.
   */
  static async read(path: string, chunks: AsyncIterable<Buffer> = chunksOf(path), rounds = false): Promise<SourceFile> {
    const source = new SourceFile(path);
    const report: Report = (severity, at, text) => {
      source.diagnostics.push({ severity, at, text });
    };
    try {
      if (hasCsvName(path)) throw new MetadataError(CSV_REFUSAL);
      source.text = decode(await bytesOf(chunks), report);
      if (!source.text.trim()) throw new MetadataError('The file is empty.');
      source.data = await parseFile(source.text, report, path, rounds);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      source.#addError(looksLikeCsv(source.text) ? new MetadataError(CSV_REFUSAL) : error);
      source.isBroken = true;
    }
    return source;
  }

  #addError(error: unknown): void {
    const at = error instanceof MetadataError ? error.at : '';
    this.diagnostics.push({ severity: 'error', at, text: causeOf(error) });
  }

  /** The form that the file describes. Undefined where there is none; the diagnostics then say why. */
  async compile(options: FormOptions): Promise<CompiledForm | undefined> {
    if (this.isBroken) return undefined;
    try {
      const form = await compileForm(this.data, options);
      for (const diagnostic of form.diagnostics) this.diagnostics.push(diagnostic);
      return form;
    } catch (error) {
      this.#addError(error);
      return undefined;
    }
  }

  /** Diagnostics with their places in this file, sorted by place. By default they are the file's own. */
  async locate(diagnostics = this.diagnostics): Promise<FileFinding[]> {
    const found = await locate(this.text, diagnostics, { name: this.path, isBroken: this.isBroken });
    return found.map((each) => ({ file: nameOf(this.path), ...each }));
  }
}

/** A finding as one line of output, in the `file:line:column` form that editors can follow. */
export const lineOf = ({ file, line, column, severity, text }: PrintedFinding): string =>
  `${printable(`${file}:${line}:${column}: ${severity}: ${text}`)}\n`;

/** Whether any of the diagnostics is more than a warning. */
export const hasError = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

/** Loads the form for a command that has output of its own. The form's findings go to standard error. */
export async function loadForm(
  path: string,
  options: FormOptions,
): Promise<{ form?: CompiledForm; isFaulty: boolean }> {
  const source = await SourceFile.read(path);
  const form = await source.compile(options);
  const findings = await source.locate();
  process.stderr.write(findings.map(lineOf).join(''));
  return { form, isFaulty: hasError(source.diagnostics) };
}
