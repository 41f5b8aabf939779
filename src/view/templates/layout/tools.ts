/** The buttons that add, move and remove rows and optional parts. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { structureWords } from '../../../i18n/en/structure.js';
import type { Locale } from '../../../i18n/locale.js';
import { GLYPHS } from '../../glyphs.js';
import { inSentence } from '../../outline.js';
import { glyph } from '../basics.js';
import type { ButtonEffect } from './surface.js';

/** What a button beside a row does. */
export type RowTool = Exclude<keyof typeof GLYPHS, 'add'>;

/** A button that acts on a row or a part. */
export interface ToolButton {
  /** What it acts on, such as "Order 2". */
  name: string;
  isEnabled: boolean;
  effect: ButtonEffect;
}

/** A button with a picture alone, which is named like "Remove order 2". */
export function drawTool(locale: Locale, tool: RowTool, { name, isEnabled, effect }: ToolButton): TemplateResult {
  const label = locale.text(structureWords[tool], { name: inSentence(name, locale.lang) });
  return html`<button
    type=${effect.type}
    name=${effect.name ?? nothing}
    value=${effect.value ?? nothing}
    class=${tool === 'remove' ? 'df-tool df-remove' : 'df-tool'}
    data-tool=${tool}
    aria-label=${label}
    title=${label}
    ?disabled=${!isEnabled}
    @click=${effect.onClick}
  >${glyph(GLYPHS[tool])}</button>`;
}

/** A button that says "Add order". Screen readers also say `listName`, which tells such buttons apart. */
export function drawAdd(locale: Locale, { name, isEnabled, effect }: ToolButton, listName?: string): TemplateResult {
  const text = locale.text(structureWords.add, { name: inSentence(name, locale.lang) });
  const unseen = listName ? html`<span class="df-unseen">: ${listName}</span>` : nothing;
  return html`<button
    type=${effect.type}
    name=${effect.name ?? nothing}
    value=${effect.value ?? nothing}
    class="df-button df-add"
    ?disabled=${!isEnabled}
    ?autofocus=${effect.autofocus}
    @click=${effect.onClick}
  >${glyph(GLYPHS.add)}<span>${text}${unseen}</span></button>`;
}
