import type { Mask } from '../../../model/rules/mask.js';

/** What a person did: `inserted` took the place of the old text from `start` to `end`. */
export interface Edit {
  start: number;
  end: number;
  inserted: string;
  /** Of a deletion with nothing selected: -1 for Backspace, 1 for Delete. */
  direction?: number;
}

export interface Outcome {
  text: string;
  caret: number;
}

const lettersOf = (text: string): string => text.normalize('NFKC').replace(/[^\p{L}\p{N}]/gu, '');
const slotsBefore = ({ slots }: Mask, at: number): number => slots.filter((slot) => slot < at).length;
/** Where the fixed characters after this many slots begin. */
const after = ({ slots }: Mask, count: number): number => (slots[count - 1] ?? -1) + 1;

/** The filling, where the letters include the mask's fixed ones, as "15550100199" does for `+1 (###) ###-####`. */
function withoutFixed(mask: Mask, letters: string, from: number): string | undefined {
  const places = mask.places.slice(from).filter((place) => typeof place !== 'string' || lettersOf(place));
  const fits = [...letters].every(
    (letter, index) => places[index] === letter || (places[index] as RegExp | undefined)?.test?.(letter),
  );
  return fits ? [...letters].filter((_, index) => typeof places[index] !== 'string').join('') : undefined;
}

/** The filling that a text adds to `head`, with `room` slots to spare. It may be too long; what suits no slot is passed over. */
function read(mask: Mask, head: string, text: string, room: number): string {
  const from = after(mask, head.length);
  let plain = '';
  for (const letter of lettersOf(text))
    if (head.length + plain.length >= mask.size || mask.takes(head + plain + letter)) plain += letter;
  const unfixed = withoutFixed(mask, lettersOf(text), from);
  const isSpelledOut =
    text.length > 1 && text[0] === mask.places[from] && (plain.length !== room || !lettersOf(text[0]!));
  return unfixed !== undefined && (plain.length > room || plain !== lettersOf(text) || isSpelledOut) ? unfixed : plain;
}

/** A text that does not follow the mask is put into it only if nothing is lost. */
function adopt(mask: Mask, { text, caret }: Outcome): Outcome {
  const letters = lettersOf(text);
  const filling = read(mask, '', text, mask.size);
  if (!mask.takes(filling) || (filling !== letters && filling !== withoutFixed(mask, letters, 0)))
    return { text, caret };
  const rest = lettersOf(text.slice(caret)).length;
  return { text: mask.format(filling), caret: rest ? after(mask, filling.length - rest) : mask.format(filling).length };
}

/** The text and the caret after an edit. Text that the mask can't hold stays as it is, for the person to put right. */
export function applyEdit(mask: Mask, old: string, { start, end, inserted, direction }: Edit): Outcome {
  const asTyped = { text: old.slice(0, start) + inserted + old.slice(end), caret: start + inserted.length };
  const filling = mask.strip(old);
  if (filling === undefined) return adopt(mask, asTyped);
  let head = filling.slice(0, slotsBefore(mask, start));
  let tail = filling.slice(slotsBefore(mask, end));

  // Deleting a fixed character deletes the nearest typed one.
  if (!inserted && head + tail === filling) {
    if (direction === 1) tail = tail.slice(1);
    else if (direction === -1 && (tail || filling.length === mask.size)) head = head.slice(0, -1);
  }

  // People type the fixed characters too, or leave them out.
  const from = after(mask, head.length);
  const fixed = mask.places.slice(from, mask.slots[head.length]).join('');
  const begun = tail ? '' : old.slice(from, start);
  if (inserted && head.length < mask.size && !tail && fixed.startsWith(begun + inserted))
    return { text: mask.format(head) + begun + inserted, caret: start + inserted.length };
  // Fixed digits that were only begun were meant for the slots, as the 2 of "25" in `20##`.
  const fresh = inserted && (lettersOf(begun) === lettersOf(fixed) ? '' : begun) + inserted;

  const room = mask.size - head.length - tail.length;
  let added = read(mask, head, fresh, room);
  if (added.length > room) {
    // The first digits that were typed turn out to have been the fixed ones.
    const whole = tail ? undefined : withoutFixed(mask, head + lettersOf(fresh), 0);
    if (!mask.isFilledBy(whole)) return inserted.length > 1 ? asTyped : { text: old, caret: start };
    [head, added] = [whole, ''];
  }
  if (inserted && !added && head.length < mask.size && (start === end || lettersOf(inserted))) {
    return { text: old, caret: old.startsWith(inserted, start) ? start + inserted.length : start };
  }
  if (!mask.takes(head + added + tail)) return asTyped;
  const text = mask.format(head + added + tail);
  const caret = after(mask, head.length + added.length);
  return { text, caret: !tail ? text.length : direction === 1 ? Math.max(caret, start) : caret };
}

/** Works out the edit from the texts before and after it, the caret after it, and the start of the selection before it. */
export function findEdit(old: string, text: string, caret: number, selected = old.length): Edit {
  const kept = old.endsWith(text.slice(caret)) ? text.length - caret : 0;
  let start = 0;
  while (start < Math.min(selected, old.length - kept, text.length - kept) && old[start] === text[start]) start++;
  return { start, end: old.length - kept, inserted: text.slice(start, text.length - kept) };
}
