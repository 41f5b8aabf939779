// Takes the source's indentation out of Lit templates, without changing what they draw.
import MagicString from 'magic-string';

/** Stands for a `${…}` while a template is handled as one string. */
const HOLE = '\0';

/** White space beside these tags is never drawn. Beside any other it may part two words, so one space stays. */
// prettier-ignore
const BLOCKS = new Set([
  'address', 'article', 'aside', 'blockquote', 'br', 'caption', 'col', 'colgroup', 'datalist', 'dd', 'details',
  'dialog', 'div', 'dl', 'dt', 'fieldset', 'figcaption', 'figure', 'footer', 'form', 'h1', 'h2', 'h3', 'h4', 'h5',
  'h6', 'header', 'hr', 'legend', 'li', 'main', 'menu', 'nav', 'ol', 'optgroup', 'option', 'p', 'section', 'summary',
  'table', 'tbody', 'td', 'tfoot', 'th', 'thead', 'tr', 'ul', 'circle', 'ellipse', 'g', 'line', 'path', 'polygon',
  'polyline', 'rect',
]);

const TAG_BODY = `(?:"[^"]*"|'[^']*'|[^'">])*>`;
const COMMENT = '<!--[^]*?-->';
/** An element whose white space is its content, with all that it holds. */
const RAW_ELEMENT = `<(?<raw>pre|textarea|script|style)(?![\\w-])${TAG_BODY}[^]*?</\\k<raw>\\s*>`;
const TAG = `</?(?<name>[a-z${HOLE}][\\w-]*)${TAG_BODY}`;
const MARKUP = new RegExp([COMMENT, RAW_ELEMENT, TAG].join('|'), 'gi');
const OPENING_TAG = new RegExp(`^<${TAG_BODY}`);

// Only space that holds a line break is the source's layout; any other was typed on purpose.
const LAYOUT = /[ \t]*\n[ \t\n]*/g;

function squeezeText(text, afterBlock, beforeBlock) {
  return text.replace(LAYOUT, (space, at) =>
    (afterBlock && at === 0) || (beforeBlock && at + space.length === text.length) ? '' : ' ',
  );
}

function squeezeTag(tag) {
  return tag.replace(/("[^"]*"|'[^']*')|[ \t\n]+(>)?/g, (_, quoted, end) => quoted ?? end ?? ' ');
}

/** Takes the static strings of an `html` template, and returns as many, which draw the same. */
export function squeeze(strings) {
  const source = strings.join(HOLE);
  let result = '';
  let end = 0;
  let afterBlock = false;
  for (const { 0: markup, index, groups } of source.matchAll(MARKUP)) {
    const isBlock = BLOCKS.has(groups.name?.toLowerCase());
    result += squeezeText(source.slice(end, index), afterBlock, isBlock);
    result += groups.name || groups.raw ? markup.replace(OPENING_TAG, squeezeTag) : markup;
    end = index + markup.length;
    afterBlock = isBlock;
  }
  return (result + squeezeText(source.slice(end), afterBlock, false)).split(HOLE);
}

function* litTemplates(node) {
  if (node.type === 'TaggedTemplateExpression' && /^(html|staticHtml|svg)$/.test(node.tag.name)) yield node.quasi;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* litTemplates(child);
  }
}

/** A Rollup plugin that squeezes every `html` and `svg` template. */
export const templates = () => ({
  name: 'templates',
  transform(code, id) {
    if (!id.endsWith('.ts') || !/(html|svg)`/i.test(code)) return null;
    const edited = new MagicString(code);
    for (const { quasis } of litTemplates(this.parse(code))) {
      squeeze(quasis.map(({ value }) => value.raw)).forEach((text, i) => {
        if (text !== quasis[i].value.raw) edited.update(quasis[i].start, quasis[i].end, text);
      });
    }
    return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
  },
});
