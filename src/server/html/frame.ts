import { structureWords } from '../../i18n/en/structure.js';
import type { FieldState } from '../../model/field-state.js';
import { GLYPHS } from '../../view/glyphs.js';
import { depthOf, headingOf, inSentence, isNamedAbove, levelOf } from '../../view/outline.js';
import { drawHints, drawMessages } from './control.js';
import { glyph, h, icon, type Content, type Markup } from './markup.js';
import { star, type Page } from './page.js';

export const PART = 'df-wide df-part';

export function drawTool(
  page: Page,
  tool: Exclude<keyof typeof GLYPHS, 'add'>,
  target: string,
  name: string,
  isEnabled: boolean,
): Markup {
  const label = page.t(structureWords[tool], { name: inSentence(name, page.locale.lang) });
  return page.button(
    `${tool}:${target}`,
    {
      class: tool === 'remove' ? 'df-tool df-remove' : 'df-tool',
      'aria-label': label,
      title: label,
      disabled: !isEnabled,
    },
    glyph(GLYPHS[tool]),
  );
}

export const drawAdd = (page: Page, field: FieldState, name: string, isEnabled: boolean, more?: Content): Markup =>
  page.button(
    `add:${page.names.part(field)}`,
    { class: 'df-button df-add', disabled: !isEnabled, autofocus: page.focus === field },
    glyph(GLYPHS.add),
    h('span', {}, page.t(structureWords.add, { name: inSentence(name, page.locale.lang) }), more),
  );

export function drawTitle(field: FieldState, text: string): Markup {
  const depth = depthOf(field, false);
  return h(
    'span',
    { class: 'df-title', role: 'heading', 'aria-level': levelOf(field, depth), 'data-depth': Math.min(depth, 2) },
    icon(field.spec.icon),
    h('span', {}, text, star(field)),
  );
}

export const drawNotes = (page: Page, field: FieldState): Markup =>
  h(
    'div',
    { class: 'df-part-notes', id: `${page.id(field)}-n` },
    drawHints(page, field, true),
    drawMessages(page, field),
  );

/** The body under its heading and notes. */
export function drawFrame(page: Page, field: FieldState, body: Content, look?: string, tools?: Content): Markup {
  const heading = headingOf(field);
  const unseen = isNamedAbove(field) ? undefined : field.spec.label;
  return h(
    'fieldset',
    {
      id: page.id(field),
      class: 'df-frame',
      tabindex: -1,
      'data-look': look,
      'aria-describedby': `${page.id(field)}-n`,
      'data-invalid': field.invalid,
    },
    heading ? h('legend', {}, drawTitle(field, heading)) : !!unseen && h('legend', { class: 'df-unseen' }, unseen),
    tools,
    drawNotes(page, field),
    h('div', { class: 'df-inner' }, body),
  );
}
