import { createReadStream } from 'node:fs';
import { causeOf, MetadataError, type Diagnostic, type Report } from '../definition/diagnostics.js';
import { enforce } from '../definition/limits.js';
import { decode } from '../formats/decode.js';
import { parseFile } from '../formats/file.js';
import { locate, type Located } from '../formats/locate.js';
import { compileForm, type CompiledForm, type FormOptions } from '../server/form.js';
import { printable } from './output.js';
import { UsageError } from './usage.js';

export interface Finding extends Located {
  file: string;
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export const nameOf = (path: string): string => (path === '-' ? '<stdin>' : path);

export async function* chunksOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path);
  } catch (error) {
    throw new UsageError(
      `${nameOf(path)} can't be read: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? causeOf(error)}.`,
    );
  }
}

/** A JSON or YAML file, and what has been found in it. */
export class Source {
  text = '';
  data: unknown;
  readonly diagnostics: Diagnostic[] = [];
  /** Set where the text could not be read at all. */
  isBroken = false;

  private constructor(readonly path: string) {}

  static async read(path: string, chunks: AsyncIterable<Buffer> = chunksOf(path)): Promise<Source> {
    const source = new Source(path);
    const report: Report = (severity, at, text) => void source.diagnostics.push({ severity, at, text });
    source.isBroken = !(await source.#attempt(async () => {
      const parts: Buffer[] = [];
      let size = 0;
      for await (const chunk of chunks) {
        enforce('text', (size += chunk.length));
        parts.push(chunk);
      }
      source.text = decode(Buffer.concat(parts), report);
      if (!source.text.trim()) throw new MetadataError('The file is empty.');
      source.data = await parseFile(source.text, report, path);
      return true;
    }));
    return source;
  }

  async #attempt<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof UsageError) throw error;
      return void this.diagnostics.push({
        severity: 'error',
        at: error instanceof MetadataError ? error.at : '',
        text: causeOf(error),
      });
    }
  }

  /** Nothing where there is no form; the diagnostics then say why. */
  async compile(options: FormOptions): Promise<CompiledForm | undefined> {
    const form = this.isBroken ? undefined : await this.#attempt(() => compileForm(this.data, options));
    for (const diagnostic of form?.diagnostics ?? []) this.diagnostics.push(diagnostic);
    return form;
  }

  async locate(diagnostics = this.diagnostics): Promise<Finding[]> {
    const found = await locate(this.text, diagnostics, { name: this.path, isBroken: this.isBroken });
    return found.map((each) => ({ file: nameOf(this.path), ...each }));
  }
}

export const lineOf = ({ file, line, column, severity, text }: Finding): string =>
  `${printable(`${file}:${line}:${column}: ${severity}: ${text}`)}\n`;

export const hasError = (diagnostics: readonly Diagnostic[]): boolean =>
  diagnostics.some(({ severity }) => severity === 'error');

/** The form of a command that has other output, so its errors go to standard error. */
export async function loadForm(
  path: string,
  options: FormOptions,
): Promise<{ form?: CompiledForm; isFaulty: boolean }> {
  const source = await Source.read(path);
  const form = await source.compile(options);
  process.stderr.write((await source.locate()).map(lineOf).join(''));
  return { form, isFaulty: hasError(source.diagnostics) };
}
