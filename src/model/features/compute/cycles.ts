/** Finds computed fields that depend on themselves, from the definition alone and before any of them runs. */
import { quoted, type CheckedField } from '../../../definition/check.js';
import { getOrAdd } from '../../../definition/data.js';
import type { Report } from '../../../definition/diagnostics.js';
import type { Compiled } from '../../compiled.js';
import { parse, type Node } from '../../expression/parse.js';

/** A place in the value as the definition lays it out; a list and its rows are one. */
interface Slot {
  inner: Map<string, Slot>;
  /** The computed fields that write here. */
  computed: CheckedField[];
  /** Those that write here or below. All who read the whole place share this one list. */
  within?: CheckedField[];
}

const newSlot = (): Slot => ({ inner: new Map(), computed: [] });

function allWithin(slot: Slot): CheckedField[] {
  slot.within ??= [...slot.computed, ...[...slot.inner.values()].flatMap(allWithin)];
  return slot.within;
}

/** Lays the fields out into slots. Gives each computed field with its scopes, innermost first. */
function scopesOfComputedFields({ definition, typeOf }: Compiled): Map<CheckedField, Slot[]> {
  const found = new Map<CheckedField, Slot[]>();
  function layOut(field: CheckedField, scopes: Slot[]): void {
    const keys = field.path ?? (field.name === undefined ? [] : [field.name]);
    const slot = keys.reduce<Slot>((above, key) => getOrAdd(above.inner, String(key), newSlot), scopes[0]!);
    if (field.compute && !field.fault && keys.length) {
      slot.computed.push(field);
      found.set(field, scopes);
    }
    const children = [field, ...(field.branches ?? [])].flatMap((part) => part.fields ?? []).concat(field.item ?? []);
    const innerScopes = typeOf(field).kind === 'structure' ? [slot, ...scopes] : scopes;
    for (const child of children) layOut(child, innerScopes);
  }
  for (const { fields } of [definition, ...Object.values(definition.definitions ?? {})]) {
    const scopes = [newSlot()];
    for (const field of fields) layOut(field, scopes);
  }
  return found;
}

function slotNamed(name: string, scopes: Slot[]): Slot | undefined {
  if (name === '$root') return scopes.at(-1);
  if (name === '$this') return scopes[0];
  return scopes.find((scope) => scope.inner.has(name))?.inner.get(name);
}

/** The computed fields whose results an expression reads, in one list for each place. */
function dependencies(tree: Node, scopes: Slot[]): CheckedField[][] {
  const found: CheckedField[][] = [];
  /** The node's whole value is read. */
  function use(node: Node): void {
    const slot = slotOf(node);
    if (slot) found.push(allWithin(slot));
  }
  /** The slot that the node stands for, if it is a place. What is read on the way there is added to `found`. */
  function slotOf(node: Node): Slot | undefined {
    if (node.kind === 'literal') return undefined;
    if (node.kind === 'name') return slotNamed(node.name, scopes);
    if (node.kind !== 'member') {
      node.items.forEach(use);
      return undefined;
    }
    const slot = slotOf(node.object);
    if (slot) found.push([...slot.computed]);
    // A row picked by its index may be another row than the field's own, so that is no circle for certain.
    if (node.key.kind === 'literal') return slot?.inner.get(String(node.key.value));
    use(node.key);
    return undefined;
  }
  use(tree);
  return found;
}

/** Results that wait on fields further down are worked out one inside another, and the stack has an end. */
const MAX_CHAIN = 100;

/** A diagnostic names so many fields of a circle. */
const MAX_NAMED = 20;

/**
 * Calls `found` with each circle in the graph, and `tooFar` at every `MAX_CHAIN` steps of a chain. It uses the edges
 * up, and keeps its own stack, as a chain may be thousands long. Nodes may share a list of edges, so an edge is
 * dropped only when all that it leads to has been seen.
 */
function findCircles<T>(edges: Map<T, T[][]>, found: (circle: T[]) => void, tooFar: (node: T) => void): void {
  const seen = new Set<T>();
  for (const start of edges.keys()) {
    const trail = [start];
    const onTrail = new Set(trail);
    while (trail.length) {
      const current = trail.at(-1)!;
      if (trail.length % MAX_CHAIN === 1 && trail.length > 1 && !seen.has(current)) tooFar(current);
      seen.add(current);
      const lists = edges.get(current)!;
      const next = lists.at(-1)?.at(-1);
      if (!lists.length) onTrail.delete(trail.pop()!);
      else if (next === undefined) lists.pop();
      else if (onTrail.has(next)) {
        found(trail.slice(trail.lastIndexOf(next)));
        lists.pop();
      } else if (seen.has(next)) lists.at(-1)!.pop();
      else {
        trail.push(next);
        onTrail.add(next);
      }
    }
  }
}

/** Gives a fault to each computed field that depends on itself, or waits at the end of too long a chain. */
export function reportCycles(compiled: Compiled, report: Report): void {
  const edges = new Map<CheckedField, CheckedField[][]>();
  for (const [field, scopes] of scopesOfComputedFields(compiled)) {
    edges.set(field, dependencies(parse(field.compute!), scopes));
  }
  function fail(field: CheckedField, fault: string): void {
    if (field.fault !== undefined) return;
    field.fault = fault;
    report('error', `${compiled.places.get(field)}/compute`, fault);
  }
  function failCircle(circle: CheckedField[]): void {
    const names = [...circle.slice(0, MAX_NAMED), circle[0]!].map(quoted).join(' → ');
    for (const field of circle) fail(field, `Computed fields depend on one another in a circle: ${names}.`);
  }
  function failChain(field: CheckedField): void {
    const cause = `is past the limit of ${MAX_CHAIN} computed fields that each wait for a later one`;
    fail(field, `${quoted(field)} ${cause}. Put them in the order in which they are worked out.`);
  }
  findCircles(edges, failCircle, failChain);
}
