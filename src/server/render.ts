import { loadChunk } from '../definition/load-chunk.js';
import type { Locale } from '../i18n/locale.js';
import type { Compiled } from '../model/compile.js';
import { readMessages, type Message } from '../view/messages.js';
import { openModel, working, type Host } from './check/session.js';
import { drawFields } from './html/fields.js';
import { drawForm, type PostingOptions } from './html/form.js';
import { ServedPage } from './html/page.js';
import { commandOf, runCommand } from './request/commands.js';
import { firstUnseen, loadOptions, replay, type PagePost } from './request/page.js';

export interface Drawing extends PostingOptions {
  /** The answers to show. The record, unless told. */
  value?: unknown;
  record?: unknown;
  messages?: readonly (Partial<Message> & { text: string })[];
  /** From `receive`. It brings back what was typed, also where that gives no value, and does what the pressed button asked. */
  page?: PagePost;
  /** The start of every id, for a page with several forms. */
  idPrefix?: string;
  lang?: string;
}

export async function render(compiled: Compiled, options: Host & Drawing, locale: Locale): Promise<string> {
  const { definition, places } = compiled;
  const { record = definition.value, idPrefix = 'df' } = options;
  const command = options.page && commandOf(options.page);
  const post = command?.verb === 'reset' ? undefined : options.page;
  const value = post ? post.drawn : command || options.value === undefined ? record : options.value;
  const messages = readMessages(options.messages ?? []);
  const page = new ServedPage(idPrefix, locale, definition.layout ?? {}, drawFields);
  if ([...places.keys()].some(({ type }) => type === 'markdown'))
    page.toHtml = (await loadChunk(() => import('../view/markdown.js'))).markdownToHtml;

  return working(openModel(compiled, options, value, record), async (model) => {
    const fill = post && (await replay(model, post));
    const hasErrors = messages.some(({ severity }) => severity === 'error');
    if (fill && command) page.focus = runCommand(fill, command);
    else if (!hasErrors)
      page.focus = fill ? firstUnseen(fill) : model.inputs.find((field) => field.spec.autofocus && field.editable);
    await loadOptions(model);
    // A refused file is among the messages already.
    model.notes.keep(({ issue }) => !issue.code);
    model.setHostIssues(messages);
    return drawForm(page, model, messages, options, options.lang).html;
  });
}
