/** Works out where a dragged item would go, from what lies under the pointer. */
import type { DesignEditor } from './document/editor.js';
import { gapInside, isDivided, takesDirectly } from './document/gaps.js';
import { find, hasPages, holdsFields, locate, trailTo, type Gap, type Item } from './document/item.js';
import { idOf, slotOf } from './nodes.js';
import type { Workspace } from './workspace.js';

/** A position in the viewport, in pixels. */
export interface ViewportPoint {
  x: number;
  y: number;
}

/** Where a dragged item would go, and what shows it: a line in a gap, or a frame around a container. */
export interface DropTarget {
  gap: Gap;
  box: Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;
  /** The box is a frame. */
  isInside?: boolean;
}

/** One moment of a drag. */
interface Aim {
  editor: DesignEditor;
  dragged: Item;
  point: ViewportPoint;
}

/** This near to a container's top or bottom, a drop goes beside it and not into it. */
const EDGE_PX = 8;

/** A node that takes this share of its parent's width has a line to itself. */
const FULL_WIDTH = 0.9;

const distance = ({ x, y }: ViewportPoint, { left, right, top, bottom }: DOMRect): number =>
  Math.hypot(Math.max(left - x, x - right, 0), Math.max(top - y, y - bottom, 0));

/** The child node that is nearest to a point. In a long list, the nodes stand in runs. */
function nearestChild(parent: Element, point: ViewportPoint): Element | undefined {
  const [nearest] = [...parent.children]
    .map((element) => ({ element, distance: distance(point, element.getBoundingClientRect()) }))
    .sort((first, second) => first.distance - second.distance);
  return nearest?.element.matches('.dfd-run') ? nearestChild(nearest.element, point) : nearest?.element;
}

const fitsIn = ({ dragged }: Aim, parent: Item | undefined): boolean => !!parent && takesDirectly(parent, dragged);

/** Whether a node's siblings stand beside it, and not above and below it. */
function standsInLine(node: Element, width: number): boolean {
  const slot = node.parentElement!;
  return node.matches('[data-page]') || (slot.matches('[data-flow]') && width < slot.clientWidth * FULL_WIDTH);
}

/** Before or after a node, along the way that its siblings run. */
function beside({ editor, point }: Aim, node: Element): DropTarget {
  const { parent, index } = locate(editor.root, idOf(node))!;
  const { left, right, top, bottom, width, height } = node.getBoundingClientRect();
  const gapAt = (isAfter: boolean): Gap => ({ parent: parent.id, index: isAfter ? index + 1 : index });
  if (standsInLine(node, width)) {
    const isRight = point.x > left + width / 2;
    const isAfter = getComputedStyle(node).direction === 'rtl' ? !isRight : isRight;
    return { gap: gapAt(isAfter), box: { left: isRight ? right : left, top, width: 0, height } };
  }
  const isBelow = point.y > top + height / 2;
  return { gap: gapAt(isBelow), box: { left, top: isBelow ? bottom : top, width, height: 0 } };
}

/** Among a container's children: beside the nearest one or, if that is a cell or a page, inside it. */
function inside(aim: Aim, node: Element, item: Item): DropTarget | undefined {
  const { editor, dragged, point } = aim;
  const slot = slotOf(node);
  const childNode = slot && nearestChild(slot, point);
  if (childNode) {
    const child = find(editor.root, idOf(childNode))!;
    if (isDivided(item, dragged) || (hasPages(item) && holdsFields(child))) return inside(aim, childNode, child);
    if (fitsIn(aim, item)) return beside(aim, childNode);
  }
  const gap = gapInside(item, dragged, editor.openPage);
  const framed = node.querySelector(':scope > .dfd-frame > .dfd-empty') ?? slot ?? node;
  return gap && { gap, box: framed.getBoundingClientRect(), isInside: true };
}

/** Into a node. A `line` of the outline takes what is dropped on it, wherever its children stand. */
function onto(aim: Aim, node: Element, item: Item, line: DOMRect | undefined): DropTarget | undefined {
  const gap = line && aim.point.y <= line.bottom && gapInside(item, aim.dragged, aim.editor.openPage);
  if (gap) return { gap, box: line, isInside: true };
  return holdsFields(item) || hasPages(item) ? inside(aim, node, item) : undefined;
}

/** A page goes beside a tab. Anything else goes onto the tab's page, which opens. */
function atTab(aim: Aim, tab: Element): DropTarget | undefined {
  const { editor, dragged } = aim;
  const id = idOf(tab);
  if (fitsIn(aim, locate(editor.root, id)?.parent)) return beside(aim, tab);
  editor.reveal(id);
  const gap = gapInside(find(editor.root, id)!, dragged);
  return gap && { gap, box: tab.getBoundingClientRect(), isInside: true };
}

/** Into or beside a node, or else at the node around it. `hit` is the innermost element under the pointer. */
function atNode(aim: Aim, node: Element, hit: Element): DropTarget | undefined {
  const { editor, dragged, point } = aim;
  const trail = trailTo(editor.root, idOf(node));
  const item = trail.at(-1);
  if (!item) return undefined;

  const line = node.querySelector(':scope > .dfd-line')?.getBoundingClientRect();
  const { top, bottom } = line ?? node.getBoundingClientRect();
  // In the outline, what follows an item's line is its first child, and not its sibling.
  const hasLinesBelow = !!line && item.children.length > 0;
  const isAtEdge = point.y < top + EDGE_PX || (point.y > bottom - EDGE_PX && !hasLinesBelow);
  const isOnItself = item.id === dragged.id && !slotOf(node)?.contains(hit);
  const fitsBeside = fitsIn(aim, trail.at(-2));
  if (fitsBeside && (isAtEdge || isOnItself)) return beside(aim, node);

  const target = onto(aim, node, item, line);
  if (target) return target;
  if (fitsBeside) return beside(aim, node);
  const outer = node.parentElement?.closest('[data-item]');
  return outer ? atNode(aim, outer, hit) : undefined;
}

/** Where the item would go if it were dropped at this point of the canvas or the outline. */
export function targetAt({ editor, element }: Workspace, dragged: Item, point: ViewportPoint): DropTarget | undefined {
  const hit = (element.getRootNode() as Document).elementFromPoint(point.x, point.y);
  if (!hit || !element.contains(hit)) return undefined;
  const aim = { editor, dragged, point };
  const tab = hit.closest('[data-page]');
  if (tab) return atTab(aim, tab);
  // The empty room around a tree counts as its root.
  const tree = hit.closest('df-design-canvas, [data-panel=outline]');
  const node = hit.closest('[data-item]') ?? tree?.querySelector('[data-item]');
  return node ? atNode(aim, node, hit) : undefined;
}
