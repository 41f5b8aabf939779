/** Spreads the drawing of a long form over time, so that its first screen comes at once and typing is never held up. */
import type { Draw } from '../controls/services.js';

/** Fields that are drawn at once: about a screen of them. */
const FIRST_SCREEN = 24;
/** Fields in each later slice, which is short enough for typing to get through. */
const SLICE = 120;
/** Slices that enter the page together, as Chromium's autofill goes through the whole form after each change. */
const SLICES_PER_ENTRY = 4;
/** A hidden page has no frames, so one is waited for only this long. */
const FRAME_PATIENCE_MS = 100;

/** Unlike a timer, a message is not slowed down when it repeats or the page is hidden. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Resolves after the next frame is on screen. */
function afterFrame(): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, FRAME_PATIENCE_MS);
    requestAnimationFrame(() => {
      clearTimeout(timer);
      resolve(nextTask());
    });
  });
}

/** Draws the first screen of a form at once, and the rest in short slices. */
export class Painter {
  readonly #waitFor: (work: Promise<unknown>) => void;
  readonly #queue: { weight: number; draw: Draw }[] = [];
  /** The fields that may still be drawn in this task. */
  #budget = FIRST_SCREEN;
  #isRunning = false;

  constructor(waitFor: (work: Promise<unknown>) => void) {
    this.#waitFor = waitFor;
  }

  /** Draws about `weight` fields, now or in a later slice. */
  readonly paint = (weight: number, draw: Draw): void => {
    if (this.#budget > 0) {
      this.#budget -= weight;
      draw()?.();
      return;
    }
    this.#queue.push({ weight, draw });
    if (!this.#isRunning) this.#waitFor(this.#run());
  };

  async #run(): Promise<void> {
    this.#isRunning = true;
    const queue = this.#queue;
    const drawn: ReturnType<Draw>[] = [];
    await afterFrame();
    for (let slice = 1; queue.length; slice++) {
      this.#budget = SLICE;
      while (this.#budget > 0 && queue.length) {
        const { weight, draw } = queue.shift()!;
        this.#budget -= weight;
        drawn.push(draw());
      }
      // Autofill looks at a new select in the next task, and has nothing to read while that is outside the page.
      await nextTask();
      if (queue.length && slice % SLICES_PER_ENTRY) continue;
      for (const enterPage of drawn.splice(0)) enterPage?.();
    }
    this.#budget = FIRST_SCREEN;
    this.#isRunning = false;
  }
}
