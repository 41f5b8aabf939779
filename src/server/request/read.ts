/** Reads the value in a request, whichever way it was sent: as JSON, as a form post, or in the query. */
import type { Entry } from '../../definition/entries.js';
import { toDataUrl } from '../../model/features/files/intake.js';
import { entriesOf } from '../../view/page/entries.js';
import type { Provenance } from '../check/guard.js';
import { isFormType, mediaTypeOf, pastBytes, readFormData, readJson } from '../http/body.js';
import { HttpError } from '../http/problem.js';
import type { ValueShape } from '../shape.js';
import type { FileRoom } from './file-room.js';
import { enforceLimits, limitsOf, pastRows, type Limits } from './limits.js';
import { parseKeepingDigits } from './long-integers.js';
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

const textLengthOf = ([name, value]: Entry): number => name.length + (typeof value === 'string' ? value.length : 0);

async function readEntries(request: Request, limits: Limits, fileBytes: number): Promise<Entry[]> {
  if (hasNoBody(request)) return entriesOf(new URL(request.url).searchParams);
  const mediaType = mediaTypeOf(request);
  if (isFormType(mediaType)) {
    const bytes = limits.bytes + (mediaType === 'multipart/form-data' ? fileBytes : 0);
    const entries = entriesOf(await readFormData(request, bytes));
    // The room for files is not for text, which costs far more to check.
    if (entries.reduce((length, entry) => length + textLengthOf(entry), 0) > limits.bytes)
      throw pastBytes(limits.bytes);
    return entries;
  }
  throw new HttpError(
    415,
    'The request’s Content-Type must be application/json, application/x-www-form-urlencoded or multipart/form-data.',
  );
}

async function readPlain(entries: readonly Entry[], shape: ValueShape, limits: Limits): Promise<unknown> {
  const tree = toTree(entries, limits);
  // A value that is no object has no keys to name its entries, and is posted as `value`.
  const hasKeys = shape.members.size > 0 || shape.ofType('map');
  const posted = hasKeys ? tree : (tree.inner.get('value') ?? tree);
  const reader = new PlainReader(limits);
  const value = reader.read(posted, shape);
  if (!reader.filesToEncode.size) return value;
  const encoded = async ([name, file]: Entry): Promise<Entry> => [
    name,
    file instanceof File && reader.filesToEncode.has(file) ? await toDataUrl(file) : file,
  ];
  return readPlain(await Promise.all(entries.map(encoded)), shape, limits);
}

/** What a request holds. */
export interface Body extends Provenance {
  value?: unknown;
  /** In the place of a value: the post of a page, which has yet to be replayed. */
  page?: PagePost;
}

/** Reads a request. Unless the host sets `limits.bytes`, there is `room` for files. Throws an `HttpError`. */
export async function readBody(
  request: Request,
  shape: ValueShape,
  room: FileRoom,
  options: BodyOptions,
): Promise<Body> {
  const limits = limitsOf(options.limits);
  const followsForm = options.limits?.bytes === undefined;
  if (followsForm) limits.bytes += room.text;
  const fieldCount = shape.compiled.places.size;

  if (!hasNoBody(request) && /[/+]json$/.test(mediaTypeOf(request))) {
    const value = await readJson(request, limits, parseKeepingDigits);
    enforceLimits(value, limits, fieldCount);
    return { value };
  }

  const entries = await readEntries(request, limits, followsForm ? room.parts : 0);
  if (entries.length > limits.rows * ENTRIES_PER_ROW + fieldCount) throw pastRows(limits);
  const page = pagePostOf(entries);
  if (page) {
    enforceLimits(page.drawn, limits, fieldCount);
    return { page };
  }
  const value = options.name ? readNamed(entries, options.name, limits) : await readPlain(entries, shape, limits);
  enforceLimits(value, limits, fieldCount);
  return { value, isUntyped: !options.name };
}
