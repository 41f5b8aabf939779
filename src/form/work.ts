/** What an element's `updateComplete` waits for, beyond its own render. */
import { redraw } from '../controls/signal-element.js';

/** The loads and requests that are under way. One that fails has ended like any other. */
export class Work {
  readonly #underWay = new Set<Promise<unknown>>();

  readonly add = (work: Promise<unknown>): void => {
    const end = (): unknown => this.#underWay.delete(ended);
    const ended = work.then(end, end);
    this.#underWay.add(ended);
  };

  /** Resolves when nothing is left to load or draw. `also` is asked anew each round, as drawing may start more. */
  readonly settled = async (also?: () => unknown): Promise<void> => {
    do {
      await Promise.all([...this.#underWay, also?.()]);
      redraw();
    } while (this.#underWay.size);
  };
}
