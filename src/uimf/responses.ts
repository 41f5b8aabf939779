/** Does what a response asks: shows its outputs, and runs its functions and its handler. */
import { batch } from '@preact/signals-core';
import { safeAddress } from '../definition/address.js';
import { asText } from '../definition/data.js';
import { flagOf, listOf, member, sameId, textIn, textOf, wordsOf } from '../formats/uimf/members.js';
import type { FormResponse, HandlerMetadata } from '../formats/uimf/metadata.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { fireEvent } from './event-handlers.js';
import { clientFunctions, responseHandlers } from './extensions.js';
import { saveEncodedFile } from './files.js';
import type { PostCause, PostResult, Session } from './state.js';
import { targetOf } from './target.js';
import { toneOf } from './tone.js';
import { Trouble, unsafeAddress } from './trouble.js';

/** Goes to an address that came from the server, if it is safe. */
export function openAddress(written: unknown, isNewWindow?: boolean): void {
  const address = safeAddress(written);
  if (!address) throw unsafeAddress(asText(written));
  if (isNewWindow) window.open(address, '_blank', 'noopener');
  else location.assign(address);
}

/** Shows a notice. */
function growl({ frame }: Session, call: HandlerMetadata): void {
  const text = (name: string): string => wordsOf(textOf(call.getCustomProperty(name)) ?? '');
  frame.feedback.notify({
    heading: text('heading'),
    text: text('message'),
    tone: toneOf(text('style') || text('type') || 'success'),
  });
}

/** Posts again the forms that the call names, or else the page's own. */
function reloadForms({ frame, hops }: Session, call: HandlerMetadata): void {
  const targets = listOf(call.getCustomProperty('targets'));
  const frames = targets.length
    ? frame.top.family.filter(({ session }) => targets.some((id) => sameId(id, session.peek()?.metadata.id)))
    : [frame.top];
  for (const other of frames) {
    const session = other.session.peek();
    // A form that waits for a person to post it may save something, and must not do that twice.
    if (session?.metadata.postOnLoad || (other !== frame && session?.result.peek())) void session.refresh(hops + 1);
  }
}

/** Shows a message in a modal. The response does not wait for it to be read. */
function showAlert(session: Session, { customProperties }: HandlerMetadata): void {
  void session.frame.lasting.dialogs.prompt({
    session,
    heading: textIn(customProperties, 'header'),
    text: wordsOf(textIn(customProperties, 'message') ?? ''),
    links: listOf(member(customProperties, 'actions')),
    isError: flagOf(member(customProperties, 'isError')),
    isMandatory: flagOf(member(customProperties, 'isActionMandatory')),
  });
}

function redirectToForm({ frame, hops }: Session, call: HandlerMetadata): void {
  frame.navigate(targetOf(call.getCustomProperty('formlink')), hops + 1);
}

function redirectToUrl(_session: Session, call: HandlerMetadata): void {
  openAddress(call.getCustomProperty('url'), flagOf(call.getCustomProperty('openNewWindow')));
}

function openPopup({ frame, hops }: Session, call: HandlerMetadata): void {
  frame.lasting.dialogs.openForm(targetOf(call.customProperties), undefined, hops + 1);
}

function showMessage({ frame }: Session, response: FormResponse): void {
  frame.feedback.notify({ text: textOf(response.get('message')) ?? '', tone: 'info' });
}

const BUILT_IN_FUNCTIONS = new Map<string, (session: Session, call: HandlerMetadata) => void>([
  ['growl', growl],
  ['growl-message', growl],
  ['alert', showAlert],
  ['redirect-to-form', redirectToForm],
  ['redirect-to-url', redirectToUrl],
  ['form-popup', openPopup],
  ['form-reload', reloadForms],
  ['download', (_session, call) => saveEncodedFile(call.getCustomProperty('data'))],
  ['app-reload', ({ frame, hops }) => frame.reload(undefined, hops + 1)],
  ['close-form', ({ frame }) => frame.close()],
  ['close-container', ({ frame }) => frame.modal?.close()],
]);

const BUILT_IN_HANDLERS = new Map<string, (session: Session, response: FormResponse) => void>([
  // Its outputs are drawn before any function runs.
  ['default', () => {}],
  ['message', showMessage],
  ['redirect', ({ frame, hops }, { data }) => frame.navigate(targetOf(data), hops + 1)],
  ['reload', ({ frame, hops }, { data }) => frame.reload(targetOf(data), hops + 1)],
]);

async function runFunction(session: Session, call: HandlerMetadata, response: FormResponse): Promise<void> {
  const { feedback, element: form } = session.frame;
  const { id } = call;
  const custom = clientFunctions.get(id);
  const builtIn = BUILT_IN_FUNCTIONS.get(id);
  if (custom) await feedback.attempt(id, () => custom({ metadata: call, response, form }));
  else if (builtIn) await feedback.attempt(id, () => builtIn(session, call));
  else feedback.complain(new Trouble(words.unknownFunction, { id }));
}

function showOutputs(session: Session, result: PostResult): void {
  batch(() => {
    session.result.value = result;
    session.mirrored.value = new Map();
  });
}

/**
 * The part of a form's life cycle after `form:responseReceived`: the outputs, the functions, and then the handler.
 * A function or a handler that is unknown, or that throws, is reported and stops nothing else.
 */
export async function handleResponse(session: Session, result: PostResult, cause: PostCause): Promise<void> {
  const { frame } = session;
  const { feedback, element: form } = frame;
  const { response } = result;
  const { handler } = response;
  const custom = responseHandlers.get(handler);
  const builtIn = BUILT_IN_HANDLERS.get(handler);
  const drawOutputs = (): void => showOutputs(session, result);

  // A message or a redirect holds no outputs, and takes none away.
  const holdsOutputs = custom || !builtIn || handler === 'default';
  if (holdsOutputs) session.inputs.useResponse(response);
  if (holdsOutputs && !custom) {
    drawOutputs();
    if (cause !== 'automatic' && !session.isUnseen) frame.onOutputs(session, result, cause === 'submit');
  }

  for (const call of response.functionsToRun) await runFunction(session, call, response);
  if (custom) await feedback.attempt(handler, () => custom({ response, form, drawOutputs }));
  else if (builtIn) await feedback.attempt(handler, () => builtIn(session, response));
  else feedback.complain(new Trouble(words.unknownHandler, { id: handler }));

  await fireEvent(session, 'form:responseHandled', { response });
  if (cause === 'submit' && !session.isUnseen) await frame.onSubmitted(session, response);
}
