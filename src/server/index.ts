/** The server's functions for a single use of some metadata. `compileForm` reads it once for many. */
import type { Verdict } from './check/judge.js';
import {
  compileForm,
  type FormOptions,
  type ReceiveOptions,
  type RenderOptions,
  type ValidateOptions,
} from './form.js';
import { HttpError, problem } from './http/problem.js';

/** Checks a value by the rules that the browser runs, and gives what is fit to store. */
export async function validate(
  metadata: unknown,
  value: unknown,
  options: FormOptions & ValidateOptions = {},
): Promise<Verdict> {
  const form = await compileForm(metadata, options);
  return form.validate(value, options);
}

/** The value in a request, in the form's types but not yet checked. Throws an `HttpError` if it can't be read. */
export async function readRequest(
  metadata: unknown,
  request: Request,
  options: FormOptions & ReceiveOptions = {},
): Promise<unknown> {
  const form = await compileForm(metadata, options);
  return form.read(request, options);
}

/** The HTML of a `<dynamic-form>` whose content works without JavaScript. */
export async function renderToString(metadata: unknown, options: FormOptions & RenderOptions = {}): Promise<string> {
  const form = await compileForm(metadata, options);
  return form.render(options);
}

/**
 * The RFC 9457 response to a refused value or to an `HttpError`.
 * For a value it is a 422, whose errors the element shows at their fields.
 */
export function toProblem(refusal: Pick<Verdict, 'messages'> | HttpError): Response {
  if (refusal instanceof HttpError) return problem(refusal);
  // Any other error is the server's own, and must not pass for a fault of the answers.
  if (refusal instanceof Error) throw refusal;
  const errors = refusal.messages
    .filter(({ severity = 'error' }) => severity === 'error')
    .map(({ path, text }) => ({ pointer: path, detail: text }));
  return problem(new HttpError(422, 'Some answers were not accepted.', errors));
}
