/** What untrusted HTML may hold, in a browser and on a server. */

/** Text, links, images and tables: nothing that runs, embeds a page or takes input. */
// prettier-ignore
export const SAFE_TAGS = [
  'a', 'abbr', 'address', 'article', 'aside', 'b', 'bdi', 'bdo', 'blockquote', 'br', 'caption', 'cite', 'code',
  'col', 'colgroup', 'dd', 'del', 'details', 'dfn', 'div', 'dl', 'dt', 'em', 'figcaption', 'figure', 'h1', 'h2',
  'h3', 'h4', 'h5', 'h6', 'hr', 'i', 'img', 'ins', 'kbd', 'li', 'mark', 'ol', 'p', 'pre', 'q', 's', 'samp',
  'section', 'small', 'span', 'strike', 'strong', 'sub', 'summary', 'sup', 'table', 'tbody', 'td', 'tfoot', 'th',
  'thead', 'time', 'tr', 'u', 'ul', 'var', 'wbr',
];

/** Each sanitiser also checks the address in an `href` or a `src`. */
// prettier-ignore
export const SAFE_ATTRIBUTES = [
  'href', 'src', 'alt', 'title', 'width', 'height', 'colspan', 'rowspan', 'scope', 'span', 'start', 'reversed',
  'align', 'open', 'datetime', 'lang', 'dir',
];

/** A `class` attribute without the form's own classes, by which it finds its parts. */
export const withoutOwnClasses = (classes: string): string =>
  classes
    .split(/\s+/)
    .filter((name) => !name.startsWith('df-'))
    .join(' ');
