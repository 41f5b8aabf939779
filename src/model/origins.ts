/**
 * An edit that is taken back is no edit. A control knows only what an answer means, so this remembers how each was
 * stored: as `null`, `""` or nothing, in which spelling, and in which order.
 */
import { asText, equal, getOrAdd, isRecord } from '../definition/data.js';
import type { FieldState } from './field-state.js';
import { isError } from './issue.js';
import { hasAnswer } from './rules/check-field.js';
import { toggleState } from './rules/choices.js';
import { readTime } from './rules/time.js';

/** What a cell held before its first edit. */
export interface Origin {
  output: unknown;
  meaning: unknown;
  edited: boolean;
  /** The form's revision when the answer last came to mean something else. */
  differedAt?: number;
}

/** A field's answer in a form that is equal for all that a person can't tell apart. */
function meaningOf(field: FieldState): unknown {
  const { kind, spec, value } = field;
  if (kind === 'toggle') return !!toggleState(value, spec, field.lenient);
  if (field.isBlank(value)) return undefined;
  if (kind === 'text') return asText(value);
  if (kind === 'time') return readTime(spec.type, value) ?? value;
  if (kind === 'choice' && !field.takesFreeText) {
    return field.chosen.map((chosen) => asText([field.optionFor(chosen)?.value ?? chosen])).sort();
  }
  if (isRecord(value) && !field.type.holdsJson) {
    const answered = Object.entries(value).filter(([, part]) => hasAnswer(part));
    return answered.length ? Object.fromEntries(answered) : undefined;
  }
  return field.decode(field.cell!.read());
}

const isWrong = (field: FieldState): boolean => field.findIssues().some(isError);

/** What a field held when the record was loaded or last saved. Ask before each edit, as the first call notes it. */
export function originOf(field: FieldState): Origin {
  const cell = field.cell!;
  return getOrAdd(field.form.origins, cell, () => ({
    output: cell.output,
    meaning: meaningOf(field),
    edited: cell.edited,
  }));
}

/**
 * Off is an answer where nothing has been ticked, as when `false` is pasted. So is a field's own `uncheckedValue`,
 * which its system expects, unless the tick is taken back at once.
 */
const isDeliberateNo = ({ differedAt, output }: Origin, { spec }: FieldState, revision: number): boolean =>
  !differedAt || (output === undefined && spec.uncheckedValue !== undefined && revision > differedAt + 1);

/** Puts the origin back, if the answer that has just been entered means the same. */
export function returnTo(origin: Origin, field: FieldState): void {
  const isAsItWas = (): boolean => equal(meaningOf(field), origin.meaning);
  if (field.kind === 'structure') return;
  const revision = field.form.revision.peek();
  if (!isAsItWas()) {
    origin.differedAt = revision;
    return;
  }
  if (field.kind === 'toggle' && isDeliberateNo(origin, field, revision)) return;
  const cell = field.cell!;
  const entered = cell.stored;
  const wasWrong = isWrong(field);
  cell.stored = origin.output;
  if (!origin.edited) cell.unmarkEdited();
  // Entering an answer again is how a person mends one that was stored in a way that the rules refuse.
  if (isAsItWas() && (wasWrong || !isWrong(field))) return;
  cell.stored = entered;
  cell.markEdited();
}
