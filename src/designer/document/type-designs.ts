/** Looks up what the designer knows of a type: what its `design.ts` says, with defaults for the rest. */
import { customKind } from '../../controls/registry.js';
import { builtInTypes, kindNamed } from '../../field-types/built-in.js';
import { SIMPLE_KINDS, withDefaults, type FullDesign } from '../../field-types/shared/design-defaults.js';
import type { TypeDesign } from '../../field-types/shared/type-design.js';
import table from '../../field-types/tables/design.js';
import { foreignType } from '../../model/field-type.js';
import { typeOf, type Item } from './item.js';

const written: Record<string, TypeDesign | undefined> = table;

/** The design of every built-in type, by the type's name. */
export const builtInDesigns: ReadonlyMap<string, FullDesign> = new Map(
  [...builtInTypes.byName].map(([name, type]) => [name, withDefaults(type, written[name])]),
);

/** The design of any type. One that the host has registered, or that nobody knows, gets the defaults. */
export const designNamed = (type: string): FullDesign =>
  builtInDesigns.get(type) ?? withDefaults(foreignType(type, customKind(type) ?? 'other'));

/** The design of the item's type. */
export const designOf = (item: Item): FullDesign => designNamed(typeOf(item));

function typesOfFamily(family: string): string[] {
  return [...builtInDesigns]
    .filter(([, design]) => design.family === family)
    .sort(([, first], [, second]) => first.familyPlace - second.familyPlace)
    .map(([type]) => type);
}

/** The types that a field can become without losing its sense, its own among them. None if it must stay as it is. */
export function relativesOf(item: Item): string[] {
  const { family } = designOf(item);
  if (!family) return [];
  // The row of a list is not in the palette, so this is the only way to choose what the list holds.
  const isSimpleRow = item.role === 'item' && SIMPLE_KINDS.includes(kindNamed(typeOf(item))!);
  return isSimpleRow ? SIMPLE_KINDS.flatMap(typesOfFamily) : typesOfFamily(family);
}
