/** What a list and a map share: a frame around rows, with a button under them that adds one. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { structureWords } from '../../../i18n/en/structure.js';
import type { List } from '../../../model/features/structure/list.js';
import type { Entries } from '../../../model/features/structure/map.js';
import type { FieldState } from '../../../model/field-state.js';
import { drawFrame, type PartView } from './frame.js';
import { isEdited, type ButtonEffect, type Surface } from './surface.js';
import { drawAdd, drawTool, type RowTool } from './tools.js';

/** What a person can do to rows, and what a field's `lock` can forbid. */
export type RowOperation = 'add' | 'remove' | 'move' | 'duplicate';

/** A row of a list, or an entry of a map, that is being drawn. */
export interface RowView {
  surface: Surface;
  /** The list or the map. */
  owner: FieldState;
  row: FieldState;
  /** Such as "Order 2". */
  name: string;
  /** Whether the owner allows that now. It may have too many rows, or too few. */
  can(operation: RowOperation): boolean;
  /** What a press on one of the row's buttons does. It is asked only about those that are drawn. */
  effectOf(tool: RowTool): ButtonEffect;
}

/** What stands in the frame of a list or a map. */
export interface CollectionContent {
  /** The drawn rows, with any headings above them. */
  rows: unknown;
  /** The word for any one row. */
  itemName: string;
  /** What a press on the button that adds a row does. It is asked only if that is drawn. */
  addEffect(): ButtonEffect;
  /** The drawn offer to undo the last removal, if there is one. */
  undo?: unknown;
  /** What went wrong with the last paste. */
  note?: string;
  /** Whether the offer or the note is about the last edit, and so is kept in sight. */
  isFresh?: boolean;
}

/** Whether a list or a map has a button for the operation at all, be that enabled or not. */
export const offers = (surface: Surface, owner: FieldState, operation: RowOperation): boolean =>
  isEdited(surface, owner) && !owner.spec.lock?.includes(operation);

/** One of the buttons beside a row. */
export const drawRowTool = (view: RowView, tool: RowTool, isEnabled: boolean): TemplateResult =>
  drawTool(view.surface.locale, tool, { name: view.name, isEnabled, effect: view.effectOf(tool) });

/** The buttons beside a row: the drawn `others`, and then the one that removes it. */
export function drawRowTools(view: RowView, others: unknown = nothing): TemplateResult {
  const remove = offers(view.surface, view.owner, 'remove') ? drawRowTool(view, 'remove', view.can('remove')) : nothing;
  return html`<div class="df-row-tools">${others}${remove}</div>`;
}

function drawAddRow({ surface: { locale }, field }: PartView, content: CollectionContent): TemplateResult {
  const { label, itemLabel, max } = field.spec;
  const canAdd = (field.structure as List | Entries).can('add');
  const button = { name: content.itemName, isEnabled: canAdd, effect: content.addEffect() };
  // Several buttons that all say "Add item" could be told apart by sight alone.
  const listName = itemLabel ? undefined : label;
  const isFull = field.editable && !canAdd;
  const hint = isFull ? html`<p class="df-hint">${locale.text(structureWords.full, { max })}</p>` : nothing;
  return html`${drawAdd(locale, button, listName)}${hint}`;
}

/** The line under the rows. */
function drawMore(part: PartView, content: CollectionContent, hasRows: boolean): unknown {
  const offersAdd = offers(part.surface, part.field, 'add');
  if (offersAdd || content.undo || content.note) {
    const add = offersAdd ? drawAddRow(part, content) : nothing;
    const note = content.note ? html`<div class="df-undo">${content.note}</div>` : nothing;
    return html`<div class="df-more" ?data-fresh=${content.isFresh}>${add}${content.undo}${note}</div>`;
  }
  return hasRows ? nothing : html`<p class="df-hint df-none">${part.surface.locale.text(structureWords.empty)}</p>`;
}

/** A list or a map in its frame. */
export function drawCollection(part: PartView, content: CollectionContent): TemplateResult {
  const hasRows = part.field.children.value.length > 0;
  const more = drawMore(part, content, hasRows);
  // An element keeps the headings for the first row to come. In a server's page they could never show.
  if (!hasRows && part.surface.isServed) return drawFrame(part, more);
  return drawFrame(part, html`<div class="df-collection" ?hidden=${!hasRows}>${content.rows}</div>${more}`);
}
