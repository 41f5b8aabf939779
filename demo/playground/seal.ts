/** Keeps a form from a link away from other hosts until the visitor agrees. Such a page is called sealed. */
import { holdFrames } from './held-frame.js';
import { make, part } from './page.js';

/** The browser checks every request against this. Frames are forbidden, as a framed page has a policy of its own. */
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

/** How many of the refused hosts the banner names. */
const MOST_HOSTS = 8;

/** What the visitor has allowed. It is kept in the tab's history entry, so it outlasts a reload of that link alone. */
interface Consent {
  /** The id of the link. */
  allowed?: string;
  answers?: unknown;
}

const consent = (): Consent => (history.state as Consent | null) ?? {};

let sealed = false;
const hosts = new Set<string>();

/** Whether the page is sealed. A policy can't be lifted, so only a reload ends that. */
export const isSealed = (): boolean => sealed;

/** Whether the visitor has agreed that this link may reach other hosts. */
export const isAllowed = (id: string): boolean => consent().allowed === id;

function listRefused({ origin, host }: URL): void {
  hosts.add(origin === location.origin ? 'a page of this host' : host);
  const named = [...hosts].slice(0, MOST_HOSTS).join(', ');
  const more = hosts.size > MOST_HOSTS ? ` and ${hosts.size - MOST_HOSTS} more` : '';
  part('refused').textContent = `So far it has asked for ${named}${more}.`;
}

/** Keeps the whole page from other hosts, and lists those that something asks for. */
export function seal(): void {
  hosts.clear();
  part('refused').replaceChildren();
  if (sealed) return;
  sealed = true;
  document.head.append(make('meta', { httpEquiv: 'Content-Security-Policy', content: POLICY }));
  holdFrames(listRefused);
  part('seal').hidden = false;
  document.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    if (URL.canParse(blockedURI)) listRefused(new URL(blockedURI));
  });
}

/** Loads the page again without the policy. The answers go along, files too. */
export function allow(id: string, answers: unknown): void {
  history.replaceState({ allowed: id, answers } satisfies Consent, '');
  location.reload();
}

/** The answers that `allow` carried over the reload. A second call gives nothing. */
export function takeAnswers(): unknown {
  const { allowed, answers } = consent();
  if (answers !== undefined) history.replaceState({ allowed } satisfies Consent, '');
  return answers;
}
