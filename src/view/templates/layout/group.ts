/** Groups, sections, cards and columns, and the optional parts that are added and removed on request. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { structureWords } from '../../../i18n/en/structure.js';
import type { Locale } from '../../../i18n/locale.js';
import type { Recursion } from '../../../model/features/structure/recursion.js';
import type { FieldState } from '../../../model/field-state.js';
import { holdsGap, isBlank, lookOf } from '../../outline.js';
import { drawFrame, drawPartNotes, drawUnframed, type PartView } from './frame.js';
import { isEdited, type ButtonEffect, type Surface } from './surface.js';
import { drawAdd, drawTool } from './tools.js';

/** Draws a part that is open. `tools` is the button that removes an optional one. */
export type DrawOpenPart = (part: PartView, tools: unknown) => unknown;

/** Fields under a heading. */
export const drawGroup: DrawOpenPart = (part, tools) => {
  const { surface, field } = part;
  return drawFrame(part, surface.drawFields(field.children.value, field.spec.columns), lookOf(field), tools);
};

/** Fields with no heading. As one cell of a row they stand one under another, unless told. */
export const drawColumn: DrawOpenPart = (part, tools) => {
  const { children, parent, spec } = part.field;
  const columns = spec.columns ?? (parent?.spec.type === 'row' ? 1 : undefined);
  return drawUnframed(part, part.surface.drawFields(children.value, columns), tools);
};

/** What opens and closes the part, if it is one that is added and removed on request. */
export function optionalPartOf(field: FieldState): Recursion | undefined {
  const recursion = field.structure as Recursion | undefined;
  return recursion?.isOptional ? recursion : undefined;
}

/** What an optional part is called on its buttons. */
export const optionalPartName = ({ spec }: FieldState, locale: Locale): string =>
  spec.itemLabel || spec.label || spec.name || locale.text(structureWords.item);

/** The button that removes an optional part. */
export function drawRemovePart({ surface: { locale }, field }: PartView, effect: ButtonEffect): TemplateResult {
  return drawTool(locale, 'remove', { name: optionalPartName(field, locale), isEnabled: field.editable, effect });
}

const offersToOpen = (surface: Surface, field: FieldState): boolean =>
  isEdited(surface, field) && !!optionalPartOf(field)?.canOpen;

/** An optional part that is absent: its messages, and the button that adds it, with the drawn `undo` beside that. */
export function drawClosedPart(part: PartView, addEffect: () => ButtonEffect, undo: unknown = nothing): TemplateResult {
  const { surface, field } = part;
  const { locale } = surface;
  const drawOffer = (): TemplateResult => {
    const add = { name: optionalPartName(field, locale), isEnabled: field.editable, effect: addEffect() };
    return html`<div class="df-more">${drawAdd(locale, add)}${undo}</div>`;
  };
  return html`
    ${offersToOpen(surface, field) ? drawOffer() : nothing}
    ${field.messages.length ? drawPartNotes(part) : nothing}`;
}

function showsNothing(surface: Surface, field: FieldState): boolean {
  const optional = optionalPartOf(field);
  if (!optional) return isBlank(field);
  return !field.messages.length && !optional.isOpen.value && !offersToOpen(surface, field);
}

/** Whether a part is shown, or has nothing to show and is hidden, or is an empty cell that keeps its room. */
export function presenceOf(surface: Surface, field: FieldState): 'shown' | 'hidden' | 'gap' {
  if (!showsNothing(surface, field)) return 'shown';
  return holdsGap(field) ? 'gap' : 'hidden';
}
