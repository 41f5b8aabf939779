/** Serves a register's forms over HTTP, as a function from a `Request` to a `Response`. */
import { unescaped } from '../definition/address.js';
import { asText, isList, isRecord } from '../definition/data.js';
import { defined } from '../formats/shared/objects.js';
import { member } from '../formats/uimf/index.js';
import { BODY_LIMITS, readJson } from '../server/http/body.js';
import { HttpError, json, problem, SERVER_FAULT } from '../server/http/problem.js';
import { passed, pathsOf } from '../server/http/routing.js';
import { download, upload, type FileStore } from './files.js';
import type { FormRegister } from './form-register.js';
import { Runner, type RunnerOptions } from './runner.js';

const LIMITS = { ...BODY_LIMITS, batch: 20, uploadBytes: 10_000_000, files: 20 };
const ROUTES = { form: '/api/form', rest: '/api/forms', file: '/file' };

/** The options of `createHandler`. */
export interface HandlerOptions extends RunnerOptions {
  /** Where each set of routes starts. */
  routes?: Partial<typeof ROUTES>;
  limits?: Partial<typeof LIMITS>;
  /** Without it, the routes for files are not served. */
  files?: FileStore;
  /** With it, the list of forms is `{forms, menu}`. */
  menu?(request: Request): unknown;
}

interface BinderRoute {
  method: 'GET' | 'POST';
  base: string;
  /** Matches the path after `base`. Its group, if it has one, is a form's id. */
  rest: RegExp;
  answer(request: Request, id: string): Promise<Response>;
}

/** The routes that fit the request's address, whatever their method, each with the id that the address holds. */
function routesAt(request: Request, routes: readonly BinderRoute[]): (BinderRoute & { id: string })[] {
  return pathsOf(request).flatMap((path) =>
    routes.flatMap((route) => {
      const base = route.base.replace(/\/$/, '');
      const found = path.startsWith(base) && route.rest.exec(path.slice(base.length));
      return found ? [{ ...route, id: unescaped(found[1] ?? '') }] : [];
    }),
  );
}

function checkedValues(values: unknown): unknown {
  if (values != null && !isRecord(values)) {
    throw new HttpError(400, 'The input values must be an object, by the inputs’ ids.');
  }
  return values;
}

/** Serves the forms of a register, both on the routes of the original UIMF servers and on the documented ones. */
export function createHandler(
  register: FormRegister,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  const { files, menu } = options;
  const limits = { ...LIMITS, ...defined(options.limits ?? {}) };
  const bases = { ...ROUTES, ...defined(options.routes ?? {}) };
  const runner = new Runner(register, options);
  const { binder } = register;
  const isPascal = binder.configuration.casing === 'pascal';

  const describe = async (request: Request, id: string): Promise<Response> =>
    json(binder.serialize((await runner.find(id, request)).metadata));

  async function list(request: Request): Promise<Response> {
    const forms = [];
    for (const id of register.ids) {
      if (await runner.allows(id, request)) forms.push(register.getMetadata(id));
    }
    return json(binder.serialize(menu ? { forms, menu: await menu(request) } : forms));
  }

  async function runBatch(request: Request): Promise<Response> {
    const entries = await readJson(request, limits);
    if (!isList(entries) || !entries.every((entry) => typeof member(entry, 'form') === 'string')) {
      throw new HttpError(400, 'The body must be an array of {form, inputFieldValues}.');
    }
    if (entries.length > limits.batch) {
      throw new HttpError(413, `The request is past the limit of ${limits.batch} forms in a batch.`);
    }
    // Nothing runs until every entry has passed, so that a refused batch has changed nothing.
    const runs = [];
    for (const entry of entries) {
      const id = member(entry, 'form') as string;
      runs.push(await runner.prepare(id, checkedValues(member(entry, 'inputFieldValues')), request));
    }
    const answers = [];
    for (const [index, run] of runs.entries()) {
      const requestId = asText(member(entries[index], 'requestId')) || null;
      const data = await run();
      answers.push(isPascal ? { RequestId: requestId, Data: data } : { requestId, data });
    }
    return json(answers);
  }

  async function runOne(request: Request, id: string): Promise<Response> {
    const run = await runner.prepare(id, checkedValues(await readJson(request, limits)), request);
    return json(await run());
  }

  const routes: BinderRoute[] = [
    { method: 'GET', base: bases.form, rest: /^\/metadata\/?$/, answer: list },
    { method: 'GET', base: bases.form, rest: /^\/metadata\/(.+)$/, answer: describe },
    { method: 'POST', base: bases.form, rest: /^\/run\/?$/, answer: runBatch },
    { method: 'GET', base: bases.rest, rest: /^\/(.+)\/metadata$/, answer: describe },
    { method: 'POST', base: bases.rest, rest: /^\/(.+)$/, answer: runOne },
  ];
  if (files) {
    routes.push(
      { method: 'POST', base: bases.file, rest: /^\/upload$/, answer: (request) => upload(files, request, limits) },
      { method: 'GET', base: bases.file, rest: /^\/download$/, answer: (request) => download(files, request) },
    );
  }

  /** The original clients look for the cause in `error`, or in `Message`. */
  const refusal = (error: HttpError): Response =>
    problem(error, isPascal ? { Message: error.message } : { error: error.message });

  async function route(request: Request): Promise<Response> {
    const matches = routesAt(request, routes);
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    const match = matches.find((candidate) => candidate.method === method);
    if (match) return match.answer(request, match.id);

    const allowed = matches[0]?.method;
    if (allowed) {
      const response = refusal(new HttpError(405, `This address takes ${allowed}.`));
      response.headers.set('allow', allowed);
      return response;
    }
    const response = refusal(new HttpError(404, 'Nothing is served at this address.'));
    // Lets the Node adapter hand the request on to the next middleware.
    passed.add(response);
    return response;
  }

  return (request) =>
    route(request).catch((error: unknown) => {
      if (error instanceof HttpError) return refusal(error);
      runner.report(error, request);
      return refusal(new HttpError(500, SERVER_FAULT));
    });
}
