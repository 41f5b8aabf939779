/** Reads keyboard shortcuts the same way on every layout. */

const PRINTABLE_ASCII = /^[ -~]$/;

/**
 * The letter of a shortcut such as Ctrl+Z, in lower case. On a layout with no Latin letters, such as a Russian one,
 * it is the letter that a US keyboard has in that place. Any other key gives its `code`, in lower case.
 */
export function shortcutLetter({ key, code }: KeyboardEvent): string {
  const letter = PRINTABLE_ASCII.test(key) ? key : code.replace('Key', '');
  return letter.toLowerCase();
}
