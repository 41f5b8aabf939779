import { own, type Data } from '../definition/data.js';
import { member, sameId, textOf } from '../formats/uimf/members.js';
import {
  findField,
  InputFieldMetadata,
  type BaseFieldMetadata,
  type FormResponse,
  type HandlerMetadata,
} from '../formats/uimf/metadata.js';
import { answerOf, answersOf, holdsPassword } from '../formats/uimf/values.js';
import { uimfWords as words } from '../i18n/en/uimf.js';
import { eventHandlers } from './registry.js';
import type { Session } from './session.js';
import { Trouble } from './trouble.js';

interface Call {
  session: Session;
  metadata: HandlerMetadata;
  field?: BaseFieldMetadata;
  event: string;
  detail: Data;
}

const mirroredOutput = (handler: HandlerMetadata): string | undefined =>
  handler.runAt === 'on-change' ? textOf(handler.getCustomProperty('bindTo')) : undefined;

export const isBound = (input: InputFieldMetadata): boolean =>
  input.eventHandlers.some((handler) => handler.id === 'bind-to-output' && !mirroredOutput(handler));

function bindToOutput({ session, metadata, field, detail }: Call): void {
  const response = (detail.response as FormResponse | undefined) ?? session.result.peek()?.response;
  const value = response?.get(
    textOf(metadata.getCustomProperty('outputFieldId') ?? metadata.getCustomProperty('bindTo')) ?? '',
  );
  // What a person has typed since is newer than the response.
  if (!(field instanceof InputFieldMetadata) || value === undefined || session.unsent.has(field.id)) return;
  session.inputs.set({ [field.id]: undefined, ...answersOf([field], { [field.id]: value }) });
}

function mirror({ session, metadata, field }: Call): void {
  if (!(field instanceof InputFieldMetadata) || holdsPassword(field)) return;
  session.mirrored.value = new Map(session.mirrored.peek()).set(
    mirroredOutput(metadata)!.toLowerCase(),
    own(session.inputs.answers, field.id) ?? null,
  );
}

/** Milliseconds after a key until the form is posted. */
const PAUSE = 500;
const typing = new WeakMap<Session, number>();

/** A choice posts at once; typing, when it pauses. */
function submitForm({ session, field }: Call): void {
  clearTimeout(typing.get(session));
  const isTyped = /^(text|textarea|number|email|password|money|date|datetime|.*-range)$/.test(field?.type ?? '');
  function post(): void {
    const isShown = session.frame.session.peek() === session;
    if (isShown && [...session.inputs.forms.values()].every((form) => form.checkValidity())) void session.submit();
  }
  typing.set(session, setTimeout(post, isTyped ? PAUSE : 0));
}

/** The form that offers an action is posted again in any case, so this is for an action of a form inside. */
function reloadAfterAction({ session, metadata, detail }: Call): unknown {
  const isFromInside = !session.frame.owner && detail.owner !== session.frame.element;
  return isFromInside && sameId(detail.form, metadata.getCustomProperty('formId')) && session.refresh();
}

const BUILT_IN = new Map<string, (call: Call) => unknown>(
  Object.entries({
    'bind-to-output': bindToOutput,
    // The reader has made it a condition of the field.
    'depend-on': () => {},
    'submit-form': (call: Call) =>
      call.event.startsWith('form:') ? void call.session.refresh(call.session.hops + 1) : submitForm(call),
    'reload-form-after-action': reloadAfterAction,
    'log-to-console': ({ session, event, field }: Call) =>
      console.log(`[${event}]`, session.metadata.id, field?.id ?? ''),
  }),
);

async function run(call: Call): Promise<void> {
  const {
    session: { frame },
    metadata,
    field,
    event,
    detail,
  } = call;
  const custom = eventHandlers.get(metadata.id);
  const builtIn = mirroredOutput(metadata) ? mirror : BUILT_IN.get(metadata.id);
  if (!custom && !builtIn)
    return frame.feedback.complain(new Trouble(words.unknownEventHandler, { id: metadata.id }), metadata.at);
  await frame.feedback.attempt(metadata.id, () =>
    custom ? custom({ metadata, field, event, detail, form: frame.element }) : builtIn!(call),
  );
}

/** A date's default may be the id of an output. */
function fillDates({ metadata, inputs, unsent }: Session, response: FormResponse): void {
  for (const input of metadata.inputFields.filter(
    ({ type, id }) => type === 'datetime' && own(inputs.answers, id) === undefined && !unsent.has(id),
  )) {
    const output = textOf(input.getSetting('defaultValue'));
    const value = output && member(response.data, findField(metadata.outputFields, output)?.id ?? output);
    if (value) inputs.set({ [input.id]: answerOf(input, value) });
  }
}

/** Runs the handlers of the inputs, the outputs and the form, and tells the page. Resolves with false if the page cancelled it. */
export async function fireEvent(session: Session, event: string, detail: Data = {}): Promise<boolean> {
  const { metadata, frame } = session;
  const owners = [...metadata.inputFields, ...metadata.outputFields, undefined];
  if (event === 'form:responseHandled') fillDates(session, detail.response as FormResponse);
  await Promise.all(
    owners.flatMap((field) =>
      (field ?? metadata).eventHandlers
        // An edit concerns the handlers of that input, and those that are on no input.
        .filter(
          ({ runAt }) =>
            runAt === event && !(detail.input && field instanceof InputFieldMetadata && field !== detail.input),
        )
        .map((handler) => run({ session, metadata: handler, field, event, detail })),
    ),
  );
  return !event.startsWith('form:') || frame.tell(event, { form: metadata.id, ...detail }, event === 'form:posting');
}
