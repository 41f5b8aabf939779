import { asText, isEmpty, own, put, type Data } from '../../definition/data.js';
import { confirmationOf, isPassword, needsConfirmation } from './confirmation.js';
import { BARE, type InputComponent } from './input-type.js';
import { member } from './members.js';
import type { InputFieldMetadata } from './metadata.js';

/** By the component's name. Composite inputs need this module themselves, so values.ts fills the table, and all others import that. */
export const inputTypes = new Map<string, InputComponent>();

/** An unknown component's value goes to and fro untouched. */
const UNKNOWN: InputComponent = { ...BARE, field: () => ({}) };

export const typeOf = ({ type }: InputFieldMetadata): InputComponent =>
  inputTypes.get(type) ?? inputTypes.get(type.toLowerCase()) ?? UNKNOWN;

/** The value to post for one answer. */
export const wireValueOf = (input: InputFieldMetadata, answer: unknown): unknown => typeOf(input).toWire(answer, input);

/** The answer for a posted, bound or linked value: wrapped in any casing, bare, or address text. `undefined` when it is empty. */
export function answerOf(input: InputFieldMetadata, value: unknown): unknown {
  if (value == null) return undefined;
  return typeof value === 'string' ? answerFromText(input, value) : (typeOf(input).fromWire(value, input) ?? undefined);
}

export function answerFromText(input: InputFieldMetadata, text: string): unknown {
  const type = typeOf(input);
  if (!text) return undefined;
  if (type.fromText) return type.fromText(text, input);
  let value: unknown = text;
  try {
    if (type.isComposite || (type === UNKNOWN && /^[[{]/.test(text))) value = JSON.parse(text);
  } catch {
    // The text is kept, and the form says what is wrong with it.
  }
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

/** The form's value for some `inputFieldValues`, whose keys may be in any casing. What no input declares is left out. */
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

/** Whether a password is anywhere in the input. */
export const holdsPassword = (input: InputFieldMetadata, answer?: unknown): boolean =>
  isPassword(input) ||
  !!typeOf(input)
    .children?.(input, answer)
    .some((inner) => holdsPassword(inner, own(answer, inner.id)));
