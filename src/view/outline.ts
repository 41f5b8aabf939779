import type { FieldState } from '../model/field-state.js';

const isOneOf = (field: FieldState | undefined, types: RegExp): boolean => !!field && types.test(field.spec.type);

/** Whether the field is bound to the very value of the group around it, as with `path: []`. */
export const isInline = ({ cell, parent }: FieldState): boolean => !!cell && cell === parent?.scope.cell;

/** Whether what holds the field has named it already: it is a page, or a row. */
export const isNamedAbove = ({ parent }: FieldState): boolean => isOneOf(parent, /^(tabs|steps|list|map)$/);

/** The heading that a container or structure shows. */
export function headingOf(field: FieldState): string | undefined {
  const { label, labelEdge } = field.spec;
  return label && labelEdge !== 'none' && !isNamedAbove(field) && !isOneOf(field, /^(row|column)$/) ? label : undefined;
}

/** How many headings stand above the field, without the form's title. Among answers, each step has one. */
export function depthOf({ parent }: FieldState, isViewed: boolean): number {
  if (!parent) return 0;
  const isHeaded =
    (isViewed && parent.parent?.spec.type === 'steps') ||
    (!!headingOf(parent) && (parent.spec.branches?.length ?? 0) < 2);
  return depthOf(parent, isViewed) + Number(isHeaded);
}

/** The level of a heading that has `depth` others above it. */
export const levelOf = (field: FieldState, depth: number): number =>
  Math.max(Math.min(field.spec.level ?? depth + (field.form.compiled.definition.title ? 3 : 2), 6), 1);

/** Whether there is anything to see: a container whose fields are all hidden is as good as hidden. */
export function hasContent(field: FieldState): boolean {
  if (!field.visible) return false;
  const children = field.kind === 'container' && !field.spec.fault ? field.children.value : [];
  const isBareLayout = isOneOf(field, /^(row|column)$/) && !field.spec.fault && !field.structure;
  return children.length ? children.some(hasContent) : !isBareLayout;
}

/** A label as it stands inside a sentence. Only a plain capital is lowered, so "IBAN" and "PayPal" stay. */
export function inSentence(label: string, lang: string): string {
  // German and Luxembourgish nouns keep their capital.
  return /^\p{Lu}\P{Lu}+$/u.test(label) && !/^(de|lb)\b/.test(lang) ? label.toLocaleLowerCase(lang) : label;
}

/** A group with no label is known by the heading that it stands under. Its key is shown nowhere, unless it is a map's. */
const holderName = ({ spec, parent, cell }: FieldState): unknown =>
  spec.type !== 'group' || isOneOf(parent, /^map$/)
    ? (spec.itemLabel ?? cell?.key)
    : parent!.cell
      ? ''
      : parent!.spec.label;

/** A field's label after those of the groups and rows that hold it, as in "Lines 2, Quantity". */
export function nameOf(field: FieldState, isHolder = false): string {
  const { spec, parent } = field;
  const above = parent?.scope.parent ? nameOf(parent.scope, true) : '';
  const own =
    parent?.spec.type === 'list'
      ? parent.children.value.indexOf(field) + 1
      : (spec.label ?? (isInline(field) ? '' : isHolder ? holderName(field) : field.cell?.key));
  return [above, own].filter((part) => part).join(typeof own === 'number' ? ' ' : ', ');
}

/** How a group, a section or a card is set off from what is around it. */
export function lookOf(field: FieldState): 'nested' | 'boxed' | 'section' | undefined {
  const { type } = field.spec;
  if (type === 'card') return isNamedAbove(field) ? undefined : 'boxed';
  if (!headingOf(field)) return undefined;
  return type === 'section' ? type : isInline(field) ? undefined : 'nested';
}

/** Whether a group or a container has nothing to show, of its own or inside. */
export function isBlank(field: FieldState): boolean {
  const { description, help, helpUrl, tooltip } = field.spec;
  return !(
    field.messages.length ||
    headingOf(field) ||
    description ||
    help ||
    helpUrl ||
    tooltip ||
    field.children.value.some(hasContent)
  );
}

/** A blank part would leave a gap, which only a column of a row is there to do. */
export const holdsGap = ({ spec, parent }: FieldState): boolean =>
  spec.type === 'column' && parent?.spec.type === 'row';
