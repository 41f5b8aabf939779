/** The line of markers above steps, which shows how far a person has come. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { pageWords } from '../../../i18n/en/pages.js';
import type { Locale } from '../../../i18n/locale.js';
import { TICK } from '../../glyphs.js';
import { roomForSteps } from '../../pages.js';
import { glyph } from '../basics.js';
import { drawErrorMark } from './error-mark.js';
import { servedSize, type Surface } from './surface.js';

/** One step, or the review after the last. */
export interface StepMarker {
  name: string;
  /** For the element around the name, where the step is labelled by that. */
  nameId?: string;
  hasErrors: boolean;
  /** Puts the marker's content into the button or the link that opens the step. */
  drawOpener(content: unknown, isCurrent: boolean): unknown;
}

function stateOf(index: number, current: number): 'done' | 'current' | 'ahead' {
  if (index === current) return 'current';
  return index < current ? 'done' : 'ahead';
}

function drawMarker(locale: Locale, markers: readonly StepMarker[], index: number, current: number): TemplateResult {
  const { name, nameId, hasErrors, drawOpener } = markers[index]!;
  const state = stateOf(index, current);
  const isTicked = state === 'done' && !hasErrors;
  const place = locale.text(pageWords.step, { position: index + 1, count: markers.length });
  const content = html`
    <span class="df-step-number" aria-hidden="true">${isTicked ? glyph(TICK) : locale.number(index + 1)}</span>
    <span class="df-step-name" id=${nameId ?? nothing}><span class="df-unseen">${place}: </span>${name}</span>
    ${hasErrors ? drawErrorMark(locale) : nothing}
    ${isTicked ? html`<span class="df-unseen">, ${locale.text(pageWords.done)}</span>` : nothing}`;
  return html`<li data-state=${state}>${drawOpener(content, state === 'current')}</li>`;
}

/**
 * The markers, of which the one at the index `current` is open. Where their names don't fit in one line, the
 * stylesheet shows a bar instead, with the open step's name under it.
 */
export function drawProgress(surface: Surface, markers: readonly StepMarker[], current: number): TemplateResult {
  const { locale } = surface;
  const place = locale.text(pageWords.step, { position: current + 1, count: markers.length });
  // The stylesheet of served pages hides `df-turning` where all steps stand one under another.
  return html`
    <div
      class=${surface.isServed ? 'df-fit df-progress df-turning' : 'df-fit df-progress'}
      data--need=${servedSize(surface, roomForSteps(markers.map(({ name }) => name)))}
      ?hidden=${!markers.length}
    >
      <div>
        <ol aria-label=${locale.text(pageWords.progress)}>
          ${markers.map((_, index) => drawMarker(locale, markers, index, current))}
        </ol>
        <p aria-hidden="true"><span>${place}</span> ${markers[current]?.name}</p>
      </div>
    </div>`;
}
