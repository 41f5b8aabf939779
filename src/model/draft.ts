import { copy, fromPointer, isComposite, isList, isRecord, own, put, toPointer } from '../definition/data.js';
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
  /** Untouched secrets, which are taken from the record again: from each one's place to its place in the record. */
  kept: Record<string, string>;
  /** Whether a secret or a file has been left out. */
  partial: boolean;
}

export const isSecret = ({ spec }: FieldState): boolean =>
  spec.type === 'password' || /password|one-time-code|cc-(number|csc)/.test(spec.autocomplete ?? '');

/** A copy without the secrets and the files, each of which is reported. */
function without(
  value: unknown,
  at: string,
  secrets: ReadonlySet<string>,
  dropped: (at: string, value: unknown) => void,
  depth = 0,
): unknown {
  if (secrets.has(at) || value instanceof Blob || depth > 200) return void (value != null && dropped(at, value));
  if (!isComposite(value)) return value;
  const members = Object.keys(value)
    .map((key) => [key, without(value[key], at + toPointer(key), secrets, dropped, depth + 1)])
    .filter(([, inner]) => inner !== undefined);
  return isList(value)
    ? members.length || !value.length
      ? members.map(([, inner]) => inner)
      : undefined
    : Object.fromEntries(members);
}

function pointerTo(wanted: unknown, data: unknown, depth = 0): string | undefined {
  if (data === wanted) return '';
  for (const key of isComposite(data) && depth < 64 ? Object.keys(data) : []) {
    const rest = pointerTo(wanted, own(data, key), depth + 1);
    if (rest !== undefined) return toPointer(key) + rest;
  }
}

const secretsOf = (model: FormModel): Set<string> => new Set(model.inputs.filter(isSecret).map(({ path }) => path));

/** Names the loaded record, so that a draft is never laid over another. Its secrets play no part. */
export function fingerprint(model: FormModel): string {
  const sorted = (_: string, value: unknown): unknown =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : typeof value === 'bigint'
        ? `${value}`
        : value;
  const text = JSON.stringify(without(model.record, '', secretsOf(model), () => {}) ?? {}, sorted);
  let [low, high] = [0x811c9dc5, text.length];
  for (let index = 0; index < text.length; index++) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ low, 0x5bd1e995) ^ (high >>> 15);
  }
  return [low, high].map((half) => (half >>> 0).toString(36)).join('');
}

export function toDraft(model: FormModel): Draft {
  const secrets = secretsOf(model);
  const draft: Draft = {
    version: 1,
    saved: Date.now(),
    value: undefined,
    hidden: {},
    typed: {},
    kept: {},
    partial: false,
  };
  const dropped = (at: string, value: unknown): void => {
    const source = locate(model.root, at).cell.edited ? undefined : pointerTo(value, model.record);
    if (source === undefined) draft.partial = true;
    else draft.kept[at] = source;
  };
  const keep = (at: string, value: unknown): unknown => without(value, at, secrets, dropped);
  draft.value = keep('', model.value);
  for (const field of model.inputs) {
    const { cell, path, typed, spec } = field;
    if (!field.kept && !cell!.children && !cell!.rows && cell!.output === undefined)
      draft.hidden[path] = keep(path, cell!.stored);
    if (typed?.issue && typed.text && !secrets.has(path))
      draft.typed[path] = [spec.type, typed.text, typed.issue.code ?? 'type'];
  }
  return draft;
}

export const isDraft = (stored: unknown): stored is Draft =>
  own(stored, 'version') === 1 &&
  Number.isFinite(own(stored, 'saved')) &&
  ['hidden', 'typed', 'kept'].every((key) => isRecord(own(stored, key)));

/** An answer that the draft lacks, but that is there once it has been laid on, is a default that the person had emptied. */
function emptyDefaults(model: FormModel, value: unknown): void {
  for (const { cell, path, spec, kind } of model.inputs) {
    const isLacking = fromPointer(path).reduce(own, value) === undefined && cell!.output !== undefined;
    if (isLacking && kind !== 'structure' && !spec.compute && !spec.hidden) cell!.edited = true;
  }
}

/** Lays a draft over the loaded record, as one edit that can be undone. */
export function applyDraft(model: FormModel, { value, hidden, typed, kept }: Draft): void {
  const holder = { value: copy(value) };
  for (const [at, source] of Object.entries(kept)) {
    const keys = ['value', ...fromPointer(at)];
    const parent = keys.slice(0, -1).reduce<unknown>(own, holder);
    if (isComposite(parent)) put(parent, keys.at(-1)!, fromPointer(String(source)).reduce(own, model.record));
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
