/** The entry for servers: checks values, reads requests, draws pages without scripts, and exports schemas and SQL. */
export { MetadataError, type Diagnostic } from '../definition/diagnostics.js';
export type { Definition } from '../definition/types.js';
export { registerFormat } from '../formats/registry.js';
export { registerMessages } from '../i18n/registry.js';
export type { OptionSource, Validator } from '../model/form-model.js';
export type { Verdict } from '../server/check/judge.js';
export type { Message } from '../view/messages.js';
export type { Dialect, SqlOptions } from '../server/export/sql.js';
export type { Table, TableColumn } from '../server/export/tables.js';
export {
  compileForm,
  type CompiledForm,
  type FormOptions,
  type ReceiveOptions,
  type RenderOptions,
  type ValidateOptions,
} from '../server/form.js';
export { sanitizeHtml } from '../server/html/sanitize.js';
export { toNodeHandler } from '../server/http/node-adapter.js';
export { HttpError } from '../server/http/problem.js';
export { readRequest, renderToString, toProblem, validate } from '../server/index.js';
export type { Submission } from '../server/receive.js';
export type { Limits } from '../server/request/limits.js';
