/** The feature for `compute`. A cell works a result out by itself; this adds what keeps results from doing harm. */
import { getOrAdd } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import type { Feature } from '../feature.js';
import type { FieldState } from '../field-state.js';
import { hasAnswer } from '../rules/check-field.js';
import { reportCycles } from './compute/cycles.js';
import { decimalsOf, roundTo } from './compute/rounding.js';

/** Whether a field has an answer or a default. It reads no output, as that may depend on the result in question. */
function isAnswered({ cell, spec }: FieldState): boolean {
  const { stored, edited } = cell!;
  return hasAnswer(stored ?? (edited ? undefined : (spec.default ?? spec.defaultFrom)));
}

/** Whether an optional group has required fields and no answers. A result would put it to use, and they would block. */
function isUnused(group: FieldState): boolean {
  if (group.spec.type !== 'group' || group.required) return false;
  const asked = group.inputs.filter((inner) => inner !== group && !inner.spec.compute && inner.spec.type !== 'group');
  const isLoaded = !group.cell!.edited && group.cell!.stored !== undefined;
  return !isLoaded && asked.some(({ spec }) => spec.required) && !asked.some(isAnswered);
}

/** Looks at the groups above a field, up to its row or to the record. */
function isInUnusedGroup(field: FieldState): boolean {
  const group = field.parent?.scope;
  if (!group || group.cell!.key === undefined) return false;
  return isUnused(group) || isInUnusedGroup(group);
}

/** Asking `Intl` is slow, so the rows of a list share what it says. */
const roundings = new WeakMap<Field, { decimals?: number }>();

/** Refuses results that depend on themselves, rounds the others, and keeps them out of groups that nobody uses. */
export const feature: Feature = {
  inspect: reportCycles,
  attach(field) {
    const { spec } = field;
    if (!spec.compute) return;
    const { decimals } = getOrAdd(roundings, spec, () => ({ decimals: decimalsOf(spec) }));
    if (decimals !== undefined) field.round = (result) => roundTo(decimals, result);
    if (!field.cell) return;
    const derive = field.derive.bind(field);
    field.derive = (expression) => (isInUnusedGroup(field) ? undefined : derive(expression));
  },
};
