import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { PROPERTY, SignalElement } from '../controls/signal-element.js';
import { toJson } from '../definition/entries.js';
import type { DynamicForm } from '../form/dynamic-form.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { savedFrom } from './document/dialect.js';
import type { Workspace } from './workspace.js';

/** The form as it is saved, to be filled in, with its answers below. */
export class Preview extends SignalElement {
  static override properties = { context: PROPERTY, sources: PROPERTY, validators: PROPERTY };

  space!: Workspace;
  declare context: unknown;
  declare sources: unknown;
  declare validators: unknown;
  readonly #answers = signal<unknown>({});
  readonly #isSubmitted = signal(false);
  #metadata?: { from: unknown; value: unknown };

  #follow({ currentTarget, type }: Event): void {
    this.#answers.value = (currentTarget as DynamicForm).value;
    this.#isSubmitted.value = type === 'submit';
  }

  protected override render(): unknown {
    const { editor, previewWidth } = this.space;
    const design = editor.design.value;
    if (this.#metadata?.from !== design) this.#metadata = { from: design, value: savedFrom(design) };
    return html`
      <div class="dfd-sheet" data-width=${previewWidth.value}>
        <dynamic-form form="" .format=${design.dialect.name} .metadata=${this.#metadata.value} .context=${this.context} .sources=${this.sources} .validators=${this.validators}
          @change=${this.#follow} @validchange=${this.#follow} @submit=${this.#follow}></dynamic-form>
        <div role="status">${this.#isSubmitted.value ? html`<p class="df-message" data-severity="info">${editor.t(words.submitted)}</p>` : nothing}</div>
      </div>
      <details class="dfd-answers" data-width=${previewWidth.value} open>
        <summary>${editor.t(words.answers)}</summary>
        <pre dir="ltr">${JSON.stringify(JSON.parse(toJson(this.#answers.value)), undefined, 2)}</pre>
      </details>`;
  }

  protected override updated(): void {
    this.space.waitFor(this.querySelector<DynamicForm>('dynamic-form')!.updateComplete);
  }
}
