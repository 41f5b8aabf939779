/** Input masks, as both the control and the rule read them. */

/** What each kind of slot takes. */
const SLOTS: Record<string, RegExp> = { '#': /[0-9]/, '@': /\p{L}/u, '*': /[\p{L}0-9]/u };

/** A pattern such as `+1 (###) ###-####`. What a person puts into its slots is called the filling. */
export class Mask {
  /** One for each character of a full text: a slot's test, or the fixed character. */
  readonly places: readonly (RegExp | string)[];
  /** The index of each slot among the places. */
  readonly slots: readonly number[];

  constructor(pattern: string) {
    // A token is one character, or a `!` with the character that it makes a fixed one.
    const tokens = pattern.match(/![^]|[^]/g) ?? [];
    this.places = tokens.map((token) => SLOTS[token] ?? token.at(-1)!);
    this.slots = this.places.flatMap((place, index) => (typeof place === 'string' ? [] : index));
  }

  /** How many characters a full filling has. */
  get size(): number {
    return this.slots.length;
  }

  /** As people are shown it: `+1 (___) ___-____`. */
  get shape(): string {
    return this.places.map((place) => (typeof place === 'string' ? place : '_')).join('');
  }

  /** Whether every slot takes digits alone. */
  get isNumeric(): boolean {
    return this.slots.every((at) => this.places[at] === SLOTS['#']);
  }

  /** Whether the characters suit the slots, from the first on. */
  takes(filling: string): boolean {
    return (
      filling.length <= this.size &&
      filling.split('').every((character, index) => (this.places[this.slots[index]!] as RegExp).test(character))
    );
  }

  /** Whether there is a suitable character for every slot. */
  isFilledBy(filling: string | undefined): filling is string {
    return filling?.length === this.size && this.takes(filling);
  }

  /** The text up to the last character of the filling, or all of it once it is full. */
  format(filling: string): string {
    const end = filling.length === this.size ? undefined : (this.slots[filling.length - 1] ?? -1) + 1;
    let next = 0;
    return this.places
      .slice(0, end)
      .map((place) => (typeof place === 'string' ? place : filling[next++]))
      .join('');
  }

  /** The filling of a text that follows the mask as far as it goes. */
  strip(text: string): string | undefined {
    const follows = text.split('').every((character, index) => {
      const place = this.places[index];
      return typeof place === 'string' ? place === character : place?.test(character);
    });
    return follows ? this.slots.map((at) => text[at] ?? '').join('') : undefined;
  }
}
