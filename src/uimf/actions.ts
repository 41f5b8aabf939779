/** Follows the form links among a form's outputs: runs their forms, opens them in modals, or goes to them. */
import { member, textIn, wordsOf } from '../formats/uimf/members.js';
import type { FormResponse } from '../formats/uimf/metadata.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { saveEncodedFile } from './files.js';
import { openAddress } from './responses.js';
import { FormSession } from './session.js';
import type { Session } from './state.js';
import { targetOf } from './target.js';
import { Trouble } from './trouble.js';

/** Actions of other clients. They must not pass for a link that opens its form. */
const UNSUPPORTED_ACTIONS = ['update-section', 'generate-pdf'];

/** Posts the link's form without showing it. One that lacks a required input opens in a modal instead. */
async function runUnseen(
  owner: Session,
  link: unknown,
  finish: (response: FormResponse, form: string) => unknown,
): Promise<void> {
  const { frame } = owner;
  const target = targetOf(link);
  const metadata = await frame.server.metadata(target.form);
  const session = new FormSession(frame, metadata, target.inputFieldValues, { isUnseen: true });
  await session.inputs.ready;
  if (session.inputs.missing) return frame.dialogs.openForm(target, owner);
  if (!(await isConfirmed(owner, link))) return;
  owner.runningActions.add(session);
  const response = await session.post({ cause: 'automatic' });
  owner.runningActions.delete(session);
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
  switch (action) {
    case 'run':
      return runUnseen(session, link, (response, form) => frame.onActionCompleted(session, form, response));
    case 'download':
    case 'excel-export':
      return runUnseen(session, link, (response) => saveEncodedFile(response.get('fileData')));
    case 'open-modal':
    case 'open-html-modal':
      return frame.dialogs.openForm(target, session);
  }

  // The other actions take effect at once, so the link's question comes first.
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
    default:
      if (UNSUPPORTED_ACTIONS.includes(action) || !target.form) throw new Trouble(words.unknownAction, { id: action });
      return frame.dialogs.openForm(target, session);
  }
}

/** Does what a form link says. While that is under way, pressing it again does nothing. */
export async function follow(session: Session, link: unknown, action: string): Promise<void> {
  const { busyLinks, failure, frame } = session;
  if (busyLinks.peek().includes(link)) return;
  busyLinks.value = [...busyLinks.peek(), link];
  failure.value = undefined;
  frame.onUserAction();
  try {
    await perform(session, link, action);
  } catch (error) {
    failure.value = { error, retry: () => void follow(session, link, action) };
  } finally {
    busyLinks.value = busyLinks.peek().filter((other) => other !== link);
  }
}
