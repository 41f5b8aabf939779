import { PROPERTY, SignalElement } from '../../controls/signal-element.js';
import type { Params } from '../../i18n/locale.js';
import type { Submission } from '../submission.js';

/** A service of the form that is loaded when the host asks for it, and lasts while its element is in the form. */
export abstract class Part extends SignalElement {
  static override properties = { submission: PROPERTY, settings: PROPERTY };

  declare submission: Submission;
  /** Changes with the properties of the form that the part follows. */
  declare settings: unknown;
  #connection?: AbortController;

  /** Starts, and stops when the signal is aborted. */
  protected abstract connect(until: AbortSignal): void;

  override connectedCallback(): void {
    const { signal } = (this.#connection = new AbortController());
    super.connectedCallback();
    // Not in the middle of the form's own render.
    this.submission.services.waitFor(Promise.resolve().then(() => signal.aborted || this.connect(signal)));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  protected t(key: string, params?: Params): string {
    return this.submission.services.locale.value.text(key, params);
  }
}
