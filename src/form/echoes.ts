/**
 * Frameworks hand the form's own value back to it: at once, changed, or several keys late. Loading such an echo as a
 * record would undo typing, so each assignment is first compared with what the form has sent.
 */
import { equal } from '../definition/data.js';
import type { Snapshot } from '../model/history.js';

/** For this long after an edit, its value may still come back from the host. */
const ECHO_WINDOW_MS = 1000;
/** How long a late echo waits for a newer one. */
const ECHO_GRACE_MS = 300;
const MOST_REMEMBERED = 30;

/** The events of the form's own controls that end in an edit. */
const CAUSES = [
  'beforeinput',
  'input',
  'change',
  'compositionend',
  'click',
  'keydown',
  'keyup',
  'paste',
  'drop',
  'pointerup',
  'focusout',
];

/** What an assignment to `value` is meant as. */
export type Assignment = 'record' | 'correction' | 'late echo';

/** Tells a host that answers an edit from one that loads a record. */
export class Echoes {
  readonly #form: HTMLElement;
  /** The values that have not come back yet, oldest first. */
  #sent: { time: number; value: Snapshot }[] = [];
  /** The last event of one of the form's controls. */
  #cause?: Event;
  #isSending = false;
  /** Set from an edit until the next task, as frameworks render after their listeners have returned. */
  #replyTimer?: ReturnType<typeof setTimeout>;
  #cancelPendingLoad?: () => void;

  constructor(form: HTMLElement) {
    this.#form = form;
    const remember = (event: Event): void => {
      if (event.target !== form) this.#cause = event;
    };
    for (const type of CAUSES) form.addEventListener(type, remember, { capture: true });
  }

  /** Runs `tellHost`, which fires the events of an edit that gave this value. */
  sending(value: Snapshot, tellHost: () => void): void {
    const sent = [...this.#recent().slice(-MOST_REMEMBERED), { time: Date.now(), value }];
    this.forget();
    this.#sent = sent;
    // After an edit that no person made, such as a restored draft, the host may well go on to load its record.
    if (this.#isPersonActing) this.expectReply();
    this.#isSending = true;
    tellHost();
    this.#isSending = false;
  }

  /** What the host assigns before the next task corrects the edit that it has just been told of. */
  expectReply(): void {
    this.#replyTimer ??= setTimeout(() => this.#endReply());
  }

  /** What the host means by assigning this value now. */
  judge(value: unknown): Assignment {
    const isEcho = this.#takeEcho(value);
    this.#cancelPendingLoad?.();
    if (this.#isSending) return 'correction';
    // An earlier value refuses the edit only while its key or click is handled. Later, it comes from a slow render.
    if (this.#replyTimer !== undefined && (!isEcho || this.#isPersonActing)) return 'correction';
    return isEcho && this.#form.matches(':focus-within') ? 'late echo' : 'record';
  }

  /** Runs `load` if no edit or assignment follows soon, as the host has then meant its old value. */
  unlessOvertaken(load: () => void): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        resolve();
        load();
      }, ECHO_GRACE_MS);
      this.#cancelPendingLoad = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  /** Nothing that has been sent so far counts any more. */
  forget(): void {
    this.#sent = [];
    this.#isSending = false;
    this.#cancelPendingLoad?.();
    this.#endReply();
  }

  /** True while a control's event is dispatched, which includes the microtasks that its listeners start. */
  get #isPersonActing(): boolean {
    return !!this.#cause && this.#cause.eventPhase !== Event.NONE;
  }

  #endReply(): void {
    clearTimeout(this.#replyTimer);
    this.#replyTimer = undefined;
  }

  #recent(): { time: number; value: Snapshot }[] {
    return this.#sent.filter(({ time }) => Date.now() - time < ECHO_WINDOW_MS);
  }

  /** Whether the form sent this value a moment ago. Echoes come in order, so older values will not come any more. */
  #takeEcho(value: unknown): boolean {
    const recent = this.#recent();
    const index = recent.findIndex((sent) => equal(sent.value(), value));
    this.#sent = recent.slice(index + 1);
    return index >= 0;
  }
}
