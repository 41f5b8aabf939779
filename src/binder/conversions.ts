/**
 * Turns the model's answers into the types that the compiler promised a form's code. The model reads loosely, as the
 * original server does, so each of these checks its answer and throws a `Misfit` for one that it can't take.
 */
import { asText } from '../definition/data.js';
import { refuse } from './refusal.js';
import type { Paginator } from './values.js';

const LARGEST_PAGE = 1000;

/** Turns an answer into a property's value, or back. */
export type Convert = (value: unknown) => unknown;

/** Any scalar as text. */
export const toText = (answer: unknown): string => (typeof answer === 'object' ? refuse() : asText(answer));

/** A finite number, or text that spells one. */
export function toNumber(answer: unknown): number {
  if (!toText(answer).trim() || typeof answer === 'boolean') return refuse('number');
  const number = Number(answer);
  return Number.isFinite(number) ? number : refuse('number');
}

/** A whole number that JavaScript holds exactly. */
export function toInteger(answer: unknown): number {
  const number = toNumber(answer);
  return Number.isSafeInteger(number) ? number : refuse('integer');
}

/** True for `true` and `1`, also as text; false for any other scalar. */
export const toBoolean = (answer: unknown): boolean => ['true', '1'].includes(toText(answer).toLowerCase());

/** The day of a `Date` in UTC, or the one that a text starts with, as `2031-04-09`. */
export function toDay(value: unknown): string {
  const text = value instanceof Date ? value.toISOString() : toText(value);
  return /^\d{4}-\d\d-\d\d/.exec(text)?.[0] ?? refuse('date');
}

/** The page that is asked for, unless it is too large. */
export function toPaginator(answer: unknown): Paginator {
  const { pageIndex, pageSize, orderBy, ascending } = answer as Paginator;
  if (pageSize > LARGEST_PAGE) return refuse('max', { max: LARGEST_PAGE });
  return { pageIndex, pageSize, orderBy: orderBy ?? undefined, ascending: ascending ?? undefined };
}

/** Converts each item of a list. A single value counts as a list of one. */
export function each(convert: Convert): Convert {
  return (answer) => [answer].flat().map(convert);
}
