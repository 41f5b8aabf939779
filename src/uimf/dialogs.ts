import { signal } from '@preact/signals-core';
import type { Frame, Nest } from './frame.js';
import type { Target } from './link.js';
import type { Session } from './session.js';

/** A message or a question in a modal. */
export interface Prompt {
  session: Session;
  text: string;
  heading?: string;
  links?: unknown[];
  isQuestion?: boolean;
  isError?: boolean;
  isMandatory?: boolean;
}

export type Dialog = { nest: Nest } | { prompt: Prompt; answer(isAccepted: boolean): void };

/** The modals that one frame has opened. */
export class Dialogs {
  readonly open = signal<readonly Dialog[]>([]);

  constructor(readonly owner: Frame) {}

  openForm(target: Target, opener?: Session, hops = 0): void {
    this.#add({ nest: { owner: this.owner, target, hops, opener, isModal: true } });
  }

  /** Resolves with whether the person agreed. */
  prompt(prompt: Prompt): Promise<boolean> {
    return new Promise((answer) => this.#add({ prompt, answer }));
  }

  #add(dialog: Dialog): void {
    this.open.value = [...this.open.peek(), dialog];
  }

  dismiss(dialog: Dialog, isAccepted = false): void {
    this.open.value = this.open.peek().filter((other) => other !== dialog);
    if ('answer' in dialog) dialog.answer(isAccepted);
  }

  /** Closes the modal of this nest, or all that hold a form. Prompts stay, as nobody has read them yet. */
  closeForms(nest?: Nest): void {
    for (const dialog of this.open.peek())
      if ('nest' in dialog && (!nest || dialog.nest === nest)) this.dismiss(dialog);
  }
}
