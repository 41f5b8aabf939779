import { copy } from '../definition/data.js';
import { servedWords } from '../i18n/en/served.js';
import type { Locale } from '../i18n/locale.js';
import type { Compiled } from '../model/compile.js';
import type { Finding } from '../model/findings.js';
import { isError } from '../model/issue.js';
import { toMessage, type Message } from '../view/messages.js';
import type { Verdict } from './check/judge.js';
import { openModel, working, type Host } from './check/session.js';
import { commandOf } from './request/commands.js';
import { firstUnseen, replay, type PagePost } from './request/page.js';

export interface Submission extends Verdict {
  /** Set where a page without JavaScript posted, and so expects a page: hand the whole submission to `render`. */
  page?: PagePost;
  /** The name of the metadata's button that was pressed in such a page, where it was no submit. */
  button?: string;
}

interface Replayed {
  value: unknown;
  /** About what never reached the value: text that can't be read, a refused file, a key that is taken. */
  messages: Message[];
  hasUnseen: boolean;
}

export const readPage = (
  compiled: Compiled,
  page: PagePost,
  options: Host & { record?: unknown },
  locale: Locale,
): Promise<Replayed> =>
  working(openModel(compiled, options, page.drawn, options.record), async (model) => {
    const fill = await replay(model, page);
    model.show();
    const isLost = ({ issue, field }: Finding): boolean =>
      isError(issue) && (issue === field?.typed?.issue || /^(key|file)/.test(issue.code ?? ''));
    return {
      value: copy(model.value),
      messages: model.findings.filter(isLost).map((finding) => toMessage(finding, locale)),
      hasUnseen: !!firstUnseen(fill),
    };
  });

/** A page's post is done only when it was a submit, and the page had shown every field that its answers ask for. */
export async function judgePage(
  page: PagePost,
  { value, messages: lost, hasUnseen }: Replayed,
  judge: (value: unknown) => Promise<Verdict>,
  locale: Locale,
): Promise<Submission> {
  const command = commandOf(page);
  const verdict = await judge(value);
  if (command)
    return {
      valid: false,
      value: verdict.value,
      messages: [],
      page,
      ...(command.verb === 'action' && { button: command.target }),
    };
  // Unreadable text leaves its answer absent, which is no second fault.
  const byPath = new Map(lost.map((message) => [message.path, message]));
  const messages = [...new Set([...verdict.messages.map((message) => byPath.get(message.path) ?? message), ...lost])];
  if (hasUnseen) messages.push({ path: '', severity: 'info', text: locale.text(servedWords.further), code: 'further' });
  return { valid: !hasUnseen && !messages.some(isError), value: verdict.value, messages, page };
}
