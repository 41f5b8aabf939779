/** The words of a field: labels made from keys and titles, and descriptions freed of markup. */
import type { Data } from '../../definition/data.js';
import { textOf } from './keywords.js';

/** Words that a label writes in capitals. */
// prettier-ignore
const ACRONYMS = new Set([
  'api', 'arn', 'aws', 'ca', 'cidr', 'cpu', 'crd', 'css', 'db', 'dns', 'gid', 'gps', 'html', 'http', 'https', 'iam',
  'iban', 'id', 'ip', 'json', 'jwt', 'ldap', 'mqtt', 'oidc', 'rbac', 'sku', 'smtp', 'sql', 'ssh', 'ssl', 'ssn', 'tcp',
  'tin', 'tls', 'ttl', 'udp', 'ui', 'uid', 'uri', 'url', 'uuid', 'va', 'vat', 'vpc', 'xml', 'yaml',
]);

const isAcronym = (word: string): boolean => ACRONYMS.has(word.toLowerCase());

/** Where one word of a key ends and the next begins: `pull|Secret`, `HTTP|Server` and `line|2`. */
const WORD_BOUNDARY = /([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})|(\p{Ll}{3})(\d)/gu;
const CAPITALISED_WORD = /^\p{Lu}\P{Lu}+$/u;

function wordsIn(key: string): string[] {
  if (isAcronym(key)) return [key];
  return key
    .replace(WORD_BOUNDARY, '$1$3$5 $2$4$6')
    .split(/[\s_:-]+/)
    .filter(Boolean);
}

/** A key as words: `imagePullSecrets` gives "Image pull secrets". A key that has spaces is a label already. */
export function labelFrom(key: string, capitalisesEach = false): string {
  if (/\s/.test(key)) return key;
  const words = wordsIn(key).map((word, index) => {
    if (isAcronym(word)) return word.toUpperCase();
    if (index === 0 || capitalisesEach) return word.replace(/^./u, (first) => first.toUpperCase());
    return CAPITALISED_WORD.test(word) ? word.toLowerCase() : word;
  });
  return words.join(' ') || key;
}

/** The name that a `$ref` ends in: `Pet` for `#/$defs/Pet` and for `Pet.schema.json`. An index is no name. */
export function nameOfReference({ $ref }: Data): string | undefined {
  if (typeof $ref !== 'string' || /\/\d+$/.test($ref)) return undefined;
  return /([^/#]+?)(\.schema)?(\.json)?#?$/.exec($ref)?.[1];
}

/**
 * The nearest title. Generators title a shared schema with its own name, which says nothing of what a property
 * uses it for, so a property does not take such a title.
 */
export function titleOf(schemas: readonly Data[], isProperty = false): string | undefined {
  const title = schemas.map((schema) => textOf(schema.title)).find(Boolean);
  if (!isProperty || schemas[0]?.title) return title;
  return schemas.map(nameOfReference).includes(title) ? undefined : title;
}

const ENTITIES = new Map(
  Object.entries({ reg: '®', trade: '™', copy: '©', nbsp: ' ', quot: '"', lt: '<', gt: '>', amp: '&' }),
);

const MARKDOWN_LINK = /\[([^[\]]+)\]\((https?:[^()\s]+)\)/g;
const HTML_LINK = /<a\s[^<>]*?href=["']([^"'<>]*)["'][^<>]*>([^<]*)<\/a>/gi;
const HTML_EMPHASIS = /<(b|i|em|strong|code)>([^<]*)<\/\1>/gi;

/** A description as text. Many are written for a web page, so their simplest markup is taken out, and not shown. */
export function plainText(written: unknown): string | undefined {
  const plain = textOf(written)
    ?.replace(HTML_LINK, (_, address: string, text: string) => (text === address ? text : `${text} (${address})`))
    .replace(MARKDOWN_LINK, '$1 ($2)')
    .replace(/<br ?\/?>/gi, ' ')
    .replace(HTML_EMPHASIS, '$2')
    .replace(/&(\w+);/g, (entity, name: string) => ENTITIES.get(name) ?? entity);
  return textOf(plain);
}

/** A field's description. Where it has exactly one Markdown link, and the field can show one, that is its `helpUrl`. */
export function describedBy(written: unknown, canLink: boolean): { description?: string; helpUrl?: string } {
  const [link, secondLink] = textOf(written)?.matchAll(MARKDOWN_LINK) ?? [];
  if (!link || secondLink || !canLink) return { description: plainText(written) };
  return { description: plainText(link.input.replace(MARKDOWN_LINK, '$1')), helpUrl: link[2] };
}
