/** Keeps drafts in `localStorage`, for a week. */
import { own } from '../../definition/data.js';
import { isDraft, type Draft } from '../../model/draft.js';

const PREFIX = 'dynamic-form:';
const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

/** Storage may be blocked, full or corrupt. A draft is a courtesy, and the form goes on without one. */
function attempt<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

const parse = (key: string): unknown => attempt((storage): unknown => JSON.parse(storage.getItem(key)!));

/** False too for what has no time, as it is no draft. */
const isFresh = (stored: unknown): boolean => Date.now() - Number(own(stored, 'saved')) < LIFETIME_MS;

/** The draft under a key, unless it is too old or of a later version. */
export function readDraft(key: string): Draft | undefined {
  const stored = parse(PREFIX + key);
  return isDraft(stored) && isFresh(stored) ? stored : undefined;
}

/** Removes the draft under a key, if there is one. */
export function removeDraft(key: string): void {
  attempt((storage) => storage.removeItem(PREFIX + key));
}

/** Stores a draft. Where it does not fit, the older one goes too, as that would pass for the latest. */
export function writeDraft(key: string, draft: Draft): void {
  const isWritten = attempt((storage) => {
    storage.setItem(PREFIX + key, JSON.stringify(draft));
    return true;
  });
  if (!isWritten) removeDraft(key);
}

/** Removes the drafts of any form that are too old or can't be read. */
export function sweepDrafts(): void {
  attempt((storage) => {
    for (const key of Object.keys(storage)) {
      if (key.startsWith(PREFIX) && !isFresh(parse(key))) storage.removeItem(key);
    }
  });
}
