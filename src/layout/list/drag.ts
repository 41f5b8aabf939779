/** Moves a row of a list with a mouse, a pen or a finger. */

/** How near the edge of what scrolls, in pixels, the pointer makes it scroll. */
const EDGE = 56;
/** In each frame, it scrolls by the pointer's depth in that margin divided by this. */
const SLOWNESS = 3;

/** The parent in the tree that is drawn, which goes through slots and out of shadow roots. */
const drawnParent = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;

function scrollsByItself(element: Element): boolean {
  if (element === document.documentElement || element.scrollHeight <= element.clientHeight) return false;
  const { overflowY } = getComputedStyle(element);
  return overflowY === 'auto' || overflowY === 'scroll';
}

/** The nearest element around this one that scrolls, or else the page. */
function scrollerOf(element: Element): Element {
  for (let above: Element | undefined = element; above; above = drawnParent(above)) {
    if (scrollsByItself(above)) return above;
  }
  return element.ownerDocument.scrollingElement!;
}

/** Measures the row itself only where `y` is within its slice, as most slices of a long list are not laid out. */
function isBelowMiddle(y: number, row: Element): boolean {
  const slice = row.parentElement!.getBoundingClientRect();
  const { top, height } = y < slice.top || y > slice.bottom ? slice : row.getBoundingClientRect();
  return y > top + height / 2;
}

/** The index of the gap between rows that is nearest to `y`, by binary search. */
function gapAt(rows: readonly Element[], y: number): number {
  let low = 0;
  let high = rows.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isBelowMiddle(y, rows[middle]!)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One drag, from the press to its end. */
class RowDrag {
  readonly #row: HTMLElement;
  readonly #otherRows: HTMLElement[];
  /** The row and its slice. With `:has()` in the place of a mark, each move of the focus would restyle many slices. */
  readonly #lifted: Element[];
  readonly #from: number;
  readonly #scroller: Element;
  readonly #startY: number;
  readonly #startScroll: number;
  /** Measured at the start: the floating row makes the page longer, which must not feed the scrolling. */
  readonly #mostScroll: number;
  readonly #listening = new AbortController();
  #pointerY: number;
  #to: number;
  /** The row that shows the line where the dragged one would go. */
  #marked?: HTMLElement;

  constructor(rows: readonly HTMLElement[], from: number, pointerY: number) {
    this.#row = rows[from]!;
    this.#otherRows = rows.filter((row) => row !== this.#row);
    this.#lifted = [this.#row, this.#row.parentElement!];
    this.#from = from;
    this.#to = from;
    this.#scroller = scrollerOf(this.#row);
    this.#startY = pointerY;
    this.#pointerY = pointerY;
    this.#startScroll = this.#scroller.scrollTop;
    this.#mostScroll = this.#scroller.scrollHeight - this.#scroller.clientHeight;
  }

  /** `grip` has captured the pointer. */
  start(grip: HTMLElement, drop: (to: number) => void): void {
    const { signal } = this.#listening;
    const onMove = ({ clientY }: PointerEvent): void => {
      this.#pointerY = clientY;
    };
    const onRelease = (event: PointerEvent): void => {
      onMove(event);
      this.#followPointer();
      this.#end();
      if (this.#to !== this.#from) drop(this.#to);
    };
    for (const element of this.#lifted) element.setAttribute('data-dragged', '');
    grip.addEventListener('pointermove', onMove, { signal });
    grip.addEventListener('pointerup', onRelease, { signal });
    grip.addEventListener('lostpointercapture', () => this.#end(), { signal });
    grip.ownerDocument.addEventListener('keydown', (event) => this.#onKey(event), { signal, capture: true });
    this.#onFrame();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // A dialog around the form stays open.
    event.preventDefault();
    event.stopPropagation();
    this.#end();
  }

  #onFrame(): void {
    if (this.#listening.signal.aborted) return;
    if (!this.#row.isConnected) return this.#end();
    this.#scrollNearEdge();
    this.#followPointer();
    requestAnimationFrame(() => this.#onFrame());
  }

  #scrollNearEdge(): void {
    const scroller = this.#scroller;
    const y = this.#pointerY;
    const isPage = scroller === this.#row.ownerDocument.scrollingElement;
    const { top, bottom } = isPage ? { top: 0, bottom: innerHeight } : scroller.getBoundingClientRect();
    // Negative near the top, positive near the bottom.
    const depth = Math.min(y - top - EDGE, 0) + Math.max(y - bottom + EDGE, 0);
    if (!depth || y === this.#startY) return;
    scroller.scrollTo({ top: Math.min(scroller.scrollTop + depth / SLOWNESS, this.#mostScroll), behavior: 'instant' });
  }

  #followPointer(): void {
    const others = this.#otherRows;
    const distance = this.#pointerY - this.#startY + this.#scroller.scrollTop - this.#startScroll;
    this.#row.style.translate = `0 ${distance}px`;
    this.#to = gapAt(others, this.#pointerY);
    this.#marked?.removeAttribute('data-drop');
    this.#marked = this.#to === this.#from ? undefined : (others[this.#to] ?? others.at(-1));
    this.#marked?.setAttribute('data-drop', this.#to < others.length ? 'before' : 'after');
  }

  #end(): void {
    this.#listening.abort();
    this.#row.style.translate = '';
    for (const element of this.#lifted) element.removeAttribute('data-dragged');
    this.#marked?.removeAttribute('data-drop');
  }
}

/**
 * Follows the pointer that has pressed the grip of the row at `from`, and calls `drop` with the row's new index if
 * that differs. Escape cancels. No element is moved meanwhile: the row floats, and a line shows where it would go.
 */
export function dragRow(
  press: PointerEvent,
  rows: readonly HTMLElement[],
  from: number,
  drop: (to: number) => void,
): void {
  const grip = press.currentTarget as HTMLElement;
  const drag = new RowDrag(rows, from, press.clientY);
  press.preventDefault();
  grip.setPointerCapture(press.pointerId);
  drag.start(grip, drop);
}
