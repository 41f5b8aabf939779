/**
 * Keeps drafts in `localStorage`, for a week. Each tab that edits a form has a slot of its own: the first under the
 * form's key, and the others under that key with a suffix. `sessionStorage` remembers which is the tab's.
 */
import { own } from '../../definition/data.js';
import { fingerprint, isDraft, type Draft } from '../../model/draft.js';
import type { FormModel } from '../../model/form-model.js';

const PREFIX = 'dynamic-form:';
const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;
/** Long enough to sign in again, or for a server to come back. */
const POSTED_LIFETIME_MS = 60 * 60 * 1000;

/** Storage may be blocked, full or corrupt. A draft is a courtesy, and the form goes on without one. */
function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

const parse = (text: string | null | undefined): unknown => attempt((): unknown => JSON.parse(text!));
const textAt = (slot: string): string | undefined => attempt(() => localStorage.getItem(slot)) ?? undefined;
const allSlots = (): string[] => attempt(() => Object.keys(localStorage)) ?? [];

/** False too for what has no time, as it is no draft. */
const isFresh = (stored: unknown, lifetime = LIFETIME_MS): boolean =>
  Date.now() - Number(own(stored, 'saved')) < lifetime;

/** The key of the drafts that are typed on the record which is loaded now. */
export const keyOf = (draftKey: string, model: FormModel): string => `${PREFIX}${draftKey}:${fingerprint(model)}`;

/** One form's draft. It never overwrites or removes a draft that it has not read or written itself. */
export class DraftSlot {
  /** Where the draft stands, and its text when it was last read or written. */
  #held?: { slot: string; text: string; isOwn: boolean };

  constructor(readonly key: string) {}

  /** This tab's draft, or else the latest, unless it is too old or of a later version. */
  read(): Draft | undefined {
    const found = allSlots()
      .filter((slot) => slot === this.key || slot.startsWith(`${this.key}#`))
      .flatMap((slot) => {
        const text = textAt(slot)!;
        const draft = parse(text);
        return isDraft(draft) && isFresh(draft) ? { slot, text, draft } : [];
      })
      .sort((a, b) => b.draft.saved - a.draft.saved);
    const remembered = attempt(() => sessionStorage.getItem(this.key));
    const ofThisTab = found.find(({ slot }) => slot === remembered);
    const chosen = ofThisTab ?? found[0];
    this.#held = chosen && { slot: chosen.slot, text: chosen.text, isOwn: !!ofThisTab };
    return chosen?.draft;
  }

  write(draft: Draft): void {
    this.#store(attempt(() => JSON.stringify(draft)));
  }

  remove(): void {
    const slot = this.#untouchedSlot;
    if (slot) attempt(() => localStorage.removeItem(slot));
    if (this.#held) attempt(() => sessionStorage.removeItem(this.key));
    this.#held = undefined;
  }

  /** A tab that has restored this draft goes on with it in the same slot, so this tab's moves to another. */
  giveWay({ key, newValue }: StorageEvent): void {
    const held = this.#held;
    if (held?.isOwn && key === held.slot && newValue && !this.#untouchedSlot) this.#store(held.text);
  }

  get #untouchedSlot(): string | undefined {
    const held = this.#held;
    return held && textAt(held.slot) === held.text ? held.slot : undefined;
  }

  get #freeSlot(): string {
    return textAt(this.key) === undefined ? this.key : `${this.key}#${Math.random().toString(36).slice(2)}`;
  }

  /** Where it does not fit, the older one goes too, as that would pass for the latest. */
  #store(text: string | undefined): void {
    if (text === undefined) return this.remove();
    const slot = this.#untouchedSlot ?? this.#freeSlot;
    attempt(() => localStorage.setItem(slot, text));
    if (textAt(slot) !== text) return this.remove();
    this.#held = { slot, text, isOwn: true };
    attempt(() => sessionStorage.setItem(this.key, slot));
  }
}

/** Removes the drafts of any form that are too old or can't be read. */
export function sweepDrafts(): void {
  for (const slot of allSlots()) {
    if (slot.startsWith(PREFIX) && !isFresh(parse(textAt(slot)))) attempt(() => localStorage.removeItem(slot));
  }
}

const postedKey = (key: string): string => `${key}#posted`;

/** Keeps, for this tab alone, what a host's form posts. The page has gone before anyone knows whether it arrived. */
export function keepPosted(key: string, draft: Draft): void {
  attempt(() => sessionStorage.setItem(postedKey(key), JSON.stringify(draft)));
}

/** Removes what `keepPosted` has kept. */
export function forgetPosted(key: string): void {
  attempt(() => sessionStorage.removeItem(postedKey(key)));
}

/** What this tab has lately posted. */
export function readPosted(key: string): Draft | undefined {
  const stored = parse(attempt(() => sessionStorage.getItem(postedKey(key))));
  if (isDraft(stored) && isFresh(stored, POSTED_LIFETIME_MS)) return stored;
  forgetPosted(key);
}
