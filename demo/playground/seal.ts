import { part } from './page.js';

/** The browser holds every kind of request to this. A framed page would have a policy of its own, so there are no frames. */
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "media-src 'self' data: blob:",
  "frame-src 'none'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
].join('; ');

const MOST_HOSTS = 8;

/** It is kept in the tab's history entry, so it lasts over a reload and reaches no other link or tab. */
interface Consent {
  allowed?: string;
  answers?: unknown;
}

const consent = (): Consent => (history.state as Consent | null) ?? {};

let sealed = false;
const hosts = new Set<string>();

/** A policy can't be lifted, so only a reload ends this. */
export const isSealed = (): boolean => sealed;

export const isAllowed = (id: string): boolean => consent().allowed === id;

/** Keeps the whole page from other hosts, and lists those that something asks for. */
export function seal(): void {
  hosts.clear();
  part('refused').replaceChildren();
  if (sealed) return;
  sealed = true;
  document.head.append(
    Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content: POLICY }),
  );
  part('seal').hidden = false;
  document.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    if (!URL.canParse(blockedURI)) return;
    const { origin, host } = new URL(blockedURI);
    hosts.add(origin === location.origin ? 'a page of this host' : host);
    const more = hosts.size > MOST_HOSTS ? ` and ${hosts.size - MOST_HOSTS} more` : '';
    part('refused').textContent = `So far it has asked for ${[...hosts].slice(0, MOST_HOSTS).join(', ')}${more}.`;
  });
}

/** Loads the page again without the policy. The answers go along, files too. */
export function allow(id: string, answers: unknown): void {
  history.replaceState({ allowed: id, answers } satisfies Consent, '');
  location.reload();
}

/** The answers from before the reload, once. */
export function takeAnswers(): unknown {
  const { allowed, answers } = consent();
  if (answers !== undefined) history.replaceState({ allowed } satisfies Consent, '');
  return answers;
}
