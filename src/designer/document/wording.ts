import { asText, equal, isList, isRecord, own, type Data } from '../../definition/data.js';
import { fallbacks, inLanguage } from '../../i18n/registry.js';

/** The members that people read, which may be given per language. */
export const isWorded = (member: string): boolean =>
  /[lL]abel$|^(title|description|help|tooltip|placeholder|message|text|caption)$/.test(member);

export const textIn = (text: unknown, lang: string): string => asText(isRecord(text) ? inLanguage(text, lang) : text);

/** Changes the text of one language, and leaves the others. */
export function reword(old: unknown, text: unknown, lang: string): unknown {
  if (!isRecord(old)) return text;
  if (textIn(old, lang) === asText(text)) return old;
  const tags = Object.keys(old);
  const tag =
    fallbacks(lang)
      .map((wanted) => tags.find((each) => each.toLowerCase() === wanted))
      .find(Boolean) ?? fallbacks(lang).at(-1)!;
  return { ...old, [tag]: text ?? '' };
}

/** A member as one language shows it. It reaches into lists, such as rules and actions. */
export function localize(member: string, value: unknown, lang: string): unknown {
  if (isWorded(member) && isRecord(value)) return textIn(value, lang);
  if (!/^(rules|actions)$/.test(member) || !isList(value)) return value;
  return value.map((entry) =>
    isRecord(entry)
      ? Object.fromEntries(Object.entries(entry).map(([key, inner]) => [key, localize(key, inner, lang)]))
      : entry,
  );
}

/** The way back: what was edited in one language, with the other languages of `old`. */
export function delocalize(member: string, old: unknown, edited: unknown, lang: string): unknown {
  if (isWorded(member)) return reword(old, edited, lang);
  if (!/^(rules|actions)$/.test(member) || !isList(old) || !isList(edited)) return edited;
  const shown = localize(member, old, lang) as unknown[];
  return edited.map((entry, index) => {
    const same = equal(shown[index], entry) ? index : shown.findIndex((other) => equal(other, entry));
    if (same >= 0 || !isRecord(entry)) return same >= 0 ? old[same] : entry;
    const was = edited.length === old.length ? old[index] : undefined;
    const keys = new Set([...Object.keys(isRecord(was) ? was : {}), ...Object.keys(entry)]);
    return Object.fromEntries(
      [...keys]
        .map((key) => [key, delocalize(key, own(was, key), own(entry, key), lang)])
        .filter(([, value]) => value !== undefined),
    ) as Data;
  });
}
