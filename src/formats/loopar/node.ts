import { isRecord, own, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';

/** One entry of a `doc_structure`. */
export interface LooparNode {
  /** As written, which is how a host registers it. */
  element: string;
  /** In lower case, as real files have `Tab` for `tab`. */
  kind: string;
  data: Data;
  written: Data;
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
  hasControl(type: string): boolean;
  /** The key in `definitions` of a table's rows, if their entity is at hand. */
  rowsOf(node: LooparNode): string | undefined;
  /** Returns the diagnostic's text. `key` is the member of `data` that it is about. */
  say(severity: 'error' | 'warning', node: LooparNode, key: string, text: string): string;
}

export type ElementReader = (node: LooparNode, walk: Walk) => Field;

export const isOn = (flag: unknown): boolean => flag === true || flag === 'true' || flag === 1 || flag === '1';

/** The editor saves an unset key as empty text. */
export const isSet = (value: unknown): boolean => value != null && value !== '';

/** A null also comes as text. */
export const isNull = (value: unknown): boolean => value == null || value === 'null' || value === 'undefined';

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) || undefined : undefined;

/** Loopar keeps structures as JSON text. What is no such text is returned as it is. */
export function unpacked(value: unknown): unknown {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

export function numberAt(node: LooparNode, key: string, walk: Walk): number | undefined {
  const written = own(node.data, key);
  if (!isSet(written)) return undefined;
  const number = Number(textOf(written)?.trim() || NaN);
  return Number.isFinite(number)
    ? number
    : void walk.say('warning', node, key, `"${key}" is no number, and has no effect.`);
}

/** The label, unless it is the one that the editor made up, such as `Tabs1469`. */
export function chosenLabel({ kind, data }: LooparNode): string | undefined {
  const label = textOf(data.label);
  return label?.replace(/\d+$/, '').toLowerCase() === kind && /\d$/.test(label) ? undefined : label;
}

export const labelFromName = (name: string): string =>
  name
    .replaceAll('_', ' ')
    .trim()
    .replace(/^./u, (first) => first.toUpperCase());

export const dataOf = (written: unknown): Data =>
  isRecord(own(written, 'data')) ? (own(written, 'data') as Data) : {};
