/**
 * How the designer writes a shortcut: modifiers and a key joined by `+`, such as `Mod+Shift+z`.
 * `Mod` is Command on Apple's devices, and else Control.
 */
import { shortcutLetter } from '../controls/shortcut.js';

const IS_APPLE = /Mac|iPhone|iPad/.test(globalThis.navigator?.platform);

const CAPS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  ...(IS_APPLE ? { Mod: '⌘', Alt: '⌥' } : { Mod: 'Ctrl' }),
};

/** What is printed on each key of a shortcut: `Mod+d` gives `Ctrl` and `D`. */
export const keyCaps = (shortcut: string): string[] =>
  shortcut.split('+').map((key) => CAPS[key] ?? (key.length === 1 ? key.toUpperCase() : key));

/** A shortcut as `aria-keyshortcuts` takes it. */
export const ariaShortcut = (shortcut: string): string => shortcut.replace('Mod', IS_APPLE ? 'Meta' : 'Control');

/** The shortcut that was pressed. `key` is the event's own, or its mirror image where text runs from the right. */
export function shortcutOf(event: KeyboardEvent, key: string): string {
  const isLetter = /^\p{L}$/u.test(key);
  // A sign such as `?` needs Shift on some keyboards, and not on others.
  const isSign = !isLetter && key.length <= 1;
  const keys = [
    (event.ctrlKey || event.metaKey) && 'Mod',
    event.altKey && 'Alt',
    event.shiftKey && !isSign && 'Shift',
    isLetter ? shortcutLetter(event) : key,
  ];
  return keys.filter(Boolean).join('+');
}
