/** The base of the parts that tie a form to its page: posting, drafts, a host's `<form>` and a server's HTML. */
import { InnerElement } from '../../controls/inner-element.js';
import { whileConnected } from '../lifetime.js';
import type { SubmitFlow } from '../submit-flow.js';

/** A part that is loaded when the host asks for it, and works for as long as its element is in the form. */
export abstract class EmbeddingPart extends InnerElement {
  /** Set once, possibly before the element is defined, and so only declared. */
  declare flow: SubmitFlow;

  constructor() {
    super();
    whileConnected(this, (until) => {
      // In a microtask, as the form that has just drawn this element is still rendering.
      const started = Promise.resolve().then(() => {
        if (!until.aborted) this.start(until);
      });
      this.flow.services.waitFor(started);
    });
  }

  /** Starts working, and stops when the signal is aborted. */
  protected abstract start(until: AbortSignal): void;
}
