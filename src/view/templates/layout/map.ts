/** The entries of a map, which stand as pairs in two columns where each value is one line, or else as cards. */
import { html, type TemplateResult } from 'lit-html';
import { structureWords } from '../../../i18n/en/structure.js';
import type { Locale } from '../../../i18n/locale.js';
import type { Entries } from '../../../model/features/structure/map.js';
import type { FieldState } from '../../../model/field-state.js';
import { isLine } from '../../columns.js';
import { drawRowTools, offers, type RowView } from './collection.js';
import type { Surface } from './surface.js';

/** What a map calls its keys. */
export const keyLabelOf = (map: FieldState, locale: Locale): string =>
  map.spec.keyLabel || locale.text(structureWords.key);

/** What stands inside the element of one entry: the drawn box for its `key`, its value and its button. */
export const drawEntry = (view: RowView, key: unknown): TemplateResult =>
  html`${key}${view.surface.drawAlone(view.row)}${drawRowTools(view)}`;

/** Puts the drawn entries of a map into cards, or into pairs under two headings. */
export function drawEntries(surface: Surface, map: FieldState, entries: unknown): TemplateResult {
  const { item } = map.structure as Entries;
  if (!isLine(item, map.form.compiled)) return html`<div class="df-cards df-entries">${entries}</div>`;
  const { locale } = surface;
  return html`
    <div class="df-lines df-pairs" ?data-tools=${offers(surface, map, 'remove')}>
      <div class="df-pairs-head" aria-hidden="true">
        <span class="df-label">${keyLabelOf(map, locale)}</span>
        <span class="df-label">${item.label || locale.text(structureWords.value)}</span>
      </div>
      ${entries}
    </div>`;
}
