/** Turns a form's unsent answers into plain data that is safe to store, and lays such data over a record again. */
import {
  copy,
  equal,
  fromPointer,
  isComposite,
  isList,
  isRecord,
  MAX_DATA_DEPTH,
  own,
  put,
  toPointer,
} from '../definition/data.js';
import type { Cell } from './cell.js';
import type { FieldState } from './field-state.js';
import type { FormModel } from './form-model.js';
import { error } from './issue.js';
import { locate } from './notes.js';

/** Unsent answers, as they are stored. Later versions must go on reading this one. */
export interface Draft {
  version: 1;
  /** Milliseconds since 1970. */
  saved: number;
  value: unknown;
  /** Answers that a condition hides, by JSON Pointer. */
  hidden: Record<string, unknown>;
  /** Text that gives no value, with the type of its field and the code of its error. */
  typed: Record<string, [type: string, text: string, code: string]>;
  /** Untouched secrets and files, which are taken from the record again: from each one's place to its place in the record. */
  kept: Record<string, string>;
  /** Whether a secret or a file has been left out. */
  partial: boolean;
  /** Whether a signature has been left out. */
  unsigned?: boolean;
  /** The index of the open step or tab, by the place of its steps or tabs in the form. */
  pages?: unknown;
}

/** Finds the `autocomplete` tokens that mark a secret, such as `new-password`. */
const SECRET_AUTOCOMPLETE = /password|one-time-code|cc-(number|csc)/;

const DATA_URL = /^data:[^,\s]*,/i;

/** How deep in the record an untouched secret is looked for. */
const MAX_SEARCH_DEPTH = 64;

/** Whether a field's answer must never be stored in a draft or written into a page. */
export const isSecret = ({ type, spec }: FieldState): boolean =>
  !!type.isSecret || SECRET_AUTOCOMPLETE.test(spec.autocomplete ?? '');

/**
 * A copy of the value at the pointer `at`, without the secrets and the files.
 * `onDrop` is told of each of those, and says whether it will be put back.
 */
function storable(
  value: unknown,
  at: string,
  secrets: ReadonlySet<string>,
  onDrop?: (at: string, value: unknown) => boolean,
  depth = 0,
): unknown {
  if (secrets.has(at) || value instanceof Blob || depth > MAX_DATA_DEPTH) {
    if (value != null) onDrop?.(at, value);
    return undefined;
  }
  if (!isComposite(value)) return value;
  let willGetBack = false;
  const noteDrop = (path: string, dropped: unknown): boolean => {
    const isPutBack = !!onDrop?.(path, dropped);
    willGetBack ||= isPutBack;
    return isPutBack;
  };
  const members = Object.keys(value)
    .map((key) => [key, storable(value[key], at + toPointer(key), secrets, noteDrop, depth + 1)])
    .filter(([, inner]) => inner !== undefined);
  if (!isList(value)) return Object.fromEntries(members);
  const hasLostAll = value.length > 0 && !members.length && !willGetBack;
  return hasLostAll ? undefined : members.map(([, inner]) => inner);
}

/** The first place in `data` that holds this very value. */
function pointerTo(wanted: unknown, data: unknown, depth = 0): string | undefined {
  if (data === wanted || (isRecord(wanted) && isInline(data) && equal(data, wanted))) return '';
  if (!isComposite(data) || depth >= MAX_SEARCH_DEPTH) return undefined;
  for (const key of Object.keys(data)) {
    const rest = pointerTo(wanted, data[key], depth + 1);
    if (rest !== undefined) return toPointer(key) + rest;
  }
}

const secretsOf = (model: FormModel): Set<string> => new Set(model.inputs.filter(isSecret).map(({ path }) => path));

/** Whether this is a file with its content written out: a data URL, or a description that holds one. */
const isInline = (entry: unknown): boolean =>
  (isRecord(entry) ? Object.values(entry) : [entry]).some((part) => typeof part === 'string' && DATA_URL.test(part));

/** The places of the files and signatures that are written out in the answers, with their fields. */
function inlineFilesOf(model: FormModel): Map<string, FieldState> {
  const found = new Map<string, FieldState>();
  for (const field of model.inputs) {
    if (field.kind !== 'other') continue;
    const { path, cell } = field;
    const stored = cell!.output ?? cell!.stored;
    if (isList(stored)) {
      for (const [index, entry] of stored.entries()) if (isInline(entry)) found.set(`${path}/${index}`, field);
    } else if ([stored, field.value].flat().some(isInline)) found.set(path, field);
  }
  return found;
}

/** For `JSON.stringify`: makes the order of keys play no part, and lets a `bigint` through. */
function canonical(_key: string, value: unknown): unknown {
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
  return typeof value === 'bigint' ? String(value) : value;
}

const FNV_OFFSET = 0x811c9dc5;
const FNV_PRIME = 0x01000193;
const MURMUR_FACTOR = 0x5bd1e995;

/** 64 bits in base 36: FNV-1a, and a second half that is mixed from it. Stored drafts depend on the exact result. */
function hash(text: string): string {
  let low = FNV_OFFSET;
  let high = text.length;
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), FNV_PRIME);
    high = Math.imul(high ^ low, MURMUR_FACTOR) ^ (high >>> 15);
  }
  return [low, high].map((half) => (half >>> 0).toString(36)).join('');
}

/** Names the loaded record, so that a draft is never laid over another. Its secrets play no part. */
export function fingerprint(model: FormModel): string {
  return hash(JSON.stringify(storable(model.record, '', secretsOf(model)) ?? {}, canonical));
}

/**
 * All that a person has entered, with hidden answers and unreadable text, but without secrets and picked files.
 * `dropsInlineFiles` also leaves out data URLs, which a served page needs and a browser's storage must not hold.
 */
export function toDraft(model: FormModel, { dropsInlineFiles = false } = {}): Draft {
  const inlineFiles = dropsInlineFiles ? inlineFilesOf(model) : new Map<string, FieldState>();
  const secrets = new Set([...secretsOf(model), ...inlineFiles.keys()]);
  const draft: Draft = {
    version: 1,
    saved: Date.now(),
    value: undefined,
    hidden: {},
    typed: {},
    kept: {},
    partial: false,
  };
  const onDrop = (at: string, value: unknown): boolean => {
    const holder = inlineFiles.get(at);
    // A stored file is still the record's when others have been added beside it.
    const source = !holder && locate(model.root, at).cell.edited ? undefined : pointerTo(value, model.record);
    if (source !== undefined) draft.kept[at] = source;
    else if (holder?.spec.type === 'signature') draft.unsigned = true;
    else draft.partial = true;
    return source !== undefined;
  };
  const keep = (at: string, value: unknown): unknown => storable(value, at, secrets, onDrop);
  draft.value = keep('', model.value);
  for (const field of model.inputs) {
    const { cell, path, typed, spec } = field;
    const isLeaf = !cell!.children && !cell!.rows;
    if (!field.kept && isLeaf && cell!.output === undefined) draft.hidden[path] = keep(path, cell!.stored);
    if (typed?.issue && typed.text && !secrets.has(path)) {
      draft.typed[path] = [spec.type, typed.text, typed.issue.code ?? 'type'];
    }
  }
  return draft;
}

/** Whether something that was read from storage is a draft of a version that can be read. */
export const isDraft = (stored: unknown): stored is Draft =>
  own(stored, 'version') === 1 &&
  Number.isFinite(own(stored, 'saved')) &&
  ['hidden', 'typed', 'kept'].every((key) => isRecord(own(stored, key)));

/** Empties the defaults that the person had emptied: those that the draft lacks, but that show once it is applied. */
function emptyDefaults(model: FormModel, value: unknown): void {
  for (const { cell, path, spec, kind } of model.inputs) {
    const isLacking = fromPointer(path).reduce(own, value) === undefined && cell!.output !== undefined;
    if (isLacking && kind !== 'structure' && !spec.compute && !spec.hidden) cell!.edited = true;
  }
}

/** Lays a draft over the loaded record, as one edit that can be undone. */
export function applyDraft(model: FormModel, { value, hidden, typed, kept }: Draft): void {
  // In a holder, even the whole value has a parent to be put into.
  const holder = { value: copy(value) };
  for (const [at, source] of Object.entries(kept)) {
    const keys = ['value', ...fromPointer(at)];
    const parent = keys.slice(0, -1).reduce<unknown>(own, holder);
    const answer = copy(fromPointer(String(source)).reduce(own, model.record));
    // A list has closed the gap.
    if (isList(parent)) parent.splice(Number(keys.at(-1)), 0, answer);
    else if (isComposite(parent)) put(parent, keys.at(-1)!, answer);
  }
  const cellAt = (path: string): Cell | undefined => {
    const { cell, rest } = locate(model.root, path);
    return rest ? undefined : cell;
  };
  model.change(model.root, () => {
    model.root.patch(holder.value);
    emptyDefaults(model, holder.value);
    for (const [path, answer] of Object.entries(hidden)) cellAt(path)?.load(answer, true);
    for (const [path, entry] of Object.entries(typed)) {
      const [type, text, code] = (isList(entry) ? entry : []).map(String);
      const cell = cellAt(path);
      if (cell && code) cell.typed = { type: type!, text: text!, issue: error(code) };
    }
  });
}
