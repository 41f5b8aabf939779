import { safeAddress } from '../../definition/address.js';
import { asText } from '../../definition/data.js';
import { fileWords } from '../../i18n/en/files.js';
import { pickerWords } from '../../i18n/en/pickers.js';
import { servedWords } from '../../i18n/en/served.js';
import { aboutFile, entriesOf, sizeInUnits } from '../../model/features/files/file-info.js';
import { acceptedKinds } from '../../model/features/files/limits.js';
import type { FieldState } from '../../model/field-state.js';
import { limitsText } from '../../view/file-text.js';
import { SHEET, UPLOAD } from '../../view/glyphs.js';
import { glyph, h, type Attributes, type Markup } from './markup.js';
import type { Page } from './page.js';

function drawStored(page: Page, entry: unknown): Markup {
  const { name = asText(entry), size, address } = aboutFile(entry) ?? {};
  const href = safeAddress(address);
  const text = h('bdi', {}, name || page.t(fileWords.unnamed));
  return h(
    'li',
    {},
    h('span', { class: 'df-thumb' }, glyph(SHEET)),
    h(
      'span',
      { class: 'df-file-text' },
      href ? h('a', { href, target: '_blank', rel: 'noopener' }, text) : text,
      size !== undefined && h('span', { class: 'df-hint' }, page.t(fileWords.size, sizeInUnits(size))),
    ),
  );
}

/** A native file input, and the files that are stored. */
export function drawFiles(page: Page, { spec, value, editable, readonly }: FieldState, common: Attributes): Markup {
  const stored = entriesOf(value).filter((entry) => !(entry instanceof Blob));
  const input = h('input', {
    ...common,
    type: 'file',
    multiple: !!spec.multiple,
    accept: acceptedKinds(spec.accept).join() || undefined,
    disabled: !editable,
  });
  const action = spec.multiple ? fileWords.chooseMany : stored.length ? fileWords.replace : fileWords.chooseOne;
  const invitation = h(
    'span',
    { 'aria-hidden': 'true' },
    spec.placeholder ?? [h('strong', {}, page.t(action)), ' ', page.t(fileWords.drop)],
  );
  return h(
    'div',
    { class: 'df-file-field' },
    h(
      'div',
      { class: 'df-drop', 'data-locked': readonly },
      readonly
        ? [!stored.length && page.t(fileWords.none), input]
        : [
            glyph(UPLOAD),
            h(
              'span',
              {},
              h('span', { class: 'df-invitation' }, invitation, input),
              h('span', { class: 'df-hint' }, limitsText(spec, page.locale)),
            ),
          ],
    ),
    stored.length > 0 &&
      h(
        'ul',
        { class: 'df-files' },
        stored.map((entry) => drawStored(page, entry)),
      ),
  );
}

/** The signature that is stored. Making one takes a script, for whose pad and box this holds the room. */
export function drawSignature(page: Page, field: FieldState): Markup {
  const src = typeof field.value === 'string' && safeAddress(field.value, 'image');
  const note = field.editable && page.t(servedWords.needsScript);
  return h(
    'div',
    { id: page.id(field), class: 'df-signature' },
    h(
      'div',
      { class: src ? 'df-paper' : 'df-paper df-scripted', 'data-empty': !src },
      src ? h('img', { src, alt: page.t(pickerWords.signed) }) : h('span', {}, note),
    ),
    !!note && h('p', { class: 'df-hint df-unscripted' }, note),
    !field.readonly && [
      h('label', { class: 'df-scripted', 'aria-hidden': 'true' }, page.t(pickerWords.typeName)),
      h('div', { class: 'df-box df-scripted' }),
    ],
  );
}
