/** Takes what could run out of a client's rich text, in each spelling that it is stored in. */
import { safeAddress } from '../../definition/address.js';
import { equal, fromPointer, isComposite, isList, isRecord, own, put } from '../../definition/data.js';
import { json } from '../../model/features/loose-codecs.js';
import type { FieldState } from '../../model/field-state.js';
import type { FormModel } from '../../model/form-model.js';
import { sanitizeHtml } from '../html/sanitize.js';
import { valueAt } from './rows.js';

/** A Delta holds no markup, so only its addresses can do harm. An embedded thing goes with its address. */
function safeOps(op: unknown): unknown[] {
  if (!isRecord(op)) return [op];
  const { insert, attributes } = op;
  const image = own(insert, 'image');
  const video = own(insert, 'video');
  if ((image && !safeAddress(image, 'image')) || (video && !safeAddress(video))) return [];
  if (!isRecord(attributes)) return [op];
  const { link, ...others } = attributes;
  return [link && !safeAddress(link) ? { ...op, attributes: others } : op];
}

/** Cleans the ops themselves, as a way through HTML would lose the formats that only Quill knows. */
function safeDelta(stored: unknown): unknown {
  const delta = json.read(stored);
  const ops = own(delta, 'ops') ?? delta;
  // Text that is no Delta is taken for HTML.
  if (!isList(ops)) return typeof stored === 'string' ? sanitizeHtml(stored) : stored;
  const safe = ops.flatMap(safeOps);
  if (equal(safe, ops)) return stored;
  return typeof stored === 'string' ? JSON.stringify({ ops: safe }) : { ops: safe };
}

/** Whether a field's answer is HTML. */
export const isRichText = ({ spec }: FieldState): boolean => spec.type === 'richtext' && !spec.fault;

/** A stored answer with nothing in it that could run. One that is safe stays as it is. */
export function sanitized({ spec }: FieldState, stored: unknown): unknown {
  if (spec.valueFormat === 'delta') return safeDelta(stored);
  const isJson = spec.valueFormat === 'json';
  const html = isJson ? json.read(stored) : stored;
  if (typeof html !== 'string') return stored;
  const safe = sanitizeHtml(html);
  if (safe === html) return stored;
  return isJson ? json.write(safe) : safe;
}

/** Sanitises, in a copy of a model's value, the rich text that expressions have made. */
export function sanitizeDerived(model: FormModel, value: unknown): void {
  for (const field of model.inputs.filter(isRichText)) {
    const { spec, cell, path } = field;
    const isDerived = spec.compute ?? (spec.defaultFrom && cell!.stored === undefined);
    const keys = fromPointer(path);
    const key = keys.pop() ?? '';
    const holder = valueAt(value, keys);
    const answer = own(holder, key);
    if (isDerived && isComposite(holder) && answer !== undefined) put(holder, key, sanitized(field, answer));
  }
}
