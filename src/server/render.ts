/** Draws a form as a page that works without scripts: at first, or again after one of its posts. */
import { loadChunk } from '../definition/load-chunk.js';
import type { Locale } from '../i18n/locale.js';
import type { Compiled } from '../model/compile.js';
import { readMessages, type Message } from '../view/messages.js';
import { openModel, working, type HostOptions } from './check/session.js';
import { inZoneOf } from './check/time-zone.js';
import { drawFields } from './html/fields.js';
import { drawForm, type PostingOptions } from './html/form.js';
import { ServedPage } from './html/page.js';
import { commandOf, runCommand } from './request/commands.js';
import { firstUnseen, loadOptions, replay, type PagePost } from './request/page.js';

/** What a page shows, besides the form itself. */
export interface Drawing extends PostingOptions {
  /** The answers to show. The record, unless told. */
  value?: unknown;
  /** The stored record, which `$record` means and a reset returns to. */
  record?: unknown;
  /** The messages to show at their fields and in the summary. */
  messages?: readonly (Partial<Message> & { text: string })[];
  /** From `receive`. It brings back what was typed, even if that is no value, and does what its button asked. */
  page?: PagePost;
  /** The start of every id, for a page with several forms. */
  idPrefix?: string;
  lang?: string;
}

/** The HTML of a `<dynamic-form>` with these answers and messages. */
export async function render(compiled: Compiled, options: HostOptions & Drawing, locale: Locale): Promise<string> {
  const { definition, places } = compiled;
  const { record = definition.value, idPrefix = 'df' } = options;
  const command = options.page && commandOf(options.page);
  const post = command?.verb === 'reset' ? undefined : options.page;
  const given = command || options.value === undefined ? record : options.value;
  const value = post ? post.drawn : given;
  const messages = readMessages(options.messages ?? []);
  const page = new ServedPage(idPrefix, locale, definition.layout ?? {}, drawFields);
  if ([...places.keys()].some(({ type }) => type === 'markdown')) {
    const { markdownToHtml } = await loadChunk(() => import('../view/markdown.js'));
    page.toHtml = markdownToHtml;
  }

  return working(openModel(compiled, options, value, record), async (model) => {
    const fill = post && (await replay(model, post));
    const hasErrors = messages.some(({ severity }) => severity === 'error');
    if (fill && command) {
      page.focus = runCommand(fill, command);
    } else if (!hasErrors) {
      page.focus = fill ? firstUnseen(fill) : model.inputs.find((field) => field.spec.autofocus && field.editable);
    }
    await loadOptions(model);
    // A refused file is among the messages already.
    model.notes.keep(({ issue }) => !issue.code);
    model.setHostIssues(messages);
    return inZoneOf(model, () => drawForm(page, model, messages, options, options.lang).html);
  });
}
