/** Moves from one place in the form to the places inside it, and binds a field to its place. */
import { isComposite, own, toPointer } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import type { Hint, Site } from './types.js';

/** The site of a part of the value, drawn inside the group or list at `site`. */
export function inside(site: Site, key: string | number, more: Partial<Site>): Site {
  const { source, modules, path, origin, withholdsDefaults, isInRecursion } = site;
  return { source, modules, path: [...path, key], scope: path, origin, withholdsDefaults, isInRecursion, ...more };
}

/** The part of a site's `uiSchema` under a key. It then counts as used. */
export function hintsBelow({ hints, source }: Site, key: string | number): Hint | undefined {
  const value = own(hints?.value, key);
  if (!hints || !isComposite(value)) return undefined;
  const at = hints.at + toPointer(key);
  source.usedHints.add(at);
  return { value, at };
}

/** The `name` or `path` by which a field at a site finds its value. */
export function bindingOf({ path, scope }: Site): Field {
  const keys = path.slice(scope.length);
  return keys.length === 1 && typeof keys[0] === 'string' ? { name: keys[0] } : { path: keys };
}
