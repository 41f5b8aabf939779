import { words } from '../../i18n/en/form.js';
import { servedWords } from '../../i18n/en/served.js';
import { structureWords } from '../../i18n/en/structure.js';
import type { Recursion } from '../../model/features/structure/recursion.js';
import type { Variant } from '../../model/features/structure/variant.js';
import type { FieldState } from '../../model/field-state.js';
import { cellsOf } from '../../view/columns.js';
import { headingOf, holdsGap, isBlank, isInline, lookOf } from '../../view/outline.js';
import { OWN } from '../../view/page/names.js';
import { drawControl } from './control.js';
import { drawAdd, drawFrame, drawNotes, drawTitle, drawTool, PART } from './frame.js';
import { glyph, h, icon, type Content, type Markup } from './markup.js';
import { hiddenInput, type Page } from './page.js';
import { drawPages } from './pages.js';

function drawRow(page: Page, field: FieldState): Markup {
  const { need, tracks } = cellsOf(field);
  return h(
    'div',
    { class: 'df-fit df-cells', 'data-weighted': !!tracks, 'data--need': need, 'data--cells': tracks || undefined },
    page.fields(field.children.value, 1),
  );
}

function drawOpen(page: Page, field: FieldState, tools: Content): Content {
  const {
    spec: { type, label, columns, collapsed },
    parent,
  } = field;
  const children = field.children.value;
  if (type === 'row') return [tools, drawNotes(page, field), drawRow(page, field)];
  if (type === 'column')
    return [
      tools,
      drawNotes(page, field),
      page.fields(children, columns ?? (parent?.spec.type === 'row' ? 1 : undefined)),
    ];
  if (type === 'tabs' || type === 'steps')
    return label
      ? drawFrame(page, field, drawPages(page, field), undefined, tools)
      : [tools, drawNotes(page, field), drawPages(page, field)];
  const body = page.fields(children, columns);
  const heading = headingOf(field);
  if (type !== 'panel' || !heading) return drawFrame(page, field, body, lookOf(field), tools);
  return h(
    'details',
    {
      class: 'df-panel',
      'data-look': 'boxed',
      open: !collapsed || field.inputs.some((inner) => inner.invalid || inner === page.focus),
    },
    h('summary', {}, drawTitle(field, heading), glyph('m6 9 6 6 6-6')),
    tools,
    drawNotes(page, field),
    h('div', { class: 'df-inner' }, body),
  );
}

/** A group or a container. A recursive one is added and removed on request. */
export function drawGroup(page: Page, field: FieldState): Content {
  const { spec, editable, readonly } = field;
  const recursion = (field.structure as Recursion | undefined)?.isOptional ? (field.structure as Recursion) : undefined;
  const name = spec.itemLabel || spec.label || spec.name || page.t(structureWords.item);
  if (recursion && !recursion.isOpen.value) {
    return (
      !readonly &&
      recursion.canOpen &&
      page.wrap(
        spec.type,
        field,
        PART,
        { id: page.id(field) },
        h('div', { class: 'df-more' }, drawAdd(page, field, name, editable)),
        drawNotes(page, field),
      )
    );
  }
  const tools = recursion &&
    !readonly && [
      drawTool(page, 'remove', page.names.part(field), name, editable),
      hiddenInput(OWN.open + page.names.part(field)),
    ];
  const blank = !recursion && isBlank(field) ? { [holdsGap(field) ? 'data-blank' : 'hidden']: true } : {};
  return page.wrap(spec.type, field, PART, blank, drawOpen(page, field, tools));
}

export function drawVariant(page: Page, field: FieldState): Markup {
  const { branches = [], columns, placeholder, label, name } = field.spec;
  const children = field.children.value;
  const chosen = (field.structure as Variant).chosen.value;
  const look = headingOf(field) && !isInline(field) ? 'nested' : undefined;
  if (branches.length < 2)
    return page.wrap('variant', field, PART, {}, drawFrame(page, field, page.fields(children, columns), look));
  const option = (index: number, text: string): Markup =>
    h('option', { value: `${chosen}:${index}`, selected: index === chosen }, text);
  const chooser = drawControl(page, field, {
    tag: 'branch-chooser',
    name: label || name || page.t(structureWords.kind),
    input: (common) => [
      h(
        'div',
        { class: 'df-box df-select' },
        icon(field.spec.icon),
        h(
          'select',
          { ...common, name: OWN.branch + page.names.part(field), disabled: !field.editable },
          (chosen < 0 || (!field.required && !isInline(field))) && option(-1, placeholder ?? page.t(words.choose)),
          branches.map(({ label: text, holds }, index) =>
            option(
              index,
              text ||
                page.t(page.locale.has(`holds.${holds}`) ? `holds.${holds}` : structureWords.branch, {
                  position: index + 1,
                }),
            ),
          ),
        ),
      ),
      field.editable &&
        page.button(`update:${page.names.part(field)}`, { class: 'df-link df-unscripted' }, page.t(servedWords.update)),
    ],
  });
  return page.wrap(
    'variant',
    field,
    PART,
    {},
    chooser,
    children.some((child) => child.visible) &&
      h('div', { class: 'df-branch', 'data-look': look }, page.fields(children, columns)),
  );
}
