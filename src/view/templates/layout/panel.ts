/** The `panel` container. */
import { html, nothing } from 'lit-html';
import { headingOf } from '../../outline.js';
import { glyph } from '../basics.js';
import { drawErrorMark, showsErrors } from './error-mark.js';
import { drawPartNotes, drawTitle, type PartView } from './frame.js';
import { drawGroup } from './group.js';

const CHEVRON = 'm6 9 6 6 6-6';

/**
 * A card that folds away. Without a heading there is nothing to press, so it is drawn as a group.
 * A server says whether it `startsOpen`; an element opens it once by script, and then leaves it to the person.
 */
export function drawPanel(part: PartView, tools: unknown, startsOpen = false): unknown {
  const { surface, field } = part;
  const heading = headingOf(field);
  if (!heading) return drawGroup(part, tools);
  const mark = showsErrors(field) ? drawErrorMark(surface.locale) : nothing;
  return html`
    <details class="df-panel" data-look="boxed" ?open=${startsOpen}>
      <summary>${drawTitle(surface, field, heading, mark)}${glyph(CHEVRON)}</summary>
      ${tools}${surface.drawTooltip(field.spec)}${drawPartNotes(part)}
      <div class="df-inner">${surface.drawFields(field.children.value, field.spec.columns)}</div>
    </details>`;
}
