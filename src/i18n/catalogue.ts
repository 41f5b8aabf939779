/**
 * The English messages. Each part of the product adds its own as it loads, so a page fetches only those it may show.
 */

/** Text with `{tokens}`. Where it depends on `{count}`, one text per plural category. */
export type MessageText = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** Messages by key, such as `error.required`. */
export type Catalogue = Record<string, MessageText | undefined>;

/** The English messages of every part that has been loaded. */
export const english: Catalogue = {};

/**
 * Adds a part's English messages, and returns their keys by name, to hand to `Locale.text`:
 * `defineMessages('form', {yes: 'Yes'})` gives `{yes: 'form.yes'}`.
 */
export function defineMessages<Name extends string>(
  part: string,
  messages: Record<Name, MessageText>,
): Record<Name, string> {
  const keys = {} as Record<Name, string>;
  for (const name of Object.keys(messages) as Name[]) {
    const key = `${part}.${name}`;
    english[key] = messages[name];
    keys[name] = key;
  }
  return keys;
}
