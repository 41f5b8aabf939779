import type { Outcome } from './edit.js';

/** Whether keys ask to undo (-1), to redo (1), or for neither. */
export function historyStep({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): number {
  if (!(ctrlKey || metaKey) || altKey) return 0;
  // On a layout with no Latin letters, shortcuts go by the key's place.
  const letter = (/^[ -~]$/.test(key) ? key : code.replace('Key', '')).toLowerCase();
  return letter === 'z' ? (shiftKey ? 1 : -1) : Number(letter === 'y' && ctrlKey);
}

/** Undo and Redo for one box. A browser forgets its own whenever a script rewrites the text, as a mask does. */
export class TextHistory {
  #states: Outcome[] = [];
  #at = -1;
  /** The kind of edit that made the last state, while the next of that kind may join it. */
  #run?: string;

  /** Edits of one `kind` that follow each other at the caret are undone together. */
  add(before: Outcome, after: Outcome, kind?: string): void {
    if (before.text === after.text) return;
    const current = this.#states[this.#at];
    // A loaded record is not undone from here.
    const earlier = current?.text === before.text ? this.#states.slice(0, this.#at) : [];
    const joins = earlier.length > 0 && !!kind && kind === this.#run && current!.caret === before.caret;
    this.#states = joins ? [...earlier, after] : [...earlier, before, after];
    this.#at = this.#states.length - 1;
    this.#run = kind;
  }

  /** The state that is `step` away from the one with this text. */
  go(text: string, step: number): Outcome | undefined {
    const state = this.#states[this.#at]?.text === text ? this.#states[this.#at + step] : undefined;
    if (state) this.#at += step;
    this.#run = undefined;
    return state;
  }
}
