import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { CROSS, glyph } from '../controls/dom.js';
import { retryButton } from '../controls/messages.js';
import { flagOf, textOf } from '../formats/uimf/members.js';
import { words as formWords } from '../i18n/en/form.js';
import { surroundWords } from '../i18n/en/surround.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { classesOf, drawButton, drawIcon, drawLabel } from './buttons.js';
import type { Notice } from './feedback.js';
import type { Frame } from './frame.js';
import { drawOutputs } from './outputs/draw.js';
import { componentsOf, drawLazily } from './outputs/loader.js';
import type { Session } from './session.js';
import { TONE_GLYPHS } from './tone.js';
import { wordTrouble, type Failure } from './trouble.js';

export const titleOf = (session: Session): string =>
  session.result.value?.response.title ?? session.metadata.label ?? '';

export const drawTitle = ({ frame, inputs }: Session, title: string): unknown =>
  title
    ? html`<h2 tabindex="-1" aria-level=${frame.nest && !frame.nest.isModal ? 3 : nothing}>${drawIcon(inputs.definition.icon)}${title}</h2>`
    : nothing;

export function drawSubmit(
  session: Session,
  label = textOf(session.metadata.getCustomProperty('submitButtonLabel')),
): unknown {
  const usual = session.frame.locale.value.text(surroundWords.submit);
  return drawButton({
    content: drawLabel(label ?? '', usual),
    variant: 'primary',
    isBusy: !!session.pending.value,
    press: () => session.submit(),
  });
}

export function drawClear(session: Session, label = ''): unknown {
  const { inputs, metadata, frame } = session;
  // Hidden inputs say which record this is, and are no answers of a person's.
  const kept = (): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(inputs.answers).filter(([key]) =>
        metadata.inputFields.some(({ id, hidden }) => hidden && id === key),
      ),
    );
  return drawButton({
    content: drawLabel(label, frame.locale.value.text(formWords.clear)),
    press: () => inputs.load(kept()),
  });
}

export const drawCancel = ({ frame }: Session, label = ''): unknown =>
  drawButton({
    content: drawLabel(label, frame.locale.value.text(words.cancel)),
    press: () => (frame.nest ? (frame.modal ?? frame).close() : history.back()),
  });

/** With no visible input there is no submit button, but for a modal that would otherwise have no way to run. */
export function drawUsualButtons(session: Session): unknown {
  const { metadata, inputs, frame } = session;
  const isModal = !!frame.nest?.isModal;
  if (!inputs.definition.actions && (!isModal || metadata.postOnLoad)) return nothing;
  return html`
    <div class="df-actions">
      ${drawSubmit(session)}${flagOf(metadata.getCustomProperty('showClearButton')) ? drawClear(session) : nothing}${isModal ? drawCancel(session) : nothing}
    </div>`;
}

function drawFailure(frame: Frame, failure: Failure | undefined, heading: string): unknown {
  const locale = frame.locale.value;
  if (!failure) return nothing;
  return keyed(
    failure,
    html`
    <div class="df-summary df-failure" role="alert" tabindex="-1">
      <p>${locale.text(heading)}</p><div>${wordTrouble(failure.error, locale)}${retryButton(locale, failure.retry)}</div>
    </div>`,
  );
}

function drawSession(session: Session): unknown {
  const { frame, inputs } = session;
  const { description, class: classes } = inputs.definition;
  const title = componentsOf(session.metadata).has('form-title') ? '' : titleOf(session);
  return html`
    <div class="df-page ${classesOf(classes)}">
      ${title || description ? html`<div class="df-header"><div>${drawTitle(session, title)}${description ? html`<p>${description}</p>` : nothing}</div></div>` : nothing}
      ${inputs.placed.has('') ? nothing : html`${inputs.forms.get('')}${inputs.placed.size && inputs.forms.get('')!.hidden ? nothing : drawUsualButtons(session)}`}
      ${drawFailure(frame, session.failure.value, words.failed)}
      ${drawOutputs(session)}
    </div>`;
}

function drawNotice(frame: Frame, notice: Notice): unknown {
  const { tone, heading, text } = notice;
  return html`
    <div class="df-callout" data-tone=${tone} role=${tone === 'danger' ? 'alert' : nothing}>
      ${glyph(TONE_GLYPHS[tone])}<div>${heading ? html`<strong>${heading}</strong>` : nothing}<p>${text}</p></div>
      <button type="button" class="df-tool" aria-label=${frame.locale.value.text(words.dismiss)} @click=${() => frame.feedback.dismiss(notice)}>${glyph(CROSS)}</button>
    </div>`;
}

export function drawFrame(frame: Frame): unknown {
  const session = frame.session.value;
  const locale = frame.locale.value;
  const isLoading = frame.isLoading.value;
  const isBusy = isLoading || !!session?.pending.value;
  const isScreen = !frame.nest || frame.nest.isModal;
  if (frame.isClosed.value) return nothing;
  return html`
    <div class="df-busy-bar" ?data-busy=${isBusy}></div>
    ${drawFailure(frame, frame.failure.value, formWords.unreadable)}
    ${session ? keyed(session, drawSession(session)) : isLoading ? html`<p class="df-waiting">${locale.text(words.loading)}</p>` : nothing}
    ${
      isScreen
        ? html`
      <div class="df-notices" role="status" aria-atomic="false">${frame.feedback.notices.value.map((notice) => keyed(notice, drawNotice(frame, notice)))}</div>
      <div class="df-unseen" aria-live="polite">${session?.pending.value ? locale.text(words.working) : frame.feedback.announcement.value}</div>`
        : nothing
    }
    ${frame.dialogs.open.value.length ? drawLazily(frame, 'modal', ({ drawDialogs }) => drawDialogs(frame)) : nothing}`;
}
