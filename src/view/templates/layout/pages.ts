/** What tabs and steps share, and the words on a tab. */
import { html, nothing, type TemplateResult } from 'lit-html';
import type { FieldState } from '../../../model/field-state.js';
import { drawErrorMark, showsErrors } from './error-mark.js';
import { drawFrame, drawUnframed, type PartView } from './frame.js';
import type { Surface } from './surface.js';

/** Tabs or steps under their notes. They have a frame only where they have a label. */
export const drawPagesFrame = (part: PartView, pages: unknown, tools: unknown): TemplateResult =>
  part.field.spec.label ? drawFrame(part, pages, undefined, tools) : drawUnframed(part, pages, tools);

/** What stands inside the button or the link of a tab. */
export function drawTabLabel(surface: Surface, page: FieldState, name: string): TemplateResult {
  const mark = showsErrors(page) ? drawErrorMark(surface.locale) : nothing;
  return html`${surface.drawIcon(page.spec.icon)}<span>${name}</span>${mark}`;
}
