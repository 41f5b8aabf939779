/** Where an item may go: what each container takes, and the gap that a press, a paste or a key leads to. */
import { hasPages, holdsFields, isVariant, keysOf, kindOf, trailTo, typeOf, type Gap, type Item } from './item.js';

/** The ways in which a key moves an item: among its siblings, into a neighbour, or out of its container. */
export type StepDirection = 'up' | 'down' | 'in' | 'out';

/** Fields and branches can be moved and copied. The form, its shared parts and a list's row stay where they are. */
export const isMovable = ({ role }: Item): boolean => role === 'field' || role === 'branch';

/** Whether it is a column, such as a row has for its cells. */
export const isColumn = (item: Item): boolean => typeOf(item) === 'column';

const isPage = (item: Item): boolean => typeOf(item) === 'section' || typeOf(item) === 'branch';

/** Whether the form would still be sound with `child` among the children of `parent`. */
export const accepts = (parent: Item, child: Item): boolean =>
  child.role === 'branch' ? isVariant(parent) : child.role === 'field' && holdsFields(parent);

/** Whether the parent's children are cells or pages, so that `child` belongs in one of them and not beside them. */
export function isDivided(parent: Item, child: Item): boolean {
  const { children } = parent;
  if (!children.length) return false;
  if (hasPages(parent)) return !isPage(child) && children.every((page) => holdsFields(page) && !keysOf(page)?.length);
  return typeOf(parent) === 'row' && !isColumn(child) && children.every(isColumn);
}

/** Whether `child` belongs right among the children of `parent`. */
export const takesDirectly = (parent: Item, child: Item): boolean =>
  accepts(parent, child) && !isDivided(parent, child);

/** The index after an item's last field. The shared parts of a form stay after that. */
export const endOfFields = ({ children }: Item): number => children.findLastIndex(({ role }) => role !== 'part') + 1;

/** The last gap inside a container: in its first empty cell, or on the page that is open. */
export function gapInside(parent: Item, child: Item, openPage?: (pages: Item) => Item | undefined): Gap | undefined {
  const { children } = parent;
  if (isDivided(parent, child)) {
    const inner = hasPages(parent)
      ? (openPage?.(parent) ?? children[0]!)
      : (children.find((cell) => !cell.children.length) ?? children.at(-1)!);
    return gapInside(inner, child, openPage);
  }
  return accepts(parent, child) ? { parent: parent.id, index: endOfFields(parent) } : undefined;
}

/** The innermost item of a trail whose parent takes `child`, with that parent. */
function neighbourIn(trail: readonly Item[], child: Item): { parent: Item; neighbour: Item } | undefined {
  const depth = trail.slice(0, -1).findLastIndex((outer) => takesDirectly(outer, child));
  return depth < 0 ? undefined : { parent: trail[depth]!, neighbour: trail[depth + 1]! };
}

/** The gap for `child` beside the last item of a trail or, where it can't stand there, beside one further out. */
export function gapBeside(trail: readonly Item[], child: Item, side: 'before' | 'after'): Gap | undefined {
  const found = neighbourIn(trail, child);
  if (!found) return undefined;
  const index = found.parent.children.indexOf(found.neighbour);
  return { parent: found.parent.id, index: side === 'before' ? index : index + 1 };
}

/** `outer` is the trail down to the item's parent. A field never leaves a shared part. */
function gapOutside(outer: readonly Item[], item: Item, side: 'before' | 'after'): Gap | undefined {
  return neighbourIn(outer, item)?.neighbour.role === 'part' ? undefined : gapBeside(outer, item, side);
}

function gapInNeighbour(parent: Item, item: Item): Gap | undefined {
  const index = parent.children.indexOf(item);
  for (const neighbour of [parent.children[index - 1], parent.children[index + 1]]) {
    const gap = neighbour && neighbour.role !== 'part' && gapInside(neighbour, item);
    if (gap) return gap;
  }
}

/** Past the end of a cell or a page, an item goes on to the next one, and then out. */
function gapAlong(outer: readonly Item[], item: Item, isUp: boolean): Gap | undefined {
  const parent = outer.at(-1)!;
  const grandparent = outer.at(-2);
  const offset = isUp ? -1 : 1;

  const siblingIndex = parent.children.indexOf(item) + offset;
  const sibling = parent.children[siblingIndex];
  if (sibling && isMovable(sibling)) return { parent: parent.id, index: isUp ? siblingIndex : siblingIndex + 1 };

  const cells = grandparent && isDivided(grandparent, item) ? grandparent.children : undefined;
  const nextCell = cells?.[cells.indexOf(parent) + offset];
  if (nextCell) return { parent: nextCell.id, index: isUp ? nextCell.children.length : 0 };

  const isPageOrCell = hasPages(parent) || (typeOf(parent) === 'row' && kindOf(item) === 'container');
  return isPageOrCell ? undefined : gapOutside(outer, item, isUp ? 'before' : 'after');
}

/** Where one step takes an item; nothing where it can go no further. */
export function gapAfterStep(root: Item, id: number, direction: StepDirection): Gap | undefined {
  const outer = trailTo(root, id);
  const item = outer.pop();
  const parent = outer.at(-1);
  if (!item || !parent || !isMovable(item)) return undefined;
  if (direction === 'in') return gapInNeighbour(parent, item);
  if (direction === 'out') return gapOutside(outer, item, 'after');
  return gapAlong(outer, item, direction === 'up');
}
