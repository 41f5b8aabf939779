/** Places lists and tooltips beside what they belong to, in the top layer, where no ancestor can clip them. */
import { autoUpdate, computePosition, flip, offset, shift, size, type Placement } from '@floating-ui/dom';
import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** In pixels: from the anchor, from the window's edge, and the least height that a popup is told it has. */
const GAP = 6;
const EDGE = { padding: 8 };
const LEAST_ROOM = 96;

/**
 * Shows a `popover` beside its anchor and keeps it there. Its CSS can use `--_anchor-width` and `--_room`.
 * Returns the function that hides it.
 */
export function showPopup(anchor: Element, popup: HTMLElement, placement: Placement = 'bottom-start'): () => void {
  const { style } = popup;
  const fit = size({
    ...EDGE,
    apply({ availableHeight, rects }) {
      style.setProperty('--_anchor-width', `${rects.reference.width}px`);
      style.setProperty('--_room', `${Math.max(availableHeight, LEAST_ROOM)}px`);
    },
  });
  async function place(): Promise<void> {
    const middleware = [offset(GAP), flip(EDGE), shift(EDGE), fit];
    const { x, y } = await computePosition(anchor, popup, { placement, strategy: 'fixed', middleware });
    Object.assign(style, { left: `${x}px`, top: `${y}px` });
  }
  Object.assign(style, { position: 'fixed', inset: 'auto', margin: '0' });
  popup.showPopover();
  const stopFollowing = autoUpdate(anchor, popup, () => void place());
  return () => {
    stopFollowing();
    if (popup.matches(':popover-open')) popup.hidePopover();
  };
}

/** Selectors that find a popup and its anchor inside an element. */
export interface PopupSelectors {
  anchor: string;
  popup: string;
}

/** Shows and hides an element's popup, and hides it when that element leaves the page. */
export class PopupController implements ReactiveController {
  readonly #element: HTMLElement;
  readonly #selectors: PopupSelectors;
  #hide?: () => void;

  constructor(element: ReactiveControllerHost & HTMLElement, selectors: PopupSelectors) {
    this.#element = element;
    this.#selectors = selectors;
    element.addController(this);
  }

  /** Does nothing while it is shown. */
  show(placement?: Placement): void {
    if (this.#hide) return;
    const anchor = this.#element.querySelector(this.#selectors.anchor)!;
    const popup = this.#element.querySelector<HTMLElement>(this.#selectors.popup)!;
    this.#hide = showPopup(anchor, popup, placement);
  }

  hide(): void {
    this.#hide?.();
    this.#hide = undefined;
  }

  hostDisconnected(): void {
    this.hide();
  }
}
