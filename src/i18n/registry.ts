import { signal } from '@preact/signals-core';
import type { Catalogue } from './catalogue.js';

/** The host's own messages, by language tag in lower case. */
const hostMessages = signal<ReadonlyMap<string, Catalogue>>(new Map());

/** `pt_BR` and `pt-br` are one tag. */
const toTag = (lang: string): string => lang.toLowerCase().replaceAll('_', '-');

/** Adds a language, or replaces some messages of one. Forms on the page take them up at once. */
export function registerMessages(lang: string, messages: Catalogue): void {
  const tag = toTag(lang);
  hostMessages.value = new Map(hostMessages.peek()).set(tag, { ...hostMessages.peek().get(tag), ...messages });
}

/** A tag and those that it falls back to, most specific first: `pt-br`, `pt`. */
export const fallbacks = (lang: string): string[] =>
  toTag(lang)
    .split('-')
    .map((_, index, parts) => parts.slice(0, parts.length - index).join('-'));

/** The host's messages for a language, over those that come with it. */
export const withHostMessages = (lang: string, messages?: Catalogue): Catalogue =>
  Object.assign(
    {},
    messages,
    ...fallbacks(lang)
      .reverse()
      .map((tag) => hostMessages.value.get(tag)),
  ) as Catalogue;

/** The text for a language from `{en: …, de: …}`; English stands in, and then the first. */
export function inLanguage(texts: Record<string, unknown>, lang: string): unknown {
  const byTag = new Map(Object.entries(texts).map(([tag, text]) => [toTag(tag), text]));
  return [...fallbacks(lang), 'en', ...byTag.keys()].map((tag) => byTag.get(tag)).find(Boolean);
}
