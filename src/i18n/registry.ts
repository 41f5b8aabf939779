/** Keeps the messages that the host registers, and chooses among languages by their tags. */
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
export function fallbacks(lang: string): string[] {
  const subtags = toTag(lang).split('-');
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}

/**
 * The host's messages for a language, laid over those that come with it. This reads a signal, so an effect that calls
 * it runs again when the host registers more.
 */
export function withHostMessages(lang: string, messages?: Catalogue): Catalogue {
  const merged = { ...messages };
  for (const tag of fallbacks(lang).reverse()) Object.assign(merged, hostMessages.value.get(tag));
  return merged;
}

/** The text for a language from `{en: …, de: …}`; English stands in, and then the first. */
export function inLanguage(texts: Record<string, unknown>, lang: string): unknown {
  const byTag = new Map(Object.entries(texts).map(([tag, text]) => [toTag(tag), text]));
  return [...fallbacks(lang), 'en', ...byTag.keys()].map((tag) => byTag.get(tag)).find(Boolean);
}
