/** A file field's `accept` and `maxSize`. A "kind" is one part of `accept`: `.pdf`, `image/png` or `image/*`. */
import type { Field } from '../../../definition/types.js';
import { error, type Issue } from '../../issue.js';
import { sizeInUnits, typeByName, type FileInfo } from './file-info.js';

const FAMILIES = ['image', 'audio', 'video', 'text'];
const WILDCARDS = ['*', '*/*', '*.*'];

/** People also write `image`, `pdf` and `*.pdf`. */
function inHtmlSpelling(kind: string): string {
  if (FAMILIES.includes(kind)) return `${kind}/*`;
  return kind.includes('/') ? kind : kind.replace(/^\*?\.?/, '.');
}

/** The parts of an `accept`, as HTML spells them. Empty where anything goes. */
export function acceptedKinds(accept = ''): string[] {
  const kinds = accept
    .toLowerCase()
    .split(/[\s,;|]+/)
    .filter((kind) => kind);
  return kinds.some((kind) => WILDCARDS.includes(kind)) ? [] : kinds.map(inHtmlSpelling);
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

/** Its group is an extension, or a subtype that is short enough to pass for one. */
const SHORT_NAME = /^(?:\.|\w+\/(?=\w{2,9}(?:\+xml)?$))([^+]+)/;

/** A kind as people know it: `.pdf` and `application/pdf` are both PDF. */
export const kindName = (kind: string): string =>
  KIND_NAMES.find(([pattern]) => pattern.test(kind))?.[1] ?? SHORT_NAME.exec(kind)?.[1]!.toUpperCase() ?? kind;

/** A stored file is given the benefit of the doubt where its descriptor does not say. */
function isOfKind({ name, type = '', isAtHand }: FileInfo, kind: string): boolean {
  // Both count, as Windows calls a CSV file a spreadsheet.
  const types = [type.toLowerCase().split(';')[0]!, typeByName(name) ?? ''].filter((known) => known.includes('/'));
  const isExtension = !kind.includes('/');
  if (isExtension && name.includes('.')) return name.toLowerCase().endsWith(kind);
  if (isExtension) return !isAtHand || types.includes(typeByName(kind)!);
  if (!types.length) return !isAtHand;
  return kind.endsWith('/*') ? types.some((known) => known.startsWith(kind.slice(0, -1))) : types.includes(kind);
}

/** Why a field does not take this file. */
export function checkFile(file: FileInfo, { accept, maxSize = Infinity }: Field): Issue | undefined {
  const { name, size } = file;
  const kinds = acceptedKinds(accept);
  if (kinds.length && !kinds.some((kind) => isOfKind(file, kind))) {
    const wording = kinds.join() === 'image/*' ? 'Image' : undefined;
    return error('fileType', { name, accept: kinds.map(kindName).join(', ') }, wording);
  }
  if (size !== undefined && size > maxSize) return error('fileSize', { name, ...sizeInUnits(maxSize) });
}
