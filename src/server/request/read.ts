/** Reads the value in a request, whichever way it was sent: as JSON, as a form post, or in the query. */
import type { Entry } from '../../definition/entries.js';
import { entriesOf } from '../../view/page/entries.js';
import { isFormType, mediaTypeOf, readFormData, readJson } from '../http/body.js';
import { HttpError } from '../http/problem.js';
import type { ValueShape } from '../shape.js';
import { enforceLimits, limitsOf, pastRows, type Limits } from './limits.js';
import { readNamed } from './named.js';
import { toTree } from './names.js';
import { pagePostOf, type PagePost } from './page.js';
import { PlainReader } from './plain.js';

/** How a request's body is read. */
export interface BodyOptions {
  /** The element's `name`, where it stands in a host's form and so posts one JSON entry. */
  name?: string;
  limits?: Partial<Limits>;
}

/** Entries that a row may take, on average, before their number alone is refused. */
const ENTRIES_PER_ROW = 20;

const hasNoBody = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD';

async function readEntries(request: Request, limits: Limits): Promise<Entry[]> {
  if (hasNoBody(request)) return entriesOf(new URL(request.url).searchParams);
  if (isFormType(mediaTypeOf(request))) return entriesOf(await readFormData(request, limits.bytes));
  throw new HttpError(
    415,
    'The request’s Content-Type must be application/json, application/x-www-form-urlencoded or multipart/form-data.',
  );
}

function readPlain(entries: readonly Entry[], shape: ValueShape, limits: Limits): unknown {
  const tree = toTree(entries, limits);
  // A value that is no object has no keys to name its entries, and is posted as `value`.
  const hasKeys = shape.members.size > 0 || shape.ofType('map');
  const posted = hasKeys ? tree : (tree.inner.get('value') ?? tree);
  return new PlainReader(limits).read(posted, shape);
}

/** The value in a request, or the post of a page that has yet to be replayed. Throws an `HttpError`. */
export async function readBody(
  request: Request,
  shape: ValueShape,
  options: BodyOptions,
): Promise<{ value?: unknown; page?: PagePost }> {
  const limits = limitsOf(options.limits);
  const fieldCount = shape.compiled.places.size;

  if (!hasNoBody(request) && /[/+]json$/.test(mediaTypeOf(request))) {
    const value = await readJson(request, limits);
    enforceLimits(value, limits, fieldCount);
    return { value };
  }

  const entries = await readEntries(request, limits);
  if (entries.length > limits.rows * ENTRIES_PER_ROW + fieldCount) throw pastRows(limits);
  const page = pagePostOf(entries);
  if (page) {
    enforceLimits(page.drawn, limits, fieldCount);
    return { page };
  }
  const value = options.name ? readNamed(entries, options.name, limits) : readPlain(entries, shape, limits);
  enforceLimits(value, limits, fieldCount);
  return { value };
}
