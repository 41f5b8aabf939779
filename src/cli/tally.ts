/** The count of valid and invalid records that `validate` shows while it runs, and at its end. */
import { counted } from './output.js';

const PROGRESS_INTERVAL_MS = 200;
const ERASE_LINE = '\r\x1b[K';

/** Counts records. On a terminal, the last line of standard error follows the count. */
export class RecordTally {
  #valid = 0;
  invalid = 0;
  #shownAt = performance.now();
  #isShown = false;

  get #text(): string {
    const records = counted(this.#valid + this.invalid, 'record');
    return `${records}: ${this.#valid.toLocaleString('en')} valid, ${this.invalid.toLocaleString('en')} invalid`;
  }

  add(isValid: boolean): void {
    if (isValid) this.#valid++;
    else this.invalid++;
    const canRedraw = process.stderr.isTTY && process.env.TERM !== 'dumb';
    if (!canRedraw || performance.now() - this.#shownAt < PROGRESS_INTERVAL_MS) return;
    process.stderr.write(ERASE_LINE + this.#text);
    this.#shownAt = performance.now();
    this.#isShown = true;
  }

  /** Makes way for other output. */
  erase(): void {
    if (this.#isShown) process.stderr.write(ERASE_LINE);
    this.#isShown = false;
  }

  /** Prints the final count. */
  finish(): void {
    this.erase();
    process.stderr.write(`${this.#text}\n`);
  }
}
