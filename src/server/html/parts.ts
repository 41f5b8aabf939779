/** Groups and containers, as a server draws them. */
import { nothing } from 'lit-html';
import type { FieldState } from '../../model/field-state.js';
import { OWN } from '../../view/page/names.js';
import { PART_CLASSES, type PartView } from '../../view/templates/layout/frame.js';
import {
  drawClosedPart,
  drawColumn,
  drawGroup,
  drawRemovePart,
  optionalPartOf,
  presenceOf,
} from '../../view/templates/layout/group.js';
import { drawPagesFrame } from '../../view/templates/layout/pages.js';
import { drawPanel } from '../../view/templates/layout/panel.js';
import { drawRow } from '../../view/templates/layout/row.js';
import { isEdited, type ButtonEffect } from '../../view/templates/layout/surface.js';
import { hiddenInput, type ServedPage } from './page.js';
import { servePages } from './pages.js';

/** The effect of the button that adds a row to a field, or opens it. It has the focus after a removal. */
export function addEffect(page: ServedPage, field: FieldState): ButtonEffect {
  return { ...page.posts(`add:${page.names.part(field)}`), autofocus: page.focus === field };
}

/** A collapsed panel opens for an error inside it, and for the focus. */
const startsOpen = (page: ServedPage, panel: FieldState): boolean =>
  !panel.spec.collapsed || panel.inputs.some((inner) => inner.invalid || inner === page.focus);

function drawOpen(page: ServedPage, part: PartView, tools: unknown): unknown {
  const { field } = part;
  if (field.type.hasPages) return drawPagesFrame(part, servePages(page, field), tools);
  switch (field.spec.type) {
    case 'row':
      return drawRow(part, tools);
    case 'column':
      return drawColumn(part, tools);
    case 'panel':
      return drawPanel(part, tools, startsOpen(page, field));
    default:
      return drawGroup(part, tools);
  }
}

/** The button that removes an optional part, and the entry that says the part is open though it may be empty. */
function drawOptionalTools(page: ServedPage, part: PartView): unknown {
  const name = page.names.part(part.field);
  return [drawRemovePart(part, page.posts(`remove:${name}`)), hiddenInput(OWN.open + name)];
}

/** A group or a container, with the element around it. A recursive one is added and removed on request. */
export function serveGroup(page: ServedPage, field: FieldState): unknown {
  const part = page.viewOf(field);
  const optional = optionalPartOf(field);
  const presence = presenceOf(page, field);
  const attributes = { hidden: presence === 'hidden', 'data-blank': presence === 'gap' };
  if (optional && !optional.isOpen.value) {
    const closed = drawClosedPart(part, () => addEffect(page, field));
    // It has no frame to take the id that the summary links to.
    return page.wrap(field.spec.type, field, PART_CLASSES, { ...attributes, id: part.id }, closed);
  }
  const tools = optional && isEdited(page, field) ? drawOptionalTools(page, part) : nothing;
  return page.wrap(field.spec.type, field, PART_CLASSES, attributes, drawOpen(page, part, tools));
}
