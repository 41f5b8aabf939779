/** What an expression can use where it stands: the fields that it can name, their operators, and functions. */
import { isList } from '../../definition/data.js';
import { feature } from '../../model/expression/functions.js';
import { nodesOf, parse } from '../../model/expression/parse.js';
import type { Operator } from './conditions.js';
import { descriptorOf, kindOf, type Item } from './item.js';
import { isListSlot, lookUp, spell, type Standpoint, type ValueSlot } from './scopes.js';

/** The names of the functions that every form has. */
export const FUNCTIONS = Object.keys(feature.functions!);

/** These mean something wherever they stand, although no field is bound to them. */
const EVER_KNOWN = ['$context', '$value'];

const EQUALITY: Operator[] = ['is', 'isNot'];
const ORDER: Operator[] = ['above', 'atLeast', 'below', 'atMost'];
const CONTAINMENT: Operator[] = ['includes', 'excludes'];
const PRESENCE: Operator[] = ['answered', 'unanswered'];
const OF_TEXT: Operator[] = [...EQUALITY, ...CONTAINMENT, 'startsWith', ...PRESENCE];

/** A field that an expression can name. */
export interface Operand {
  /** How the expression names it. */
  text: string;
  /** The groups and lists that the field is in, and then the field. */
  trail: Item[];
  /** It stands for the answers of all the rows of a list. */
  isMany: boolean;
}

/** The fields that can be named from a standpoint, nearest first, without the one that stands there. */
export function operandsAt(standpoint: Standpoint): Operand[] {
  const found: Operand[] = [];
  const seen = new Set<ValueSlot>();
  const isOtherField = (slot: ValueSlot): boolean =>
    slot.owners.length > 0 && slot !== standpoint.own && !standpoint.scopes.includes(slot);

  function collect(outer: ValueSlot, outerTrail: Item[], isMany: boolean): void {
    for (const slot of outer.inner.values()) {
      if (seen.has(slot)) continue;
      seen.add(slot);
      const trail = [...outerTrail, ...slot.owners.slice(0, 1)];
      const text = isOtherField(slot) && spell(slot, standpoint);
      if (text) found.push({ text, trail, isMany });
      collect(slot, trail, isMany || isListSlot(slot));
    }
  }

  for (const scope of standpoint.scopes) collect(scope, [], false);
  return found;
}

/** The operators that suit an operand, the usual one first. One that is not known is taken for text. */
export function operatorsFor(operand: Operand | undefined): Operator[] {
  const item = operand?.trail.at(-1);
  if (!operand || !item) return OF_TEXT;
  if (operand.isMany || item.members.multiple || descriptorOf(item)?.holdsMany) return [...CONTAINMENT, ...PRESENCE];
  switch (kindOf(item)) {
    case 'toggle':
      // With a value such as "no" for off, the field would count as true either way.
      return item.members.uncheckedValue ? EQUALITY : ['on', 'off'];
    case 'number':
    case 'time':
      return [...EQUALITY, ...ORDER, ...PRESENCE];
    case 'structure':
    case 'other':
      return PRESENCE;
    case 'choice':
      return isList(item.members.options) ? [...EQUALITY, ...PRESENCE] : OF_TEXT;
    default:
      return OF_TEXT;
  }
}

/**
 * The first function and the first name in an expression that mean nothing here. A form with a schema has further
 * functions, so none is reported for it. Throws the parser's error where the text is no expression.
 */
export function unknownIn(
  source: string,
  standpoint: Standpoint,
  hasSchema: boolean,
): { call?: string; name?: string } {
  const nodes = nodesOf(parse(source));
  const calls = nodes.flatMap((node) => (node.kind === 'call' ? node.name : []));
  const names = nodes.flatMap((node) => (node.kind === 'name' ? node.name : []));
  return {
    call: hasSchema ? undefined : calls.find((name) => !FUNCTIONS.includes(name)),
    name: names.find((name) => !EVER_KNOWN.includes(name) && !lookUp(name, standpoint)),
  };
}
