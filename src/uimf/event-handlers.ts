/** Runs the `eventHandlers` of a form and of its fields: those that the page has registered, and the built-in ones. */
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
import { eventHandlers } from './extensions.js';
import type { Session } from './state.js';
import { Trouble } from './trouble.js';

/** One run of a built-in handler. */
interface HandlerRun {
  session: Session;
  metadata: HandlerMetadata;
  /** The field that has the handler, unless the form has it. */
  field?: BaseFieldMetadata;
  event: string;
  detail: Data;
}

/** Milliseconds after a key until a form that submits itself is posted. */
const TYPING_PAUSE_MS = 500;

/** The components whose answer is typed, besides the ranges. */
const TYPED_COMPONENTS = ['text', 'textarea', 'number', 'email', 'password', 'money', 'date', 'datetime'];

const submitTimers = new WeakMap<Session, number>();

/** The id of the output that shows an input's answer as it is edited, where a handler asks for that. */
const mirroredOutput = (handler: HandlerMetadata): string | undefined =>
  handler.runAt === 'on-change' ? textOf(handler.getCustomProperty('bindTo')) : undefined;

/** Whether a response sets an input's answer. */
export const isBoundToOutput = (input: InputFieldMetadata): boolean =>
  input.eventHandlers.some((handler) => handler.id === 'bind-to-output' && !mirroredOutput(handler));

function bindToOutput({ session, metadata, field, detail }: HandlerRun): void {
  const response = (detail.response as FormResponse | undefined) ?? session.result.peek()?.response;
  const outputId = textOf(metadata.getCustomProperty('outputFieldId') ?? metadata.getCustomProperty('bindTo'));
  const value = response?.get(outputId ?? '');
  // What a person has typed since is newer than the response.
  if (!(field instanceof InputFieldMetadata) || value === undefined || session.unsent.has(field.id)) return;
  session.inputs.set({ [field.id]: undefined, ...answersOf([field], { [field.id]: value }) });
}

function mirror({ session, metadata, field }: HandlerRun): void {
  if (!(field instanceof InputFieldMetadata) || holdsPassword(field)) return;
  const mirrored = new Map(session.mirrored.peek());
  mirrored.set(mirroredOutput(metadata)!.toLowerCase(), own(session.inputs.answers, field.id) ?? null);
  session.mirrored.value = mirrored;
}

function submitIfValid(session: Session): void {
  const isShown = session.frame.session.peek() === session;
  if (isShown && [...session.inputs.forms.values()].every((form) => form.checkValidity())) void session.submit();
}

/** An event of the form posts it again. After an edit, a choice submits at once, and typing when it pauses. */
function submitForm({ session, field, event }: HandlerRun): void {
  if (event.startsWith('form:')) {
    void session.refresh(session.hops + 1);
    return;
  }
  const component = field?.type ?? '';
  const isTyped = TYPED_COMPONENTS.includes(component) || component.endsWith('-range');
  clearTimeout(submitTimers.get(session));
  const timer = setTimeout(() => submitIfValid(session), isTyped ? TYPING_PAUSE_MS : 0);
  submitTimers.set(session, timer);
}

/** The form that offers an action is posted again in any case, so this is for an action of a form inside. */
async function reloadAfterAction({ session, metadata, detail }: HandlerRun): Promise<void> {
  const isFromInside = !session.frame.owner && detail.owner !== session.frame.element;
  if (isFromInside && sameId(detail.form, metadata.getCustomProperty('formId'))) await session.refresh();
}

function logToConsole({ session, event, field }: HandlerRun): void {
  console.log(`[${event}]`, session.metadata.id, field?.id ?? '');
}

const BUILT_IN_HANDLERS = new Map<string, (run: HandlerRun) => unknown>([
  ['bind-to-output', bindToOutput],
  // The reader has made it a condition of the field.
  ['depend-on', () => {}],
  ['submit-form', submitForm],
  ['reload-form-after-action', reloadAfterAction],
  ['log-to-console', logToConsole],
]);

async function runHandler(run: HandlerRun): Promise<void> {
  const { session, metadata, field, event, detail } = run;
  const { feedback, element: form } = session.frame;
  const { id } = metadata;
  const custom = eventHandlers.get(id);
  const builtIn = mirroredOutput(metadata) ? mirror : BUILT_IN_HANDLERS.get(id);
  if (custom) await feedback.attempt(id, () => custom({ metadata, field, event, detail, form }));
  else if (builtIn) await feedback.attempt(id, () => builtIn(run));
  else feedback.complain(new Trouble(words.unknownEventHandler, { id }), metadata.at);
}

/** A date's default may be the id of an output, and then fills it while nobody has answered. */
function fillDates({ metadata, inputs, unsent }: Session, response: FormResponse): void {
  const emptyDates = metadata.inputFields.filter(
    ({ type, id }) => type === 'datetime' && own(inputs.answers, id) === undefined && !unsent.has(id),
  );
  for (const input of emptyDates) {
    const output = textOf(input.getSetting('defaultValue'));
    const value = output && member(response.data, findField(metadata.outputFields, output)?.id ?? output);
    if (value) inputs.set({ [input.id]: answerOf(input, value) });
  }
}

/**
 * Runs the handlers of the inputs, the outputs and the form. An event that starts with `form:` then goes to the page.
 * Resolves with false if the page has cancelled it.
 */
export async function fireEvent(session: Session, event: string, detail: Data = {}): Promise<boolean> {
  const { metadata, frame } = session;
  if (event === 'form:responseHandled') fillDates(session, detail.response as FormResponse);

  const runEach = (handlers: readonly HandlerMetadata[], field?: BaseFieldMetadata): Promise<void>[] =>
    handlers
      .filter(({ runAt }) => runAt === event)
      .map((handler) => runHandler({ session, metadata: handler, field, event, detail }));
  // An edit concerns the handlers of that input, and those that are on no input.
  const inputs = metadata.inputFields.filter((input) => !detail.input || input === detail.input);
  const ofFields = [...inputs, ...metadata.outputFields].flatMap((field) => runEach(field.eventHandlers, field));
  await Promise.all([...ofFields, ...runEach(metadata.eventHandlers)]);

  if (!event.startsWith('form:')) return true;
  return frame.dispatch(event, { form: metadata.id, ...detail }, event === 'form:posting');
}
