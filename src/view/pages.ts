/** What the element and a server both work out about tabs and steps. */
import { pageWords } from '../i18n/en/pages.js';
import type { Locale } from '../i18n/locale.js';
import type { FieldState } from '../model/field-state.js';
import { hasContent } from './outline.js';

/** In ems: a step's number with the line after it, a letter of its name, and more than any screen has. */
const MARKER_WIDTH = 5;
const LETTER_WIDTH = 0.5;
const MOST_WIDTH = 200;

/** The name of a tab or a step: its label, else one made from its index among the pages that can be opened. */
export const pageName = (page: FieldState, index: number, locale: Locale): string =>
  page.spec.label || locale.text(pageWords.untitled, { position: index + 1 });

/** Whether all its fields are always in sight. A panel folds away, and a host's own container may do anything. */
function showsAllFields({ type }: FieldState): boolean {
  const isBuiltInHolder = 'fields' in type.members;
  return isBuiltInHolder && !type.hasPages && !type.hasChangingChildren && type.name !== 'panel';
}

/** Whether nobody can fill the form in without going through these steps. Those in a list or on a tab can be missed. */
export const isUnavoidable = ({ parent }: FieldState): boolean =>
  !parent || (showsAllFields(parent) && isUnavoidable(parent));

/** Whether the steps end the form and are always in sight, so that its buttons can stand in one line with theirs. */
export function endsForm(steps: FieldState): boolean {
  const { parent, spec, children } = steps;
  if (!parent || parent.parent) return false;
  const isLast = parent.children.value.findLast((sibling) => sibling.visible) === steps;
  return isLast && !spec.hideOn && children.value.some(hasContent);
}

/** About the ems that the names of steps take in one line; at least 1. */
export function roomForSteps(names: readonly string[]): number {
  const width = names.reduce((sum, name) => sum + MARKER_WIDTH + name.length * LETTER_WIDTH, 0);
  return Math.min(Math.round(width), MOST_WIDTH) || 1;
}
