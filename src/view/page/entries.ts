/** Reads what a native form holds or posts, the same in a browser and on the server. */
import type { Entry } from '../../definition/entries.js';

function normalized(value: string | File): string | File {
  // Line ends are posted as CRLF.
  if (typeof value === 'string') return value.replace(/\r\n?/g, '\n');
  // A file input with no file gives an empty file with no name.
  return value.name || value.size ? value : '';
}

/** The entries in their order, with `\n` for each line end and empty text for a file input that has no file. */
export function entriesOf(data: FormData | URLSearchParams): Entry[] {
  const entries: Entry[] = [];
  data.forEach((value, name) => entries.push([name, normalized(value)]));
  return entries;
}
