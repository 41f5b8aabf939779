/** The element of `steps`. */
import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import type { Services } from '../../controls/services.js';
import { redraw } from '../../controls/signal-element.js';
import { pageWords } from '../../i18n/en/pages.js';
import type { FieldState } from '../../model/field-state.js';
import { hasContent } from '../../view/outline.js';
import { endsForm, isUnavoidable, roomForSteps } from '../../view/pages.js';
import { showsErrors } from '../../view/templates/layout/error-mark.js';
import { drawHeading } from '../../view/templates/layout/frame.js';
import { drawProgress, type StepMarker } from '../../view/templates/layout/progress.js';
import { isEdited } from '../../view/templates/layout/surface.js';
import { defineInner } from '../containers/define.js';
import { PART_SHEETS } from '../containers/part.js';
import { LiveSurface } from '../live-surface.js';
import { PagesElement } from './pages.js';
import { ReviewElement, viewingServices } from './review.js';
import styles from './steps.css';

defineInner('df-review', ReviewElement);

/** A page, or the review that follows the last one. */
type PageOrReview = FieldState | 'review';

/** The inputs in which Enter would submit a native form. */
const SUBMITS_ON_ENTER = 'input:not([type=button],[type=file],[type=color])';

/** The submit button comes to stand where Next stood, and so under the second half of a double click. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1 && (event.target as Element).closest('[type=submit]')) event.preventDefault();
}

/** Pages in order, each checked before the next is opened. */
export default class StepsElement extends PagesElement {
  static override sheets = [...PART_SHEETS, styles];

  readonly #isReviewing = signal(false);
  readonly #isChecking = signal(false);
  /** Counts moves, so that a slow check doesn't move someone who has gone elsewhere meanwhile. */
  #moves = 0;
  #reviewServices?: Services;
  /** How often the form had been reset at the last update. */
  #seenResets?: number;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKey(event));
  }

  /** The review is one past the last child. */
  override get openIndex(): number {
    return this.#openStep === 'review' ? this.field.children.value.length : super.openIndex;
  }

  override set openIndex(index: number) {
    super.openIndex = index;
    this.#isReviewing.value = !!this.field.spec.review && index >= this.field.children.peek().length;
  }

  get #steps(): PageOrReview[] {
    const { pages } = this;
    return this.field.spec.review && pages.length ? [...pages, 'review'] : pages;
  }

  get #openStep(): PageOrReview | undefined {
    return this.#isReviewing.value && this.field.spec.review ? 'review' : this.current;
  }

  get #nextStep(): PageOrReview | undefined {
    const steps = this.#steps;
    return this.services.viewing.value ? undefined : steps[steps.indexOf(this.#openStep!) + 1];
  }

  /** Where the steps end the form, its buttons stand in one line with Back and Next. */
  get #holdsActions(): boolean {
    return endsForm(this.field) && !!this.field.form.compiled.actions.length && !this.services.viewing.value;
  }

  focusPage(): void {
    redraw();
    this.querySelector<HTMLElement>(`#${this.#idOfStep(this.#openStep!)}`)?.focus({ preventScroll: true });
    const isCutOff = this.getBoundingClientRect().top < 0 || this.offsetHeight > innerHeight;
    this.scrollIntoView({ block: isCutOff ? 'start' : 'nearest' });
  }

  protected override open(page?: FieldState): void {
    this.#moves++;
    this.#isChecking.value = false;
    this.#isReviewing.value = false;
    super.open(page);
  }

  /** A reset starts again. A loaded record does not, as a host that saves each step loads its server's reply. */
  protected override willUpdate(): void {
    super.willUpdate();
    const resets = this.services.resets.value;
    if (this.#seenResets !== undefined && resets !== this.#seenResets) this.open();
    this.#seenResets = resets;
  }

  protected drawPages(): unknown {
    const { field, services, surface } = this;
    if (services.viewing.value) return this.#drawAnswers(services, false);
    const steps = this.#steps;
    const openStep = this.#openStep;
    const index = steps.indexOf(openStep!);
    const markers = steps.map((step) => this.#markerOf(step));
    const [back, next] = [steps[index - 1], steps[index + 1]];
    return html`
      ${drawProgress(surface, markers, index)}
      ${field.children.value.map((page) => this.#drawStep(page, surface.drawAlone(page)))}
      ${openStep === 'review' ? this.#drawReview() : nothing}
      <div class="df-step-buttons" @click=${ignoreSecondClick}>
        ${back ? this.#drawBack(back) : nothing}
        ${this.#holdsActions ? html`<df-actions .top=${field.parent} .position=${'footer'}></df-actions>` : nothing}
        ${next ? this.#drawNext(next) : nothing}
      </div>`;
  }

  protected override updated(): void {
    super.updated();
    const { field } = this;
    // The stylesheet hides the form's submit button until the last step, and its footer where the steps hold that.
    this.toggleAttribute('data-unfinished', field.visible && isUnavoidable(field) && !!this.#nextStep);
    this.toggleAttribute('data-actions', this.#holdsActions);
    const need = roomForSteps(this.#steps.map((step) => this.#nameOfStep(step)));
    this.querySelector<HTMLElement>('.df-progress')?.style.setProperty('--_need', String(need));
  }

  /** Until the last step, Enter goes on to the next, and does not submit. */
  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented) return;
    const next = this.#nextStep;
    if (!next || !(event.target as Element).matches(SUBMITS_ON_ENTER)) return;
    event.preventDefault();
    void this.#goTo(next);
  }

  /** Going forward checks each page on the way, and stops at the first error. */
  async #goTo(target: PageOrReview): Promise<void> {
    const steps = this.#steps;
    const pagesOnTheWay = steps.slice(steps.indexOf(this.#openStep!), steps.indexOf(target)) as FieldState[];
    const move = ++this.#moves;
    for (const page of pagesOnTheWay) {
      this.#isChecking.value = true;
      const isValid = await this.field.form.validate(page);
      if (move !== this.#moves) return;
      if (isValid) continue;
      this.open(page);
      await this.services.focusField(page.inputs.find((field) => field.invalid && field.visible) ?? page);
      return;
    }
    this.open(target === 'review' ? this.pages.at(-1) : target);
    this.#isReviewing.value = target === 'review';
    this.focusPage();
  }

  #idOfStep(step: PageOrReview): string {
    return step === 'review' ? `${this.uid}-r` : this.idOf(step);
  }

  #nameOfStep(step: PageOrReview): string {
    return step === 'review' ? this.t(pageWords.review) : this.nameOf(step);
  }

  #markerOf(step: PageOrReview): StepMarker {
    return {
      name: this.#nameOfStep(step),
      nameId: `${this.#idOfStep(step)}t`,
      hasErrors: step !== 'review' && showsErrors(step),
      drawOpener: (content, isCurrent) => html`<button
        type="button"
        aria-current=${isCurrent ? 'step' : nothing}
        @click=${() => this.#goTo(step)}
      >${content}</button>`,
    };
  }

  /** In print, the stylesheet shows each step under its `data-name`. */
  #drawStep(step: PageOrReview, content: unknown): unknown {
    const id = this.#idOfStep(step);
    return html`<div
      class="df-step"
      role="group"
      id=${id}
      aria-labelledby="${id}t"
      tabindex="-1"
      data-name=${step !== 'review' && hasContent(step) ? this.nameOf(step) : nothing}
      ?hidden=${step !== this.#openStep}
    >${content}</div>`;
  }

  #drawBack(step: PageOrReview): unknown {
    return html`<button
      type="button"
      class="df-button df-back"
      @click=${() => this.#goTo(step)}
    >${this.t(pageWords.back)}</button>`;
  }

  #drawNext(step: PageOrReview): unknown {
    return html`<button
      type="button"
      class="df-button"
      data-variant="primary"
      aria-busy=${this.#isChecking.value}
      @click=${() => this.#goTo(step)}
    >${this.t(pageWords.next)}</button>`;
  }

  #drawReview(): unknown {
    this.#reviewServices ??= viewingServices(this.services);
    const answers = this.#drawAnswers(this.#reviewServices, isEdited(this.surface, this.field));
    return this.#drawStep('review', html`<df-review .services=${this.#reviewServices}>${answers}</df-review>`);
  }

  /** Every page under its name. That is the review, and all that steps show in view mode. */
  #drawAnswers(services: Services, canChange: boolean): unknown {
    const surface = new LiveSurface(services);
    return this.pages.map(
      (page) => html`
        <div class="df-reviewed">
          <div class="df-reviewed-head">
            ${drawHeading(page, this.nameOf(page), true)}
            ${canChange ? this.#drawChange(page) : nothing}
          </div>
          ${surface.drawAlone(page)}
        </div>`,
    );
  }

  #drawChange(page: FieldState): unknown {
    return html`<button
      type="button"
      class="df-link"
      @click=${() => this.#goTo(page)}
    >${this.t(pageWords.change)}<span class="df-unseen"> ${this.nameOf(page)}</span></button>`;
  }
}
