/** `dynamic-form convert`: writes a form as a definition, a JSON Schema, TypeScript, SQL or HTML. */
import { isRecord } from '../definition/data.js';
import type { Dialect } from '../server/export/sql.js';
import type { CompiledForm, FormOptions } from '../server/form.js';
import { write } from './output.js';
import { loadForm } from './source-file.js';
import { EXIT } from './usage.js';

interface Conversion {
  to: string;
  dialect?: Dialect;
  name?: string;
}

const pretty = (data: unknown): string => `${JSON.stringify(data, undefined, 2)}\n`;

/** Removes each field's `origin`, which points into the file that the converted one replaces. */
function removeOrigins(part: unknown): void {
  if (!isRecord(part)) return;
  delete part.origin;
  const children = [part.item, part.fields, part.branches, Object.values(part.definitions ?? {})].flat();
  for (const child of children) removeOrigins(child);
}

/** The text of a form in one of `TARGETS`. */
export async function converted(form: CompiledForm, { to, dialect, name }: Conversion): Promise<string> {
  switch (to) {
    case 'sql':
      return form.toSql({ dialect, table: name });
    case 'typescript':
      return form.toTypeScript({ name });
    case 'html':
      return `${await form.render()}\n`;
    case 'json-schema':
      return pretty(form.toJsonSchema());
    default: {
      const { definition } = form;
      removeOrigins(definition);
      return pretty(definition);
    }
  }
}

/**
 * Prints the converted form, and gives the exit code. A form with a faulty field is written, but counts as an error.
 */
export async function convert(path: string, options: FormOptions, conversion: Conversion): Promise<number> {
  const { form, isFaulty } = await loadForm(path, options);
  if (form) await write(await converted(form, conversion));
  return isFaulty ? EXIT.error : EXIT.success;
}
