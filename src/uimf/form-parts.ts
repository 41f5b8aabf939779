/** Draws a form's title and its own buttons. They have their usual places, unless a layout puts them among outputs. */
import { html, nothing } from 'lit';
import { flagOf, textOf } from '../formats/uimf/members.js';
import { words as formWords } from '../i18n/en/form.js';
import { surroundWords } from '../i18n/en/surround.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { drawButton, drawIcon, drawLabel } from './buttons.js';
import type { Session } from './state.js';

/** The title that the latest response gives, or else the form's label. */
export const titleOf = (session: Session): string =>
  session.result.value?.response.title ?? session.metadata.label ?? '';

/** The form's heading, which can take the focus. That of an inline form is a level lower. */
export function drawTitle({ frame, inputs }: Session, title: string): unknown {
  if (!title) return nothing;
  const isInline = frame.nest && !frame.nest.isModal;
  return html`<h2 tabindex="-1" aria-level=${isInline ? 3 : nothing}>${drawIcon(inputs.definition.icon)}${title}</h2>`;
}

/** The button that posts the form. Without `label`, it has the one that the metadata gives. */
export function drawSubmit(session: Session, label?: string): unknown {
  const written = label ?? textOf(session.metadata.getCustomProperty('submitButtonLabel')) ?? '';
  return drawButton({
    content: drawLabel(written, session.frame.locale.value.text(surroundWords.submit)),
    variant: 'primary',
    isBusy: !!session.pending.value,
    press: () => session.submit(),
  });
}

/** Hidden inputs stay: they say which record this is, and no person has answered them. */
function clearInputs({ inputs, metadata }: Session): void {
  const hiddenIds = new Set(metadata.inputFields.filter(({ hidden }) => hidden).map(({ id }) => id));
  inputs.load(Object.fromEntries(Object.entries(inputs.answers).filter(([id]) => hiddenIds.has(id))));
}

/** The button that empties the inputs. */
export function drawClear(session: Session, label = ''): unknown {
  return drawButton({
    content: drawLabel(label, session.frame.locale.value.text(formWords.clear)),
    press: () => clearInputs(session),
  });
}

/** The button that closes a modal or an inline form, and that goes back from the page's own form. */
export function drawCancel({ frame }: Session, label = ''): unknown {
  return drawButton({
    content: drawLabel(label, frame.locale.value.text(words.cancel)),
    press() {
      if (frame.nest) (frame.modal ?? frame).close();
      else history.back();
    },
  });
}

/** The row of buttons under the inputs. A form with no visible input has none, unless it could not run otherwise. */
export function drawUsualButtons(session: Session): unknown {
  const { metadata, inputs, frame } = session;
  const isModal = !!frame.nest?.isModal;
  const waitsInModal = isModal && !metadata.postOnLoad;
  if (!inputs.definition.actions && !waitsInModal) return nothing;
  const clear = flagOf(metadata.getCustomProperty('showClearButton')) ? drawClear(session) : nothing;
  const cancel = isModal ? drawCancel(session) : nothing;
  return html`
    <div class="df-actions">
      ${drawSubmit(session)}${clear}${cancel}
    </div>`;
}
