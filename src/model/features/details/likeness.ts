/** Tells a misspelt word from another word. */

/** From this length on, a word may have two slips. */
const LONG_WORD = 8;

/** Whether so many slips turn one word into the other: a letter more, less or wrong, or two that are swapped. */
function isWithin(slips: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (!slips || Math.abs(a.length - b.length) > slips) return false;
  if (a[0] === b[0]) return isWithin(slips, a.slice(1), b.slice(1));
  const rests: [string, string][] = [
    [a.slice(1), b],
    [a, b.slice(1)],
    [a.slice(1), b.slice(1)],
  ];
  if (a[0] === b[1] && a[1] === b[0]) rests.push([a.slice(2), b.slice(2)]);
  return rests.some((rest) => isWithin(slips - 1, ...rest));
}

/** The known word that a written one is likely a slip for, if there is one. */
export const likelyMeant = (written: string, known: readonly string[]): string | undefined =>
  known.find((word) => isWithin(word.length < LONG_WORD ? 1 : 2, written.toLowerCase(), word.toLowerCase()));
