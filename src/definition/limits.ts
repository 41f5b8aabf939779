/** How large metadata may be. The limits keep a hostile or broken document from hanging the page. */
import { MetadataError } from './diagnostics.js';

/** Characters of text, fields in all, levels of nesting, and characters in one expression. */
export const LIMITS = { text: 10_000_000, fields: 50_000, depth: 64, expression: 2000 } as const;

const IN_WORDS = {
  text: '10 MB of text',
  fields: '50,000 fields',
  depth: '64 levels of nesting',
  expression: '2,000 characters in an expression',
};

/** Throws a `MetadataError` that names the limit when `amount` is past it. */
export function enforce(limit: keyof typeof LIMITS, amount: number, at = ''): void {
  if (amount > LIMITS[limit]) throw new MetadataError(`The metadata is past the limit of ${IN_WORDS[limit]}.`, at);
}
