/** Writes to the terminal, or to whatever reads the command's output. */
import { once } from 'node:events';

/** Writes to standard output. It waits for a slow reader, so that a long run holds little of its output. */
export async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** Text as one line with its control characters spelled out, so that a file can't send a terminal escape codes. */
export const printable = (text: string): string =>
  text
    .replace(/[\r\n]\s*/g, ' ')
    .replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`);

/** A count with its noun, such as "1 file" or "1,200 records". */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
