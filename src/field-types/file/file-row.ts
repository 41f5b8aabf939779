import { html, nothing } from 'lit';
import { safeAddress } from '../../definition/address.js';
import { asText } from '../../definition/data.js';
import { fileWords } from '../../i18n/en/files.js';
import type { Locale } from '../../i18n/locale.js';
import { aboutFile, sizeInUnits, typeByName } from '../../model/features/files/file-info.js';
import { SHEET } from '../../view/glyphs.js';
import { CROSS, glyph } from '../../controls/dom.js';
import { drawPicture } from '../../controls/picture/picture.js';

export const nameOf = (entry: unknown, locale: Locale): string =>
  (aboutFile(entry)?.name ?? asText(entry)) || locale.text(fileWords.unnamed);

/** One file: its picture, its name, which links to a stored one, and its size. */
export function drawFile(entry: unknown, locale: Locale, remove?: () => void): unknown {
  const { type = '', size, address, preview } = aboutFile(entry) ?? {};
  const name = nameOf(entry, locale);
  const isImage = type.startsWith('image') || typeByName(name)?.startsWith('image');
  const picture = preview ?? (isImage && (entry instanceof Blob ? entry : address));
  const link = safeAddress(address);
  return html`
    <li>
      <span class="df-thumb">${glyph(SHEET)}${picture ? drawPicture(picture, '', 160) : nothing}</span>
      <span class="df-file-text">
        ${link ? html`<a href=${link} target="_blank" rel="noopener"><bdi>${name}</bdi></a>` : html`<bdi>${name}</bdi>`}
        ${size === undefined ? nothing : html`<span class="df-hint">${locale.text(fileWords.size, sizeInUnits(size))}</span>`}
      </span>
      ${remove ? html`<button type="button" class="df-tool" aria-label=${locale.text(fileWords.remove, { name })} @click=${remove}>${glyph(CROSS)}</button>` : nothing}
    </li>`;
}
