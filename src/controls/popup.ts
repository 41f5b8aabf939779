import { autoUpdate, computePosition, flip, offset, shift, size, type Placement } from '@floating-ui/dom';

/**
 * Shows a `popover` beside its anchor and keeps it there; the top layer is out of reach of any ancestor that clips.
 * Its CSS can use `--_anchor-width` and `--_room`. Returns the function that hides it.
 */
export function showPopup(anchor: Element, popup: HTMLElement, placement: Placement = 'bottom-start'): () => void {
  const { style } = popup;
  const fit = size({
    padding: 8,
    apply({ availableHeight, rects }) {
      style.setProperty('--_anchor-width', `${rects.reference.width}px`);
      style.setProperty('--_room', `${Math.max(availableHeight, 96)}px`);
    },
  });
  async function place(): Promise<void> {
    const { x, y } = await computePosition(anchor, popup, {
      placement,
      strategy: 'fixed',
      middleware: [offset(6), flip({ padding: 8 }), shift({ padding: 8 }), fit],
    });
    Object.assign(style, { left: `${x}px`, top: `${y}px` });
  }
  Object.assign(style, { position: 'fixed', inset: 'auto', margin: '0' });
  popup.showPopover();
  const stop = autoUpdate(anchor, popup, () => void place());
  return () => {
    stop();
    if (popup.matches(':popover-open')) popup.hidePopover();
  };
}
