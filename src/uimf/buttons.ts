/** Draws buttons, and the labels, icons and classes that a server gives them. */
import { html, nothing } from 'lit';
import { loadTags } from '../controls/loader.js';
import { iconNamed } from '../formats/uimf/custom-properties.js';
import { unwrap } from '../formats/uimf/input-type.js';
import { member, textOf, wordsOf } from '../formats/uimf/members.js';
import { icon } from '../view/templates/basics.js';

/** The classes of an icon font in a label's markup, and the attributes that may name such an icon. */
const ICON_CLASSES = /\bclass\s*=\s*["']([^"']*\b(?:fa|bi|glyphicon)-[^"']*)/i;
const NAMING_ATTRIBUTE = /\b(?:title|aria-label|alt)\s*=\s*["']([^"']+)/i;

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

/**
 * A label that may be HTML, as its words and the icon that its markup names.
 * One with no words is named by its title, by its icon or else by `fallback`.
 */
export function drawLabel(markup: string, fallback: string, iconName?: string): unknown {
  const writtenIcon = iconName ?? ICON_CLASSES.exec(markup)?.[1];
  const text = wordsOf(markup);
  const title = NAMING_ATTRIBUTE.exec(markup)?.[1];
  const name = text || (title && wordsOf(title)) || iconNamed(writtenIcon)?.replaceAll('-', ' ') || fallback;
  const showsIconAlone = writtenIcon && !text;
  return html`${drawIcon(writtenIcon)}<span class=${showsIconAlone ? 'df-unseen' : nothing}>${name}</span>`;
}

/** Whether a click is the second of a double click, which must do nothing however soon the first was answered. */
export const isRepeatedClick = ({ detail }: MouseEvent): boolean => detail > 1;

interface ButtonOptions {
  content: unknown;
  press(): unknown;
  variant?: string;
  classes?: string;
  title?: string;
  isBusy?: boolean;
  /** It does nothing, but keeps the focus, which a disabled button would drop. */
  isOff?: boolean;
}

/** A button, which a double click presses once. */
export function drawButton(options: ButtonOptions): unknown {
  const { content, press, variant = 'secondary', classes = '', title, isBusy, isOff } = options;
  const onClick = (event: MouseEvent): void => {
    if (!isOff && !isRepeatedClick(event)) press();
  };
  return html`
    <button
      type="button"
      class="df-button ${classes}"
      data-variant=${variant}
      title=${title || nothing}
      ?data-busy=${isBusy}
      aria-disabled=${isOff ? 'true' : nothing}
      @click=${onClick}
    >${content}</button>`;
}
