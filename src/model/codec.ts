/** The contract of a `valueFormat`, and of any other stored spelling. */

/** Converts between the spelling that is stored, such as `09/04/2031`, and the one that controls and rules use. */
export interface Codec {
  /** Returns what it can't read as it is, for the rules to report. */
  read(stored: unknown): unknown;
  write(value: unknown): unknown;
}
