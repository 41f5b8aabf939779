/** How near the edge of what scrolls, in pixels, the pointer makes it scroll. */
const EDGE = 56;

function scrollerOf(element: Element): Element {
  for (
    let above: Element | undefined = element;
    above;
    above = above.assignedSlot ?? above.parentElement ?? (above.getRootNode() as ShadowRoot).host
  ) {
    if (
      above.scrollHeight > above.clientHeight &&
      /auto|scroll/.test(getComputedStyle(above).overflowY) &&
      above !== document.documentElement
    )
      return above;
  }
  return element.ownerDocument.scrollingElement!;
}

/** The gap between rows that is nearest to `y`. It measures few rows, as most of a long list is not laid out. */
function gapAt(rows: readonly Element[], y: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const slice = rows[middle]!.parentElement!.getBoundingClientRect();
    const { top, height } = y < slice.top || y > slice.bottom ? slice : rows[middle]!.getBoundingClientRect();
    if (y > top + height / 2) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Follows a mouse, pen or finger that has pressed a row's grip, and calls `drop` with the row's new index. Escape cancels.
 * No element is moved meanwhile: the row floats, and a line shows where it would go.
 */
export function drag(
  press: PointerEvent,
  rows: readonly HTMLElement[],
  from: number,
  drop: (to: number) => void,
): void {
  const grip = press.currentTarget as HTMLElement;
  const row = rows[from]!;
  // The slice is marked too. With `:has()`, every change of focus would have the styles of many slices worked out again.
  const lifted = [row, row.parentElement!];
  const scroller = scrollerOf(row);
  const isPage = scroller === row.ownerDocument.scrollingElement;
  const start = press.clientY + scroller.scrollTop;
  const reach = scroller.scrollHeight - scroller.clientHeight;
  const others = rows.filter((other) => other !== row);
  const ending = new AbortController();
  const { signal } = ending;
  let y = press.clientY;
  let to = from;
  let marked: HTMLElement | undefined;

  function follow(): void {
    row.style.translate = `0 ${y + scroller.scrollTop - start}px`;
    to = gapAt(others, y);
    marked?.removeAttribute('data-drop');
    marked = to === from ? undefined : (others[to] ?? others.at(-1));
    marked?.setAttribute('data-drop', to < others.length ? 'before' : 'after');
  }

  function scroll(): void {
    if (signal.aborted) return;
    if (!row.isConnected) return end();
    const { top, bottom } = isPage ? { top: 0, bottom: innerHeight } : scroller.getBoundingClientRect();
    const push = Math.min(y - top - EDGE, 0) + Math.max(y - bottom + EDGE, 0);
    // The floating row makes the page longer, which must not feed the scrolling.
    if (push && y !== press.clientY)
      scroller.scrollTo({ top: Math.min(scroller.scrollTop + push / 3, reach), behavior: 'instant' });
    follow();
    requestAnimationFrame(scroll);
  }

  function end(): void {
    ending.abort();
    row.style.translate = '';
    for (const element of lifted) element.removeAttribute('data-dragged');
    marked?.removeAttribute('data-drop');
  }

  press.preventDefault();
  grip.setPointerCapture(press.pointerId);
  for (const element of lifted) element.setAttribute('data-dragged', '');
  grip.addEventListener('pointermove', ({ clientY }) => (y = clientY), { signal });
  grip.addEventListener(
    'pointerup',
    ({ clientY }) => {
      y = clientY;
      follow();
      end();
      if (to !== from) drop(to);
    },
    { signal },
  );
  grip.addEventListener('lostpointercapture', end, { signal });
  row.ownerDocument.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return;
      // A dialog around the form stays open.
      event.preventDefault();
      event.stopPropagation();
      end();
    },
    { signal, capture: true },
  );
  scroll();
}
