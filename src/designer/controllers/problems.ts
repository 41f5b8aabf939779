/** Finds what is wrong with the form while it is being designed. */
import { effect, untracked } from '@preact/signals-core';
import type { ReactiveController } from 'lit';
import { registrations } from '../../controls/registry.js';
import { dependOn } from '../../model/depend-on.js';
import { diagnose, itemAt } from '../document/open.js';
import type { Workspace } from '../workspace.js';

/** Renews the workspace's `problems` after each edit that is more than wording, and when a control is registered. */
export class ProblemsController implements ReactiveController {
  #stop?: () => void;

  constructor(
    readonly space: Workspace,
    readonly getContext: () => unknown,
  ) {}

  hostConnected(): void {
    this.#stop = effect(() => {
      dependOn(this.space.editor.shape, registrations);
      untracked(() => this.space.waitFor(this.#check()));
    });
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  async #check(): Promise<void> {
    const { editor, problems } = this.space;
    const shape = editor.shape.peek();
    const design = editor.design.peek();
    const found = await diagnose(design, this.getContext());
    const isStale = shape !== editor.shape.peek();
    // Another empty list would only have its readers drawn again.
    const isStillSound = !found.length && !problems.peek().length;
    if (isStale || isStillSound) return;
    problems.value = found.map((diagnostic) => ({ ...diagnostic, item: itemAt(design.root, diagnostic.at) }));
  }
}
