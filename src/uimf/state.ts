/**
 * The state of a `<uimf-form>`, as its handlers, actions and outputs see it.
 * An element has one frame. The frame shows one session at a time, and holds the frames of inline forms and modals.
 *
 * Wherever `hops` stands, it counts the posts and loads that have followed from one another since a person last
 * did something. Past a limit they are stopped, so that forms which lead to each other can't loop.
 */
import type { ReadonlySignal, Signal } from '@preact/signals-core';
import type { Data } from '../definition/data.js';
import type { Pagination } from '../formats/uimf/inputs/ranges.js';
import type { FormMetadata, FormResponse, InputFieldMetadata } from '../formats/uimf/metadata.js';
import type { Locale } from '../i18n/locale.js';
import type { Feedback } from './feedback.js';
import type { FormInputs } from './inputs.js';
import type { Connection, Server } from './server.js';
import type { FormTarget } from './target.js';
import type { ShownFailure } from './trouble.js';

/** As much of `<uimf-form>` as its parts need. */
export interface FrameElement extends HTMLElement, Connection {
  form?: string;
  values?: Data | string;
  router?: 'hash' | boolean;
  nest?: Nest;
  setValues(values: unknown): void;
}

/** Where a form stands inside another. */
export interface Nest {
  owner: Frame;
  target: FormTarget;
  hops: number;
  isModal?: boolean;
  /** The form whose action this is, which is posted again after it. */
  opener?: Session;
}

/** What asked for a form: the page's address, or a link, which the address then follows. */
export type OpenedBy = 'address' | 'link';

/** The state of one `<uimf-form>`: which form it shows, and what stands around that. */
export interface Frame {
  readonly element: FrameElement;
  readonly locale: ReadonlySignal<Locale>;
  readonly session: ReadonlySignal<Session | undefined>;
  readonly isLoading: ReadonlySignal<boolean>;
  readonly isClosed: ReadonlySignal<boolean>;
  /** Why there is no form, or why the next one could not be opened. */
  readonly failure: ReadonlySignal<ShownFailure | undefined>;
  readonly feedback: Feedback;
  readonly dialogs: Dialogs;
  /** That of the top frame, which all inside it share. */
  readonly server: Server;
  /** What it shows, or is loading. */
  readonly target?: FormTarget;
  /** Whether it keeps its form in the page's address. */
  readonly isRouted: boolean;
  /** Set when the focus belongs on the form as soon as it is drawn. */
  wantsFocus: boolean;

  nest?: Nest;
  /** The frame that it stands in. */
  readonly owner: Frame | undefined;
  /** The frames that stand in it. */
  readonly children: Set<Frame>;
  /** The outermost frame, which is the page's own. */
  readonly top: Frame;
  /** The frames around it, the nearest first. */
  readonly ancestors: Frame[];
  /** Itself, and the frames inside it at any depth. */
  readonly family: Frame[];
  /** The frame of the modal that it is in. */
  readonly modal: Frame | undefined;
  /** The nearest frame that a post in this one does not close. */
  readonly lasting: Frame;

  /** Makes the element's `updateComplete` wait for some work. */
  waitFor(work: Promise<unknown>): void;
  /** Sends an event to the page. Returns false when a listener has cancelled it. */
  dispatch(type: string, detail: Data, cancelable?: boolean): boolean;
  /** Shows a form, or none. The one before stays, with its answers, until the metadata is there. */
  open(target: FormTarget | undefined, hops?: number, openedBy?: OpenedBy): Promise<void>;
  /** Opens a form in the top frame, unless the page cancels the `navigate` event. */
  navigate(target: FormTarget, hops?: number): void;
  /** Forgets all metadata, and opens a form afresh: the same one, unless told. */
  reload(target: FormTarget | undefined, hops?: number): void;
  /** Closes a modal, or takes an inline form away. */
  close(): void;

  /** A person has started something, so the messages about what came before are stale. */
  onUserAction(): void;
  /** A person's post has brought outputs. */
  onOutputs(session: Session, result: PostResult, isSubmit: boolean): void;
  /** A person's submit has been handled. */
  onSubmitted(session: Session, response: FormResponse): Promise<void>;
  /** An action that `opener` offers in this frame has run the form whose id is `form`. */
  onActionCompleted(opener: Session | undefined, form: string, response: FormResponse): Promise<void>;
}

/** A `submit` is checked in full. A `turn` of the page, or an `automatic` post, needs only the required inputs. */
export type PostCause = 'submit' | 'turn' | 'automatic';

/** How a form is posted. */
export interface PostOptions {
  cause: PostCause;
  hops?: number;
  skipsCheck?: boolean;
  /** Answers for this post alone. */
  changes?: Data;
}

/** A response, with the answers that it was given for. */
export interface PostResult {
  response: FormResponse;
  answers: Data;
}

/** One form, from the moment that its metadata is there: its inputs, its posts and its latest outputs. */
export interface Session {
  readonly frame: Frame;
  readonly metadata: FormMetadata;
  readonly server: Server;
  /** The language now. To follow it, read the frame's signal. */
  readonly locale: Locale;
  readonly inputs: FormInputs;
  /** The answers that it was opened with. */
  readonly opening: Data;
  /** The ids of the inputs that a person has edited since their answers were last sent. */
  readonly unsent: Set<string>;

  /** The response whose outputs are shown. */
  readonly result: Signal<PostResult | undefined>;
  /** The answers of the post that is under way. */
  readonly pending: ReadonlySignal<Data | undefined>;
  readonly failure: Signal<ShownFailure | undefined>;
  /** Answers that stand in for outputs, by the output's id in small letters. */
  readonly mirrored: Signal<ReadonlyMap<string, unknown>>;
  /** The `hops` of its latest post. */
  readonly hops: number;

  /** The links whose action is running. */
  readonly busyLinks: Signal<readonly unknown[]>;
  /** The sessions of the actions that it is running. */
  readonly runningActions: Set<Session>;
  /** It runs an action without being shown, and borrows the frame of the form that offers it. */
  readonly isUnseen: boolean;

  /** Whether its first post loads a record, and the next one saves it. */
  readonly isEditForm: boolean;
  /** The hidden inputs that the server sets through its responses, for instance to tell loading from saving. */
  readonly steeringInputs: InputFieldMetadata[];

  /** Resolves with the response once it is handled, or with nothing if the post was blocked, failed or overtaken. */
  post(options: PostOptions): Promise<FormResponse | undefined>;
  /** Posts for a person who has asked for it. */
  submit(): Promise<FormResponse | undefined>;
  /** Posts again for fresh outputs. An edit form loads again, since nobody has asked it to save. */
  refresh(hops?: number): Promise<FormResponse | undefined>;
  /** The page that the outputs show, by the id of its paginator. */
  pageOf(paginator: unknown): Pagination | undefined;
  turnPage(paginator: unknown, page: Pagination, hops?: number): void;
  /** Whether two posts differ in nothing that a person answers. */
  asksTheSame(answers: Data, others: Data): boolean;
  /** Drops the responses that have yet to come, also those of its actions. */
  end(): void;
}

/** A message or a question in a modal. */
export interface Prompt {
  session: Session;
  text: string;
  heading?: string;
  /** Form links, which are drawn as buttons. */
  links?: unknown[];
  isQuestion?: boolean;
  isError?: boolean;
  /** Only one of its links closes it. */
  isMandatory?: boolean;
}

/** What a modal holds: a form, or a prompt that waits for its answer. */
export type Dialog = { nest: Nest } | { prompt: Prompt; answer(isAccepted: boolean): void };

/** The modals that one frame has opened. */
export interface Dialogs {
  readonly open: ReadonlySignal<readonly Dialog[]>;
  openForm(target: FormTarget, opener?: Session, hops?: number): void;
  /** Resolves with whether the person agreed. */
  prompt(prompt: Prompt): Promise<boolean>;
  dismiss(dialog: Dialog, isAccepted?: boolean): void;
  /** Closes the modal of this nest, or all that hold a form. Prompts stay, as nobody has read them yet. */
  closeForms(nest?: Nest): void;
}
