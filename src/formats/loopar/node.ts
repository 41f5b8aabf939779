/**
 * What the readers of Loopar's elements share: the node that they are given, the walk that they may ask, and ways to
 * read the loosely typed values that Loopar's editor saves.
 */
import { isRecord, own, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';

/** One entry of a `doc_structure`, such as `{element: 'input', data: {name: 'hull'}, elements: []}`. */
export interface LooparNode {
  /** The element's name as it is written, which is how a host registers it. */
  element: string;
  /** The same in lower case, as real files have `Tab` for `tab`. */
  kind: string;
  /** The node's settings. */
  data: Data;
  /** The whole node, as the metadata has it. */
  written: Data;
  /** The pointer to it in the metadata. */
  at: string;
  /** It, or a node around it, is never drawn. */
  isHidden: boolean;
}

/** What the reader of one element may ask of the reading as a whole. */
export interface Walk {
  /** Reads the nodes inside this one. */
  children(node: LooparNode): Field[];
  /** The node that a field was read from. */
  nodeOf(field: Field): LooparNode | undefined;
  /** Whether the host has registered a control for this type. */
  hasControl(type: string): boolean;
  /** The key in `definitions` of a table's rows, if their entity is at hand. */
  rowsOf(node: LooparNode): string | undefined;
  /**
   * Reports on the member `key` of a node's `data`, or on its element where `key` is empty. Returns the whole text, for
   * use as a `fault`.
   */
  say(severity: 'error' | 'warning', node: LooparNode, key: string, text: string): string;
}

/** Turns a node of one element into a field. */
export type ElementReader = (node: LooparNode, walk: Walk) => Field;

/** Whether a flag is set, in any of the four ways in which Loopar writes that. */
export const isOn = (flag: unknown): boolean => flag === true || flag === 'true' || flag === 1 || flag === '1';

/** Whether a key has a value. The editor saves one that has none as empty text. */
export const isSet = (value: unknown): boolean => value != null && value !== '';

/** Whether a value is null, which Loopar also writes as text. */
export const isNull = (value: unknown): boolean => value == null || value === 'null' || value === 'undefined';

/** A string or a number as text. Empty text, like anything else, gives nothing. */
export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) || undefined : undefined;

/** Parses an array or an object that Loopar keeps as JSON text. Anything else is returned as it is. */
export function unpacked(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** Reads a number, or its digits, from a node's `data`. Warns of anything else. */
export function numberAt(node: LooparNode, key: string, walk: Walk): number | undefined {
  const written = own(node.data, key);
  if (!isSet(written)) return undefined;
  const text = textOf(written)?.trim();
  if (text && Number.isFinite(Number(text))) return Number(text);
  walk.say('warning', node, key, `"${key}" is no number, and has no effect.`);
  return undefined;
}

/** The label, unless it is the one that the editor made up, such as `Tabs1469`. */
export function chosenLabel({ kind, data }: LooparNode): string | undefined {
  const label = textOf(data.label);
  const isMadeUp = label?.replace(/\d+$/, '').toLowerCase() === kind && /\d$/.test(label);
  return isMadeUp ? undefined : label;
}

/** `first_name` becomes `First name`. */
export const labelFromName = (name: string): string =>
  name
    .replaceAll('_', ' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());

/** The `data` of a node as it is written, or an empty object. */
export function dataOf(written: unknown): Data {
  const data = own(written, 'data');
  return isRecord(data) ? data : {};
}
