/** The base of every element: a `LitElement` in light DOM that is drawn again when a signal that it read changes. */
import { LitElement, type PropertyDeclaration } from 'lit';
import { SignalWatcher } from './signal-watcher.js';
import { adoptStyles } from './styles.js';

/** The elements in the page whose update Lit has scheduled. */
const waiting = new Set<SignalElement>();
/** Changes that are smaller than an update, such as a new text in a box. */
const touchUps = new Set<() => void>();

/** Draws every element that is waiting for it now, for code that must then find or focus what was drawn. */
export function redraw(): void {
  do {
    for (const element of waiting) element.performUpdate();
    for (const touchUp of touchUps) {
      touchUps.delete(touchUp);
      touchUp();
    }
  } while (waiting.size);
}

/** Runs a change that needs no render in a microtask, or at the next `redraw`. */
export function redrawLater(touchUp: () => void): void {
  if (!touchUps.size) queueMicrotask(redraw);
  touchUps.add(touchUp);
}

/** Declares a reactive property that has no attribute. */
export const PROPERTY: PropertyDeclaration = { attribute: false };

/**
 * Declares a reactive property whose attribute is text. Removing the attribute leaves it `undefined`, and not `null`.
 */
export const textAttribute = (attribute: string | true = true): PropertyDeclaration => ({
  attribute,
  converter: (text: string | null) => text ?? undefined,
});

/** `render` and `updated` may read signals, and need no other way to learn of a change. */
export class SignalElement extends LitElement {
  /** The texts of the stylesheets that it needs. Lit's own `styles` would need a shadow root. @internal */
  static sheets: readonly string[] = [];

  readonly #signals = new SignalWatcher(this, () => this.requestUpdate());
  #isDrawingAhead = false;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  /** Draws at once, so that a slice of a long form is finished when its turn ends. @internal */
  override connectedCallback(): void {
    // It was removed again before its turn came.
    if (!this.isConnected) return;
    super.connectedCallback();
    adoptStyles(this, (this.constructor as typeof SignalElement).sheets);
    if (this.#signals.isWatching) return;
    this.requestUpdate();
    this.performUpdate();
  }

  /** Draws it before it is in a page. If it never gets there, call `disconnectedCallback`. @internal */
  drawAhead(): void {
    this.#isDrawingAhead = true;
    this.performUpdate();
    this.#isDrawingAhead = false;
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (this.hasUpdated && this.isUpdatePending) waiting.add(this);
    if (name !== undefined && !Object.is(old, this[name as keyof this])) this.propertyChanged?.(name);
  }

  /** Called as soon as a reactive property has changed, for what can't wait until `willUpdate`. */
  protected propertyChanged?(name: PropertyKey): void;

  /** @internal */
  override performUpdate(): void {
    waiting.delete(this);
    if (!this.isUpdatePending) return;
    if (this.shouldUpdate()) this.#signals.watch(() => super.performUpdate());
    else {
      // What it has missed is drawn when it enters the page.
      this.#signals.stop();
      super.performUpdate();
    }
  }

  /** Sets what a template can't, after each render. Signals that it reads are followed too. */
  protected override updated(): void {}

  /** Outside a page it follows no signal, which would keep it alive. */
  protected override shouldUpdate(): boolean {
    return this.isConnected || this.#isDrawingAhead;
  }
}
