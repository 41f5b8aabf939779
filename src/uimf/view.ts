/** Draws the content of a `<uimf-form>`: its form with inputs and outputs, its failures, notices and modals. */
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { CROSS } from '../controls/dom.js';
import { retryButton } from '../controls/messages.js';
import { words as formWords } from '../i18n/en/form.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { glyph } from '../view/templates/basics.js';
import { classesOf } from './buttons.js';
import type { FrameNotice } from './feedback.js';
import { drawTitle, drawUsualButtons, titleOf } from './form-parts.js';
import { DEFAULT_GROUP } from './inputs.js';
import { drawOutputs } from './outputs/draw.js';
import { componentsOf, drawLazily } from './outputs/loader.js';
import type { Frame, Session } from './state.js';
import { TONE_GLYPHS } from './tone.js';
import { wordTrouble, type ShownFailure } from './trouble.js';

function drawFailure(frame: Frame, failure: ShownFailure | undefined, headingKey: string): unknown {
  const locale = frame.locale.value;
  if (!failure) return nothing;
  const cause = wordTrouble(failure.error, locale);
  const alert = html`
    <div class="df-summary df-failure" role="alert" tabindex="-1">
      <p>${locale.text(headingKey)}</p><div>${cause}${retryButton(locale, failure.retry)}</div>
    </div>`;
  // A new element for each failure, so that it is announced and scrolled to even if its text is the same.
  return keyed(failure, alert);
}

function drawHeader(session: Session): unknown {
  const { description } = session.inputs.definition;
  const isTitlePlaced = componentsOf(session.metadata).has('form-title');
  const title = isTitlePlaced ? '' : titleOf(session);
  if (!title && !description) return nothing;
  const paragraph = description ? html`<p>${description}</p>` : nothing;
  return html`<div class="df-header"><div>${drawTitle(session, title)}${paragraph}</div></div>`;
}

/** The inputs that the layout has given no place among the outputs. */
function drawUnplacedInputs(session: Session): unknown {
  const { placedGroups, forms } = session.inputs;
  if (placedGroups.has(DEFAULT_GROUP)) return nothing;
  const form = forms.get(DEFAULT_GROUP)!;
  const areAllPlaced = placedGroups.size > 0 && form.hidden;
  return html`${form}${areAllPlaced ? nothing : drawUsualButtons(session)}`;
}

function drawSession(session: Session): unknown {
  return html`
    <div class="df-page ${classesOf(session.inputs.definition.class)}">
      ${drawHeader(session)}
      ${drawUnplacedInputs(session)}
      ${drawFailure(session.frame, session.failure.value, words.failed)}
      ${drawOutputs(session)}
    </div>`;
}

function drawContent(frame: Frame): unknown {
  const session = frame.session.value;
  if (session) return keyed(session, drawSession(session));
  return frame.isLoading.value ? html`<p class="df-waiting">${frame.locale.value.text(words.loading)}</p>` : nothing;
}

function drawNotice(frame: Frame, notice: FrameNotice): unknown {
  const { tone, heading, text } = notice;
  return html`
    <div class="df-callout" data-tone=${tone} role=${tone === 'danger' ? 'alert' : nothing}>
      ${glyph(TONE_GLYPHS[tone])}<div>${heading ? html`<strong>${heading}</strong>` : nothing}<p>${text}</p></div>
      <button
        type="button"
        class="df-tool"
        aria-label=${frame.locale.value.text(words.dismiss)}
        @click=${() => frame.feedback.dismiss(notice)}
      >${glyph(CROSS)}</button>
    </div>`;
}

/** The live regions. An inline form has none, and uses those of the page or the modal around it. */
function drawFeedback(frame: Frame): unknown {
  if (frame.nest && !frame.nest.isModal) return nothing;
  const { feedback, locale, session } = frame;
  const notices = feedback.notices.value.map((notice) => keyed(notice, drawNotice(frame, notice)));
  const announcement = session.value?.pending.value ? locale.value.text(words.working) : feedback.announcement.value;
  return html`
    <div class="df-notices" role="status" aria-atomic="false">${notices}</div>
    <div class="df-unseen" aria-live="polite">${announcement}</div>`;
}

function drawModals(frame: Frame): unknown {
  if (!frame.dialogs.open.value.length) return nothing;
  return drawLazily(frame, 'modal', ({ drawDialogs }) => drawDialogs(frame));
}

/** All that stands inside the element. It reads signals, so the element follows the frame. */
export function drawFrame(frame: Frame): unknown {
  if (frame.isClosed.value) return nothing;
  const isBusy = frame.isLoading.value || !!frame.session.value?.pending.value;
  return html`
    <div class="df-busy-bar" ?data-busy=${isBusy}></div>
    ${drawFailure(frame, frame.failure.value, formWords.unreadable)}
    ${drawContent(frame)}
    ${drawFeedback(frame)}
    ${drawModals(frame)}`;
}
