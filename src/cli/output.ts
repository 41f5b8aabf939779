import { once } from 'node:events';

/** Waits for a slow reader, so that a long run holds no more than a buffer of its output. */
export async function write(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

/** One line. Text from a file must not send a terminal its escape codes. */
export const printable = (text: string): string =>
  text
    .replace(/[\r\n]\s*/g, ' ')
    .replace(/\p{Cc}/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`);

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
