/** Reads what a server says when it refuses a post. */
import { asText, isList, own } from '../../definition/data.js';
import type { PostReply } from '../events.js';

/** The errors of an RFC 9457 reply, each with the JSON Pointer of its answer. */
export function problemsOf({ status, body }: PostReply): { path: string; text: string }[] {
  const errors = own(body, 'errors');
  if ((status !== 422 && status !== 400) || !isList(errors)) return [];
  return errors
    .map((entry) => ({ path: asText(own(entry, 'pointer')), text: asText(own(entry, 'detail')) }))
    .filter(({ text }) => text);
}

/** The status, with the server's own words if it gave any. Empty where there was no reply. */
export function reasonOf({ status, body }: PostReply): string {
  if (!status) return '';
  const said = ['detail', 'title', 'message', 'error'].map((key) => own(body, key));
  const words = said.find((text) => typeof text === 'string');
  return words ? `${status}: ${words}` : `${status}`;
}
