/** Reads the entries of a file field, which may be files, addresses, data URLs or a server's descriptors. */
import { unescaped } from '../../../definition/address.js';
import { isEmpty, isList, isRecord, own } from '../../../definition/data.js';

/** What is known about one entry of a file field, whichever way it is spelled. */
export interface FileInfo {
  name: string;
  type?: string;
  size?: number;
  /** Where a stored file is. Not checked for safety. */
  address?: string;
  preview?: string;
  /** Set where the content itself is in the value, and so nothing about it is a guess. */
  isAtHand?: boolean;
}

/** For the files whose type a browser or a server leaves out. */
const TYPE_BY_EXTENSION = new Map([
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['png', 'image/png'],
  ['gif', 'image/gif'],
  ['webp', 'image/webp'],
  ['avif', 'image/avif'],
  ['svg', 'image/svg+xml'],
  ['heic', 'image/heic'],
  ['pdf', 'application/pdf'],
  ['json', 'application/json'],
  ['zip', 'application/zip'],
  ['txt', 'text/plain'],
  ['csv', 'text/csv'],
  ['md', 'text/markdown'],
]);

/** The media type that a file's name suggests, for the common ones. */
export const typeByName = (name: string): string | undefined =>
  TYPE_BY_EXTENSION.get(/\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? '');

/** Four characters of base64 hold three bytes, and the padding none. */
function base64Size(text: string): number {
  const padding = /=*$/.exec(text.slice(-2))![0].length;
  return Math.floor(((text.length - padding) * 3) / 4);
}

function aboutAddress(address: string): FileInfo {
  const comma = address.indexOf(',');
  if (!/^data:/i.test(address) || comma < 0) {
    const path = address.split(/[?#]/)[0]!;
    return { name: unescaped(path.split('/').at(-1)!), address };
  }
  const [type = '', ...parameters] = address.slice('data:'.length, comma).split(';');
  const content = address.slice(comma + 1);
  const size = parameters.includes('base64') ? base64Size(content) : content.length;
  const name = parameters.find((parameter) => parameter.startsWith('name='))?.slice('name='.length) ?? '';
  return { name: unescaped(name), type, size, address, isAtHand: true };
}

/** Reads a `File`, a descriptor, a data URL or an address. Anything else is no file. */
export function aboutFile(entry: unknown): FileInfo | undefined {
  if (entry instanceof Blob) {
    return { name: (entry as File).name ?? '', type: entry.type, size: entry.size, isAtHand: true };
  }
  if (typeof entry === 'string') return entry ? aboutAddress(entry) : undefined;
  if (!isRecord(entry)) return undefined;
  const text = (key: string): string | undefined => {
    const member = own(entry, key);
    return typeof member === 'string' && member ? member : undefined;
  };
  const address = text('src') ?? text('url');
  const found = address === undefined ? undefined : aboutAddress(address);
  const name = text('name') ?? found?.name;
  const size = found?.size ?? Number(own(entry, 'size') ?? NaN);
  if (name === undefined) return undefined;
  return {
    name,
    type: text('type') ?? found?.type,
    size: size >= 0 ? size : undefined,
    address,
    preview: text('previewSrc'),
  };
}

/** A file field's answer as a list, whether it holds none, one or many. */
export function entriesOf(value: unknown): unknown[] {
  if (isEmpty(value)) return [];
  return isList(value) ? value : [value];
}

/** A size for people. A limit such as 2 × 1024² reads "2 MB", and so does 2,000,000. */
export function sizeInUnits(bytes: number): { size: number; unit: string } {
  const base = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000;
  const power = [1, 2, 3].filter((candidate) => bytes >= base ** candidate).length;
  return { size: Math.floor((bytes / base ** power) * 10) / 10, unit: ['B', 'kB', 'MB', 'GB'][power]! };
}
