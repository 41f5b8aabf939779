import { isRecord } from '../definition/data.js';
import type { Dialect } from '../server/export/sql.js';
import type { CompiledForm, FormOptions } from '../server/form.js';
import { write } from './output.js';
import { loadForm } from './source.js';

interface Conversion {
  to: string;
  dialect?: Dialect;
  name?: string;
}

const pretty = (data: unknown): string => `${JSON.stringify(data, undefined, 2)}\n`;

/** Without each field's `origin`, which points into a file that the new one takes the place of. */
function withoutOrigins<T>(part: T): T {
  if (!isRecord(part)) return part;
  delete part.origin;
  for (const inner of [part.item, part.fields, part.branches, Object.values(part.definitions ?? {})].flat())
    withoutOrigins(inner);
  return part;
}

export async function converted(form: CompiledForm, { to, dialect, name }: Conversion): Promise<string> {
  if (to === 'sql') return form.toSql({ dialect, table: name });
  if (to === 'typescript') return form.toTypeScript({ name });
  if (to === 'html') return `${await form.render()}\n`;
  return pretty(to === 'json-schema' ? form.toJsonSchema() : withoutOrigins(form.definition));
}

/** A form with a faulty field is still written, and the exit code says so. */
export async function convert(path: string, options: FormOptions, conversion: Conversion): Promise<number> {
  const { form, isFaulty } = await loadForm(path, options);
  if (form) await write(await converted(form, conversion));
  return +isFaulty;
}
