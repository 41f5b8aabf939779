/** The Share button and its dialog. */
import { causeOf } from '../../src/definition/diagnostics.js';
import { toFragment } from './link.js';
import { copyText, part, warn } from './page.js';

/** Mail and chat programs may cut a link that has more characters than this. */
const LONG_LINK = 4000;

/** Makes the Share button offer a link to what `text` gives. */
export function startSharing(text: () => string): void {
  const input = part<HTMLInputElement>('link');
  const note = part('link-note');
  part('share').addEventListener('click', async () => {
    try {
      input.value = new URL(`#${await toFragment(text())}`, location.href).href;
    } catch (error) {
      return warn(`No link was made. ${causeOf(error)}`);
    }
    note.textContent = input.value.length > LONG_LINK ? 'It is a long link, which some programs may cut.' : '';
    part<HTMLDialogElement>('sharing').showModal();
  });
  input.addEventListener('focus', () => input.select());
  part('copy-link').addEventListener('click', async () => {
    const isCopied = await copyText(input.value);
    note.textContent = isCopied ? 'Copied.' : 'The browser would not copy it. It is selected, for you to copy.';
    if (!isCopied) input.focus();
  });
}
