/** Text with `{tokens}`. Where it depends on `{count}`, one text per plural category. */
export type MessageText = string | (Partial<Record<Intl.LDMLPluralRule, string>> & { other: string });

/** Messages by key, such as `error.required`. */
export type Catalogue = Record<string, MessageText | undefined>;

/** The English messages of every part that has been loaded. */
export const english: Catalogue = {};

/** Adds a part's English messages, which load with that part, and returns their keys. */
export function defineMessages<Name extends string>(
  part: string,
  messages: Record<Name, MessageText>,
): Record<Name, string> {
  return Object.fromEntries(
    Object.entries<MessageText>(messages).map(([name, text]) => {
      english[`${part}.${name}`] = text;
      return [name, `${part}.${name}`];
    }),
  ) as Record<Name, string>;
}
