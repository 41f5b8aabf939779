/**
 * The contract of a UIMF input component. A form holds a plain *answer*, such as `'red'`. A server takes a *wire
 * value*, which is often wrapped, as in `{value: 'red'}`. An address holds the answer as *text*.
 */
import { isEmpty, isRecord, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import type { InputReading } from './input-reading.js';
import { capitalized, member } from './members.js';
import type { InputFieldMetadata } from './metadata.js';

/** One input component: how it is drawn, and how its plain answer travels. */
export interface InputComponent {
  /** The members of the field that the component decides. A `path` here goes on from the input's own id. */
  field(reading: InputReading): Field;
  /** The value to post. It is called for an empty answer too. */
  toWire(answer: unknown, input: InputFieldMetadata): unknown;
  /** The answer for a wire value, which may be wrapped or bare, but is never null. */
  fromWire(value: unknown, input: InputFieldMetadata): unknown;
  /** The answer in an address, where that is not the scalar itself or JSON. `""` leaves it out. */
  toText?(answer: unknown, input: InputFieldMetadata): string;
  /** The reverse of `toText`. The text is never empty. */
  fromText?(text: string, input: InputFieldMetadata): unknown;
  /** The inputs inside it. */
  children?(input: InputFieldMetadata, answer?: unknown): InputFieldMetadata[];
  /** The answer is an object or an array, whose text is the JSON of its wire value. */
  isComposite?: boolean;
}

/** A wrapper with these members, in the casing of the input's server. Those that are undefined become null. */
export function wrap(input: InputFieldMetadata, members: Data): Data {
  const spell = (key: string): string => (input.isPascalCase ? capitalized(key) : key);
  return Object.fromEntries(Object.entries(members).map(([key, value]) => [spell(key), value ?? null]));
}

/** What is inside a wrapper, or the value itself when it has none. */
export const unwrap = (value: unknown, key = 'value'): unknown =>
  isRecord(value) ? (member(value, key) ?? undefined) : value;

type WireFormat = Pick<InputComponent, 'toWire' | 'fromWire'>;

/** For a component whose answer is posted as it is. */
export const BARE: WireFormat = { toWire: (answer) => answer ?? null, fromWire: (value) => value };

/** For a component whose answer is posted as `{[key]: answer}`, or as null when it is empty. */
export const wrappedIn = (key: string): WireFormat => ({
  toWire: (answer, input) => (isEmpty(answer) ? null : wrap(input, { [key]: answer })),
  fromWire: (value) => unwrap(value, key),
});
