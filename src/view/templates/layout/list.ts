/** The rows of a list, which stand as lines, as cards, or as a table where there is room. */
import { html, nothing, type TemplateResult } from 'lit-html';
import type { CheckedField } from '../../../definition/check.js';
import type { List } from '../../../model/features/structure/list.js';
import type { FieldState } from '../../../model/field-state.js';
import { columnsOf, isLine, trackOf, widthOf } from '../../columns.js';
import { drawRowTool, drawRowTools, offers, type RowView } from './collection.js';
import { servedSize, type Surface } from './surface.js';

/** In ems, as in the stylesheets: the handle that drags a row, one of its buttons, and the gap after a column. */
const GRIP_WIDTH = 1.5;
const TOOL_WIDTH = 2;
const GAP = 0.5;

/** A row of a list that is being drawn. */
export interface ListRowView extends RowView {
  isFirst: boolean;
  isLast: boolean;
  /** The drawn handle that drags it, which is shown where rows can be moved. */
  grip: unknown;
}

/** The values of the CSS properties that lay a table out. Each is named as its member, after `--_`. */
export interface TableSizes {
  /** The ems below which the rows are cards. */
  need: number;
  tracks: string;
  grip: string;
  tools: string;
}

const itemOf = (list: FieldState): CheckedField => (list.structure as List).item;

/** Whether each row is one control, in one line with its buttons. */
const hasLines = (list: FieldState): boolean => isLine(itemOf(list), list.form.compiled);

const offersDuplicate = (surface: Surface, list: FieldState): boolean =>
  !hasLines(list) && offers(surface, list, 'duplicate') && offers(surface, list, 'add');

/** The columns of a list whose rows are simple enough for a table. */
export const tableColumns = (list: FieldState): CheckedField[] | undefined =>
  columnsOf(itemOf(list), list.form.compiled);

/** The sizes of a list's table, with room for the buttons that its rows have. */
export function tableSizes(surface: Surface, list: FieldState, columns: readonly CheckedField[]): TableSizes {
  const { compiled } = list.form;
  const offersMove = offers(surface, list, 'move');
  const shownTools = [offersMove, offersMove, offersDuplicate(surface, list), offers(surface, list, 'remove')];
  const toolCount = shownTools.filter(Boolean).length;
  const toolsWidth = toolCount ? toolCount * TOOL_WIDTH + GAP : 0;
  const gripWidth = offersMove ? GRIP_WIDTH : 0;
  return {
    need: columns.reduce((sum, column) => sum + widthOf(column, compiled) + GAP, gripWidth + toolsWidth),
    tracks: columns.map((column) => trackOf(column, compiled)).join(' '),
    grip: `${gripWidth}em`,
    tools: `${toolsWidth}em`,
  };
}

function drawMoveTools(view: ListRowView): TemplateResult[] {
  const canMove = view.can('move');
  return [
    drawRowTool(view, 'moveUp', canMove && !view.isFirst),
    drawRowTool(view, 'moveDown', canMove && !view.isLast),
  ];
}

/** What stands inside the element of one row: its handle, its name, its fields and its buttons. */
export function drawListRow(view: ListRowView): TemplateResult {
  const { surface, owner } = view;
  const offersMove = offers(surface, owner, 'move');
  const tools = [
    offersMove ? drawMoveTools(view) : nothing,
    offersDuplicate(surface, owner) ? drawRowTool(view, 'duplicate', view.can('duplicate')) : nothing,
  ];
  return html`
    ${offersMove ? view.grip : nothing}
    <span class="df-row-name" aria-hidden="true">${view.name}</span>
    ${surface.drawAlone(view.row)}
    ${drawRowTools(view, tools)}`;
}

/** Screen readers pass over its words, as each input has its own label and help. */
function drawColumnHeading(surface: Surface, column: CheckedField): TemplateResult {
  const { label, name, required, description, help } = column;
  const star = required && !surface.isViewed ? html`<span class="df-required">*</span>` : nothing;
  const hints = [description, help].filter(Boolean);
  return html`
    <div>
      <div class="df-label"><span aria-hidden="true">${label ?? name}${star}</span>${surface.drawTooltip(column)}</div>
      ${hints.map((hint) => html`<p class="df-hint" aria-hidden="true">${hint}</p>`)}
    </div>`;
}

/** Puts the drawn rows of a list into lines, cards, or a table under its headings. */
export function drawListRows(surface: Surface, list: FieldState, rows: unknown): TemplateResult {
  const columns = tableColumns(list);
  if (!columns) return html`<div class=${hasLines(list) ? 'df-lines' : 'df-cards'}>${rows}</div>`;
  const sizes = tableSizes(surface, list, columns);
  return html`
    <div
      class="df-fit"
      data--need=${servedSize(surface, sizes.need)}
      data--tracks=${servedSize(surface, sizes.tracks)}
      data--grip=${servedSize(surface, sizes.grip)}
      data--tools=${servedSize(surface, sizes.tools)}
    >
      <div class="df-table df-cards">
        <div class="df-table-head">${columns.map((column) => drawColumnHeading(surface, column))}</div>
        ${rows}
      </div>
    </div>`;
}
