import { quoted, type Checked, type CheckedField } from '../../../definition/check.js';
import type { Report } from '../../../definition/diagnostics.js';
import { parse, type Node } from '../../expression/parse.js';

/** A place in the value as the definition lays it out; a list and its rows are one. */
interface Slot {
  inner: Map<string, Slot>;
  computed: CheckedField[];
}

const newSlot = (): Slot => ({ inner: new Map(), computed: [] });
const allWithin = (slot: Slot): CheckedField[] => [...slot.computed, ...[...slot.inner.values()].flatMap(allWithin)];

/** Lays the fields out into slots, and records each computed field's scopes, innermost first. */
function place(fields: readonly CheckedField[], scopes: Slot[], computed: Map<CheckedField, Slot[]>): void {
  for (const field of fields) {
    const keys = field.path ?? (field.name === undefined ? [] : [field.name]);
    const isScope = /^(group|list|map|variant)$/.test(field.type);
    const slot = keys
      .map(String)
      .reduce((above, key) => above.inner.get(key) ?? above.inner.set(key, newSlot()).get(key)!, scopes[0]!);
    if (field.compute && !field.fault && keys.length) {
      slot.computed.push(field);
      computed.set(field, scopes);
    }
    const inner = [field, ...(field.branches ?? [])].flatMap((part) => part.fields ?? []).concat(field.item ?? []);
    place(inner, isScope ? [slot, ...scopes] : scopes, computed);
  }
}

/** The computed fields whose results an expression reads. */
function dependencies(tree: Node, scopes: Slot[]): CheckedField[] {
  const found: CheckedField[] = [];
  const use = (node: Node): void => {
    const slot = slotOf(node);
    if (slot) found.push(...allWithin(slot));
  };
  function slotOf(node: Node): Slot | undefined {
    if (node.kind === 'name') {
      if (node.name === '$root') return scopes.at(-1);
      return node.name === '$this'
        ? scopes[0]
        : scopes.find((scope) => scope.inner.has(node.name))?.inner.get(node.name);
    }
    if (node.kind === 'member') {
      const slot = slotOf(node.object);
      found.push(...(slot?.computed ?? []));
      // A row picked by its index may be another row than the field's own, so that is no circle for certain.
      if (node.key.kind === 'literal') return slot?.inner.get(String(node.key.value));
      use(node.key);
    } else if (node.kind !== 'literal') node.items.forEach(use);
  }
  use(tree);
  return found;
}

/** Results that wait on fields further down are worked out one inside another, and the stack has an end. */
const LONGEST = 100;

/** Calls `found` with each circle in the graph, and `tooFar` at every `LONGEST` steps of a chain. It keeps its own stack, as a chain may be thousands long. */
function findCircles<T>(edges: Map<T, T[]>, found: (circle: T[]) => void, tooFar: (node: T) => void): void {
  const seen = new Set<T>();
  for (const start of edges.keys()) {
    const trail = [start];
    const onTrail = new Set(trail);
    while (trail.length) {
      const current = trail.at(-1)!;
      if (trail.length % LONGEST === 1 && trail.length > 1 && !seen.has(current)) tooFar(current);
      seen.add(current);
      const next = edges.get(current)!.pop();
      if (next === undefined) onTrail.delete(trail.pop()!);
      else if (onTrail.has(next)) found(trail.slice(trail.indexOf(next)));
      else if (!seen.has(next)) {
        trail.push(next);
        onTrail.add(next);
      }
    }
  }
}

/** Gives a fault to each computed field that depends on itself, or waits at the end of too long a chain. */
export function reportCycles({ definition, places }: Checked, report: Report): void {
  const computed = new Map<CheckedField, Slot[]>();
  for (const { fields } of [definition, ...Object.values(definition.definitions ?? {})])
    place(fields, [newSlot()], computed);
  const edges = new Map([...computed].map(([field, scopes]) => [field, dependencies(parse(field.compute!), scopes)]));
  const fail = (field: CheckedField, fault: string): unknown =>
    field.fault ?? report('error', `${places.get(field)}/compute`, (field.fault = fault));
  findCircles(
    edges,
    (circle) => {
      const fault = `Computed fields depend on one another in a circle: ${[...circle.slice(0, 20), circle[0]!].map(quoted).join(' → ')}.`;
      for (const field of circle) fail(field, fault);
    },
    (field) =>
      fail(
        field,
        `${quoted(field)} is past the limit of ${LONGEST} computed fields that each wait for a later one. Put them in the order in which they are worked out.`,
      ),
  );
}
