import { html } from 'lit';
import { glyph } from '../../controls/dom.js';
import { structureWords } from '../../i18n/en/structure.js';
import type { Locale } from '../../i18n/locale.js';
import { GLYPHS } from '../../view/glyphs.js';

export type Tool = Exclude<keyof typeof GLYPHS, 'add'>;

/** A button with a picture alone. `name` is what it acts on. */
export function drawTool(locale: Locale, tool: Tool, name: string, isEnabled: boolean, press: () => void): unknown {
  const label = locale.text(structureWords[tool], { name });
  return html`<button type="button" class="df-tool ${tool === 'remove' ? 'df-remove' : ''}" data-tool=${tool} aria-label=${label} title=${label} ?disabled=${!isEnabled} @click=${press}>${glyph(GLYPHS[tool])}</button>`;
}

export const drawAdd = (label: unknown, isEnabled: boolean, press: () => void): unknown =>
  html`<button type="button" class="df-button df-add" ?disabled=${!isEnabled} @click=${press}>${glyph(GLYPHS.add)}<span>${label}</span></button>`;

/** Says that `name` was removed, and offers to bring it back. */
export const drawUndo = (
  locale: Locale,
  id: string,
  name: string,
  isEnabled: boolean,
  press: () => void,
): unknown => html`
  <div class="df-undo">
    <span id=${id}>${locale.text(structureWords.removed, { name })}</span>
    <button type="button" class="df-link" aria-describedby=${id} ?disabled=${!isEnabled} @click=${press}>${locale.text(structureWords.undo)}</button>
  </div>`;
