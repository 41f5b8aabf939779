import type { FieldState } from '../model/field-state.js';
import { hasContent } from './outline.js';

/** Whether the form can't be filled in without going through these steps, as it can without those in a list or on a tab. */
export const leads = ({ parent }: FieldState): boolean =>
  !parent || (/^(group|section|card|column|row)$/.test(parent.spec.type) && leads(parent));

/** Whether the steps end the form and are always to be seen, so that its buttons can stand in one line with theirs. */
export function endsForm(steps: FieldState): boolean {
  const { parent, spec, children } = steps;
  return (
    !parent?.parent &&
    parent?.children.value.findLast((other) => other.visible) === steps &&
    !spec.hideOn &&
    children.value.some(hasContent)
  );
}

/** About the ems that the names of steps take in one line. */
export const roomForSteps = (names: readonly string[]): number =>
  Math.min(Math.round(names.reduce((sum, name) => sum + 5 + name.length / 2, 0)), 200) || 1;
