/** Texts that may be given per language. The designer shows and edits one language, and keeps the others. */
import { asText, equal, isList, isRecord, own, type Data } from '../../definition/data.js';
import { fallbacks, inLanguage } from '../../i18n/registry.js';

const WORDED_MEMBERS = ['title', 'description', 'help', 'tooltip', 'placeholder', 'message', 'text', 'caption'];

/** The members that are lists of objects with texts of their own. */
const WORDED_LISTS = ['rules', 'actions'];

/** Whether people read this member, so that it may be given per language. Labels of every sort are such. */
export const isWorded = (member: string): boolean => /[lL]abel$/.test(member) || WORDED_MEMBERS.includes(member);

/** A plain text as it is, and one that is given per language in that language or its nearest. */
export const textIn = (text: unknown, lang: string): string => asText(isRecord(text) ? inLanguage(text, lang) : text);

/** The tag under which a text in this language is kept: the closest that is there, or else the bare language. */
function tagFor(texts: Data, lang: string): string {
  const tags = Object.keys(texts);
  const wanted = fallbacks(lang);
  const present = wanted.map((each) => tags.find((tag) => tag.toLowerCase() === each));
  return present.find(Boolean) ?? wanted.at(-1)!;
}

/** Changes the text of one language, and leaves the others. */
export function reword(old: unknown, text: unknown, lang: string): unknown {
  if (!isRecord(old)) return text;
  if (textIn(old, lang) === asText(text)) return old;
  return { ...old, [tagFor(old, lang)]: text ?? '' };
}

function localizeEntry(entry: unknown, lang: string): unknown {
  if (!isRecord(entry)) return entry;
  return Object.fromEntries(Object.entries(entry).map(([member, value]) => [member, localize(member, value, lang)]));
}

/** A member as one language shows it. It reaches into rules and actions. */
export function localize(member: string, value: unknown, lang: string): unknown {
  if (isWorded(member) && isRecord(value)) return textIn(value, lang);
  if (WORDED_LISTS.includes(member) && isList(value)) return value.map((entry) => localizeEntry(entry, lang));
  return value;
}

function delocalizeEntry(old: unknown, edited: Data, lang: string): Data {
  const members = new Set([...Object.keys(isRecord(old) ? old : {}), ...Object.keys(edited)]);
  const entries = [...members].map((name) => [name, delocalize(name, own(old, name), own(edited, name), lang)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

function delocalizeList(old: unknown[], edited: unknown[], lang: string): unknown[] {
  const shown = old.map((entry) => localizeEntry(entry, lang));
  return edited.map((entry, index) => {
    // An entry that reads as an old one is that one, although it may have moved.
    const oldIndex = equal(shown[index], entry) ? index : shown.findIndex((other) => equal(other, entry));
    if (oldIndex >= 0) return old[oldIndex];
    if (!isRecord(entry)) return entry;
    const beforeEdit = edited.length === old.length ? old[index] : undefined;
    return delocalizeEntry(beforeEdit, entry, lang);
  });
}

/** Undoes `localize`: what was edited in one language, with the other languages of `old`. */
export function delocalize(member: string, old: unknown, edited: unknown, lang: string): unknown {
  if (isWorded(member)) return reword(old, edited, lang);
  if (WORDED_LISTS.includes(member) && isList(old) && isList(edited)) return delocalizeList(old, edited, lang);
  return edited;
}
