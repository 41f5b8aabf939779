/** The edits that change the shape of the tree. Each returns a new root, or throws a `Refusal`. */
import { isList } from '../../definition/data.js';
import { LIMITS } from '../../definition/limits.js';
import { toItem } from './definition.js';
import type { Design } from './dialect.js';
import { accepts, endOfFields, isColumn, isMovable } from './gaps.js';
import {
  allOf,
  find,
  keysOf,
  locate,
  newId,
  trailTo,
  typeOf,
  update,
  withMembers,
  type Gap,
  type Item,
} from './item.js';
import { boundFields, namesAt, withFreeNames } from './names.js';
import { rebind } from './references.js';
import { Refusal } from './refusal.js';

/** The members by which a container acts on the fields inside it. */
const INHERITED_MEMBERS = ['visibleWhen', 'disabledWhen', 'readonlyWhen', 'hidden', 'disabled', 'readonly'];

const heightOf = (item: Item): number => 1 + item.children.reduce((most, child) => Math.max(most, heightOf(child)), 0);

/** Throws unless the fields of an item that moves from one parent to another can keep their names. */
function checkNames(root: Item, item: Item, from: number, to: number): void {
  const namesThere = namesAt(root, to, item);
  const namesHere = namesAt(root, from, item);
  const isSameScope = namesThere.size === namesHere.size && [...namesThere].every((name) => namesHere.has(name));
  // Two fields that were written on one value may go on sharing it.
  if (isSameScope) return;
  for (const field of boundFields([item])) {
    const [name, ...furtherKeys] = keysOf(field) as [string, ...string[]];
    if (!furtherKeys.length && namesThere.has(name)) throw new Refusal('nameTaken', { name });
  }
}

/** Throws a `Refusal` unless the item, which is new or in the form already, may go into that gap. */
export function checkGap(root: Item, item: Item, { parent }: Gap): void {
  const trail = trailTo(root, parent);
  if (trail.some(({ id }) => id === item.id)) throw new Refusal('intoItself');
  if (!trail.length || !accepts(trail.at(-1)!, item)) throw new Refusal('notHere');
  if (trail.length + heightOf(item) - 1 > LIMITS.depth) throw new Refusal('tooDeep');
  const from = locate(root, item.id);
  if (from) checkNames(root, item, from.parent.id, parent);
}

const putAt = (root: Item, item: Item, { parent, index }: Gap): Item =>
  update(root, parent, (holder) => ({
    ...holder,
    children: holder.children.toSpliced(Math.min(index, endOfFields(holder)), 0, item),
  }));

const withoutChild = (parent: Item, index: number): Item => ({
  ...parent,
  children: parent.children.toSpliced(index, 1),
});

/** Adds a new item, which keeps its id. Its fields get other names where theirs are taken. */
export function insert({ root, dialect }: Design, item: Item, gap: Gap): Item {
  checkGap(root, item, gap);
  const unsupported = allOf(item).find((inner) => !inner.source && !dialect.hasType(typeOf(inner)));
  if (unsupported) throw new Refusal('noSuchType', { type: typeOf(unsupported) });
  const adopted = dialect.adopt(item, find(root, gap.parent)!);
  const named = withFreeNames(adopted, namesAt(root, gap.parent));
  return putAt(root, { ...named, id: item.id }, gap);
}

/** Deletes an item. The cell of a row takes its width with it. */
export function remove(root: Item, id: number): Item {
  const found = locate(root, id);
  if (!found) return root;
  const { parent, index } = found;
  const { weights } = parent.members;
  const hasOwnWeight = isList(weights) && weights.length > 1 && weights.length === parent.children.length;
  const reweighted = hasOwnWeight ? withMembers(parent, { weights: weights.toSpliced(index, 1) }) : parent;
  return update(root, parent.id, () => withoutChild(reweighted, index));
}

/** Moves an item. The gap's index counts the item where it stands now. Expressions follow their fields. */
export function move(root: Item, id: number, gap: Gap): Item {
  const from = locate(root, id);
  if (!from || !isMovable(from.item)) throw new Refusal('notHere');
  checkGap(root, from.item, gap);
  const isSameParent = from.parent.id === gap.parent;
  const index = isSameParent && from.index < gap.index ? gap.index - 1 : gap.index;
  if (isSameParent && index === from.index) return root;
  const without = update(root, from.parent.id, (parent) => withoutChild(parent, from.index));
  return rebind(root, putAt(without, from.item, { ...gap, index }));
}

/** The same item with new ids throughout. */
export const copyOf = (item: Item): Item => ({ ...item, id: newId(), children: item.children.map(copyOf) });

const isPlainColumn = (cell: Item): boolean =>
  isColumn(cell) && !INHERITED_MEMBERS.some((member) => cell.members[member]);

/** One cell in the place of two; nothing where fields would gain or lose a condition of their column. */
function mergedCell(kept: Item, dropped: Item): Item | undefined {
  if (!isColumn(dropped)) return undefined;
  if (!dropped.children.length) return kept;
  if (!isPlainColumn(kept) || !isPlainColumn(dropped)) return undefined;
  return { ...kept, children: [...kept.children, ...dropped.children] };
}

/** Gives a row these widths. Columns are added to fill them, and the fields of spare ones move to the last one. */
export function setColumns({ root, dialect }: Design, id: number, weights: number[]): Item {
  return update(root, id, (row) => {
    const cells = [...row.children];
    while (cells.length < weights.length) {
      cells.push(dialect.adopt(toItem({ type: 'column', fields: [] }, 'field'), row));
    }
    while (cells.length > weights.length) {
      const merged = mergedCell(cells.at(-2)!, cells.at(-1)!);
      if (!merged) break;
      cells.splice(-2, 2, merged);
    }
    return { ...withMembers(row, { weights }), children: cells };
  });
}
