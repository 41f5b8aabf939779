/** Judges whether a reply with a status of success shows that the answers were received. */
import { own } from '../../definition/data.js';
import type { PostReply } from '../events.js';

/** A reply, with what its request and its headers add. */
export interface Exchange {
  reply: PostReply;
  /** The whole address that was asked. */
  asked?: string;
  /** The value that was posted. */
  sent?: unknown;
  retryAfter?: string | null;
}

/** `unconfirmed` may or may not have been saved. */
export type Receipt = 'received' | 'refused' | 'signIn' | 'unconfirmed';

const SIGN_IN = /^(?:wp-)?(?:log|sign)[-_]?(?:in|on)$|^(?:sso|saml2?|authorize|authenticate|auth)$/i;
const TROUBLE = /^(?:error|[45]\d\d\.html?|forbidden|unauthori[sz]ed|access[-_]?denied|maintenance|expired)$/i;
const THANKS = /^(?:thank|success|confirm(?:ed|ation)|done$|sent$|saved$)/i;
/** The names under which a sign-in page is told where to go afterwards. */
const WAY_BACK = /return|redirect|next|continue|callback|came_?from|destination|service|goto/i;

const INPUT = /<input\b[^<>]*/gi;
const MARKED_INVALID = /\saria-invalid=["']?true/i;

/** The segments of a path, with and without an extension, and the names in the query. */
function wordsOf({ pathname, searchParams }: URL): string[] {
  const segments = pathname.split('/');
  return [...segments, ...segments.map((segment) => segment.replace(/\.\w+$/, '')), ...searchParams.keys()];
}

/** The words of the address that answered which the one that was asked lacks. */
function newWords(asked: string, answered: string): string[] {
  const known = new Set(wordsOf(new URL(asked)));
  return wordsOf(new URL(answered)).filter((word) => !known.has(word));
}

function pointsBack(asked: string, answered: string): boolean {
  const { pathname } = new URL(asked);
  const pathOf = (address: string): string => address.replace(/^https?:\/\/[^/]*/i, '').split(/[?#]/)[0]!;
  return [...new URL(answered).searchParams].some(([name, value]) => WAY_BACK.test(name) && pathOf(value) === pathname);
}

/** Whether a request was redirected to an address that is known for signing in, or that leads back to it. */
export function endsAtSignIn(asked: string, answered: string): boolean {
  const words = newWords(asked, answered);
  if (words.some((word) => SIGN_IN.test(word))) return true;
  return words.length > 0 && !words.some((word) => THANKS.test(word)) && pointsBack(asked, answered);
}

const asksForPassword = (page: string): boolean =>
  (page.match(INPUT) ?? []).some((input) => /\stype=["']?password/i.test(input) && !/new-password/i.test(input));

/** A thank-you page or the saved record may well have a box for signing in, in its header. */
const isResult = (asked: string, answered: string): boolean =>
  newWords(asked, answered).some((word) => THANKS.test(word)) ||
  new URL(answered).pathname.replace(/\/[^/]+\/?$/, '') === new URL(asked).pathname.replace(/\/$/, '');

/** Where the signs disagree, it doubts: a second try costs less than lost answers. */
export function receiptOf({ reply: { status, body, url }, asked, sent }: Exchange): Receipt {
  if (!asked || status < 200 || status >= 300) return 'refused';
  // The reply may be the saved record, with an answer of such a name.
  if (['success', 'ok'].some((key) => own(body, key) === false && own(sent, key) !== false)) return 'refused';
  // These are said of the post itself, and never of a page that has taken its place.
  if (status === 201 || status === 202) return 'received';
  const answered = url || asked;
  const isRedirected = answered !== asked;
  if (endsAtSignIn(asked, answered)) return 'signIn';
  if (newWords(asked, answered).some((word) => TROUBLE.test(word))) return 'unconfirmed';
  if (typeof body !== 'string' || (isRedirected && isResult(asked, answered))) return 'received';
  if (asksForPassword(body)) return 'signIn';
  return MARKED_INVALID.test(body) ? 'unconfirmed' : 'received';
}
