import type { Verdict } from './check/judge.js';
import {
  compileForm,
  type FormOptions,
  type ReceiveOptions,
  type RenderOptions,
  type ValidateOptions,
} from './form.js';
import { HttpError, problem } from './http/problem.js';

export const validate = async (
  metadata: unknown,
  value: unknown,
  options: FormOptions & ValidateOptions = {},
): Promise<Verdict> => (await compileForm(metadata, options)).validate(value, options);

export const readRequest = async (
  metadata: unknown,
  request: Request,
  options: FormOptions & ReceiveOptions = {},
): Promise<unknown> => (await compileForm(metadata, options)).read(request, options);

export const renderToString = async (metadata: unknown, options: FormOptions & RenderOptions = {}): Promise<string> =>
  (await compileForm(metadata, options)).render(options);

/** The RFC 9457 answer to a refused value, which is a 422 that the element shows at its fields, or to an `HttpError`. */
export function toProblem(refusal: Pick<Verdict, 'messages'> | HttpError): Response {
  if (refusal instanceof HttpError) return problem(refusal);
  // Any other error is the server's own, and must not pass for a fault of the answers.
  if (refusal instanceof Error) throw refusal;
  const errors = refusal.messages
    .filter(({ severity = 'error' }) => severity === 'error')
    .map(({ path, text }) => ({ pointer: path, detail: text }));
  return problem(new HttpError(422, 'Some answers were not accepted.', errors));
}
