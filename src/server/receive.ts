/** Receives the post of a page without scripts: its edits are replayed, and the value that they give is judged. */
import { copy } from '../definition/data.js';
import { servedWords } from '../i18n/en/served.js';
import type { Locale } from '../i18n/locale.js';
import type { Compiled } from '../model/compile.js';
import type { Finding } from '../model/findings.js';
import { isError } from '../model/issue.js';
import { toMessage, type Message } from '../view/messages.js';
import type { Verdict } from './check/judge.js';
import { openModel, working, type HostOptions } from './check/session.js';
import { commandOf } from './request/commands.js';
import { firstUnseen, replay, type PagePost } from './request/page.js';

/** The verdict on a request. */
export interface Submission extends Verdict {
  /** Set where a page without JavaScript posted, and so expects a page: hand the whole submission to `render`. */
  page?: PagePost;
  /** The name of the metadata's button that was pressed in such a page, where it was no submit. */
  button?: string;
}

/** What a page's post comes to, before it is checked. */
interface Replayed {
  value: unknown;
  /** About what never reached the value: text that can't be read, a refused file, a key that is taken. */
  messages: Message[];
  /** The answers have brought up a field that the page did not show. */
  hasUnseen: boolean;
}

/** Whether an error is about something that never reached the value, so that checking the value won't find it. */
function isAboutLostInput({ issue, field }: Finding): boolean {
  const { code = '' } = issue;
  return isError(issue) && (issue === field?.typed?.issue || code.startsWith('key') || code.startsWith('file'));
}

/** The value that a page's post stands for. */
export function readPage(
  compiled: Compiled,
  page: PagePost,
  options: HostOptions & { record?: unknown },
  locale: Locale,
): Promise<Replayed> {
  return working(openModel(compiled, options, page.drawn, options.record), async (model) => {
    const fill = await replay(model, page);
    model.show();
    return {
      value: copy(model.value),
      messages: model.findings.filter(isAboutLostInput).map((finding) => toMessage(finding, locale)),
      hasUnseen: !!firstUnseen(fill),
    };
  });
}

/** A page's post is valid only if it was a submit, and the page showed every field that its answers ask for. */
export async function judgePage(
  page: PagePost,
  { value, messages: lost, hasUnseen }: Replayed,
  judge: (value: unknown) => Promise<Verdict>,
  locale: Locale,
): Promise<Submission> {
  const command = commandOf(page);
  const verdict = await judge(value);
  if (command) {
    const submission: Submission = { valid: false, value: verdict.value, messages: [], page };
    if (command.verb === 'action') submission.button = command.target;
    return submission;
  }
  // Unreadable text leaves its answer absent. The message about the text takes the place of the one about that.
  const lostByPath = new Map(lost.map((message) => [message.path, message]));
  const judged = verdict.messages.map((message) => lostByPath.get(message.path) ?? message);
  const messages = [...new Set([...judged, ...lost])];
  if (hasUnseen) messages.push({ path: '', severity: 'info', text: locale.text(servedWords.further), code: 'further' });
  return { valid: !hasUnseen && !messages.some(isError), value: verdict.value, messages, page };
}
