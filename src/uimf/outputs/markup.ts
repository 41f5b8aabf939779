/** Draws the outputs that hold a server's HTML, which is sanitised first. */
import { html, nothing } from 'lit';
import prose from '../../controls/html/prose.css';
import { drawProse, WITH_CLASSES } from '../../controls/html/prose.js';
import { unwrap } from '../../formats/uimf/input-type.js';
import { member, textIn, textOf } from '../../formats/uimf/members.js';
import { glyph } from '../../view/templates/basics.js';
import { classesOf, drawIcon, iconIn } from '../buttons.js';
import { TONE_GLYPHS, toneOf } from '../tone.js';
import type { DrawOutput, Output } from './output.js';

/** The stylesheets of these components. */
export const sheets = [prose];

const drawHtml = (markup: string | undefined): unknown =>
  markup ? html`<div class="df-prose">${drawProse(markup, undefined, WITH_CLASSES)}</div>` : nothing;

const drawMarkup = ({ value }: Output): unknown => drawHtml(textOf(unwrap(value)));

function drawAlert({ value }: Output): unknown {
  const classes = classesOf(member(value, 'cssClass'));
  const tone = toneOf(textIn(value, 'style') ?? classes);
  const heading = textIn(value, 'heading');
  const message = textOf(value) ?? textIn(value, 'message') ?? textIn(value, 'text');
  const icon = iconIn(value);
  if (!heading && !message) return nothing;
  const role = tone === 'danger' || tone === 'warning' ? 'alert' : 'status';
  const symbol = icon ? drawIcon(icon) : glyph(TONE_GLYPHS[tone]);
  return html`
    <div class="df-callout ${classes}" data-tone=${tone} role=${role}>
      ${symbol}<div>${heading ? html`<strong>${heading}</strong>` : nothing}${drawHtml(message)}</div>
    </div>`;
}

/** The function that draws each of these components. */
export const OUTPUTS: Record<string, DrawOutput> = {
  html: drawMarkup,
  'html-string': drawMarkup,
  documentation: drawMarkup,
  'form-documentation': drawMarkup,
  alert: drawAlert,
};
