/** The routes that take uploads and give downloads, over a store that the application provides. */
import { readFormData } from '../server/http/body.js';
import { HttpError, json } from '../server/http/problem.js';

/** Where uploads are kept. Either method refuses by throwing an `HttpError`. */
export interface FileStore {
  /** Gives the file's id. Its name and type come from the client, and can't be trusted. */
  save(file: File, request: Request): number | Promise<number>;
  /** Without it, nothing can be downloaded. */
  open?(id: number, request: Request): File | undefined | Promise<File | undefined>;
}

/** Saves the files of a multipart request, and answers with their ids. */
export async function upload(
  store: FileStore,
  request: Request,
  limits: { uploadBytes: number; files: number },
): Promise<Response> {
  // Unlike JSON, a multipart body can be posted by any site's page, with the user's cookies.
  if (request.headers.get('sec-fetch-site') === 'cross-site' && !request.headers.has('uimf')) {
    throw new HttpError(403, 'An upload from another site needs the header "uimf".');
  }
  const files = (await readFormData(request, limits.uploadBytes)).getAll('file');
  if (!files.length || files.some((file) => typeof file === 'string')) {
    throw new HttpError(400, 'An upload holds files, each in a part named "file".');
  }
  if (files.length > limits.files) throw new HttpError(413, `The request is past the limit of ${limits.files} files.`);
  const fileIds = [];
  for (const file of files) fileIds.push(await store.save(file as File, request));
  return json({ fileIds });
}

/** A file's name as RFC 8187 spells it in a header. `encodeURIComponent` throws on half a surrogate pair. */
function encodeFileName(name: string): string {
  const encoded = encodeURIComponent(name.replace(/\p{Surrogate}/gu, '_'));
  return encoded.replace(/['()*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
}

/** Answers with the file that the query's `id` names, or throws a 404. */
export async function download(store: FileStore, request: Request): Promise<Response> {
  const id = new URL(request.url).searchParams.get('id') ?? '';
  const file = /^\d{1,15}$/.test(id) ? await store.open?.(Number(id), request) : undefined;
  if (!file) throw new HttpError(404, 'There is no such file.');
  // Always an attachment: an uploaded page must not run at this origin.
  return new Response(file, {
    headers: {
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename*=UTF-8''${encodeFileName(file.name)}`,
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    },
  });
}
