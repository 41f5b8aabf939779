/** The message above the canvas that tells of an import, a conversion, a draft or a failure. */
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { toolIcon } from './icons.js';
import { MOST_DIAGNOSTICS_SHOWN, type DesignerNotice, type Workspace } from './workspace.js';

function drawDetails({ editor }: Workspace, { details = [] }: DesignerNotice): unknown {
  if (!details.length) return nothing;
  const shown = details.slice(0, MOST_DIAGNOSTICS_SHOWN);
  return html`
    <details>
      <summary>${editor.t(words.changes, { count: details.length })}</summary>
      <ul lang="en" tabindex="0">${shown.map(({ at, text }) => html`<li>${text} <code>${at}</code></li>`)}</ul>
    </details>`;
}

function drawBox(space: Workspace, notice: DesignerNotice): unknown {
  function close(action?: () => void): void {
    space.notice.value = undefined;
    action?.();
    space.focusSelection();
  }
  const actions = notice.actions?.map(
    ({ label, run }) => html`<button type="button" class="df-link" @click=${() => close(run)}>${label}</button> `,
  );
  return html`
    <div class="dfd-notice" data-tone=${notice.tone} role=${notice.tone === 'error' ? 'alert' : nothing}>
      <div>
        <p>${notice.text} ${actions}</p>
        ${drawDetails(space, notice)}
      </div>
      <button
        type="button"
        class="dfd-tool"
        aria-label=${space.editor.t(words.close)}
        @click=${() => close()}
      >${toolIcon('close')}</button>
    </div>`;
}

/** Draws the workspace's notice. The live region around it is always there, so that a new notice is spoken. */
export function drawNotice(space: Workspace): unknown {
  const notice = space.notice.value;
  return html`<div role="status">${notice ? keyed(notice, drawBox(space, notice)) : nothing}</div>`;
}
