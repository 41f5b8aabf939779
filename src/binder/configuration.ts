import type { Fail } from './binding-error.js';
import type { Binding } from './component.js';
import type { Properties } from './metadata.js';

const isSet = ([, value]: [string, unknown]): boolean => value != null;

/** Merges a component's configuration. Earlier layers win, member by member; the last holds the worked-out settings. */
export function configurationOf(
  { name, configuration: kinds = [], settings }: Binding,
  entries: readonly object[],
  fail: Fail,
): Properties | null {
  const merged = new Map<string, unknown>();
  const add = (members: object): void => {
    for (const [key, value] of Object.entries(members).filter(isSet)) if (!merged.has(key)) merged.set(key, value);
  };

  for (const entry of entries) {
    const accepted = kinds.find(({ kind }) => entry instanceof kind);
    if (!accepted) {
      const takes = kinds.map(({ kind }) => kind.name).join(', ') || 'no configuration';
      return fail(
        'configuration',
        `the component "${name}" does not take ${entry?.constructor?.name ?? String(entry)}. It takes ${takes}.`,
      );
    }
    if (accepted.array === undefined) add(entry);
    else
      merged.set(
        accepted.array,
        [merged.get(accepted.array) ?? [], Object.fromEntries(Object.entries(entry).filter(isSet))].flat(),
      );
  }
  for (const { kind, mandatory } of kinds) {
    if (mandatory && !entries.some((entry) => entry instanceof kind))
      fail('configuration', `the component "${name}" needs configure(new ${kind.name}(…)).`);
  }
  add(settings ?? {});
  return merged.size ? Object.fromEntries(merged) : null;
}
