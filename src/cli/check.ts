import type { FormOptions } from '../server/form.js';
import { counted, printable, write } from './output.js';
import { hasError, lineOf, Source, type Finding } from './source.js';
import { UsageError } from './usage.js';

export async function check(paths: readonly string[], options: FormOptions, asJson: boolean): Promise<number> {
  let all: Finding[] = [];
  let unread = 0;
  for (const path of paths) {
    try {
      const source = await Source.read(path);
      await source.compile(options);
      const findings = await source.locate();
      all = all.concat(findings);
      if (!asJson) await write(findings.map(lineOf).join(''));
    } catch (error) {
      // One file that is missing doesn't cost the others their check.
      if (!(error instanceof UsageError)) throw error;
      process.stderr.write(`dynamic-form: ${printable(error.message)}\n`);
      unread++;
    }
  }
  const errors = all.filter(({ severity }) => severity === 'error').length;
  if (asJson) await write(`${JSON.stringify(all, undefined, 2)}\n`);
  else if (unread < paths.length)
    process.stderr.write(
      `${counted(paths.length - unread, 'file')}: ${counted(errors, 'error')}, ${counted(all.length - errors, 'warning')}\n`,
    );
  return unread ? 2 : +hasError(all);
}
