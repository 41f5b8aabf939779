import { isComposite, own, toPointer, type Data } from '../../definition/data.js';
import type { Field, Path } from '../../definition/types.js';
import type { Shape } from './shape.js';
import type { Source } from './source.js';

/** A part of the hints, with its JSON Pointer in the metadata. */
export interface Hint {
  value: unknown;
  at: string;
}

/** The place in the form for which a field is being made. */
export interface Site {
  source: Source;
  /** Keys from the root of the value. Any row, or any entry of a map, is `*`. */
  path: Path;
  /** The path of the group that the field stands in. */
  scope: Path;
  /** The nearest place in the metadata. */
  origin: string;
  /** The property's name, where the field is one. */
  key?: string;
  isRequired?: boolean;
  /** Defaults must not bring the enclosing object about, as it would then be refused. */
  isShy?: boolean;
  /** Inside a schema that leads back to itself. */
  isInRecursion?: boolean;
  /** The lists of alternatives that are being chosen from for this very value. */
  deciding?: unknown[];
  /** RJSF's `uiSchema` for this place. */
  hints?: Hint;
  /** JSON Forms' `detail`: lays out this object, or each row of this list. */
  detail?(shape: Shape, site: Site): Field[];
}

/** The site of a part of the value, drawn inside the group or list at `site`. */
export const inside = (
  { source, path, origin, isShy, isInRecursion }: Site,
  key: string | number,
  more: Partial<Site>,
): Site => ({ source, path: [...path, key], scope: path, origin, isShy, isInRecursion, ...more });

/** The part of a site's `uiSchema` under a key. */
export function hintsBelow({ hints, source }: Site, key: string | number): Hint | undefined {
  const value = own(hints?.value, key);
  if (!isComposite(value)) return undefined;
  const at = hints!.at + toPointer(key);
  source.usedHints.add(at);
  return { value, at };
}

/** How a field at a site names its value. Rows and entries need no name. */
export function bindingOf({ path, scope }: Site): Field {
  const keys = path.slice(scope.length);
  return keys.length === 1 && typeof keys[0] === 'string' ? { name: keys[0] } : { path: keys };
}

/** A keyword of the nearest schema that has it. */
export const keywordOf = (schemas: readonly Data[], keyword: string): unknown =>
  schemas.find((schema) => schema[keyword] !== undefined)?.[keyword];

/** The tightest of a numeric keyword. */
export function limitOf(schemas: readonly Data[], keyword: string): number | undefined {
  const limits = schemas.map((schema) => schema[keyword]).filter((limit) => typeof limit === 'number');
  return limits.length ? Math[keyword.startsWith('min') ? 'max' : 'min'](...limits) : undefined;
}

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'number' ? String(value) : (typeof value === 'string' && value.trim()) || undefined;
