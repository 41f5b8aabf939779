/** Hands what a source has said on to the field that new metadata, or another language, binds to the same place. */
import { asText, getOrAdd } from '../../definition/data.js';
import type { Cell } from '../cell.js';
import type { FieldState } from '../field-state.js';
import type { Knowledge } from './held-answers.js';
import { sourceOf, type Results } from './option-source.js';
import type { SourceParams } from './source-params.js';

/** What a source has said, when it was asked with these parameters. */
export interface Replies {
  params: SourceParams;
  listed: Results | undefined;
  knowledge: Knowledge;
  /** The host's function that gave them. */
  giver: unknown;
}

const left = new WeakMap<Cell, Map<string, Replies & { record: unknown }>>();

/** All in the definition that decides what is asked and how the reply is read, but for the parameters. */
function questionOf({ spec, type }: FieldState): string {
  const { name, url, reply } = sourceOf(spec);
  return asText([name, url, reply, spec.optionKeys, type.isSearchBox]);
}

/** The host's own function for a field's source, as it stands in `sources` now. */
export const giverOf = ({ form, spec }: FieldState): unknown => form.sources.peek()?.[asText(sourceOf(spec).name)];

/** Called as a field goes. */
export function leaveReplies(field: FieldState, replies: Replies): void {
  getOrAdd(left, field.cell!, () => new Map()).set(questionOf(field), { ...replies, record: field.form.record });
}

/** What an earlier field has left, unless the host has since supplied another function. */
export function takeReplies(field: FieldState): Replies | undefined {
  const byQuestion = left.get(field.cell!);
  if (!byQuestion) return undefined;
  const replies = byQuestion.get(questionOf(field));
  if (!replies || replies.giver !== giverOf(field)) return undefined;
  const isSameRecord = replies.record === field.form.record;
  return isSameRecord ? replies : { ...replies, knowledge: { ...replies.knowledge, doubted: [] } };
}
