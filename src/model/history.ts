/** The steps that undo and redo go through. */

/** Gives the form's whole value at one moment. Values share what did not change, so keeping one is cheap. */
export type Snapshot = () => unknown;

/** One edit, or one run of typing. */
export interface Step {
  /** The value that taking the step leads to: the one before the edit in `past`, the one after it in `future`. */
  value: Snapshot;
  /** The JSON Pointer of the place that was edited. */
  path: string;
}

/** What the history needs to know of the cell that was edited. */
interface EditedPlace {
  readonly pointer: string | undefined;
  /** Set if the edit was typed. */
  readonly typed: object | undefined;
}

const MAX_STEPS = 200;

/** Keys pressed in one box with less than this between them are undone together. */
const TYPING_PAUSE_MS = 1000;

/** The edits since the record was loaded. */
export class History {
  /** What can be undone, latest last. */
  past: Step[] = [];
  /** What has been undone and can be redone, latest last. */
  future: Step[] = [];
  /** The value when it was loaded or last submitted; unset until the next edit. */
  clean?: Snapshot;
  #lastTypedIn?: EditedPlace;
  #lastEditTime = 0;

  /**
   * Adds an edit, after which nothing can be redone. `before` is the form's value as the edit found it.
   * One that follows from the last edit is no step of its own.
   */
  record(before: Snapshot, place: EditedPlace, isFollowUp = false): void {
    if (isFollowUp && this.past.length) return;
    const typedIn = place.typed && place;
    const isSoon = Date.now() - this.#lastEditTime < TYPING_PAUSE_MS;
    const continuesTyping = typedIn && typedIn === this.#lastTypedIn && isSoon && !this.future.length;
    if (!continuesTyping) {
      this.past = [...this.past.slice(1 - MAX_STEPS), { value: before, path: place.pointer ?? '' }];
    }
    this.clean ??= before;
    this.future = [];
    this.#lastTypedIn = typedIn;
    this.#lastEditTime = Date.now();
  }
}
