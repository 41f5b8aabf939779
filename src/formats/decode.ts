import { MetadataError, type Report } from '../definition/diagnostics.js';

/** Bytes 0x80 to 0x9f of Windows-1252. Some releases of Node decode them as Latin-1. */
const WINDOWS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** UTF-16 shows in its mark or, as these texts start in ASCII, in a zero byte. */
export function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A file's text, however an editor saved it. `charset` is what a server says of it, which counts only where the bytes are no Unicode. */
export function decode(bytes: Uint8Array, report: Report, charset = ''): string {
  const encoding = encodingOf(bytes);
  let text = strictly(bytes, encoding);
  if (text === undefined && encoding === 'utf-8' && !/^(|utf-?8|(us-)?ascii|.*1252|latin1|iso-8859-1)$/i.test(charset))
    text = strictly(bytes, charset);
  if (text === undefined) {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf('\ufffd')).split('\n').length;
    // A mark, or other letters that are sound, make it Unicode with a fault, which another encoding would only garble.
    if (
      encoding !== 'utf-8' ||
      bytes[0] === 0xef ||
      lossy.replace(/[\0-\x7f]/g, '').replaceAll('\ufffd', '').length > lossy.split('\ufffd').length
    ) {
      throw new MetadataError(`The text is broken ${encoding.toUpperCase()} at line ${line}. Save it again as UTF-8.`);
    }
    text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS[char.charCodeAt(0) - 0x80]!);
    report(
      'warning',
      '',
      `The text is not UTF-8 at line ${line}, so it is read as Windows-1252. If letters look wrong, save it as UTF-8.`,
    );
  }
  if (text.includes('\0'))
    throw new MetadataError('This is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.');
  return text;
}
