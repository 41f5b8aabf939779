/**
 * Lets the rows of a list share the parts of an expression that are the same for them all.
 * In `x / sum(rows.x)`, the sum is worked out once, and each row depends on that sum and not on every other row.
 */
import { computed, type ReadonlySignal } from '@preact/signals-core';
import { getOrAdd, isList } from '../../definition/data.js';
import type { Cell } from '../cell.js';
import type { Compiled } from '../compiled.js';
import type { ExpressionFunction, Scope } from '../expression/evaluate.js';
import { nodesOf, type Node } from '../expression/parse.js';
import type { FieldState } from '../field-state.js';

/** The name of a function that gives its arguments unread, in an array. No expression can spell it. */
const UNREAD = '(unread)';

const unread: ExpressionFunction = Object.assign((...places: unknown[]) => places, { takesPlaces: true });

/** The names that mean something else in a row than around its list. */
const OWN_NAMES = ['$this', '$value'];

/** The nearest list or map at or above a cell. */
function listAround(cell: Cell | undefined): FieldState | undefined {
  return cell && (cell.fields.find(({ type }) => type.hasRows) ?? listAround(cell.parent));
}

/** Whether a node's result may be kept for as long as the answers that it reads stay the same. */
function canBeKept(node: Node, { functions }: Compiled): boolean {
  switch (node.kind) {
    case 'name':
      return !OWN_NAMES.includes(node.name);
    case 'literal':
      return node.value !== 'now' && node.value !== 'today';
    case 'call':
      // A function without arguments reads the clock, and one that takes places notes which it has read.
      return node.items.length > 0 && !functions.get(node.name)?.takesPlaces;
    default:
      return true;
  }
}

/** Adds a tree to the definition's, so that a field can evaluate it. Gives the expression that stands for it. */
function register(tree: Node, { trees }: Compiled): string {
  const expression = `(${trees.size})`;
  (trees as Map<string, Node>).set(expression, tree);
  return expression;
}

/** A function may keep what it finds out about a frozen list. It is a copy, as the list may be the host's. */
const frozen = (found: unknown): unknown => (isList(found) ? Object.freeze([...found]) : found);

/** A part of an expression, with its result for each list whose rows ask for it. */
class SharedPart {
  readonly #results = new WeakMap<FieldState, ReadonlySignal<[unknown]>>();
  /** Gives what its names stand for. */
  readonly #lookUp: string;
  /** Gives its result, in an array. */
  readonly #workOut: string;

  /** A function's argument is read whole. Any other part stays a place, so that a member can be taken from it. */
  constructor(
    node: Node,
    readonly names: readonly string[],
    readonly isArgument: boolean,
    compiled: Compiled,
  ) {
    const items = names.map((name): Node => ({ kind: 'name', name, start: 0 }));
    this.#lookUp = register({ kind: 'call', name: UNREAD, items }, compiled);
    const whole: Node = isArgument ? { kind: 'array', items: [node] } : { kind: 'call', name: UNREAD, items: [node] };
    this.#workOut = register(whole, compiled);
  }

  /** Gives nothing outside a list, and where a name means something of the row's own. */
  find(scope: Pick<Scope, 'lookup'>): [unknown] | undefined {
    const list = listAround(scope.lookup('$this') as Cell);
    if (!list) return undefined;
    const outside = list.evaluate(this.#lookUp) as unknown[];
    if (this.names.some((name, index) => scope.lookup(name) !== outside[index])) return undefined;
    const result = getOrAdd(this.#results, list, () => computed(() => this.#evaluateAt(list)));
    try {
      return result.value;
    } catch {
      // The result depends on the row that asks for it. In such a circle, each row works it out for itself.
      return undefined;
    }
  }

  #evaluateAt(list: FieldState): [unknown] {
    const [found] = list.evaluate(this.#workOut) as unknown[];
    return [this.isArgument ? frozen(found) : found];
  }
}

/** Marks the parts of a tree that may cost as much as a list is long. */
function markParts(tree: Node, compiled: Compiled): void {
  const nodes = nodesOf(tree);
  const readsValues = (name: string): boolean => !compiled.functions.get(name)?.takesPlaces;
  const args = new Set(nodes.flatMap((node) => (node.kind === 'call' && readsValues(node.name) ? node.items : [])));
  for (const node of nodes) {
    if (node.kind !== 'call' && node.kind !== 'member' && !args.has(node)) continue;
    const inner = nodesOf(node);
    const names = new Set(inner.flatMap((each) => (each.kind === 'name' ? each.name : [])));
    if (!names.size || !inner.every((each) => canBeKept(each, compiled))) continue;
    const part = new SharedPart(node, [...names], args.has(node), compiled);
    node.findShared = (scope) => part.find(scope);
  }
}

/** The functions that `shareResults` needs among the definition's. */
export const SHARING_FUNCTIONS = { [UNREAD]: unread };

/** Marks all that the rows may share in a definition's expressions. */
export function shareResults(compiled: Compiled): void {
  for (const tree of [...compiled.trees.values()]) markParts(tree, compiled);
}
