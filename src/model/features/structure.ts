/** The feature for fields whose children depend on their value: lists, maps, variants and parts with a `ref`. */
import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import { shareResults, SHARING_FUNCTIONS } from './shared-results.js';
import { List } from './structure/list.js';
import { Entries } from './structure/map.js';
import { startMemory } from './structure/memory.js';
import { limitExpansion, Recursion } from './structure/recursion.js';
import { Variant } from './structure/variant.js';

/** Keeps such a field's children, and offers its operations. Its `load` is called after each new value. */
export type Structure = List | Entries | Variant | Recursion;

const STRUCTURES = new Map<string, new (field: FieldState) => Structure>([
  ['list', List],
  ['map', Entries],
  ['variant', Variant],
]);

function structureFor(field: FieldState): Structure | undefined {
  const { type, ref } = field.spec;
  const OfType = field.cell && STRUCTURES.get(type);
  if (OfType) return new OfType(field);
  return ref === undefined ? undefined : new Recursion(field);
}

/** Gives such fields their `structure`. */
export const feature: Feature = {
  functions: SHARING_FUNCTIONS,
  start: startMemory,

  inspect(compiled) {
    limitExpansion(compiled);
    shareResults(compiled);
  },

  attach(field) {
    const structure = structureFor(field);
    if (!structure) return;
    field.structure = structure;
    field.onDispose(field.scope.cell!.onStore(() => structure.load()));
    structure.load(true);
  },
};
