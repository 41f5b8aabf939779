/**
 * Converts between an input's answer, its wire value and its text, by asking its component. Only the composite
 * components import this. All other code imports `values.ts`, which also fills the table.
 */
import { asText, isEmpty, own, put, type Data } from '../../definition/data.js';
import { confirmationOf, isPassword, needsConfirmation } from './confirmation.js';
import { BARE, type InputComponent } from './input-type.js';
import { member } from './members.js';
import type { InputFieldMetadata } from './metadata.js';

/**
 * The components by name. `values.ts` adds the built-in ones, because the composite ones need this module themselves.
 */
export const inputTypes = new Map<string, InputComponent>();

/** An unknown component's value goes to and fro untouched. */
const UNKNOWN: InputComponent = { ...BARE, field: () => ({}) };

/** The component of an input. */
export const typeOf = ({ type }: InputFieldMetadata): InputComponent =>
  inputTypes.get(type) ?? inputTypes.get(type.toLowerCase()) ?? UNKNOWN;

/** The value to post for one answer. */
export const wireValueOf = (input: InputFieldMetadata, answer: unknown): unknown => typeOf(input).toWire(answer, input);

/**
 * The answer for a value that was posted, bound or linked: wrapped in any casing, bare, or the text of an address. It
 * is `undefined` when the value is empty.
 */
export function answerOf(input: InputFieldMetadata, value: unknown): unknown {
  if (value == null) return undefined;
  return typeof value === 'string' ? answerFromText(input, value) : (typeOf(input).fromWire(value, input) ?? undefined);
}

/** Text that is no JSON is kept, and the form then says what is wrong with it. */
function parseIfJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** The answer for the text of an address; `undefined` when it is empty. */
export function answerFromText(input: InputFieldMetadata, text: string): unknown {
  const type = typeOf(input);
  if (!text) return undefined;
  if (type.fromText) return type.fromText(text, input);
  const isJson = type.isComposite || (type === UNKNOWN && /^[[{]/.test(text));
  const value = isJson ? parseIfJson(text) : text;
  return value === null ? undefined : (type.fromWire(value, input) ?? undefined);
}

/** The answer as the text of an address; `""` when it is empty. */
export function textOfAnswer(input: InputFieldMetadata, answer: unknown): string {
  const type = typeOf(input);
  if (isEmpty(answer)) return '';
  return type.toText ? type.toText(answer, input) : asText(type.isComposite ? type.toWire(answer, input) : answer);
}

/** The `inputFieldValues` of a post: every input by its id, hidden ones too. */
export const wireValuesOf = (inputs: readonly InputFieldMetadata[], answers: unknown): Data =>
  Object.fromEntries(
    inputs.filter(({ id }) => id).map((input) => [input.id, wireValueOf(input, own(answers, input.id))]),
  );

/**
 * The form's value for some `inputFieldValues`, whose keys may be in any casing. What no input declares is left out.
 */
export function answersOf(inputs: readonly InputFieldMetadata[], values: unknown): Data {
  const answers: Data = {};
  for (const input of inputs) {
    const answer = answerOf(input, member(values, input.id));
    if (answer === undefined) continue;
    put(answers, input.id, answer);
    if (needsConfirmation(input)) put(answers, confirmationOf(input), answer);
  }
  return answers;
}

/** Whether the input is a password, or has one anywhere inside it. */
export function holdsPassword(input: InputFieldMetadata, answer?: unknown): boolean {
  if (isPassword(input)) return true;
  const children = typeOf(input).children?.(input, answer) ?? [];
  return children.some((inner) => holdsPassword(inner, own(answer, inner.id)));
}
