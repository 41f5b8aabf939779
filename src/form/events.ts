/** The events of `<dynamic-form>`: their types, and the one way in which they are fired. */
import type { Validity } from '../model/form-model.js';

/** The reply to a post to `action`. */
export interface PostReply {
  /** 0 where there was no reply. */
  status: number;
  /** Parsed where it is JSON, and otherwise text. */
  body: unknown;
  /** The address that answered, after redirects. */
  url: string;
}

/** The `detail` of each event. */
export interface EventDetails {
  input: { value: unknown; path: string };
  change: { value: unknown; path: string };
  beforesubmit: { value: unknown };
  submit: { value: unknown };
  submitted: { value: unknown } & PostReply;
  submiterror: { value: unknown } & PostReply;
  beforerender: { metadata: unknown };
  action: { name: string; value: unknown };
  validchange: { valid: Validity };
}

/** The events of `<dynamic-form>`, by their type. */
export type DynamicFormEventMap = { [Type in keyof EventDetails]: CustomEvent<EventDetails[Type]> };

/**
 * `addEventListener` or `removeEventListener`, for an element whose own events take the place of native ones of the
 * same name.
 */
export interface Listening<Events> {
  <Type extends keyof Events>(
    type: Type,
    listener: (event: Events[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  (type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
}

/** Returns false when a listener has cancelled the event. */
export const fire = <Type extends keyof EventDetails>(
  target: EventTarget,
  type: Type,
  detail: EventDetails[Type],
): boolean =>
  target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: type === 'beforesubmit' }),
  );
