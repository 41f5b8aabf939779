/** The offer to undo a removal. A server's page has none. */
import { html, type TemplateResult } from 'lit';
import { structureWords } from '../../i18n/en/structure.js';
import type { PartView } from '../../view/templates/layout/frame.js';

/** Says that `name` was removed from a part, with a button that calls `undo`. */
export function drawUndo(part: PartView, name: string, isEnabled: boolean, undo: () => void): TemplateResult {
  const { locale } = part.surface;
  const textId = `${part.id}-u`;
  return html`
    <div class="df-undo">
      <span id=${textId}>${locale.text(structureWords.removed, { name })}</span>
      <button
        type="button"
        class="df-link"
        aria-describedby=${textId}
        ?disabled=${!isEnabled}
        @click=${undo}
      >${locale.text(structureWords.undo)}</button>
    </div>`;
}
