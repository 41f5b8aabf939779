/** Chooses the designer's layout by its width. */
import type { ReactiveController } from 'lit';
import type { Workspace } from '../workspace.js';

/** The width from which the canvas has a panel on either side. */
const WIDE_EM = 62.5;

/** Keeps the workspace's `isWide` true to the designer's width. */
export class WidthController implements ReactiveController {
  #observer?: ResizeObserver;

  constructor(readonly space: Workspace) {}

  hostConnected(): void {
    this.#observer = new ResizeObserver(() => this.measure());
    this.#observer.observe(this.space.element);
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
  }

  /** A designer that is hidden has no width, and keeps the layout that it had. */
  measure(): void {
    const { element, isWide } = this.space;
    if (!element.offsetWidth) return;
    isWide.value = element.offsetWidth >= WIDE_EM * parseFloat(getComputedStyle(element).fontSize);
  }
}
