/** Finds the words for a person in what a server sends when it refuses a request. */
import { isRecord } from '../definition/data.js';
import { listOf, member, textIn, textOf, wordsOf } from '../formats/uimf/members.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { Trouble } from './trouble.js';

const LONGEST_CAUSE = 400;
/** How much of a page without a title is searched for its first line. */
const SEARCHED_LENGTH = 20_000;
const DEEPEST_INNER_ERROR = 8;

const TITLE_OR_HEADING = /<(title|h1)\b[^<>]*>([^]{1,2000}?)<\/\1>/i;

/** Where an error has its message: in either generation of the framework, or by RFC 9457. */
const MESSAGE_KEYS = ['error', 'exceptionMessage', 'message', 'detail', 'title'];

/** The JSON in a body, or nothing where it is no JSON. */
export function parseBody(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** The gist of a page or of plain text: a title or a first line, and so never a stack trace. */
export function gistOf(text: string): string {
  const markup = TITLE_OR_HEADING.exec(text)?.[2] ?? text.slice(0, SEARCHED_LENGTH);
  const [firstLine = ''] = wordsOf(markup).split('\n');
  return firstLine.slice(0, LONGEST_CAUSE);
}

/** The messages of an error and of those inside it, from the outermost inward. */
export function messagesIn(error: unknown, depth = 0): string[] {
  if (!isRecord(error) || depth > DEEPEST_INNER_ERROR) {
    const text = textOf(error);
    return text ? [text] : [];
  }
  const message = MESSAGE_KEYS.map((key) => textIn(error, key)).find(Boolean);
  const inner = member(error, 'innerException') ?? (message ? undefined : member(error, 'error'));
  const innerMessages = messagesIn(inner, depth + 1);
  return message ? [message, ...innerMessages] : innerMessages;
}

/** The error for a response whose status is a failure. `text` is its body. */
export function refusalOf({ status, statusText }: Response, text: string): Trouble {
  const body = parseBody(text);
  const messages = body === undefined ? [gistOf(text)] : [...new Set(messagesIn(body))];
  const cause = messages.map((message) => message.slice(0, LONGEST_CAUSE)).join(' — ');
  const fields = listOf(member(body, 'errors')).flatMap((entry) => {
    const pointer = textIn(entry, 'pointer');
    const detail = textIn(entry, 'detail');
    return pointer && detail ? { path: pointer.replace(/^#/, ''), text: detail } : [];
  });
  const key = cause ? words.statusWithCause : words.status;
  return new Trouble(key, { status: `${status} ${statusText}`.trim(), cause }, fields);
}
