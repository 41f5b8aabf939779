/** The fields that hold no answer and need no library: headings, paragraphs, images, icons, links, buttons, frames. */
import { html, nothing, type TemplateResult } from 'lit-html';
import { safeAddress } from '../../../definition/address.js';
import { contentWords } from '../../../i18n/en/content.js';
import { surroundWords } from '../../../i18n/en/surround.js';
import type { FieldState } from '../../../model/field-state.js';
import { levelOf } from '../../outline.js';
import { drawButton, type ActionEffects } from './button.js';
import { contentText, drawHint } from './content.js';
import { servedSize, type Surface } from './surface.js';

/** By level, as a template can't take its tag from a value. */
const HEADINGS = [
  (inner: unknown) => html`<h1 class="df-heading">${inner}</h1>`,
  (inner: unknown) => html`<h2 class="df-heading">${inner}</h2>`,
  (inner: unknown) => html`<h3 class="df-heading">${inner}</h3>`,
  (inner: unknown) => html`<h4 class="df-heading">${inner}</h4>`,
  (inner: unknown) => html`<h5 class="df-heading">${inner}</h5>`,
  (inner: unknown) => html`<h6 class="df-heading">${inner}</h6>`,
];

const isMailOrPhone = (address: string): boolean => /^\s*(mailto|tel):/i.test(address);
const isOnThisPage = (address: string): boolean => /^\s*#/.test(address);

/** Stands for an image or a frame whose address is missing or unsafe. */
const drawStandIn = (text: string): TemplateResult => html`<p class="df-hint">${text}</p>`;

const drawParagraph = (surface: Surface, { spec }: FieldState, text?: string): TemplateResult =>
  html`<p class="df-paragraph">${surface.drawIcon(spec.icon)}${text}</p>`;

function drawHeading(surface: Surface, field: FieldState, text: string): unknown {
  if (!text) return nothing;
  const level = Math.round(levelOf(field, 0));
  return HEADINGS[level - 1]!([surface.drawIcon(field.spec.icon), text]);
}

function drawImage({ spec }: FieldState, text: string): TemplateResult {
  const address = safeAddress(spec.url, 'image');
  return address ? html`<img class="df-image" loading="lazy" src=${address} alt=${text}>` : drawStandIn(text);
}

function drawLoneIcon(surface: Surface, { spec }: FieldState, text: string): TemplateResult {
  return html`<span
    class="df-lone-icon"
    role=${text ? 'img' : nothing}
    aria-label=${text || nothing}
  >${surface.drawIcon(spec.icon)}</span>`;
}

function drawLink(surface: Surface, field: FieldState, text: string): TemplateResult {
  const { url, variant, icon } = field.spec;
  const address = safeAddress(url);
  if (!address || field.disabled) return drawParagraph(surface, field, text || address);
  // Going to another page in the same tab would lose the answers.
  const target = isOnThisPage(address) || isMailOrPhone(address) ? nothing : '_blank';
  return html`<a
    class=${variant ? 'df-button' : 'df-lone-link'}
    data-variant=${variant ?? nothing}
    href=${address}
    target=${target}
    rel="noopener"
  >${surface.drawIcon(icon)}${text || address}</a>`;
}

function drawLoneButton(surface: Surface, field: FieldState, text: string, effectOf: ActionEffects): TemplateResult {
  const { variant, icon, url, tooltip, accessKey, validates, label = text, name = label } = field.spec;
  const button = {
    action: { name, variant, icon, url, tooltip, accessKey },
    text: label || (validates ? surface.locale.text(surroundWords.submit) : name),
    isDisabled: field.disabled,
  };
  return drawButton(surface, button, effectOf);
}

/** Without `allow-same-origin`, a framed page of the host's own site can't reach the form or lift its sandbox. */
function drawIframe(surface: Surface, { spec }: FieldState, text: string): TemplateResult {
  const address = safeAddress(spec.url);
  if (!address || isMailOrPhone(address)) return drawStandIn(text);
  return html`<iframe
    class="df-iframe"
    data--rows=${servedSize(surface, spec.rows)}
    sandbox="allow-scripts allow-forms allow-popups"
    referrerpolicy="strict-origin-when-cross-origin"
    loading="lazy"
    title=${spec.label || text || surface.locale.text(contentWords.frame)}
    src=${address}
  ></iframe>`;
}

function drawItself(surface: Surface, field: FieldState, effectOf: ActionEffects): unknown {
  const text = contentText(field);
  switch (field.spec.type) {
    case 'heading':
      return drawHeading(surface, field, text);
    case 'image':
      return drawImage(field, text);
    case 'icon':
      return drawLoneIcon(surface, field, text);
    case 'link':
      return drawLink(surface, field, text);
    case 'button':
      return drawLoneButton(surface, field, text, effectOf);
    case 'iframe':
      return drawIframe(surface, field, text);
    default:
      return drawParagraph(surface, field, text);
  }
}

/** The field, above its description and help. `effectOf` says what a press does, if it is a button. */
export function drawPlainContent(surface: Surface, field: FieldState, effectOf: ActionEffects): TemplateResult {
  const { description, help } = field.spec;
  return html`${drawItself(surface, field, effectOf)}${drawHint(description)}${drawHint(help)}`;
}
