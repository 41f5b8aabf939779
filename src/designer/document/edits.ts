import { isList } from '../../definition/data.js';
import { LIMITS } from '../../definition/limits.js';
import { toItem } from './definition.js';
import { Refusal, type Design } from './dialect.js';
import {
  allOf,
  find,
  hasPages,
  holdsFields,
  keysOf,
  kindOf,
  newId,
  placeOf,
  trailTo,
  typeOf,
  update,
  withMembers,
  type Item,
  type Place,
} from './item.js';
import { binders, namesAt, withFreeNames } from './names.js';
import { rebind } from './references.js';

const heightOf = (item: Item): number => 1 + item.children.reduce((most, child) => Math.max(most, heightOf(child)), 0);

export const isMovable = ({ role }: Item): boolean => role === 'field' || role === 'branch';

const accepts = (parent: Item, child: Item): boolean =>
  child.role === 'branch' ? typeOf(parent) === 'variant' : child.role === 'field' && holdsFields(parent);

/** Whether the children are cells or pages, so that a field belongs in one of them and not beside them. */
export function isDivided(parent: Item, child: Item): boolean {
  if (hasPages(parent))
    return (
      !!parent.children.length &&
      !/^(section|branch)$/.test(typeOf(child)) &&
      parent.children.every((page) => holdsFields(page) && !keysOf(page)?.length)
    );
  return (
    typeOf(parent) === 'row' &&
    typeOf(child) !== 'column' &&
    !!parent.children.length &&
    parent.children.every((cell) => typeOf(cell) === 'column')
  );
}

export const takesDirectly = (parent: Item, child: Item): boolean =>
  accepts(parent, child) && !isDivided(parent, child);

/** The shared parts of a form stay after its fields. */
const endOf = ({ children }: Item): number => children.findLastIndex(({ role }) => role !== 'part') + 1;

/** The last place inside a container: in its first empty cell, or on the page that is open. */
export function placeInside(
  parent: Item,
  child: Item,
  openPage?: (pages: Item) => Item | undefined,
): Place | undefined {
  const { children } = parent;
  if (isDivided(parent, child)) {
    const inner = hasPages(parent)
      ? (openPage?.(parent) ?? children[0]!)
      : (children.find((cell) => !cell.children.length) ?? children.at(-1)!);
    return placeInside(inner, child, openPage);
  }
  return accepts(parent, child) ? { parent: parent.id, index: endOf(parent) } : undefined;
}

/** Throws a `Refusal` unless the item, which is new or in the form already, may go there. */
export function checkPlace(root: Item, item: Item, { parent }: Place): void {
  const trail = trailTo(root, parent);
  if (trail.some(({ id }) => id === item.id)) throw new Refusal('intoItself');
  if (!trail.length || !accepts(trail.at(-1)!, item)) throw new Refusal('notHere');
  if (trail.length + heightOf(item) - 1 > LIMITS.depth) throw new Refusal('tooDeep');
  const from = placeOf(root, item.id);
  if (!from) return;
  const [taken, shared] = [namesAt(root, parent, item), namesAt(root, from.parent, item)];
  const isSameScope = taken.size === shared.size && [...taken].every((name) => shared.has(name));
  const clash = binders([item])
    .map((field) => keysOf(field)!)
    .find((keys) => keys.length === 1 && taken.has(keys[0]!));
  // Two fields that were written on one value may go on sharing it.
  if (clash && !isSameScope) throw new Refusal('nameTaken', { name: clash[0]! });
}

const putAt = (root: Item, item: Item, { parent, index }: Place): Item =>
  update(root, parent, (holder) => ({
    ...holder,
    children: holder.children.toSpliced(Math.min(index, endOf(holder)), 0, item),
  }));

/** Adds a new item, which keeps its id. */
export function insert({ root, dialect }: Design, item: Item, place: Place): Item {
  checkPlace(root, item, place);
  const foreign = allOf(item).find((inner) => !inner.source && !dialect.hasType(typeOf(inner)));
  if (foreign) throw new Refusal('noSuchType', { type: typeOf(foreign) });
  const adopted = dialect.adopt(item, find(root, place.parent)!);
  return putAt(root, { ...withFreeNames(adopted, namesAt(root, place.parent)), id: item.id }, place);
}

export function remove(root: Item, id: number): Item {
  const place = placeOf(root, id);
  return !place
    ? root
    : update(root, place.parent, (parent) => {
        const { weights } = parent.members;
        const children = parent.children.toSpliced(place.index, 1);
        const isCell = isList(weights) && weights.length > 1 && weights.length === parent.children.length;
        return { ...(isCell ? withMembers(parent, { weights: weights.toSpliced(place.index, 1) }) : parent), children };
      });
}

/** `place` counts the item itself where it stands now. Expressions follow their fields into and out of groups. */
export function move(root: Item, id: number, place: Place): Item {
  const [item, from] = [find(root, id)!, placeOf(root, id)];
  if (!from || !isMovable(item)) throw new Refusal('notHere');
  checkPlace(root, item, place);
  const index = place.index - Number(from.parent === place.parent && from.index < place.index);
  if (from.parent === place.parent && index === from.index) return root;
  const without = update(root, from.parent, (parent) => ({
    ...parent,
    children: parent.children.toSpliced(from.index, 1),
  }));
  return rebind(root, putAt(without, item, { ...place, index }));
}

export const copyOf = (item: Item): Item => ({ ...item, id: newId(), children: item.children.map(copyOf) });

/** Gives a row these widths. Columns are added to fill them, and what stood in those that go moves to the last one. */
export function setColumns(design: Design, id: number, weights: number[]): Item {
  return update(design.root, id, (row) => {
    const children = [...row.children];
    const isColumn = (cell?: Item): boolean => !!cell && typeOf(cell) === 'column';
    // A column with a condition of its own can't hand its fields over.
    const isPlain = ({ members }: Item): boolean =>
      !['visibleWhen', 'disabledWhen', 'readonlyWhen', 'hidden', 'disabled', 'readonly'].some(
        (member) => members[member],
      );
    while (children.length < weights.length)
      children.push(design.dialect.adopt(toItem({ type: 'column', fields: [] }, 'field'), row));
    while (children.length > weights.length && isColumn(children.at(-1))) {
      const [kept, going] = children.slice(-2) as [Item, Item];
      if (going.children.length && !(isColumn(kept) && isPlain(kept) && isPlain(going))) break;
      children.splice(
        -2,
        2,
        going.children.length ? { ...kept, children: [...kept.children, ...going.children] } : kept,
      );
    }
    return { ...withMembers(row, { weights }), children };
  });
}

export type Direction = 'up' | 'down' | 'in' | 'out';

/** Where one step takes an item. Past the end of a cell or a page, it goes on to the next one, and then out. */
export function stepFrom(root: Item, id: number, direction: Direction): Place | undefined {
  const trail = trailTo(root, id);
  const [item, parent, above] = [trail.at(-1)!, trail.at(-2), trail.at(-3)];
  if (!parent || !isMovable(item)) return undefined;
  const index = parent.children.indexOf(item);
  const isBack = direction === 'up';
  if (direction === 'in') {
    const neighbours = [parent.children[index - 1], parent.children[index + 1]];
    return (
      neighbours.map((other) => other && other.role !== 'part' && placeInside(other, item)).find(Boolean) || undefined
    );
  }
  if (direction !== 'out') {
    const next = parent.children[index + (isBack ? -1 : 1)];
    if (next && isMovable(next)) return { parent: parent.id, index: index + (isBack ? -1 : 2) };
    const cell = above && isDivided(above, item) && above.children[above.children.indexOf(parent) + (isBack ? -1 : 1)];
    if (cell) return { parent: cell.id, index: isBack ? cell.children.length : 0 };
    if (hasPages(parent) || (typeOf(parent) === 'row' && kindOf(item) === 'container')) return undefined;
  }
  const depth = trail.slice(0, -2).findLastIndex((outer) => takesDirectly(outer, item));
  return depth < 0 || trail[depth + 1]!.role === 'part'
    ? undefined
    : { parent: trail[depth]!.id, index: trail[depth]!.children.indexOf(trail[depth + 1]!) + Number(!isBack) };
}
