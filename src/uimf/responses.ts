import { batch } from '@preact/signals-core';
import { safeAddress } from '../definition/address.js';
import { asText } from '../definition/data.js';
import { flagOf, listOf, member, sameId, textIn, textOf, wordsOf } from '../formats/uimf/members.js';
import type { FormResponse, HandlerMetadata } from '../formats/uimf/metadata.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { fireEvent } from './event-handlers.js';
import { saveEncodedFile } from './files.js';
import { targetOf } from './link.js';
import { clientFunctions, responseHandlers } from './registry.js';
import type { Post, Result, Session } from './session.js';
import { toneOf } from './tone.js';
import { Trouble, unsafeAddress } from './trouble.js';

/** Goes to an address that came from the server, if it is safe. */
export function openAddress(written: unknown, isNewWindow?: boolean): void {
  const address = safeAddress(written);
  if (!address) throw unsafeAddress(asText(written));
  if (isNewWindow) window.open(address, '_blank', 'noopener');
  else location.assign(address);
}

function growl({ frame }: Session, call: HandlerMetadata): void {
  const text = (name: string): string => wordsOf(textOf(call.getCustomProperty(name)) ?? '');
  frame.feedback.notify({
    heading: text('heading'),
    text: text('message'),
    tone: toneOf(text('style') || text('type') || 'success'),
  });
}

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

const FUNCTIONS = new Map<string, (session: Session, call: HandlerMetadata) => unknown>(
  Object.entries({
    growl,
    'growl-message': growl,
    alert: (session: Session, { customProperties: given }: HandlerMetadata) =>
      void session.frame.lasting.dialogs.prompt({
        session,
        heading: textIn(given, 'header'),
        text: wordsOf(textIn(given, 'message') ?? ''),
        links: listOf(member(given, 'actions')),
        isError: flagOf(member(given, 'isError')),
        isMandatory: flagOf(member(given, 'isActionMandatory')),
      }),
    'redirect-to-form': ({ frame, hops }: Session, call: HandlerMetadata) =>
      frame.navigate(targetOf(call.getCustomProperty('formlink')), hops + 1),
    'redirect-to-url': (_: Session, call: HandlerMetadata) =>
      openAddress(call.getCustomProperty('url'), flagOf(call.getCustomProperty('openNewWindow'))),
    'form-popup': ({ frame, hops }: Session, call: HandlerMetadata) =>
      frame.lasting.dialogs.openForm(targetOf(call.customProperties), undefined, hops + 1),
    'form-reload': reloadForms,
    download: (_: Session, call: HandlerMetadata) => saveEncodedFile(call.getCustomProperty('data')),
    'app-reload': ({ frame, hops }: Session) => frame.reload(undefined, hops + 1),
    'close-form': ({ frame }: Session) => frame.close(),
    'close-container': ({ frame }: Session) => frame.modal?.close(),
  }),
);

const HANDLERS = new Map<string, (session: Session, result: Result) => unknown>(
  Object.entries({
    default: () => {},
    message: ({ frame }: Session, { response }: Result) =>
      frame.feedback.notify({ text: textOf(response.get('message')) ?? '', tone: 'info' }),
    redirect: ({ frame, hops }: Session, { response }: Result) => frame.navigate(targetOf(response.data), hops + 1),
    reload: ({ frame, hops }: Session, { response }: Result) => frame.reload(targetOf(response.data), hops + 1),
  }),
);

async function runFunction(session: Session, call: HandlerMetadata, response: FormResponse): Promise<void> {
  const { feedback, element } = session.frame;
  const custom = clientFunctions.get(call.id);
  const builtIn = FUNCTIONS.get(call.id);
  if (custom || builtIn)
    await feedback.attempt(call.id, () =>
      custom ? custom({ metadata: call, response, form: element }) : builtIn!(session, call),
    );
  else feedback.complain(new Trouble(words.unknownFunction, { id: call.id }));
}

/** The part of the life cycle after `form:responseReceived`. Whatever is unknown, or throws, costs only itself. */
export async function handleResponse(session: Session, result: Result, { cause }: Post): Promise<void> {
  const { frame } = session;
  const { response } = result;
  const form = frame.element;
  const custom = responseHandlers.get(response.handler);
  const builtIn = HANDLERS.get(response.handler);
  const drawOutputs = (): void =>
    batch(() => {
      session.result.value = result;
      session.mirrored.value = new Map();
    });
  const isDrawn = !custom && (!builtIn || response.handler === 'default');
  // A message or a redirect holds no outputs, and takes none away.
  if (isDrawn || custom) session.inputs.useResponse(response);
  if (isDrawn) drawOutputs();
  if (isDrawn && cause !== 'automatic' && !session.isUnseen) frame.answered(session, result, cause === 'submit');

  for (const call of response.functionsToRun) await runFunction(session, call, response);
  if (custom || builtIn)
    await frame.feedback.attempt(response.handler, () =>
      custom ? custom({ response, form, drawOutputs }) : builtIn!(session, result),
    );
  else frame.feedback.complain(new Trouble(words.unknownHandler, { id: response.handler }));
  await fireEvent(session, 'form:responseHandled', { response });
  if (cause === 'submit' && !session.isUnseen) await frame.submitted(session, response);
}
