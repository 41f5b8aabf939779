import type { Field } from '../../../definition/types.js';
import { error, type Issue } from '../../issue.js';
import { sizeInUnits, typeByName, type FileInfo } from './file-info.js';

/** The parts of an `accept` as HTML spells them; people also write `image`, `pdf` and `*.pdf`. Empty where anything goes. */
export function acceptedKinds(accept = ''): string[] {
  const kinds = accept
    .toLowerCase()
    .split(/[\s,;|]+/)
    .filter((kind) => kind);
  if (kinds.some((kind) => /^\*([/.]\*)?$/.test(kind))) return [];
  return kinds.map((kind) =>
    /^(image|audio|video|text)$/.test(kind) ? `${kind}/*` : kind.includes('/') ? kind : kind.replace(/^\*?\.?/, '.'),
  );
}

/** A family is named by examples, which read the same in every language. */
const KIND_NAMES: [RegExp, string][] = [
  [/^image\/\*/, 'JPEG, PNG…'],
  [/^audio\/\*/, 'MP3, WAV…'],
  [/^video\/\*/, 'MP4, MOV…'],
  [/^text\/\*/, 'TXT, CSV…'],
  [/^text\/plain$/, 'TXT'],
  [/^audio\/mpeg$/, 'MP3'],
  [/\/msword$/, 'DOC'],
  [/\.ms-excel$/, 'XLS'],
  [/\.ms-powerpoint$/, 'PPT'],
  [/\.wordprocessingml\.document$/, 'DOCX'],
  [/\.spreadsheetml\.sheet$/, 'XLSX'],
  [/\.presentationml\.presentation$/, 'PPTX'],
];

/** A kind as people know it: `.pdf` and `application/pdf` are both PDF. */
export const kindName = (kind: string): string =>
  KIND_NAMES.find(([pattern]) => pattern.test(kind))?.[1] ??
  /^(?:\.|\w+\/(?=\w{2,9}(?:\+xml)?$))([^+]+)/.exec(kind)?.[1]!.toUpperCase() ??
  kind;

function isAccepted({ name, type = '', isAtHand }: FileInfo, kinds: string[]): boolean {
  // Both count, as Windows calls a CSV file a spreadsheet.
  const types = [type.toLowerCase().split(';')[0]!, typeByName(name) ?? ''].filter((known) => known.includes('/'));
  return (
    !kinds.length ||
    kinds.some((kind) => {
      // A stored file is given the benefit of the doubt where its descriptor does not say.
      if (!kind.includes('/'))
        return name.includes('.') ? name.toLowerCase().endsWith(kind) : !isAtHand || types.includes(typeByName(kind)!);
      return types.length
        ? types.some((known) => (kind.endsWith('/*') ? known.startsWith(kind.slice(0, -1)) : known === kind))
        : !isAtHand;
    })
  );
}

/** Why a field does not take this file. */
export function checkFile(file: FileInfo, { accept, maxSize }: Field): Issue | undefined {
  const { name, size } = file;
  const kinds = acceptedKinds(accept);
  if (!isAccepted(file, kinds))
    return error(
      'fileType',
      { name, accept: kinds.map(kindName).join(', ') },
      kinds.join() === 'image/*' ? 'Image' : undefined,
    );
  if (size! > maxSize!) return error('fileSize', { name, ...sizeInUnits(maxSize!) });
}
