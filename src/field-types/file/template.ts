/** The markup of a file field, in the element and on a server. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { safeAddress } from '../../definition/address.js';
import { asText } from '../../definition/data.js';
import type { Field } from '../../definition/types.js';
import { fileWords } from '../../i18n/en/files.js';
import type { Locale } from '../../i18n/locale.js';
import { aboutFile, sizeInUnits } from '../../model/features/files/file-info.js';
import { acceptedKinds } from '../../model/features/files/limits.js';
import type { FieldState } from '../../model/field-state.js';
import { limitsText } from '../../view/file-text.js';
import { SHEET, UPLOAD } from '../../view/glyphs.js';
import type { Attributes } from '../../view/templates/attributes.js';
import { glyph, type Drawn } from '../../view/templates/basics.js';

/** A file field as it is being drawn. */
export interface FileView {
  field: FieldState;
  locale: Locale;
  /** The id of the input. That of the list ends in `-f`, and that of the limits in `-h`. */
  id: string;
  /** The files that are listed. */
  entries: readonly unknown[];
}

const takesSeveral = ({ multiple, max = Infinity }: Field): boolean => !!multiple && Number(max) > 1;

/** What a file is called in the list and in announcements. */
export const nameOf = (entry: unknown, locale: Locale): string =>
  (aboutFile(entry)?.name ?? asText(entry)) || locale.text(fileWords.unnamed);

/** One file: its name, which links to a stored one, and its size. A script adds its `picture` and a `button`. */
export function drawFile(entry: unknown, locale: Locale, picture?: unknown, button?: unknown): TemplateResult {
  const { size, address } = aboutFile(entry) ?? {};
  const link = safeAddress(address);
  const name = html`<bdi>${nameOf(entry, locale)}</bdi>`;
  const sizeText = size !== undefined && locale.text(fileWords.size, sizeInUnits(size));
  return html`
    <li>
      <span class="df-thumb">${glyph(SHEET)}${picture}</span>
      <span class="df-file-text">
        ${link ? html`<a href=${link} target="_blank" rel="noopener">${name}</a>` : name}
        ${sizeText ? html`<span class="df-hint">${sizeText}</span>` : nothing}
      </span>
      ${button}
    </li>`;
}

/** The list of files, if there are any. Nothing in an inert one can be clicked. */
export const drawFileList = (id: string, rows: readonly unknown[], isInert: boolean): Drawn =>
  rows.length ? html`<ul class="df-files" id="${id}-f" ?inert=${isInert}>${rows}</ul>` : nothing;

/** "Choose a file or drop it here", in the wording that fits, or else the field's `placeholder`. */
export function invitationText({ field, locale, entries }: FileView): unknown {
  const { spec } = field;
  const forOne = entries.length ? fileWords.replace : fileWords.chooseOne;
  const action = takesSeveral(spec) ? fileWords.chooseMany : forOne;
  return spec.placeholder ?? html`<strong>${locale.text(action)}</strong> ${locale.text(fileWords.drop)}`;
}

/** The parts of a file field that the element and a server each draw in their own way. */
export interface FileParts {
  /** Not shown while the field is read-only. */
  invitation: unknown;
  input: unknown;
  list: unknown;
  isDraggedOver?: boolean;
}

function drawZoneText({ field, locale, id, entries }: FileView, invitation: unknown): unknown {
  if (field.readonly) return entries.length ? nothing : locale.text(fileWords.none);
  return html`
    ${glyph(UPLOAD)}
    <span>
      ${invitation}
      <span class="df-hint" id="${id}-h">${limitsText(field.spec, locale)}</span>
    </span>`;
}

/** The zone that takes files, above the list of those that it has. */
export function drawFileField(view: FileView, { invitation, input, list, isDraggedOver }: FileParts): TemplateResult {
  return html`
    <div class="df-file-field">
      <div class="df-drop" ?data-over=${isDraggedOver} ?data-locked=${view.field.readonly}>
        ${drawZoneText(view, invitation)}
        ${input}
      </div>
      ${list}
    </div>`;
}

/** The attributes of the native file input. */
export function fileAttributes({ field, id, entries }: FileView): Attributes {
  const { spec, readonly } = field;
  // The input itself is always empty, so the list says what is chosen.
  const descriptions = [`${id}-n`, !readonly && `${id}-h`, entries.length > 0 && `${id}-f`];
  return {
    accept: acceptedKinds(spec.accept).join() || undefined,
    multiple: takesSeveral(spec) && '',
    placeholder: undefined,
    'aria-describedby': descriptions.filter(Boolean).join(' '),
  };
}
