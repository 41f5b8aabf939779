/** Loads what prints a long answer as soon as there is one, since printing does not wait for a download. */

/** A narrow column of a table holds about this many characters. */
const ALWAYS_FITS = 16;

const noted = new WeakSet<Element>();

/** Tells of the text that a box shows. */
export function noteAnswer(box: Element, text = ''): void {
  if (text.length <= ALWAYS_FITS || noted.has(box)) return;
  noted.add(box);
  // Without it, the box is printed as it is on screen.
  import('./printing.js').then(({ printWhole }) => printWhole(box)).catch(() => {});
}
