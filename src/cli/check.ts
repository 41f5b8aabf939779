/** `dynamic-form check`: prints what is wrong in form files. */
import type { FormOptions } from '../server/form.js';
import { counted, printable, write } from './output.js';
import { hasError, lineOf, SourceFile, type FileFinding } from './source-file.js';
import { EXIT, UsageError } from './usage.js';

function summaryOf(files: number, findings: readonly FileFinding[]): string {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  return `${counted(files, 'file')}: ${counted(errors, 'error')}, ${counted(findings.length - errors, 'warning')}\n`;
}

/** Checks each file, and gives the exit code. */
export async function check(paths: readonly string[], options: FormOptions, asJson: boolean): Promise<number> {
  let all: FileFinding[] = [];
  let unread = 0;
  for (const path of paths) {
    try {
      const source = await SourceFile.read(path);
      await source.compile(options);
      const findings = await source.locate();
      all = all.concat(findings);
      if (!asJson) await write(findings.map(lineOf).join(''));
    } catch (error) {
      // The other files are still checked when one can't be read.
      if (!(error instanceof UsageError)) throw error;
      process.stderr.write(`dynamic-form: ${printable(error.message)}\n`);
      unread++;
    }
  }
  if (asJson) await write(`${JSON.stringify(all, undefined, 2)}\n`);
  else if (unread < paths.length) process.stderr.write(summaryOf(paths.length - unread, all));
  if (unread) return EXIT.wrongCall;
  return hasError(all) ? EXIT.error : EXIT.success;
}
