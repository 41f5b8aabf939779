/** The limits that stop forms which hold one another, or lead to one another, without end. */
import { equal } from '../definition/data.js';
import type { Frame } from './state.js';
import type { FormTarget } from './target.js';

/** How many posts may follow from one another with no person in between. */
export const MOST_HOPS = 10;

/** How many frames may stand around one. */
const DEEPEST = 8;
/** A form that holds itself twice doubles at each level, so the number of such frames is bounded too. */
const MOST_REPEATS = 40;

const isInsideItself = ({ ancestors, target }: Frame): boolean =>
  ancestors.some((above) => above.target?.form === target?.form);

/** Whether opening the target in this frame is one more step of forms that hold one another without end. */
export function isEndless(frame: Frame, target: FormTarget): boolean {
  const { ancestors, modal } = frame;
  if (ancestors.length > DEEPEST) return true;
  if (frame === modal || !isInsideItself(frame)) return false;
  const onSameScreen = modal ? ancestors.slice(0, ancestors.indexOf(modal) + 1) : ancestors;
  const isSame = ({ target: other }: Frame): boolean =>
    other?.form === target.form && equal(other.inputFieldValues ?? {}, target.inputFieldValues ?? {});
  return onSameScreen.some(isSame) || frame.top.family.filter(isInsideItself).length > MOST_REPEATS;
}
