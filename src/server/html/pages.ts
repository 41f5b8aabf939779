import { pageWords } from '../../i18n/en/pages.js';
import { structureWords } from '../../i18n/en/structure.js';
import type { FieldState } from '../../model/field-state.js';
import { TICK } from '../../view/glyphs.js';
import { hasContent } from '../../view/outline.js';
import { placeOf } from '../../view/page/names.js';
import { endsForm, leads, roomForSteps } from '../../view/pages.js';
import { drawTitle } from './frame.js';
import { glyph, h, icon, type Content, type Markup } from './markup.js';
import type { Page } from './page.js';

/** Each page has a link to every other, so more pages than this stay one under another. */
const MOST_TURNED = 30;

/** A tab or a step. The review after the last step takes a script, and has no field. */
interface Leaf {
  field?: FieldState;
  name: string;
  anchor?: string;
  hasErrors?: boolean;
}

const holds = (field: FieldState, test: (inner: FieldState) => boolean): boolean =>
  test(field) || field.children.value.some((child) => holds(child, test));
const hrefOf = ({ anchor }: Leaf): string | undefined => anchor && `#${anchor}`;

const drawErrorMark = (page: Page): Markup =>
  h('span', { class: 'df-error-mark' }, h('span', { class: 'df-unseen' }, `, ${page.t(structureWords.hasErrors)}`));

const drawTabs = (page: Page, leaves: readonly Leaf[], at: number): Markup =>
  h(
    'div',
    { class: 'df-tablist df-turning' },
    leaves.map((leaf, index) =>
      h(
        'a',
        { href: hrefOf(leaf), 'aria-current': index === at && 'true' },
        icon(leaf.field!.spec.icon),
        h('span', {}, leaf.name),
        leaf.hasErrors && drawErrorMark(page),
      ),
    ),
  );

function drawProgress(page: Page, leaves: readonly Leaf[], at: number): Markup {
  const drawMarker = (leaf: Leaf, index: number): Markup =>
    h(
      'li',
      { 'data-state': index < at ? 'done' : index === at ? 'current' : 'ahead' },
      h(
        'a',
        { href: hrefOf(leaf), 'aria-current': index === at && 'step' },
        h(
          'span',
          { class: 'df-step-number', 'aria-hidden': 'true' },
          index < at && !leaf.hasErrors ? glyph(TICK) : page.locale.number(index + 1),
        ),
        h('span', { class: 'df-step-name' }, leaf.name),
        leaf.hasErrors && drawErrorMark(page),
      ),
    );
  return h(
    'div',
    { class: 'df-fit df-progress df-turning', 'data--need': roomForSteps(leaves.map(({ name }) => name)) },
    h(
      'div',
      {},
      h('ol', { 'aria-label': page.t(pageWords.progress) }, leaves.map(drawMarker)),
      h(
        'p',
        { 'aria-hidden': 'true' },
        h('span', {}, page.t(pageWords.step, { position: at + 1, count: leaves.length })),
        ' ',
        leaves[at]!.name,
      ),
    ),
  );
}

const drawStepLinks = (page: Page, back?: Leaf, next?: Leaf): Content => [
  back && h('a', { class: 'df-button df-back df-turning', href: hrefOf(back) }, page.t(pageWords.back)),
  next?.field &&
    h(
      'a',
      { class: 'df-button df-next df-turning', 'data-variant': 'primary', href: hrefOf(next) },
      page.t(pageWords.next),
    ),
];

const drawSection = (page: Page, field: FieldState): Markup =>
  h(
    'fieldset',
    { class: 'df-frame', 'data-look': 'section' },
    !!field.spec.label && h('legend', {}, drawTitle(field, field.spec.label)),
    h('div', { class: 'df-inner' }, page.fields([field], 1)),
  );

/**
 * Tabs or steps. With scripts off they are sections, one under another. With scripts on, pages.css shows one at a time, as the element will,
 * and links turn them, so that every field is in reach though the bundle never comes.
 */
export function drawPages(page: Page, owner: FieldState): Markup {
  const fields = owner.children.value.filter(hasContent);
  if (fields.length > MOST_TURNED)
    return h(
      'div',
      { class: 'df-grid' },
      fields.map((field) => drawSection(page, field)),
    );
  const isSteps = owner.spec.type === 'steps';
  const leaves = fields.map((field, index): Leaf => ({
    field,
    name: field.spec.label || page.t(pageWords.untitled, { position: index + 1 }),
    anchor: `${page.id(field)}-p`,
    hasErrors: holds(field, (inner) => inner.invalid),
  }));
  if (isSteps && owner.spec.review) leaves.push({ name: page.t(pageWords.review) });
  const open =
    fields.find((field) => holds(field, (inner) => inner === page.focus)) ??
    leaves.find(({ hasErrors }) => hasErrors)?.field ??
    fields[0];
  const footer = isSteps && endsForm(owner) && page.footer;
  if (footer) page.footer = undefined;

  const drawLeaf = (field: FieldState, at: number): Markup =>
    h(
      'div',
      {
        class: 'df-page',
        'data-place': placeOf(field),
        'data-open': field === open,
        'data-unfinished': isSteps && leads(owner) && at < fields.length - 1,
      },
      h(
        'div',
        { class: 'df-page-body' },
        h('span', { class: 'df-anchor', id: leaves[at]!.anchor }),
        (isSteps ? drawProgress : drawTabs)(page, leaves, at),
        drawSection(page, field),
      ),
      isSteps && drawStepLinks(page, leaves[at - 1], leaves[at + 1]),
    );
  return h('div', { class: 'df-pages', 'data-steps': isSteps }, fields.map(drawLeaf), footer);
}
