/** Places lists and tooltips beside what they belong to, in the top layer, where no ancestor can clip them. */
import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  platform,
  shift,
  size,
  type Placement,
  type Platform,
} from '@floating-ui/dom';
import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** In pixels: from the anchor, from the window's edge, and the least height that a popup is told it has. */
const GAP = 6;
const EDGE = { padding: 8 };
const LEAST_ROOM = 96;

/** Measures in the window's pixels. Floating UI would count from the root element, which a page may have centred. */
const inWindow: Platform = {
  ...platform,
  getDimensions: (element: Element) => element.getBoundingClientRect(),
  getElementRects({ reference, floating }) {
    const { x, y, width, height } = reference.getBoundingClientRect();
    const popup = floating.getBoundingClientRect();
    return { reference: { x, y, width, height }, floating: { x: 0, y: 0, width: popup.width, height: popup.height } };
  },
};

/**
 * Shows a `popover` beside its anchor and keeps it there. Its CSS can use `--_anchor-width` and `--_room`.
 * Returns the function that hides it.
 */
export function showPopup(anchor: Element, popup: HTMLElement, placement: Placement = 'bottom-start'): () => void {
  const { style } = popup;
  /** A length in the window as the popup's CSS must give it, under any `zoom`. */
  const toCss = (length: number): string => `${length / (popup.currentCSSZoom || 1)}px`;
  const fit = size({
    ...EDGE,
    apply({ availableHeight, rects }) {
      style.setProperty('--_anchor-width', toCss(rects.reference.width));
      style.setProperty('--_room', toCss(Math.max(availableHeight, LEAST_ROOM)));
    },
  });
  async function place(): Promise<void> {
    const middleware = [offset(GAP), flip(EDGE), shift(EDGE), fit];
    const { x, y } = await computePosition(anchor, popup, {
      placement,
      strategy: 'fixed',
      middleware,
      platform: inWindow,
    });
    Object.assign(style, { left: toCss(x), top: toCss(y) });
    // A scrollbar on the window's left moves the origin.
    if (popup.matches(':popover-open')) style.left = toCss(x - (popup.getBoundingClientRect().x - x));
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
