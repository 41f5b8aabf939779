/** The frame of a part, which is a field that holds other fields: its heading, its help and its own messages. */
import { html, nothing, type TemplateResult } from 'lit-html';
import type { FieldState } from '../../../model/field-state.js';
import { depthOf, headingOf, isNamedAbove, levelOf, type FrameLook } from '../../outline.js';
import { drawHints, requiredStar } from '../basics.js';
import { unscriptedHint } from '../served-input.js';
import type { Surface } from './surface.js';

/** The classes of the element around a part. */
export const PART_CLASSES = 'df-wide df-part';

/** The stylesheet has no smaller heading than that of this depth. */
const DEEPEST_STYLE = 2;

/** A part that is being drawn. */
export interface PartView {
  surface: Surface;
  field: FieldState;
  /** Unique in the page, and the start of each id inside the part. */
  id: string;
}

/** A heading one level below those above `field`. It is no `<h3>`, which the page's own styles would reach. */
export function drawHeading(field: FieldState, content: unknown, isViewed: boolean): TemplateResult {
  const depth = depthOf(field, isViewed);
  return html`<span
    class="df-title"
    role="heading"
    aria-level=${levelOf(field, depth)}
    data-depth=${Math.min(depth, DEEPEST_STYLE)}
  >${content}</span>`;
}

/** A part's heading, with its icon and its star. `mark` follows the text. */
export function drawTitle(surface: Surface, field: FieldState, text: string, mark: unknown = nothing): TemplateResult {
  const { isViewed } = surface;
  const star = requiredStar(field.required && !isViewed);
  return drawHeading(field, html`${surface.drawIcon(field.spec.icon)}<span>${text}${star}</span>${mark}`, isViewed);
}

/** A part's help and its own messages. Where no script can show its tooltip, that is one more hint. */
export function drawPartNotes({ surface, field, id }: PartView): TemplateResult {
  const { spec } = field;
  const notes = [
    drawHints(spec, surface.locale, true),
    surface.isServed ? unscriptedHint(spec.tooltip) : nothing,
    surface.drawMessages(field),
  ];
  return html`<div class="df-part-notes" id="${id}-n" aria-live="polite">${notes}</div>`;
}

function drawLegend({ surface, field }: PartView): TemplateResult {
  const heading = headingOf(field);
  const tooltip = surface.drawTooltip(field.spec);
  if (heading) return html`<legend>${drawTitle(surface, field, heading)}${tooltip}</legend>`;
  const unseenName = isNamedAbove(field) ? undefined : field.spec.label;
  return html`${unseenName ? html`<legend class="df-unseen">${unseenName}</legend>` : nothing}${tooltip}`;
}

/** The body under the part's heading and notes. `tools` stand at the end of the heading's line. */
export function drawFrame(part: PartView, body: unknown, look?: FrameLook, tools: unknown = nothing): TemplateResult {
  const { surface, field, id } = part;
  // With no script, a link of the summary needs an element with the id that it names.
  return html`
    <fieldset
      id=${surface.isServed ? id : nothing}
      class="df-frame"
      tabindex="-1"
      data-look=${look ?? nothing}
      aria-describedby="${id}-n"
      ?data-invalid=${field.invalid}
    >
      ${drawLegend(part)}${tools}${drawPartNotes(part)}
      <div class="df-inner">${body}</div>
    </fieldset>`;
}

/** The body under the part's notes, with no heading or frame. */
export const drawUnframed = (part: PartView, body: unknown, tools: unknown): TemplateResult =>
  html`${tools}${drawPartNotes(part)}${body}`;
