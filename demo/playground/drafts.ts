/** Keeps the visitor's edits and preferences in `localStorage`, or in memory where the browser stores nothing. */

const PREFIX = 'df-playground:1:';
const DRAFT = `${PREFIX}draft:`;

/** What the browser would not store. It lasts as long as the page. */
const unstored = new Map<string, string | undefined>();

function read(key: string): string | undefined {
  try {
    return unstored.has(key) ? unstored.get(key) : (localStorage.getItem(key) ?? undefined);
  } catch {
    return undefined;
  }
}

function write(key: string, text?: string): boolean {
  try {
    if (text === undefined) localStorage.removeItem(key);
    else localStorage.setItem(key, text);
    unstored.delete(key);
    return true;
  } catch {
    unstored.set(key, text);
    return false;
  }
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}

type Preference = 'theme' | 'last';

/** The preference, if one is stored. */
export const recall = (name: Preference): string | undefined => read(PREFIX + name);

/** Stores a preference, and returns whether it will outlast the page. */
export const remember = (name: Preference, value?: string): boolean => write(PREFIX + name, value);

/** Each example and each link has a draft of its own, so opening one never replaces what was typed in another. */
export const draftOf = (id: string): string | undefined => read(DRAFT + id);

/** Stores a draft, or removes it if there is no text. Returns whether it will outlast the page. */
export const keepDraft = (id: string, text?: string): boolean => write(DRAFT + id, text);

/** The examples and links that have been edited. */
export const draftIds = (): string[] =>
  [...new Set([...storedKeys(), ...unstored.keys()])]
    .filter((key) => key.startsWith(DRAFT) && read(key) !== undefined)
    .map((key) => key.slice(DRAFT.length))
    .sort();

/** Calls back when another tab has changed a draft. */
export function followDrafts(changed: (id: string) => void): void {
  addEventListener('storage', ({ key }) => {
    if (key?.startsWith(DRAFT)) changed(key.slice(DRAFT.length));
  });
}

// Asks before the visitor leaves edits that are only in memory.
addEventListener('beforeunload', (event) => {
  if ([...unstored].some(([key, text]) => key.startsWith(DRAFT) && text !== undefined)) event.preventDefault();
});
