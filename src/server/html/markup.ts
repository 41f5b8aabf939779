import type { TemplateResult } from 'lit-html';
import { escape, Markup, stringify } from './stringify.js';

export { escape, Markup };

export type Content =
  TemplateResult | symbol | Markup | string | number | false | null | undefined | readonly Content[];
/** `true` is an attribute with no value; `false` and `undefined` leave it out. */
export type Attributes = Record<string, string | number | boolean | undefined>;

export const toHtml: (content: Content) => string = stringify;

export function openingTag(tag: string, attributes: Attributes): string {
  let html = `<${tag}`;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false)
      html += value === true ? ` ${name}` : ` ${name}="${escape(`${value}`)}"`;
  }
  return `${html}>`;
}

export const isVoid = (tag: string): boolean => /^(input|img|br|hr|col|wbr)$/.test(tag);

/** An element. Its tag and the names of its attributes are the caller's own, and never come from data. */
export const h = (tag: string, attributes: Attributes = {}, ...content: Content[]): Markup =>
  new Markup(isVoid(tag) ? openingTag(tag, attributes) : `${openingTag(tag, attributes)}${toHtml(content)}</${tag}>`);

/** Stands for `<df-name>`, which the bundle would upgrade. The stylesheet gives both the same rules. */
export const served = (name: string, attributes: Attributes = {}, ...content: Content[]): Markup =>
  h(`served-${name}`, attributes, ...content);

export const classes = (...names: (string | false | undefined)[]): string | undefined =>
  names.filter((name) => name).join(' ') || undefined;

export const glyph = (path: string): Markup =>
  h('svg', { class: 'df-glyph', viewBox: '0 0 24 24', 'aria-hidden': 'true' }, h('path', { d: path }));

/** Holds the room of an icon, which the bundle draws. */
export const icon = (name?: string): Content => !!name && served('svg-icon', { class: 'df-scripted' }, glyph(''));

/** JSON as the text of a `<script>`. */
export const scriptText = (data: unknown): Markup => new Markup(JSON.stringify(data).replaceAll('<', '\\u003c'));
