import { member, textIn, wordsOf } from '../formats/uimf/members.js';
import type { FormResponse } from '../formats/uimf/metadata.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { saveEncodedFile } from './files.js';
import { targetOf } from './link.js';
import { openAddress } from './responses.js';
import { Session } from './session.js';
import { Trouble } from './trouble.js';

/** Posts the link's form without showing it. One that lacks a required input opens in a modal instead. */
async function run(
  owner: Session,
  link: unknown,
  finish: (response: FormResponse, form: string) => unknown,
): Promise<void> {
  const { frame } = owner;
  const target = targetOf(link);
  const session = new Session(frame, await frame.server.metadata(target.form), target.inputFieldValues, {
    isUnseen: true,
  });
  await session.inputs.ready;
  if (session.inputs.missing) return frame.dialogs.openForm(target, owner);
  if (!(await isConfirmed(owner, link))) return;
  owner.running.add(session);
  const response = await session.post({ cause: 'automatic' });
  owner.running.delete(session);
  const failure = session.failure.peek();
  if (failure) throw failure.error;
  if (response) await finish(response, target.form);
}

async function isConfirmed(session: Session, link: unknown): Promise<boolean> {
  const question = textIn(link, 'confirmationMessage');
  return !question || session.frame.dialogs.prompt({ session, text: wordsOf(question), isQuestion: true });
}

async function perform(session: Session, link: unknown, action: string): Promise<unknown> {
  const { frame } = session;
  const target = targetOf(link);
  if (action === 'run') return run(session, link, (response, form) => frame.completed(session, form, response));
  if (action === 'download' || action === 'excel-export')
    return run(session, link, (response) => saveEncodedFile(response.get('fileData')));
  if (action === 'open-modal' || action === 'open-html-modal') return frame.dialogs.openForm(target, session);
  if (!(await isConfirmed(session, link))) return undefined;
  switch (action) {
    case 'redirect':
    case 'redirect-to-form':
      return frame.navigate(target);
    case 'redirect-to-url':
      return openAddress(member(target.inputFieldValues, 'url'), textIn(link, 'target') === '_blank');
    case 'set-field-values':
      return frame.element.setValues(target.inputFieldValues);
    case 'print':
      return print();
  }
  if (/^(update-section|generate-pdf)$/.test(action) || !target.form)
    throw new Trouble(words.unknownAction, { id: action });
  return frame.dialogs.openForm(target, session);
}

/** Does what a form link says. While that is under way, pressing it again does nothing. */
export async function follow(session: Session, link: unknown, action: string): Promise<void> {
  const { acting, failure, frame } = session;
  if (acting.peek().includes(link)) return;
  acting.value = [...acting.peek(), link];
  failure.value = undefined;
  frame.acted();
  try {
    await perform(session, link, action);
  } catch (error) {
    failure.value = { error, retry: () => void follow(session, link, action) };
  } finally {
    acting.value = acting.peek().filter((other) => other !== link);
  }
}
