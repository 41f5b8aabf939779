/** The kinds of value that a member of a definition can have. Import it as `is`, and write `rows: is.number`. */
import { isList, isRecord, type Data } from './data.js';

/** What the value of one member must be. */
export interface MemberCheck<Value = unknown> {
  /** Completes the sentence `"rows" must be …`. */
  readonly expected: string;
  /** The only words that it may be, where it is one of a few. */
  readonly words?: readonly string[];
  test(value: unknown): value is Value;
}

/** Any string, also an empty one. */
export const text: MemberCheck<string> = { expected: 'text', test: (value) => typeof value === 'string' };

/** A finite number. */
export const number: MemberCheck<number> = {
  expected: 'a number',
  test: (value): value is number => Number.isFinite(value),
};

/** `true` or `false`, and nothing that only stands for them. */
export const flag: MemberCheck<boolean> = { expected: 'true or false', test: (value) => typeof value === 'boolean' };

/** An array. Its items are not looked at. */
export const array: MemberCheck<unknown[]> = { expected: 'an array', test: isList };

/** An object that is no array. Its members are not looked at. */
export const object: MemberCheck<Data> = { expected: 'an object', test: isRecord };

/** For a member whose value is data, such as a default. */
export const anything: MemberCheck = { expected: 'anything', test: (_value): _value is unknown => true };

/** A value that passes one of two checks. */
export const either = <A, B>(first: MemberCheck<A>, second: MemberCheck<B>): MemberCheck<A | B> => ({
  expected: `${first.expected} or ${second.expected}`,
  test: (value) => first.test(value) || second.test(value),
});

/** For a member such as `min`, which may be `3` or `"today"`. */
export const numberOrText = either(number, text);

/** One of a few words. */
export const oneOf = <const Word extends string>(...words: Word[]): MemberCheck<Word> => ({
  expected: `one of ${words.join(', ')}`,
  words,
  test: (value): value is Word => words.includes(value as Word),
});
