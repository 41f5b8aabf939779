import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import { List } from './structure/list.js';
import { Entries } from './structure/map.js';
import { startMemory } from './structure/memory.js';
import { limitExpansion, Recursion } from './structure/recursion.js';
import { Variant } from './structure/variant.js';

/** Keeps the children of a field whose children depend on its value. */
export type Structure = List | Entries | Variant | Recursion;

const KEEPERS = new Map<string, new (field: FieldState) => Structure>([
  ['list', List],
  ['map', Entries],
  ['variant', Variant],
]);

export const feature: Feature = {
  inspect: limitExpansion,
  start: startMemory,

  attach(field) {
    const { type, ref } = field.spec;
    const Keeper = (field.cell && KEEPERS.get(type)) ?? (ref === undefined ? undefined : Recursion);
    if (!Keeper) return;
    const structure = (field.structure = new Keeper(field));
    const watchers = (field.scope.cell!.watchers ??= new Set());
    const watcher = (): void => structure.load();
    watchers.add(watcher);
    (field.cleanups ??= []).push(() => watchers.delete(watcher));
    structure.load(true);
  },
};
