import type { Draw } from '../controls/services.js';

/** Fields that are drawn at once: about a screen of them. */
const FIRST = 24;
/** Fields in each later slice, which is short enough for typing to get through. */
const SLICE = 120;
/** Slices enter the page this many at a time, as Chromium's autofill goes through the form after each change, and lays out all of a short one. */
const BATCH = 4;

/** After the next frame is on screen. A hidden page has no frames. */
const afterFrame = (): Promise<unknown> =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, 100);
    requestAnimationFrame(() => (clearTimeout(timer), resolve(nextTask())));
  });

/** Unlike a timer, a message is not slowed down when it repeats or the page is hidden. */
const nextTask = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

/** Draws the first screen of a form at once, and the rest in short slices. */
export class Painter {
  #budget = FIRST;
  #isRunning = false;
  readonly #queue: [weight: number, draw: Draw][] = [];

  constructor(readonly waitFor: (work: Promise<unknown>) => void) {}

  paint(weight: number, draw: Draw): void {
    if (this.#budget > 0) {
      this.#budget -= weight;
      return draw()?.();
    }
    this.#queue.push([weight, draw]);
    if (!this.#isRunning) this.waitFor(this.#run());
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    const queue = this.#queue;
    const entering: ReturnType<Draw>[] = [];
    await afterFrame();
    for (let slice = 1; queue.length; slice++) {
      for (this.#budget = SLICE; this.#budget > 0 && queue.length;) {
        const [weight, draw] = queue.shift()!;
        this.#budget -= weight;
        entering.push(draw());
      }
      // Autofill answers a select that has been filled in the next task, and has nothing to read while that is outside the page.
      await nextTask();
      if (!queue.length || slice % BATCH === 0) for (const enter of entering.splice(0)) enter?.();
    }
    this.#budget = FIRST;
    this.#isRunning = false;
  }
}
