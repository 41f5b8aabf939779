import { isDivided, placeInside, takesDirectly } from './document/edits.js';
import { find, hasPages, holdsFields, trailTo, type Item, type Place } from './document/item.js';
import { idOf, slotOf } from './nodes.js';
import type { Workspace } from './workspace.js';

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Where a dragged item would go, and what shows it: a line in a gap, or a frame around a container. */
export interface Target {
  place: Place;
  box: Box;
  isInside?: boolean;
}

interface Point {
  x: number;
  y: number;
}

/** Pixels from a container's top or bottom in which a drop goes beside it. */
const EDGE = 8;

const distance = ({ x, y }: Point, { left, right, top, bottom }: DOMRect): number =>
  Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));

function nearest(elements: Iterable<Element>, point: Point): Element | undefined {
  const [best] = [...elements]
    .map((element) => ({ element, far: distance(point, element.getBoundingClientRect()) }))
    .sort((a, b) => a.far - b.far);
  return best?.element.matches('.dfd-run') ? nearest(best.element.children, point) : best?.element;
}

/** Before or after a node, along the way that its siblings run. */
function beside(root: Item, node: Element, { x, y }: Point): Target {
  const [parent, item] = trailTo(root, idOf(node)).slice(-2) as [Item, Item];
  const rect = node.getBoundingClientRect();
  const isAcross =
    node.matches('[data-page]') ||
    (node.parentElement!.matches('[data-flow]') && rect.width < node.parentElement!.clientWidth * 0.9);
  const isFar = isAcross ? x > rect.left + rect.width / 2 : y > rect.top + rect.height / 2;
  const isAfter = isAcross && getComputedStyle(node).direction === 'rtl' ? !isFar : isFar;
  const box = isAcross
    ? { left: isFar ? rect.right : rect.left, top: rect.top, width: 0, height: rect.height }
    : { left: rect.left, top: isFar ? rect.bottom : rect.top, width: rect.width, height: 0 };
  return { place: { parent: parent.id, index: parent.children.indexOf(item) + Number(isAfter) }, box };
}

/** What lies under the pointer, in the canvas or the outline. */
export function targetAt(space: Workspace, dragged: Item, point: Point): Target | undefined {
  const { editor, element } = space;
  const { root } = editor;
  const hit = (element.getRootNode() as Document).elementFromPoint(point.x, point.y);
  if (!hit || !element.contains(hit)) return undefined;
  const fitsIn = (parent: Item | undefined): boolean => !!parent && takesDirectly(parent, dragged);

  function inside(node: Element, item: Item): Target | undefined {
    const slot = slotOf(node);
    const child = slot && nearest(slot.children, point);
    if (child && (isDivided(item, dragged) || (hasPages(item) && holdsFields(find(root, idOf(child))!))))
      return inside(child, find(root, idOf(child))!);
    if (child && fitsIn(item)) return beside(root, child, point);
    const place = placeInside(item, dragged, editor.openPage);
    return (
      place && {
        place,
        box: (node.querySelector(':scope > .dfd-frame > .dfd-empty') ?? slot ?? node).getBoundingClientRect(),
        isInside: true,
      }
    );
  }

  /** A line of the outline takes what is dropped on it, wherever its children stand. */
  function onto(node: Element, item: Item, line: DOMRect | undefined): Target | undefined {
    const place = line && point.y <= line.bottom && placeInside(item, dragged, editor.openPage);
    if (place) return { place, box: line, isInside: true };
    return holdsFields(item) || hasPages(item) ? inside(node, item) : undefined;
  }

  const tab = hit.closest('[data-page]');
  if (tab) {
    if (fitsIn(trailTo(root, idOf(tab)).at(-2))) return beside(root, tab, point);
    editor.reveal(idOf(tab));
    const place = placeInside(find(root, idOf(tab))!, dragged);
    return place && { place, box: tab.getBoundingClientRect(), isInside: true };
  }
  const around = hit.closest('df-design-canvas, [data-panel=outline]');
  for (
    let node = hit.closest('[data-item]') ?? around?.querySelector('[data-item]');
    node;
    node = node.parentElement?.closest('[data-item]')
  ) {
    const trail = trailTo(root, idOf(node));
    const [item, parent] = [trail.at(-1), trail.at(-2)];
    if (!item) return undefined;
    const line = node.querySelector(':scope > .dfd-line')?.getBoundingClientRect();
    const { top, bottom } = line ?? node.getBoundingClientRect();
    const isAtEdge = point.y < top + EDGE || (point.y > bottom - EDGE && !(line && item.children.length));
    const isOwn = item.id === dragged.id && !slotOf(node)?.contains(hit);
    const target = (isAtEdge || isOwn) && fitsIn(parent) ? undefined : onto(node, item, line);
    if (target || fitsIn(parent)) return target ?? beside(root, node, point);
  }
}
