/** A variant: one of several sets of fields, under the control that chooses it. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { words } from '../../../i18n/en/form.js';
import { structureWords } from '../../../i18n/en/structure.js';
import type { Locale } from '../../../i18n/locale.js';
import type { Variant } from '../../../model/features/structure/variant.js';
import type { FieldState } from '../../../model/field-state.js';
import { headingOf, isInline } from '../../outline.js';
import { drawFrame, type PartView } from './frame.js';
import type { Surface } from './surface.js';

/** Stands for the index of a branch while none is chosen. */
export const NO_BRANCH = -1;

/** The index of the branch that a variant shows, or `NO_BRANCH`. */
export const chosenBranch = (variant: FieldState): number => (variant.structure as Variant).chosen.value;

/** The label of the control that chooses the branch. */
export const chooserName = ({ spec }: FieldState, locale: Locale): string =>
  spec.label || spec.name || locale.text(structureWords.kind);

/** What each branch is called: its label, else the word for the kind of value that it holds, else its number. */
export function branchLabels({ spec: { branches = [] } }: FieldState, locale: Locale): string[] {
  return branches.map(({ label, holds }, index) => {
    const keyForKind = `holds.${holds}`;
    return label || locale.text(locale.has(keyForKind) ? keyForKind : structureWords.branch, { position: index + 1 });
  });
}

/** The options of the chooser. `valueOf` spells a branch's index as its option's value. */
export function drawBranchOptions(
  surface: Surface,
  variant: FieldState,
  valueOf: (index: number) => string = String,
): TemplateResult {
  const { locale } = surface;
  const chosen = chosenBranch(variant);
  // An element sets the value of its `<select>` by script.
  const drawOption = (label: string, index: number): TemplateResult => html`<option
    value=${valueOf(index)}
    ?selected=${surface.isServed && index === chosen}
    ?disabled=${variant.readonly && index !== chosen}
  >${label}</option>`;
  const canBeEmpty = chosen === NO_BRANCH || (!variant.required && !isInline(variant));
  const empty = canBeEmpty ? drawOption(variant.spec.placeholder ?? locale.text(words.choose), NO_BRANCH) : nothing;
  return html`${empty}${branchLabels(variant, locale).map(drawOption)}`;
}

/** The box around the chooser's drawn `<select>`. */
export const drawChooserBox = (surface: Surface, variant: FieldState, select: unknown): TemplateResult =>
  html`<div class="df-box df-select">${surface.drawIcon(variant.spec.icon)}${select}</div>`;

/** The fields of the chosen branch under the chooser. With nothing to choose from, it is drawn as a group. */
export function drawVariant(part: PartView, drawChooser: () => unknown): TemplateResult {
  const { surface, field } = part;
  const { branches = [], columns } = field.spec;
  const children = field.children.value;
  const look = headingOf(field) && !isInline(field) ? 'nested' : undefined;
  if (branches.length < 2) return drawFrame(part, surface.drawFields(children, columns), look);
  return html`
    ${drawChooser()}
    <div class="df-branch" data-look=${look ?? nothing} ?hidden=${!children.some((child) => child.visible)}>
      ${surface.drawFields(children, columns)}
    </div>`;
}
