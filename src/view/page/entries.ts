import type { Entry } from '../../definition/entries.js';

/** What a native form holds. A file input with no file gives a file with no name, and line ends are posted as CRLF. */
export function entriesOf(data: FormData | URLSearchParams): Entry[] {
  const entries: Entry[] = [];
  data.forEach((value, name) =>
    entries.push([
      name,
      typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : value.name || value.size ? value : '',
    ]),
  );
  return entries;
}
