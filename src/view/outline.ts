/** The outline of a form: which parts have a heading, how they are named and set off, and which show nothing. */
import type { FieldState } from '../model/field-state.js';

/** How a part is set off: by a line at its side, by a box, or by a rule under its heading. */
export type FrameLook = 'nested' | 'boxed' | 'section';

const LOWEST_HEADING_LEVEL = 6;

/** Whether the field is bound to the very value of the group around it, as with `path: []`. */
export const isInline = ({ cell, parent }: FieldState): boolean => !!cell && cell === parent?.scope.cell;

/** Whether the field is a page or a row, which its parent has named already. */
export const isNamedAbove = ({ parent }: FieldState): boolean => !!(parent?.type.hasPages || parent?.type.hasRows);

/** The text of the heading that a container or a structure shows, if it shows one. */
export function headingOf(field: FieldState): string | undefined {
  const { label, labelEdge } = field.spec;
  if (!label || labelEdge === 'none' || isNamedAbove(field) || field.type.isBare) return undefined;
  return label;
}

/** How many headings stand above the field, without the form's title. Where answers are viewed, each step has one. */
export function depthOf({ parent }: FieldState, isViewed: boolean): number {
  if (!parent) return 0;
  const isViewedStep = isViewed && parent.parent?.spec.type === 'steps';
  // The label of a variant with a choice of branches goes to its chooser, and is no heading.
  const hasChooser = (parent.spec.branches?.length ?? 0) > 1;
  const hasHeading = isViewedStep || (!!headingOf(parent) && !hasChooser);
  return depthOf(parent, isViewed) + (hasHeading ? 1 : 0);
}

/** The level, from 1 to 6, of the field's heading where `depth` others stand above it. The field's `level` wins. */
export function levelOf(field: FieldState, depth: number): number {
  // The form's title is a heading of level 2.
  const topLevel = field.form.compiled.definition.title ? 3 : 2;
  return Math.max(Math.min(field.spec.level ?? topLevel + depth, LOWEST_HEADING_LEVEL), 1);
}

/** Whether there is anything to see: a container whose fields are all hidden is as good as hidden. */
export function hasContent(field: FieldState): boolean {
  if (!field.visible) return false;
  if (field.spec.fault) return true;
  const children = field.kind === 'container' ? field.children.value : [];
  if (children.length) return children.some(hasContent);
  return !field.type.isBare || !!field.structure;
}

/** A label as it stands inside a sentence. Only a plain capital is lowered, so "IBAN" and "PayPal" stay. */
export function inSentence(label: string, lang: string): string {
  const hasPlainCapital = /^\p{Lu}\P{Lu}+$/u.test(label);
  // German and Luxembourgish nouns keep their capital.
  const keepsCapitals = /^(de|lb)\b/.test(lang);
  return hasPlainCapital && !keepsCapitals ? label.toLocaleLowerCase(lang) : label;
}

/** What stands for the missing label of a field that holds others. */
function holderName({ spec, parent, cell }: FieldState): unknown {
  if (spec.type !== 'group' || parent?.spec.type === 'map') return spec.itemLabel ?? cell?.key;
  // Any other group's key is shown nowhere, so people know it by the container that it stands in.
  return parent!.cell ? '' : parent!.spec.label;
}

/** The last part of a field's full name. For a row of a list, that is its number. */
function ownName(field: FieldState, isHolder: boolean): unknown {
  const { spec, parent } = field;
  if (parent?.spec.type === 'list') return parent.children.value.indexOf(field) + 1;
  if (isInline(field)) return spec.label;
  return spec.label ?? (isHolder ? holderName(field) : field.cell?.key);
}

function fullName(field: FieldState, isHolder: boolean): string {
  const holder = field.parent?.scope;
  const above = holder?.parent ? fullName(holder, true) : '';
  const own = ownName(field, isHolder);
  return [above, own].filter(Boolean).join(typeof own === 'number' ? ' ' : ', ');
}

/** A field's label after those of the groups and rows that hold it, as in "Lines 2, Quantity". */
export const nameOf = (field: FieldState): string => fullName(field, false);

/** How a group, a section or a card is set off from what is around it, if at all. */
export function lookOf(field: FieldState): FrameLook | undefined {
  const { type } = field.spec;
  if (type === 'card') return isNamedAbove(field) ? undefined : 'boxed';
  if (!headingOf(field)) return undefined;
  if (type === 'section') return 'section';
  return isInline(field) ? undefined : 'nested';
}

/** Whether a group or a container has nothing to show, of its own or inside. */
export function isBlank(field: FieldState): boolean {
  const { description, help, helpUrl, tooltip } = field.spec;
  const hasOwnText = field.messages.length || headingOf(field) || description || help || helpUrl || tooltip;
  return !hasOwnText && !field.children.value.some(hasContent);
}

/** Whether the field is a column of a row. That keeps its room while it is blank, where other parts are hidden. */
export const holdsGap = ({ spec, parent }: FieldState): boolean =>
  spec.type === 'column' && parent?.spec.type === 'row';
