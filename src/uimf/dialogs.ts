/** Keeps the list of a frame's open modals, which `modal.ts` draws. */
import { signal } from '@preact/signals-core';
import type { Dialog, Dialogs, Frame, Nest, Prompt, Session } from './state.js';
import type { FormTarget } from './target.js';

/** The modals of one frame, the topmost last. */
export class DialogStack implements Dialogs {
  readonly open = signal<readonly Dialog[]>([]);

  constructor(readonly owner: Frame) {}

  openForm(target: FormTarget, opener?: Session, hops = 0): void {
    this.#add({ nest: { owner: this.owner, target, hops, opener, isModal: true } });
  }

  prompt(prompt: Prompt): Promise<boolean> {
    return new Promise((answer) => this.#add({ prompt, answer }));
  }

  dismiss(dialog: Dialog, isAccepted = false): void {
    this.open.value = this.open.peek().filter((other) => other !== dialog);
    if ('answer' in dialog) dialog.answer(isAccepted);
  }

  closeForms(nest?: Nest): void {
    for (const dialog of this.open.peek()) {
      if ('nest' in dialog && (!nest || dialog.nest === nest)) this.dismiss(dialog);
    }
  }

  #add(dialog: Dialog): void {
    this.open.value = [...this.open.peek(), dialog];
  }
}
