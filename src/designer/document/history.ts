/** The designer's lists for undo and redo. */

const MOST_STEPS = 500;
/** Edits of one thing with a shorter pause between them are undone together. */
const TYPING_PAUSE_MS = 1500;

/** The way to go: undo leads to the past, and redo to the future. */
export type Tense = 'past' | 'future';

/** The states before and after the present one. They share what did not change, so a step is cheap. */
export class DesignHistory<State> {
  past: State[] = [];
  future: State[] = [];
  #lastSubject?: string;
  #lastTime = 0;

  /** Notes the state before an edit. `subject` names what is being typed into, if anything. */
  record(before: State, subject?: string): void {
    const isContinued = subject && subject === this.#lastSubject && Date.now() - this.#lastTime < TYPING_PAUSE_MS;
    if (!isContinued) this.past = [...this.past, before].slice(-MOST_STEPS);
    this.future = [];
    this.#lastSubject = subject;
    this.#lastTime = Date.now();
  }

  /** Takes the state one step back or forward, if there is one, and keeps the present for the way back. */
  travel(present: State, to: Tense): State | undefined {
    const state = this[to].pop();
    const wayBack = to === 'past' ? this.future : this.past;
    if (state) wayBack.push(present);
    this.#lastSubject = undefined;
    return state;
  }
}
