import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import { hasAnswer } from '../rules/check-field.js';
import { reportCycles } from './compute/cycles.js';

/** Whether a group above the field is optional, has required fields and has no answers. A result would put it to use, and they would block. */
function isInUnusedGroup(field: FieldState): boolean {
  const group = field.parent?.scope;
  if (!group || group.cell!.key === undefined) return false;
  if (group.spec.type !== 'group' || group.required) return isInUnusedGroup(group);
  const asked = group.inputs.filter((inner) => inner !== group && !inner.spec.compute && inner.spec.type !== 'group');
  const isLoaded = !group.cell!.edited && group.cell!.stored !== undefined;
  const isAnswered = ({ cell, spec }: FieldState): boolean =>
    hasAnswer(cell!.stored ?? (cell!.edited ? undefined : (spec.default ?? spec.defaultFrom)));
  return (!isLoaded && asked.some(({ spec }) => spec.required) && !asked.some(isAnswered)) || isInUnusedGroup(group);
}

/** `compute`: refuses results that depend on themselves, and keeps the others out of groups that nobody uses. */
export const feature: Feature = {
  inspect: reportCycles,
  attach(field) {
    if (!field.cell || !field.spec.compute) return;
    const derive = field.derive.bind(field);
    field.derive = (expression) => (isInUnusedGroup(field) ? undefined : derive(expression));
  },
};
