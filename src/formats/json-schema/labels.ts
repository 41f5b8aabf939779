import type { Data } from '../../definition/data.js';
import { textOf } from './site.js';

const ACRONYMS =
  /^(api|arn|aws|ca|cidr|cpu|crd|css|db|dns|gid|gps|html|https?|iam|iban|id|ip|json|jwt|ldap|mqtt|oidc|rbac|sku|smtp|sql|ssh|ssl|ssn|tcp|tin|tls|ttl|udp|ui|uid|uri|url|uuid|va|vat|vpc|xml|yaml)$/i;

/** A key as words: `imagePullSecrets` gives "Image pull secrets". A key that has spaces is a label already. */
export function labelFrom(key: string, capitalisesEach = false): string {
  const words = /\s/.test(key)
    ? []
    : ACRONYMS.test(key)
      ? [key]
      : key
          .replace(/([\p{Ll}\d])(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll}{2})|(\p{Ll}{3})(\d)/gu, '$1$3$5 $2$4$6')
          .split(/[\s_:-]+/)
          .filter(Boolean);
  return (
    words
      .map((word, index) => {
        if (ACRONYMS.test(word)) return word.toUpperCase();
        if (!index || capitalisesEach) return word.replace(/^./u, (first) => first.toUpperCase());
        return /^\p{Lu}\P{Lu}+$/u.test(word) ? word.toLowerCase() : word;
      })
      .join(' ') || key
  );
}

export const nameOfReference = ({ $ref }: Data): string | undefined =>
  typeof $ref === 'string' ? /([^/#]+?)(\.schema)?(\.json)?#?$/.exec(/\/\d+$/.test($ref) ? '' : $ref)?.[1] : undefined;

/** Generators title a shared schema with its own name, which says nothing of what one property uses it for. */
export function titleOf(schemas: readonly Data[], isProperty?: boolean): string | undefined {
  const names = schemas.map(nameOfReference);
  const title = schemas.map((schema) => textOf(schema.title)).find((text) => text);
  return isProperty && !schemas[0]?.title && names.includes(title) ? undefined : title;
}

const ENTITIES: Record<string, string> = {
  reg: '®',
  trade: '™',
  copy: '©',
  nbsp: ' ',
  quot: '"',
  lt: '<',
  gt: '>',
  amp: '&',
};

const LINK = /\[([^[\]]+)\]\((https?:[^()\s]+)\)/g;

/** Descriptions are text, but many are written for a page. Their simplest markup is taken out rather than shown. */
export const plainText = (written: unknown): string | undefined =>
  textOf(
    textOf(written)
      ?.replace(/<a\s[^<>]*?href=["']([^"'<>]*)["'][^<>]*>([^<]*)<\/a>/gi, (_, address: string, text: string) =>
        text === address ? text : `${text} (${address})`,
      )
      .replace(LINK, '$1 ($2)')
      .replace(/<br ?\/?>/gi, ' ')
      .replace(/<(b|i|em|strong|code)>([^<]*)<\/\1>/gi, '$2')
      .replace(/&(reg|trade|copy|nbsp|quot|lt|gt|amp);/g, (_, name: string) => ENTITIES[name]!),
  );

/** A description whose one Markdown link becomes the field's link. */
export function describedBy(written: unknown, canLink: boolean): { description?: string; helpUrl?: string } {
  const [link, another] = textOf(written)?.matchAll(LINK) ?? [];
  return link && !another && canLink
    ? { description: plainText(link.input.replace(LINK, '$1')), helpUrl: link[2] }
    : { description: plainText(written) };
}
