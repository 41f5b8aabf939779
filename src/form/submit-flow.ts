/** The way from a press of Submit to answers that have been handed over. */
import { signal } from '@preact/signals-core';
import { copy } from '../definition/data.js';
import type { FormModel } from '../model/form-model.js';
import { isError } from '../model/issue.js';
import { fire } from './events.js';
import type { FormServices } from './form-services.js';

/** The value that the listeners of `beforesubmit` have left. */
export interface Approved {
  value: unknown;
}

/** What takes the answers further than the `submit` event: a post, or the host's own form. */
export interface Carrier {
  /** Runs the whole submit. `approve` validates and fires the events, and gives the value if the submit may go on. */
  carry(approve: () => Promise<Approved | undefined>): Promise<boolean>;
}

/** Submits one form. The parts in `embedding/` reach the rest of the form through it. */
export class SubmitFlow {
  /** The host's `<form>`, where the element stands in one. */
  readonly owner = signal<HTMLFormElement | null>(null);
  /** What the browser has kept of the element in that form, when a person comes back to the page. */
  readonly restored = signal<unknown>(undefined);
  carrier?: Carrier;
  #running?: Promise<boolean>;

  constructor(
    readonly model: FormModel,
    readonly services: FormServices,
  ) {}

  /** One at a time: a second call joins the first. Resolves with whether the answers were handed over. */
  run(): Promise<boolean> {
    this.#running ??= this.#run().finally(() => {
      this.#running = undefined;
    });
    return this.#running;
  }

  async #run(): Promise<boolean> {
    const { model } = this;
    // A host may lock the form as it submits, and no rule runs on a locked field. So it must be known to pass now.
    const needsRules = !this.#isLocked && (model.validity !== 'valid' || model.tasks.size > 0);
    const approve = async (): Promise<Approved | undefined> => {
      const isValid = (await this.check()) && !(needsRules && this.#isLocked);
      return isValid ? this.#announce() : undefined;
    };
    if (this.services.form.action || this.owner.peek()) {
      // The carrier may still be loading.
      await this.services.settled();
      return this.carrier?.carry(approve) ?? false;
    }
    if (!(await approve())) return false;
    model.markClean();
    return true;
  }

  get #isLocked(): boolean {
    return this.model.disabled.peek() || this.model.readonly.peek();
  }

  #announce(): Approved | undefined {
    const approved = this.offer();
    if (approved) fire(this.services.form, 'submit', { value: approved.value });
    return approved;
  }

  /** Validates; where that fails, shows the summary and focuses it. */
  async check(): Promise<boolean> {
    const { record } = this.model;
    const wasDrawn = !!this.model.top.peek();
    const isValid = await this.services.form.validate();
    // The person has not seen a record that was loaded meanwhile, let alone meant to send it.
    if (wasDrawn && record !== this.model.record) return false;
    await this.showRefusal();
    return isValid;
  }

  /** Fires `beforesubmit`, and returns what its listeners left unless they cancelled it. */
  offer(): Approved | undefined {
    const detail = { value: copy(this.model.value) };
    return fire(this.services.form, 'beforesubmit', detail) ? detail : undefined;
  }

  /** Lists the errors that are shown now in the summary, and focuses that if there are any. */
  async showRefusal(): Promise<void> {
    const errors = this.model.findings.filter(({ issue }) => isError(issue));
    this.services.refused.value = new Set(errors.map(({ field }) => field));
    if (errors.length) await this.focusSummary();
  }

  async focusSummary(): Promise<void> {
    await this.services.settled();
    this.services.form.querySelector<HTMLElement>('.df-summary[tabindex]')?.focus();
  }
}
