/** Words a post that has failed: why, and what a person can do about it. */
import { sendingWords } from '../../i18n/en/sending.js';
import type { Locale } from '../../i18n/locale.js';
import type { PostReply } from '../events.js';
import { isText, memberOf } from './problems.js';
import type { Exchange, Receipt } from './receipt.js';

const LONGEST_CAUSE = 400;
const WORDS_BY_STATUS: Record<number, string> = {
  401: sendingWords.signIn,
  403: sendingWords.forbidden,
  413: sendingWords.tooLarge,
  429: sendingWords.tooMany,
};

/** Whether the reply's body may hold errors about single answers. */
export const isAboutAnswers = ({ status }: PostReply): boolean => [200, 400, 409, 422].includes(status);

/** The status, with the server's own words if it gave any. Of a page it takes none. */
function causeIn({ status, body }: PostReply): string {
  const isOneLine = isText(body) && !/[<\n]/.test(body.trim());
  const words = isOneLine ? body.trim() : memberOf(body, ['detail', 'title', 'message', 'error'], isText);
  return words ? `${status}: ${words.slice(0, LONGEST_CAUSE)}` : `${status}`;
}

/** A `Retry-After`, which is seconds or a date, as "in 30 seconds". */
function whenToRetry(header: string | null | undefined, lang: string): string | undefined {
  const seconds = /^\d{1,9}$/.test(header ?? '') ? Number(header) : (Date.parse(header ?? '') - Date.now()) / 1000;
  if (!(seconds > 0)) return undefined;
  const format = new Intl.RelativeTimeFormat(lang);
  if (seconds < 120) return format.format(Math.ceil(seconds), 'second');
  const minutes = Math.ceil(seconds / 60);
  return minutes < 120 ? format.format(minutes, 'minute') : format.format(Math.ceil(minutes / 60), 'hour');
}

/** The text for the summary. */
export function wordFailure({ reply, retryAfter }: Exchange, receipt: Receipt, locale: Locale): string {
  if (receipt === 'signIn' || receipt === 'unconfirmed') return locale.text(sendingWords[receipt]);
  if (!reply.status) return locale.text(sendingWords.offline);
  const key = WORDS_BY_STATUS[reply.status] ?? (reply.status >= 500 ? sendingWords.serverFault : sendingWords.refused);
  const text = locale.text(key, { cause: causeIn(reply) });
  const when = whenToRetry(retryAfter, locale.lang);
  return when ? `${text} ${locale.text(sendingWords.retryWhen, { when })}` : text;
}
