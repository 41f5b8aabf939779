/**
 * Writes Lit templates as HTML text, so that a server draws with the templates that the element draws with.
 * Lit's own package for this needs a DOM shim and an HTML parser, and leaves markers that only its hydration reads.
 */
import { nothing } from 'lit-html';
import { isTemplateResult } from 'lit-html/directive-helpers.js';

/** HTML that is safe to write as it is. Any other value in a template is text. */
export class Markup {
  constructor(readonly html: string) {}
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

/** Text as it can stand between tags, and in an attribute between double quotes. */
export const escape = (text: string): string => text.replace(/[&<>"\r]/g, (char) => ENTITIES[char]!);

/** Stands for a `${…}` while a template's own text is read. Values never pass through the patterns below. */
const HOLE = '\0';
const TAG = /(<\/?[a-z][\w-]*(?:"[^"]*"|[^">])*>)/;
const TAG_PARTS = /^(<\/?)([\w-]+)([^]*)>$/;
const ATTRIBUTE = /([?.@]?)([\w:-]+)(?:=(?:"([^"]*)"|(\S+)))?/g;

/** A piece of a template. It takes as many values as it has holes. */
type Piece = (takeValue: () => unknown) => string;

function attributePiece(prefix: string, name: string, written = ''): Piece {
  const [first = '', ...rest] = written.split(HOLE);
  return (takeValue) => {
    const values = rest.map(takeValue);
    // Properties and listeners need a script.
    if (prefix === '.' || prefix === '@' || values.includes(nothing)) return '';
    if (prefix === '?') return values[0] ? ` ${name}` : '';
    const text = first + values.map((value, index) => escape(String(value ?? '')) + rest[index]).join('');
    return written ? ` ${name}="${text}"` : ` ${name}`;
  };
}

function tagPieces(tag: string): Piece[] {
  const [, bracket, name = '', attributes = ''] = TAG_PARTS.exec(tag)!;
  if (attributes.replace(ATTRIBUTE, '').includes(HOLE)) throw new Error(`A server can't draw the binding in ${tag}.`);
  // The bundle would upgrade a `<df-*>`. The stylesheet gives `<served-*>` the same rules.
  const opening = bracket + name.replace(/^df-/, 'served-');
  const pieces = [...attributes.matchAll(ATTRIBUTE)].map(([, prefix, attribute, quoted, bare]) =>
    attributePiece(prefix!, attribute!, quoted ?? bare),
  );
  return [() => opening, ...pieces, () => '>'];
}

function textPiece(written: string): Piece {
  const [first = '', ...rest] = written.split(HOLE);
  return (takeValue) => first + rest.map((after) => stringify(takeValue()) + after).join('');
}

const piecesByTemplate = new WeakMap<TemplateStringsArray, Piece[]>();

function piecesOf(strings: TemplateStringsArray): Piece[] {
  let pieces = piecesByTemplate.get(strings);
  if (!pieces) {
    // Splitting by a pattern with a group puts the tags at the odd indexes.
    const parts = strings.join(HOLE).split(TAG);
    pieces = parts.flatMap((part, index) => (index % 2 ? tagPieces(part) : textPiece(part)));
    piecesByTemplate.set(strings, pieces);
  }
  return pieces;
}

/** The HTML of a template, of `Markup`, of text or of a list of these. Anything else, like `nothing`, gives none. */
export function stringify(content: unknown): string {
  if (typeof content === 'string' || typeof content === 'number') return escape(`${content}`);
  if (content instanceof Markup) return content.html;
  if (Array.isArray(content)) return content.map(stringify).join('');
  // JSON from outside can have a template's members, but not the `raw` of its strings.
  if (!isTemplateResult(content) || !('strings' in content) || !Object.hasOwn(content.strings, 'raw')) return '';
  const values = content.values.values();
  return piecesOf(content.strings)
    .map((piece) => piece(() => values.next().value))
    .join('');
}
