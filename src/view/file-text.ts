/** Words the limits of a file field. */
import type { Field } from '../definition/types.js';
import { fileWords } from '../i18n/en/files.js';
import type { Locale } from '../i18n/locale.js';
import { sizeInUnits } from '../model/features/files/file-info.js';
import { acceptedKinds, kindName } from '../model/features/files/limits.js';

/** What a file field takes, as "Images · Up to 2 MB"; empty text if it takes anything. */
export function limitsText({ accept, maxSize }: Field, locale: Locale): string {
  const kinds = acceptedKinds(accept).map((kind) =>
    kind === 'image/*' ? locale.text(fileWords.images) : kindName(kind),
  );
  const size = maxSize === undefined ? '' : locale.text(fileWords.limit, sizeInUnits(maxSize));
  return [kinds.join(', '), size].filter(Boolean).join(' · ');
}
