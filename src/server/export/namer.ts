/** Names for tables, columns and indexes. */

/** PostgreSQL cuts a name at 63 bytes, and MySQL puts `_ibfk_1` after a table's. */
const MAX_NAME_BYTES = 52;

/** Control characters, line breaks, and what is past MySQL's three bytes for a character of a name. */
const REFUSED_CHARACTERS = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u{10000}-\u{10ffff}]/gu;

/** The same text for two names that a database confuses. To MySQL `İ` is `i`, and `ς` is `σ`. */
const caseless = (name: string): string => name.toLowerCase().replaceAll('\u0307', '').toUpperCase();

function toLegalName(wanted: string): string {
  // SQLite keeps the names that start with `sqlite_` for itself.
  const cleaned = wanted.replace(REFUSED_CHARACTERS, '_').replace(/^(?=sqlite_)/i, '_');
  const letters = [...cleaned.slice(0, MAX_NAME_BYTES)];
  while (new TextEncoder().encode(letters.join('')).length > MAX_NAME_BYTES) letters.pop();
  return letters.join('').trimEnd() || '_';
}

/** Gives names that every dialect takes and tells apart. */
export class Namer {
  readonly #taken: Set<string>;

  constructor(taken: string[] = []) {
    this.#taken = new Set(taken.map(caseless));
  }

  /** The nearest name that is still free, such as `total_2`. It is not given again. */
  take(wanted: string): string {
    const base = toLegalName(wanted);
    let name = base;
    for (let count = 2; this.#taken.has(caseless(name)); count++) name = `${base}_${count}`;
    this.#taken.add(caseless(name));
    return name;
  }
}
