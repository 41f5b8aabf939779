/** Decides which key each entry of a map stands under, and moves the entries' cells there. */
import { isRecord } from '../../../definition/data.js';
import type { Cell } from '../../cell.js';
import { interleave } from './matching.js';

/** The key that an entry's cell stands under now, if any. */
export const heldKey = (owner: Cell, cell: Cell): string | undefined =>
  owner.children?.get(String(cell.key)) === cell ? String(cell.key) : undefined;

/** Whether a key is bound by another field, or holds a value that is no entry. */
function isForeign({ children, stored }: Cell, key: string, entries: ReadonlySet<Cell>): boolean {
  const holder = children?.get(key);
  if (!holder) return isRecord(stored) && Object.hasOwn(stored, key);
  return !entries.has(holder) && (holder.fields.length > 0 || holder.output !== undefined);
}

/**
 * The key of each entry that gets one, in the order of `typed`, which has the usable keys that are typed for them.
 * An entry whose typed key can't be used keeps the one that it has, unless another entry asks for that.
 * `entries` has the cells of those that have just been removed too.
 */
export function assignKeys(
  owner: Cell,
  entries: ReadonlySet<Cell>,
  typed: ReadonlyMap<Cell, string | undefined>,
): Map<Cell, string> {
  const keys = new Map<Cell, string>();
  const taken = new Set<string>();
  function give(keyFor: (cell: Cell, wanted?: string) => string | undefined): void {
    for (const [cell, wanted] of typed) {
      const key = keys.has(cell) ? undefined : keyFor(cell, wanted);
      if (key === undefined || taken.has(key)) continue;
      keys.set(cell, key);
      taken.add(key);
    }
  }
  give((cell, wanted) => (wanted === heldKey(owner, cell) ? wanted : undefined));
  give((_, wanted) => (wanted && !isForeign(owner, wanted, entries) ? wanted : undefined));
  give((cell) => heldKey(owner, cell));
  return new Map([...typed.keys()].filter((cell) => keys.has(cell)).map((cell) => [cell, keys.get(cell)!]));
}

/**
 * Puts each cell of `keys` under its key, and takes the other `entries` out. A renamed entry keeps its position, and
 * one that comes stands before the entry that follows it. Returns the members that the owner is then to store.
 */
export function moveEntries(
  owner: Cell,
  entries: ReadonlySet<Cell>,
  keys: ReadonlyMap<Cell, string>,
): [string, unknown][] {
  const stored = isRecord(owner.stored) ? owner.stored : {};
  const taken = new Set(keys.values());
  const slots = Object.keys(stored).flatMap((key): (Cell | string)[] => {
    const cell = owner.children?.get(key);
    if (cell && entries.has(cell)) return keys.has(cell) ? [cell] : [];
    return taken.has(key) ? [] : [key];
  });
  const others = [...(owner.children ?? [])].filter(([key, cell]) => !entries.has(cell) && !taken.has(key));
  const members = interleave(slots, [...keys.keys()]).map((slot): [string, unknown] =>
    typeof slot === 'string' ? [slot, stored[slot]] : [keys.get(slot)!, slot.stored],
  );
  owner.children = new Map(others);
  for (const [cell, key] of keys) {
    cell.key = key;
    owner.children.set(key, cell);
  }
  owner.changed();
  return members.filter(([, value]) => value !== undefined);
}
