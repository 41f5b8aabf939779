import { isEmpty, isRecord, type Data } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import type { InputReading } from './input-reading.js';
import { member } from './members.js';
import type { InputFieldMetadata } from './metadata.js';

/** One input component: how it is drawn, and how its plain answer travels. */
export interface InputComponent {
  /** The members that the component decides. A `path` here goes on from the input's own id. */
  field(reading: InputReading): Field;
  /** Called for an empty answer too. */
  toWire(answer: unknown, input: InputFieldMetadata): unknown;
  /** Takes the wrapped value or the bare one, which is never null. */
  fromWire(value: unknown, input: InputFieldMetadata): unknown;
  /** The answer in an address, where that is not the scalar itself or JSON. `""` leaves it out. */
  toText?(answer: unknown, input: InputFieldMetadata): string;
  fromText?(text: string, input: InputFieldMetadata): unknown;
  /** The inputs inside it. */
  children?(input: InputFieldMetadata, answer?: unknown): InputFieldMetadata[];
  /** The answer is an object or an array, whose text is the JSON of its wire value. */
  isComposite?: boolean;
}

/** A wrapper, in the casing of the input's server. */
export const wrap = (input: InputFieldMetadata, members: Data): Data =>
  Object.fromEntries(
    Object.entries(members).map(([key, value]) => [
      input.isPascalCase ? key[0]!.toUpperCase() + key.slice(1) : key,
      value ?? null,
    ]),
  );

/** What is inside a wrapper, or the value itself when it has none. */
export const unwrap = (value: unknown, key = 'value'): unknown =>
  isRecord(value) ? (member(value, key) ?? undefined) : value;

type Wire = Pick<InputComponent, 'toWire' | 'fromWire'>;

export const BARE: Wire = { toWire: (answer) => answer ?? null, fromWire: (value) => value };

export const wrappedIn = (key: string): Wire => ({
  toWire: (answer, input) => (isEmpty(answer) ? null : wrap(input, { [key]: answer })),
  fromWire: (value) => unwrap(value, key),
});
