/** Writes the HTML that a template can't: an element whose tag, or whose attributes' names, are not known before. */
import type { TemplateResult } from 'lit-html';
import { escape, Markup, stringify } from './stringify.js';

export { escape, Markup };

/** What can stand inside an element. */
export type Content =
  TemplateResult | symbol | Markup | string | number | false | null | undefined | readonly Content[];

/** `true` is an attribute with no value; `false` and `undefined` leave it out. */
export type Attributes = Record<string, string | number | boolean | undefined>;

const VOID_TAGS = new Set(['input', 'img', 'br', 'hr', 'col', 'wbr']);

/** Whether elements with this tag have no content and no end tag. */
export const isVoid = (tag: string): boolean => VOID_TAGS.has(tag);

/** A start tag as HTML. The attributes' values are escaped; their names and the tag must not come from data. */
export function openingTag(tag: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([name, value]) => {
    if (value === undefined || value === false) return '';
    return value === true ? ` ${name}` : ` ${name}="${escape(String(value))}"`;
  });
  return `<${tag}${written.join('')}>`;
}

/** An element. Its tag and the names of its attributes are the caller's own, and never come from data. */
export function h(tag: string, attributes: Attributes = {}, ...content: unknown[]): Markup {
  const opening = openingTag(tag, attributes);
  return new Markup(isVoid(tag) ? opening : `${opening}${stringify(content)}</${tag}>`);
}

/** Stands for `<df-name>`, which the bundle would upgrade. The stylesheet gives both the same rules. */
export const served = (name: string, attributes: Attributes = {}, ...content: unknown[]): Markup =>
  h(`served-${name}`, attributes, ...content);

/** The value of a `class` attribute, from those of the names that are given. */
export const classes = (...names: (string | false | undefined)[]): string | undefined =>
  names.filter(Boolean).join(' ') || undefined;

/** A small line drawing. */
export const glyph = (path: string): Markup =>
  h('svg', { class: 'df-glyph', viewBox: '0 0 24 24', 'aria-hidden': 'true' }, h('path', { d: path }));

/** Holds the room of an icon, which the bundle draws. */
export const icon = (name?: string): Content => !!name && served('svg-icon', { class: 'df-scripted' }, glyph(''));
