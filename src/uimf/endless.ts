import { equal } from '../definition/data.js';
import type { Frame } from './frame.js';
import type { Target } from './link.js';

/** How many posts may follow from one another with no person in between. */
export const MOST_HOPS = 10;

const DEEPEST = 8;
/** A form that holds itself more than once grows by powers, so depth alone is no bound. */
const MOST_REPEATS = 40;

const isInsideItself = ({ ancestors, target }: Frame): boolean =>
  ancestors.some((above) => above.target?.form === target?.form);

/** Whether opening the target in this frame is one more step of forms that hold one another without end. */
export function isEndless(frame: Frame, target: Target): boolean {
  const { ancestors, modal } = frame;
  if (ancestors.length > DEEPEST) return true;
  if (frame === modal || !isInsideItself(frame)) return false;
  const onSameScreen = modal ? ancestors.slice(0, ancestors.indexOf(modal) + 1) : ancestors;
  const isSame = ({ target: other }: Frame): boolean =>
    other?.form === target.form && equal(other.inputFieldValues ?? {}, target.inputFieldValues ?? {});
  return onSameScreen.some(isSame) || frame.top.family.filter(isInsideItself).length > MOST_REPEATS;
}
