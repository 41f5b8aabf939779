/** Merges what the `configure` decorator says of a field into its component's configuration. */
import type { Fail } from './binding-error.js';
import type { PropertyBag } from './metadata.js';
import type { Binding } from './types.js';

/** The members that are neither null nor undefined. */
const givenMembers = (object: object): [string, unknown][] =>
  Object.entries(object).filter(([, value]) => value != null);

/**
 * The configuration of a component, or null where it is empty. Earlier entries win, member by member, and the
 * binding's own settings come last.
 */
export function configurationOf(binding: Binding, entries: readonly object[], fail: Fail): PropertyBag | null {
  const { name, configuration: kinds = [], settings } = binding;
  const merged = new Map<string, unknown>();

  function addMissing(members: object): void {
    for (const [key, value] of givenMembers(members)) {
      if (!merged.has(key)) merged.set(key, value);
    }
  }

  for (const entry of entries) {
    const accepted = kinds.find(({ kind }) => entry instanceof kind);
    if (!accepted) {
      const given = entry?.constructor?.name ?? String(entry);
      const takes = kinds.map(({ kind }) => kind.name).join(', ') || 'no configuration';
      fail('configuration', `the component "${name}" does not take ${given}. It takes ${takes}.`);
    }
    if (accepted.array === undefined) {
      addMissing(entry);
    } else {
      const earlier = merged.get(accepted.array) ?? [];
      merged.set(accepted.array, [earlier, Object.fromEntries(givenMembers(entry))].flat());
    }
  }
  for (const { kind, mandatory } of kinds) {
    if (mandatory && !entries.some((entry) => entry instanceof kind)) {
      fail('configuration', `the component "${name}" needs configure(new ${kind.name}(…)).`);
    }
  }
  addMissing(settings ?? {});
  return merged.size ? Object.fromEntries(merged) : null;
}
