/**
 * Tabs and steps, as a server draws them. With scripts off they are sections, one under another. With scripts on,
 * pages.css shows one at a time, as the element will. Links turn them, so that every field is in reach even if the
 * bundle never comes.
 */
import { html, nothing, type TemplateResult } from 'lit-html';
import { pageWords } from '../../i18n/en/pages.js';
import type { FieldState } from '../../model/field-state.js';
import { hasContent } from '../../view/outline.js';
import { placeOf } from '../../view/page/names.js';
import { endsForm, isUnavoidable, pageName } from '../../view/pages.js';
import { showsErrors } from '../../view/templates/layout/error-mark.js';
import { drawTitle } from '../../view/templates/layout/frame.js';
import { drawTabLabel } from '../../view/templates/layout/pages.js';
import { drawProgress, type StepMarker } from '../../view/templates/layout/progress.js';
import type { ServedPage } from './page.js';

/** Each section has a link to every other, so more than this always stand one under another. */
const MOST_TURNED = 30;

/** A tab or a step. */
interface PageSection {
  field: FieldState;
  name: string;
  /** The id that the links to it name. */
  anchor: string;
}

const holds = (field: FieldState, inner?: FieldState): boolean =>
  field === inner || field.children.value.some((child) => holds(child, inner));

/** The section that has the focus, else the first with an error, else the first. */
function sectionToOpen(page: ServedPage, sections: readonly PageSection[]): PageSection | undefined {
  const focused = sections.find(({ field }) => holds(field, page.focus));
  return focused ?? sections.find(({ field }) => showsErrors(field)) ?? sections[0];
}

function drawTabs(page: ServedPage, sections: readonly PageSection[], current: number): TemplateResult {
  const tabs = sections.map(({ field, name, anchor }, index) => {
    const label = drawTabLabel(page, field, name);
    return html`<a href="#${anchor}" aria-current=${index === current ? 'true' : nothing}>${label}</a>`;
  });
  return html`<div class="df-tablist df-turning">${tabs}</div>`;
}

function stepMarker(name: string, hasErrors: boolean, anchor?: string): StepMarker {
  const href = anchor ? `#${anchor}` : nothing;
  const drawOpener = (content: unknown, isCurrent: boolean): TemplateResult =>
    html`<a href=${href} aria-current=${isCurrent ? 'step' : nothing}>${content}</a>`;
  return { name, hasErrors, drawOpener };
}

function stepMarkers(page: ServedPage, steps: FieldState, sections: readonly PageSection[]): StepMarker[] {
  const markers = sections.map(({ field, name, anchor }) => stepMarker(name, showsErrors(field), anchor));
  // The review needs a script, so its marker leads nowhere.
  if (steps.spec.review) markers.push(stepMarker(page.t(pageWords.review), false));
  return markers;
}

const drawBackLink = (page: ServedPage, { anchor }: PageSection): TemplateResult =>
  html`<a class="df-button df-back df-turning" href="#${anchor}">${page.t(pageWords.back)}</a>`;

const drawNextLink = (page: ServedPage, { anchor }: PageSection): TemplateResult =>
  html`<a class="df-button df-next df-turning" data-variant="primary" href="#${anchor}">${page.t(pageWords.next)}</a>`;

function drawUnderName(page: ServedPage, field: FieldState): TemplateResult {
  const { label } = field.spec;
  return html`
    <fieldset class="df-frame" data-look="section">
      ${label ? html`<legend>${drawTitle(page, field, label)}</legend>` : nothing}
      <div class="df-inner">${page.drawAlone(field)}</div>
    </fieldset>`;
}

/** Where steps end the form, they take its last buttons, to stand in one line with their own links. */
function takeFooter(page: ServedPage, steps: FieldState): unknown {
  if (!endsForm(steps)) return nothing;
  const { footer } = page;
  page.footer = undefined;
  return footer;
}

function drawTurned(page: ServedPage, owner: FieldState, sections: readonly PageSection[]): TemplateResult {
  const isSteps = owner.spec.type === 'steps';
  const open = sectionToOpen(page, sections);
  const markers = isSteps ? stepMarkers(page, owner, sections) : [];
  const footer = isSteps ? takeFooter(page, owner) : nothing;
  const drawn = sections.map((section, index) => {
    const back = isSteps ? sections[index - 1] : undefined;
    const next = isSteps ? sections[index + 1] : undefined;
    return html`
      <div
        class="df-page"
        data-place=${placeOf(section.field)}
        ?data-open=${section === open}
        ?data-unfinished=${next && isUnavoidable(owner)}
      >
        <div class="df-page-body">
          <span class="df-anchor" id=${section.anchor}></span>
          ${isSteps ? drawProgress(page, markers, index) : drawTabs(page, sections, index)}
          ${drawUnderName(page, section.field)}
        </div>
        ${back && drawBackLink(page, back)}${next && drawNextLink(page, next)}
      </div>`;
  });
  return html`<div class="df-pages" ?data-steps=${isSteps}>${drawn}${footer}</div>`;
}

/** The pages of tabs or steps, with the links that turn them. */
export function servePages(page: ServedPage, owner: FieldState): TemplateResult {
  const fields = owner.children.value.filter(hasContent);
  if (fields.length > MOST_TURNED) {
    return html`<div class="df-grid">${fields.map((field) => drawUnderName(page, field))}</div>`;
  }
  const sections = fields.map((field, index) => ({
    field,
    name: pageName(field, index, page.locale),
    anchor: `${page.id(field)}-p`,
  }));
  return drawTurned(page, owner, sections);
}
