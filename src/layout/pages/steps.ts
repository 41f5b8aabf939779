import { signal } from '@preact/signals-core';
import { html, nothing } from 'lit';
import { glyph } from '../../controls/dom.js';
import type { Services } from '../../controls/services.js';
import { redraw } from '../../controls/signal-element.js';
import { pageWords } from '../../i18n/en/pages.js';
import type { FieldState } from '../../model/field-state.js';
import { TICK } from '../../view/glyphs.js';
import { hasContent } from '../../view/outline.js';
import { endsForm, leads, roomForSteps } from '../../view/pages.js';
import { drawAlone } from '../containers/alone.js';
import { defineInner } from '../containers/define.js';
import { drawErrorMark, showsErrors } from '../containers/errors.js';
import { drawHeading } from '../containers/heading.js';
import { PART_SHEETS } from '../containers/part.js';
import { Pages } from './pages.js';
import { Review, viewingHost } from './review.js';
import styles from './steps.css';

defineInner('df-review', Review);

/** A page, or the review that follows the last one. */
type Step = FieldState | 'review';

/** The submit button comes to stand where Next stood, and so under the second half of a double click. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail > 1 && (event.target as Element).closest('[type=submit]')) event.preventDefault();
}

/** Pages in order, each checked before the next is opened. */
export default class Steps extends Pages {
  static override sheets = [...PART_SHEETS, styles];

  readonly #isReviewing = signal(false);
  readonly #isChecking = signal(false);
  /** Counts moves, so that a slow check doesn't move someone who has gone elsewhere meanwhile. */
  #moves = 0;
  #viewer?: Services;
  #resets?: number;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => {
      const isEntry = (event.target as Element).matches('input:not([type=button],[type=file],[type=color])');
      if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented || !isEntry || !this.#next) return;
      event.preventDefault();
      void this.#go(this.#next);
    });
  }

  get #steps(): Step[] {
    const { pages } = this;
    return this.field.spec.review && pages.length ? [...pages, 'review'] : pages;
  }

  get #step(): Step | undefined {
    return this.#isReviewing.value && this.field.spec.review ? 'review' : this.current;
  }

  get #next(): Step | undefined {
    const steps = this.#steps;
    return this.services.viewing.value ? undefined : steps[steps.indexOf(this.#step!) + 1];
  }

  /** Where the steps end the form, its buttons stand in one line with Back and Next. */
  get #holdsActions(): boolean {
    return endsForm(this.field) && !!this.field.form.compiled.actions.length && !this.services.viewing.value;
  }

  protected override open(page: FieldState): void {
    this.#moves++;
    this.#isReviewing.value = this.#isChecking.value = false;
    super.open(page);
  }

  /** Going forward checks each page on the way, and stops at the first error. */
  async #go(to: Step): Promise<void> {
    const steps = this.#steps;
    const move = ++this.#moves;
    for (const page of steps.slice(steps.indexOf(this.#step!), steps.indexOf(to)) as FieldState[]) {
      this.#isChecking.value = true;
      const isValid = await this.field.form.validate(page);
      if (move !== this.#moves) return;
      if (isValid) continue;
      this.open(page);
      await this.services.focusField(page.inputs.find((field) => field.invalid && field.visible) ?? page);
      return;
    }
    this.open(to === 'review' ? this.pages.at(-1)! : to);
    this.#isReviewing.value = to === 'review';
    this.focusPage();
  }

  focusPage(): void {
    redraw();
    this.querySelector<HTMLElement>(`#${this.#idOf(this.#step!)}`)?.focus({ preventScroll: true });
    const isCutOff = this.getBoundingClientRect().top < 0 || this.offsetHeight > innerHeight;
    this.scrollIntoView({ block: isCutOff ? 'start' : 'nearest' });
  }

  #idOf(step: Step): string {
    return step === 'review' ? `${this.uid}-r` : this.idOf(step);
  }

  #nameOf(step: Step): string {
    return step === 'review' ? this.t(pageWords.review) : this.nameOf(step);
  }

  #drawMarker(step: Step, index: number, at: number, count: number): unknown {
    const locale = this.services.locale.value;
    const hasErrors = step !== 'review' && showsErrors(step);
    const isDone = index < at && !hasErrors;
    return html`
      <li data-state=${index < at ? 'done' : index === at ? 'current' : 'ahead'}>
        <button type="button" aria-current=${index === at ? 'step' : nothing} @click=${() => this.#go(step)}>
          <span class="df-step-number" aria-hidden="true">${isDone ? glyph(TICK) : locale.number(index + 1)}</span>
          <span class="df-step-name" id="${this.#idOf(step)}t"><span class="df-unseen">${this.t(pageWords.step, { position: index + 1, count })}: </span>${this.#nameOf(step)}</span>
          ${hasErrors ? drawErrorMark(locale) : isDone ? html`<span class="df-unseen">, ${this.t(pageWords.done)}</span>` : nothing}
        </button>
      </li>`;
  }

  /** Every page under its name: the review, and all there is to steps in view mode. */
  #drawAnswers(services: Services, canChange: boolean): unknown {
    return this.pages.map(
      (page) => html`
      <div class="df-reviewed">
        <div class="df-reviewed-head">
          ${drawHeading(page, this.nameOf(page), true)}
          ${canChange ? html`<button type="button" class="df-link" @click=${() => this.#go(page)}>${this.t(pageWords.change)}<span class="df-unseen"> ${this.nameOf(page)}</span></button>` : nothing}
        </div>
        ${drawAlone(services, page)}
      </div>`,
    );
  }

  #drawStep(step: Step, content: unknown): unknown {
    const id = this.#idOf(step);
    return html`<div class="df-step" role="group" id=${id} aria-labelledby="${id}t" tabindex="-1" data-name=${step !== 'review' && hasContent(step) ? this.nameOf(step) : nothing} ?hidden=${step !== this.#step}>${content}</div>`;
  }

  #drawReview(): unknown {
    const viewer = (this.#viewer ??= viewingHost(this.services));
    return this.#drawStep(
      'review',
      html`<df-review .services=${viewer}>${this.#drawAnswers(viewer, this.isEdited)}</df-review>`,
    );
  }

  protected override drawBody(): unknown {
    // A reset starts again. A loaded record does not, as a host that saves each step loads its server's reply.
    const resets = this.services.resets.value;
    if (resets !== (this.#resets ?? resets)) this.open(this.field.children.peek()[0]!);
    this.#resets = resets;
    const { field, services } = this;
    if (services.viewing.value) return this.#drawAnswers(services, false);
    const steps = this.#steps;
    const step = this.#step;
    const at = steps.indexOf(step!);
    const [back, next] = [steps[at - 1], steps[at + 1]];
    return html`
      <div class="df-fit df-progress" ?hidden=${!step}>
        <div>
          <ol aria-label=${this.t(pageWords.progress)}>${steps.map((each, index) => this.#drawMarker(each, index, at, steps.length))}</ol>
          <p aria-hidden="true"><span>${this.t(pageWords.step, { position: at + 1, count: steps.length })}</span> ${step && this.#nameOf(step)}</p>
        </div>
      </div>
      ${field.children.value.map((page) => this.#drawStep(page, drawAlone(services, page)))}
      ${step === 'review' ? this.#drawReview() : nothing}
      <div class="df-step-buttons" @click=${ignoreSecondClick}>
        ${back ? html`<button type="button" class="df-button df-back" @click=${() => this.#go(back)}>${this.t(pageWords.back)}</button>` : nothing}
        ${this.#holdsActions ? html`<df-actions .top=${field.parent} .position=${'footer'}></df-actions>` : nothing}
        ${next ? html`<button type="button" class="df-button" data-variant="primary" aria-busy=${this.#isChecking.value} @click=${() => this.#go(next)}>${this.t(pageWords.next)}</button>` : nothing}
      </div>`;
  }

  protected override updated(): void {
    super.updated();
    const { field } = this;
    this.toggleAttribute('data-unfinished', field.visible && leads(field) && !!this.#next);
    this.toggleAttribute('data-actions', this.#holdsActions);
    const need = roomForSteps(this.#steps.map((step) => this.#nameOf(step)));
    this.querySelector<HTMLElement>('.df-progress')?.style.setProperty('--_need', String(need));
  }
}
