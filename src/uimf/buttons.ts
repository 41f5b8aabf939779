import { html, nothing } from 'lit';
import { icon } from '../controls/dom.js';
import { iconNamed } from '../formats/uimf/custom-properties.js';
import { unwrap } from '../formats/uimf/input-type.js';
import { member, textOf, wordsOf } from '../formats/uimf/members.js';
import { loadTags } from '../controls/loader.js';

/** An icon by a name of Lucide's or Font Awesome's. */
export function drawIcon(written: string | undefined): unknown {
  const name = iconNamed(written);
  if (name) void loadTags(['df-svg-icon']);
  return icon(name);
}

/** The name in a value's `icon`, which is text or `{name}`. */
export const iconIn = (value: unknown): string | undefined =>
  textOf(unwrap(member(value, 'icon'), 'name')) || undefined;

/** A server's classes, without those by which the form finds its own parts. */
export const classesOf = (written: unknown): string =>
  typeof written === 'string' ? written.replace(/(^|\s)df-\S*/g, '') : '';

/** A label that may be HTML: its words, and the icon that its markup names. One with no words is named by its title, its icon or `fallback`. */
export function drawLabel(markup: string, fallback: string, iconName?: string): unknown {
  const name = iconName ?? /\bclass\s*=\s*["']([^"']*\b(?:fa|bi|glyphicon)-[^"']*)/i.exec(markup)?.[1];
  const text = wordsOf(markup);
  const title = /\b(?:title|aria-label|alt)\s*=\s*["']([^"']+)/i.exec(markup)?.[1];
  return html`${drawIcon(name)}<span class=${name && !text ? 'df-unseen' : nothing}>${text || (title && wordsOf(title)) || iconNamed(name)?.replaceAll('-', ' ') || fallback}</span>`;
}

interface Button {
  content: unknown;
  press(): unknown;
  variant?: string;
  classes?: string;
  title?: string;
  isBusy?: boolean;
  /** It keeps the focus, which a disabled button would drop. */
  isOff?: boolean;
}

/** The second click of a double click does nothing, however soon the first has been answered. */
export const drawButton = ({
  content,
  press,
  variant = 'secondary',
  classes = '',
  title,
  isBusy,
  isOff,
}: Button): unknown => html`
  <button type="button" class="df-button ${classes}" data-variant=${variant} title=${title || nothing} ?data-busy=${isBusy} aria-disabled=${isOff ? 'true' : nothing}
    @click=${({ detail }: MouseEvent) => detail > 1 || isOff || press()}>${content}</button>`;
