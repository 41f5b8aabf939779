/** Reads what the element posts from inside a host's own form: its value as one entry of JSON, and its files. */
import { isList, own, put } from '../../definition/data.js';
import type { Entry } from '../../definition/entries.js';
import { HttpError } from '../http/problem.js';
import type { Limits } from './limits.js';
import { keysOf, toTree, type PostedTree } from './names.js';

/** Whether a part of the JSON is the `{name, type, size}` that stands in for this file. */
function describes(part: unknown, file: Blob | undefined): boolean {
  return !!file && own(part, 'size') === file.size && Object.keys(part as object).join() === 'name,type,size';
}

/** Puts the files of a post in the places where its JSON describes them. */
function withFiles(value: unknown, posted: PostedTree): unknown {
  const files = posted.values.filter((entry) => typeof entry !== 'string');
  if (describes(value, files[0])) return files[0];
  if (isList(value)) {
    for (const [index, item] of value.entries()) {
      if (describes(item, files[0])) value[index] = files.shift();
    }
  }
  for (const [key, child] of posted.inner) {
    const member = own(value, key);
    if (member !== undefined) put(value as object, key, withFiles(member, child));
  }
  return value;
}

/** The value of the element that has this `name`. Throws an `HttpError` where the post lacks it. */
export function readNamed(entries: readonly Entry[], name: string, limits: Limits): unknown {
  let posted: PostedTree | undefined = toTree(entries, limits);
  for (const key of keysOf(name, limits)) posted = posted?.inner.get(key);
  const json = posted?.values.find((value) => typeof value === 'string');
  try {
    if (posted && json) return withFiles(JSON.parse(json), posted);
  } catch {
    // Refused below.
  }
  throw new HttpError(400, `The request has no entry "${name}" that holds JSON.`);
}
