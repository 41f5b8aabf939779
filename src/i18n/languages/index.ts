/** The translations that come with the product. Each is a file of its own, fetched when a form needs it. */
import type { Catalogue, MessageText } from '../catalogue.js';
import { fallbacks } from '../registry.js';

/** Messages by part and then by name, which spares each file a prefix on every key. */
type Parts = Record<string, Record<string, MessageText>>;

type Load = () => Promise<{ default: Parts }>;

/** By language tag. The paths are literals, so that bundlers can follow them. */
export const LANGUAGES: Record<string, Load> = {
  ar: () => import('./ar.js'),
  cs: () => import('./cs.js'),
  da: () => import('./da.js'),
  de: () => import('./de.js'),
  es: () => import('./es.js'),
  fr: () => import('./fr.js'),
  he: () => import('./he.js'),
  hi: () => import('./hi.js'),
  id: () => import('./id.js'),
  it: () => import('./it.js'),
  ja: () => import('./ja.js'),
  ko: () => import('./ko.js'),
  nl: () => import('./nl.js'),
  pl: () => import('./pl.js'),
  pt: () => import('./pt.js'),
  ru: () => import('./ru.js'),
  sv: () => import('./sv.js'),
  tr: () => import('./tr.js'),
  uk: () => import('./uk.js'),
  zh: () => import('./zh.js'),
};

/** Withdrawn tags that Java and older Android still send, with those that replace them. */
const RENAMED = new Map([
  ['iw', 'he'],
  ['in', 'id'],
]);

const flatten = (parts: Parts): Catalogue =>
  Object.fromEntries(
    Object.entries(parts).flatMap(([part, messages]) =>
      Object.entries(messages).map(([name, text]) => [`${part}.${name}`, text]),
    ),
  );

/** The messages that come with a language, if any do. `run` makes the request for its file, and may try it again. */
export async function loadMessages(lang: string, run = (load: Load) => load()): Promise<Catalogue | undefined> {
  const tag = fallbacks(lang)
    .map((written) => RENAMED.get(written) ?? written)
    .find((candidate) => Object.hasOwn(LANGUAGES, candidate));
  return tag ? flatten((await run(LANGUAGES[tag]!)).default) : undefined;
}
