/**
 * Works out what a box with a mask shows after an edit.
 *
 * A mask is made of slots, which a person fills, and of fixed characters. The "filling" is what stands in the slots:
 * `555123` for the text `(555) 123` in the mask `(###) ###`.
 */
import { plainCharacters } from '../../../i18n/numbers.js';
import type { Mask } from '../../../model/rules/mask.js';
import { isSeveralCells, textForMask } from '../../../view/mask-text.js';

/** What a person did: `inserted` took the place of the old text from `start` to `end`. */
export interface Edit {
  start: number;
  end: number;
  inserted: string;
  /** Of a deletion with nothing selected: -1 for Backspace, 1 for Delete. */
  direction?: number;
}

/** What stands in a box, and where its caret is. */
export interface TextState {
  text: string;
  caret: number;
}

/** The filling that an edit leaves before it and after it. */
interface Kept {
  head: string;
  tail: string;
}

/** The letters and digits of a text, with wide forms and other scripts' digits as plain ones. */
const lettersOf = (text: string): string => plainCharacters(text).replace(/[^\p{L}\p{N}]/gu, '');

const slotsBefore = ({ slots }: Mask, position: number): number => slots.filter((slot) => slot < position).length;

/** The position in the text just after this many slots. */
const positionAfter = ({ slots }: Mask, count: number): number => (slots[count - 1] ?? -1) + 1;

const suits = (letter: string, place?: string | RegExp): boolean =>
  typeof place === 'string' ? place === letter : !!place?.test(letter);

/**
 * The filling, if the letters spell out the mask's fixed ones too, as "15550100199" does for `+1 (###) ###-####`.
 * `from` is the position in the mask at which they start.
 */
function withoutFixed(mask: Mask, letters: string, from: number): string | undefined {
  const places = mask.places.slice(from).filter((place) => typeof place !== 'string' || lettersOf(place));
  if (![...letters].every((letter, index) => suits(letter, places[index]))) return undefined;
  return [...letters].filter((_, index) => typeof places[index] !== 'string').join('');
}

/**
 * The filling that a text adds to `head`, where `room` slots are free. It may be too long for them.
 * What suits no slot is passed over.
 */
function readFilling(mask: Mask, head: string, text: string, room: number): string {
  const from = positionAfter(mask, head.length);
  const letters = lettersOf(text);
  let plain = '';
  for (const letter of letters) {
    const isBeyondEnd = head.length + plain.length >= mask.size;
    if (isBeyondEnd || mask.takes(head + plain + letter)) plain += letter;
  }
  const unfixed = withoutFixed(mask, letters, from);
  if (unfixed === undefined) return plain;
  // It reads both ways. The fixed characters were meant if the plain reading loses any, or the text opens with one.
  const opensWithFixed = text.length > 1 && text[0] === mask.places[from];
  const isSpelledOut = opensWithFixed && (plain.length !== room || !lettersOf(text[0]!));
  return plain.length > room || plain !== letters || isSpelledOut ? unfixed : plain;
}

/** Puts a text that does not follow the mask into it, but only if nothing is lost. */
function fitIntoMask(mask: Mask, typed: TextState): TextState {
  const letters = lettersOf(typed.text);
  const filling = readFilling(mask, '', typed.text, mask.size);
  const keepsAll = filling === letters || filling === withoutFixed(mask, letters, 0);
  if (!mask.takes(filling) || !keepsAll) return typed;
  const text = mask.format(filling);
  const afterCaret = lettersOf(typed.text.slice(typed.caret)).length;
  return { text, caret: afterCaret ? positionAfter(mask, filling.length - afterCaret) : text.length };
}

/** Deleting only a fixed character deletes the nearest typed one. */
function keptBy(mask: Mask, filling: string, { start, end, inserted, direction }: Edit): Kept {
  const head = filling.slice(0, slotsBefore(mask, start));
  const tail = filling.slice(slotsBefore(mask, end));
  if (inserted || head + tail !== filling) return { head, tail };
  if (direction === 1) return { head, tail: tail.slice(1) };
  if (direction === -1 && (tail || filling.length === mask.size)) return { head: head.slice(0, -1), tail };
  return { head, tail };
}

/** The text of a filling, with the caret between its `head` and its `tail`. */
function stateOf(mask: Mask, { head, tail }: Kept, { start, direction }: Edit): TextState {
  const text = mask.format(head + tail);
  if (!tail) return { text, caret: text.length };
  const caret = positionAfter(mask, head.length);
  return { text, caret: direction === 1 ? Math.max(caret, start) : caret };
}

/** The text and the caret after an edit. Text that the mask can't hold stays as it is, for the person to put right. */
export function applyEdit(mask: Mask, old: string, edit: Edit): TextState {
  const { start, end, inserted } = edit;
  const afterInserted = start + inserted.length;
  const asTyped = { text: old.slice(0, start) + inserted + old.slice(end), caret: afterInserted };
  const filling = mask.strip(old);
  if (filling === undefined) return fitIntoMask(mask, asTyped);
  const { head, tail } = keptBy(mask, filling, edit);
  const finish = (newHead: string): TextState =>
    mask.takes(newHead + tail) ? stateOf(mask, { head: newHead, tail }, edit) : asTyped;

  // People type the fixed characters too, or leave them out. `begun` are those that they have typed so far.
  const from = positionAfter(mask, head.length);
  const fixed = mask.places.slice(from, mask.slots[head.length]).join('');
  const begun = tail ? '' : old.slice(from, start);
  const isTypingFixed = inserted && head.length < mask.size && !tail && fixed.startsWith(begun + inserted);
  if (isTypingFixed) return { text: mask.format(head) + begun + inserted, caret: afterInserted };

  // Fixed digits that were only begun were meant for the slots, as the 2 of "25" in `20##`.
  const mistaken = lettersOf(begun) === lettersOf(fixed) ? '' : begun;
  const fresh = inserted && mistaken + inserted;
  const room = mask.size - head.length - tail.length;
  const added = readFilling(mask, head, fresh, room);
  if (added.length > room) {
    // The first digits that were typed may turn out to have been the fixed ones.
    const whole = tail ? undefined : withoutFixed(mask, head + lettersOf(fresh), 0);
    if (mask.isFilledBy(whole)) return finish(whole);
    return inserted.length > 1 ? asTyped : { text: old, caret: start };
  }

  // What suits no slot changes nothing, but a fixed character moves the caret past itself.
  const isRefused = inserted && !added && head.length < mask.size && (start === end || lettersOf(inserted));
  if (isRefused) return { text: old, caret: old.startsWith(inserted, start) ? afterInserted : start };
  return finish(head + added);
}

/** As `applyEdit`, for an edit that may bring a whole answer in another spelling, as autofill and pasting do. */
export function applyInput(mask: Mask, old: string, edit: Edit, autocomplete?: string): TextState {
  const { start, end, inserted } = edit;
  const asTyped = { text: old.slice(0, start) + inserted + old.slice(end), caret: start + inserted.length };
  if (isSeveralCells(mask, asTyped.text)) return asTyped;
  if (inserted.length < 2 || asTyped.text !== inserted) return applyEdit(mask, old, edit);
  const respelled = textForMask(mask, inserted, autocomplete);
  return respelled === undefined ? asTyped : applyEdit(mask, old, { ...edit, inserted: respelled });
}

/** Works out an edit from the text before and after it, the caret after it, and where the selection began before it. */
export function findEdit(old: string, text: string, caret: number, selectionStart = old.length): Edit {
  const keptAtEnd = old.endsWith(text.slice(caret)) ? text.length - caret : 0;
  const latestStart = Math.min(selectionStart, old.length - keptAtEnd, text.length - keptAtEnd);
  let start = 0;
  while (start < latestStart && old[start] === text[start]) start++;
  return { start, end: old.length - keptAtEnd, inserted: text.slice(start, text.length - keptAtEnd) };
}
