/** How stored rich text is read. */
import type { Codec } from '../../model/codec.js';
import type { Feature } from '../../model/feature.js';

const BLANK_MARKUP = /<\/?(p|div|br)\s?\/?>|&nbsp;/gi;

const isBlankDocument = (stored: unknown): boolean =>
  typeof stored === 'string' && !stored.replace(BLANK_MARKUP, '').trim();

const html: Codec = {
  read: (stored) => (isBlankDocument(stored) ? undefined : stored),
  write: (value) => value,
};

/** Other editors save an empty document as an empty paragraph. This reads that as no answer. */
export const feature: Feature = {
  words: 'answers',
  attach(field) {
    if (field.spec.type === 'richtext') field.codec ??= html;
  },
};
