import { signal } from '@preact/signals-core';
import { copy } from '../definition/data.js';
import type { FieldState } from '../model/field-state.js';
import type { FormModel } from '../model/form-model.js';
import { isError } from '../model/issue.js';
import { fire } from './events.js';
import type { FormServices } from './form-services.js';

/** What takes the answers further than the `submit` event: a post, or the host's own form. */
export interface Carrier {
  /** Runs the whole submit. `approve` validates and fires the events, and gives the value to send if that may go on. */
  carry(approve: () => Promise<{ value: unknown } | undefined>): Promise<boolean>;
}

/** The way from a press of Submit to answers that have been handed over. */
export class Submission {
  /** The fields whose errors refused the last submit. */
  readonly refused = signal<ReadonlySet<FieldState | undefined>>(new Set());
  /** The host's form, where the element stands in one. */
  readonly owner = signal<HTMLFormElement | null>(null);
  /** What the browser has kept of the element in that form, when a person comes back to the page. */
  readonly restored = signal<unknown>(undefined);
  carrier?: Carrier;
  #running?: Promise<boolean>;

  constructor(
    readonly model: FormModel,
    readonly services: FormServices,
  ) {}

  /** One at a time: a second call joins the first. */
  run(): Promise<boolean> {
    return (this.#running ??= this.#run().finally(() => (this.#running = undefined)));
  }

  async #run(): Promise<boolean> {
    const { form } = this.services;
    const approve = async (): Promise<{ value: unknown } | undefined> => {
      const detail = (await this.check()) && this.offer();
      return detail && fire(form, 'submit', { value: detail.value }) ? detail : undefined;
    };
    if (form.action || this.owner.peek()) return (await this.services.settled(), this.carrier?.carry(approve) ?? false);
    const isApproved = await approve();
    if (isApproved) this.model.markClean();
    return !!isApproved;
  }

  /** Validates; where that fails, shows the summary and focuses it. */
  async check(): Promise<boolean> {
    const isValid = await this.services.form.validate();
    await this.showRefusal();
    return isValid;
  }

  /** Fires `beforesubmit`, and returns what its listeners left unless they cancelled it. */
  offer(): { value: unknown } | undefined {
    const detail = { value: copy(this.model.value) };
    return fire(this.services.form, 'beforesubmit', detail) ? detail : undefined;
  }

  async showRefusal(): Promise<void> {
    this.refused.value = new Set(this.model.findings.filter(({ issue }) => isError(issue)).map(({ field }) => field));
    if (this.refused.peek().size) await this.focusSummary();
  }

  async focusSummary(): Promise<void> {
    await this.services.settled();
    this.services.form.querySelector<HTMLElement>('.df-summary[tabindex]')?.focus();
  }
}
