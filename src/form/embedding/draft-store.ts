import { own } from '../../definition/data.js';
import { isDraft, type Draft } from '../../model/draft.js';

const PREFIX = 'dynamic-form:';
const LIFETIME = 7 * 24 * 60 * 60 * 1000;

/** Storage may be blocked, full or corrupt. A draft is a courtesy, and the form goes on without one. */
function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const parse = (key: string): unknown => attempt((storage): unknown => JSON.parse(storage.getItem(key)!));
const isExpired = (stored: unknown): boolean => !(Date.now() - Number(own(stored, 'saved')) < LIFETIME);

export function readDraft(key: string): Draft | undefined {
  const stored = parse(PREFIX + key);
  return isDraft(stored) && !isExpired(stored) ? stored : undefined;
}

/** Where the draft does not fit, an older one must not stay behind and pass for the latest. */
export function writeDraft(key: string, draft: Draft | undefined): void {
  const isWritten = draft && attempt((storage) => (storage.setItem(PREFIX + key, JSON.stringify(draft)), true));
  if (!isWritten) attempt((storage) => storage.removeItem(PREFIX + key));
}

/** Removes the drafts of any form that are too old or can't be read. */
export function sweepDrafts(): void {
  attempt((storage) => {
    for (const key of Object.keys(storage))
      if (key.startsWith(PREFIX) && isExpired(parse(key))) storage.removeItem(key);
  });
}
