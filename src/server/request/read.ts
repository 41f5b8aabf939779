import type { Entry } from '../../definition/entries.js';
import { entriesOf } from '../../view/page/entries.js';
import { mediaTypeOf, readFormData, readJson } from '../http/body.js';
import { HttpError } from '../http/problem.js';
import type { Shape } from '../shape.js';
import { enforceLimits, limitsOf, pastRows, type Limits } from './limits.js';
import { keysOf, toTree } from './names.js';
import { pagePostOf, type PagePost } from './page.js';
import { PlainReader, withFiles } from './plain.js';

export interface BodyOptions {
  /** The element's `name`, where it stands in a host's form and so posts one JSON entry. */
  name?: string;
  limits?: Partial<Limits>;
}

/** Entries that a row may take, on average, before their number alone is refused. */
const ENTRIES_PER_ROW = 20;

function fromNamed(entries: readonly Entry[], name: string, limits: Limits): unknown {
  const tree = toTree(entries, limits);
  const posted = keysOf(name, limits).reduce((above: typeof tree | undefined, key) => above?.inner.get(key), tree);
  const text = posted?.values.find((value) => typeof value === 'string');
  try {
    return withFiles(JSON.parse(text!), posted!);
  } catch {
    throw new HttpError(400, `The request has no entry "${name}" that holds JSON.`);
  }
}

/** The value in a request, or the post of a page that has yet to be replayed. Throws an `HttpError`. */
export async function readBody(
  request: Request,
  shape: Shape,
  { name, limits: given }: BodyOptions,
): Promise<{ value?: unknown; page?: PagePost }> {
  const limits = limitsOf(given);
  const fields = shape.compiled.places.size;
  const checked = (value: unknown): unknown => {
    enforceLimits(value, limits, fields);
    return value;
  };
  const type = mediaTypeOf(request);
  const isQuery = request.method === 'GET' || request.method === 'HEAD';
  if (!isQuery && /[/+]json$/.test(type)) return { value: checked(await readJson(request, limits)) };
  if (!isQuery && !/^(multipart\/form-data|application\/x-www-form-urlencoded)$/.test(type)) {
    throw new HttpError(
      415,
      'The request’s Content-Type must be application/json, application/x-www-form-urlencoded or multipart/form-data.',
    );
  }
  const entries = entriesOf(isQuery ? new URL(request.url).searchParams : await readFormData(request, limits.bytes));
  if (entries.length > limits.rows * ENTRIES_PER_ROW + fields) throw pastRows(limits);
  const page = pagePostOf(entries);
  if (page) return { page: { ...page, drawn: checked(page.drawn) } };
  if (name) return { value: checked(fromNamed(entries, name, limits)) };

  const tree = toTree(entries, limits);
  // A value that is no object has no keys to name its entries.
  const isBare = !shape.members.size && !shape.ofType('map') && tree.inner.has('value');
  const value = new PlainReader(limits).read(isBare ? tree.inner.get('value')! : tree, shape);
  return { value: checked(value) };
}
