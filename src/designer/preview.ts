/** The preview, in which the form that is being designed can be filled in. */
import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { PROPERTY } from '../controls/signal-element.js';
import { toJson } from '../definition/entries.js';
import type { DynamicForm } from '../form/dynamic-form.js';
import { designerWords as words } from '../i18n/en/designer.js';
import { savedFrom } from './document/dialect.js';
import { WorkspaceElement } from './workspace-element.js';

/** `<df-design-preview>` shows the form as it is saved, with its answers below. */
export class Preview extends WorkspaceElement {
  static override properties = {
    context: PROPERTY,
    sources: PROPERTY,
    validators: PROPERTY,
    answers: { state: true },
    isSubmitted: { state: true },
  };

  declare context: unknown;
  declare sources: unknown;
  declare validators: unknown;
  declare private answers: unknown;
  declare private isSubmitted: boolean;

  constructor() {
    super();
    this.answers = {};
    this.isSubmitted = false;
  }

  #followAnswers({ currentTarget, type }: Event): void {
    this.answers = (currentTarget as DynamicForm).value;
    this.isSubmitted = type === 'submit';
  }

  #drawSubmitted(): unknown {
    if (!this.isSubmitted) return nothing;
    return html`<p class="df-message" data-severity="info">${this.editor.t(words.submitted)}</p>`;
  }

  protected override render(): unknown {
    const design = this.editor.design.value;
    const width = this.space.previewWidth.value;
    const answers = JSON.stringify(JSON.parse(toJson(this.answers)), undefined, 2);
    return html`
      <div class="dfd-sheet" data-width=${width}>
        <dynamic-form
          form=""
          .format=${design.dialect.name}
          .metadata=${guard([design], () => savedFrom(design))}
          .context=${this.context}
          .sources=${this.sources}
          .validators=${this.validators}
          @change=${this.#followAnswers}
          @validchange=${this.#followAnswers}
          @submit=${this.#followAnswers}
        ></dynamic-form>
        <div role="status">${this.#drawSubmitted()}</div>
      </div>
      <details class="dfd-answers" data-width=${width} open>
        <summary>${this.editor.t(words.answers)}</summary>
        <pre dir="ltr">${answers}</pre>
      </details>`;
  }

  protected override updated(): void {
    this.space.waitFor(this.querySelector<DynamicForm>('dynamic-form')!.updateComplete);
  }
}
