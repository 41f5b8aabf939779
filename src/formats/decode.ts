/** Turns the bytes of a file or a response into text, in whichever common encoding they were saved. */
import { MetadataError, type Report } from '../definition/diagnostics.js';

/** Bytes 0x80 to 0x9f of Windows-1252. Some releases of Node decode them as Latin-1. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const WINDOWS_1252_EXTRAS_START = 0x80;

/** Charsets that are tried anyway, so that a server's naming one of them adds nothing. */
const USUAL_CHARSET = /^(|utf-?8|(us-)?ascii|.*1252|latin1|iso-8859-1)$/i;
const UTF_8_MARK_START = 0xef;
/** What a decoder puts in the place of bytes that it can't read. */
const REPLACEMENT = '\ufffd';

/** Tells UTF-16 from UTF-8 by its byte order mark or, as these texts start in ASCII, by a zero byte. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Whether clearly more of the letters outside ASCII were read than were lost. */
function isMostlySound(lossy: string): boolean {
  const sound = lossy.replace(/\p{ASCII}/gu, '').replaceAll(REPLACEMENT, '').length;
  return sound > lossy.split(REPLACEMENT).length;
}

/** Reads bytes that are not valid in `encoding` as Windows-1252, with a warning. Throws if they are damaged Unicode. */
function decodeLegacy(bytes: Uint8Array, encoding: string, report: Report): string {
  const lossy = new TextDecoder(encoding).decode(bytes);
  const line = lossy.slice(0, lossy.indexOf(REPLACEMENT)).split('\n').length;
  // Another encoding would only garble such a text.
  const isDamagedUnicode = encoding !== 'utf-8' || bytes[0] === UTF_8_MARK_START || isMostlySound(lossy);
  if (isDamagedUnicode) {
    throw new MetadataError(`The text is broken ${encoding.toUpperCase()} at line ${line}. Save it again as UTF-8.`);
  }
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252_EXTRAS[char.charCodeAt(0) - WINDOWS_1252_EXTRAS_START]!);
  report(
    'warning',
    '',
    `The text is not UTF-8 at line ${line}, so it is read as Windows-1252. If letters look wrong, save it as UTF-8.`,
  );
  return text;
}

/**
 * A file's text, however an editor saved it. Throws a `MetadataError` where the bytes are no text.
 * `charset` is what a server says of the bytes, and counts only where they are not Unicode.
 */
export function decode(bytes: Uint8Array, report: Report, charset = ''): string {
  const encoding = encodingOf(bytes);
  let text = decodeStrictly(bytes, encoding);
  if (encoding === 'utf-8' && !USUAL_CHARSET.test(charset)) text ??= decodeStrictly(bytes, charset);
  text ??= decodeLegacy(bytes, encoding, report);
  if (text.includes('\0')) {
    throw new MetadataError('This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.');
  }
  return text;
}
