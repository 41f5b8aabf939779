/** Tells the host that one of its validators or sources has thrown, has hung, or has given a reply of no use. */
import type { FormModel } from '../form-model.js';

type FailureListener = (cause: unknown, about: { name: string }) => void;

const listeners = new WeakMap<FormModel, FailureListener>();

/** Has `listener` told of each failure, with the name or address of what failed. */
export function hearFailures(form: FormModel, listener: FailureListener): void {
  listeners.set(form, listener);
}

/** `text` is for a page's console. */
export function reportFailure(form: FormModel, name: string, text: string, cause: unknown): void {
  form.onFailure?.(text, cause);
  listeners.get(form)?.(cause, { name });
}
