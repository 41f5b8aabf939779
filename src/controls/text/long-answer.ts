/** Loads what prints a long answer as soon as there is one, since printing does not wait for a download. */
import type { LitElement } from 'lit';

/** A narrow column of a table holds about this many characters. */
const ALWAYS_FITS = 16;

const noted = new WeakSet<Element>();

/** Tells of the text that a control's box shows. */
export function noteAnswer(control: LitElement, text = ''): void {
  if (text.length <= ALWAYS_FITS || noted.has(control)) return;
  noted.add(control);
  // Without it, the box is printed as it is on screen.
  import('./printing.js').then(({ printWhole }) => printWhole(control)).catch(() => {});
}
