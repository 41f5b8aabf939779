import { html, nothing } from 'lit';
import { glyph } from '../../controls/dom.js';
import prose from '../../controls/html/prose.css';
import { drawProse, WITH_CLASSES } from '../../controls/html/prose.js';
import { unwrap } from '../../formats/uimf/input-type.js';
import { member, textIn, textOf } from '../../formats/uimf/members.js';
import { classesOf, drawIcon, iconIn } from '../buttons.js';
import { TONE_GLYPHS, toneOf } from '../tone.js';
import type { Draw } from './output.js';

export const sheets = [prose];

const drawHtml = (markup: string | undefined): unknown =>
  markup ? html`<div class="df-prose">${drawProse(markup, undefined, WITH_CLASSES)}</div>` : nothing;

const markup: Draw = ({ value }) => drawHtml(textOf(unwrap(value)));

const alert: Draw = ({ value }) => {
  const classes = classesOf(member(value, 'cssClass'));
  const tone = toneOf(textIn(value, 'style') ?? classes);
  const heading = textIn(value, 'heading');
  const message = textOf(value) ?? textIn(value, 'message') ?? textIn(value, 'text');
  const icon = iconIn(value);
  if (!heading && !message) return nothing;
  return html`
    <div class="df-callout ${classes}" data-tone=${tone} role=${tone === 'danger' || tone === 'warning' ? 'alert' : 'status'}>
      ${icon ? drawIcon(icon) : glyph(TONE_GLYPHS[tone])}<div>${heading ? html`<strong>${heading}</strong>` : nothing}${drawHtml(message)}</div>
    </div>`;
};

export const OUTPUTS: Record<string, Draw> = {
  html: markup,
  'html-string': markup,
  documentation: markup,
  'form-documentation': markup,
  alert,
};
