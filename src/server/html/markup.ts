/** Writes the HTML that a template can't: an element whose tag, or whose attributes' names, come from values. */
import { html, nothing } from 'lit-html';
import type { Attributes } from '../../view/templates/attributes.js';
import { glyph, type Drawn } from '../../view/templates/basics.js';
import { escape, Markup, stringify } from './stringify.js';

const VOID_TAGS = new Set(['input', 'img', 'br', 'hr', 'col', 'wbr']);

/** Whether elements with this tag have no content and no end tag. */
export const isVoid = (tag: string): boolean => VOID_TAGS.has(tag);

/**
 * A start tag as HTML, in which an attribute that is `true` has no value. The values are escaped. The tag and the
 * attributes' names are not, so they must never be taken from data unchecked.
 */
export function openingTag(tag: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([name, value]) => {
    if (value === undefined || value === false) return '';
    return value === true ? ` ${name}` : ` ${name}="${escape(String(value))}"`;
  });
  return `<${tag}${written.join('')}>`;
}

/** An element around some content, which is anything that a template can hold. It starts as `openingTag` says. */
export const drawElement = (tag: string, attributes: Attributes, content: unknown): Markup =>
  new Markup(`${openingTag(tag, attributes)}${stringify(content)}</${tag}>`);

/** Holds the room of an icon, if there is one. Only a script can draw it. */
export const icon = (name?: string): Drawn =>
  name ? html`<df-svg-icon class="df-scripted">${glyph('')}</df-svg-icon>` : nothing;
