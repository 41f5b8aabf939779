import { html, nothing } from 'lit';
import { safeAddress } from '../definition/address.js';
import { asText } from '../definition/data.js';
import { words } from '../i18n/en/form.js';
import { labelOf } from '../view/label.js';
import { labelIn } from '../view/offered.js';
import { setAttributes, type Attributes } from './dom.js';
import { FieldElement } from './field-element.js';
import { messagesOf } from './messages.js';
import { redrawLater } from './signal-element.js';
import { SignalWatcher } from './signal-watcher.js';
import { drawTooltip } from './tooltip/draw.js';

/**
 * The frame that gives every control its label, help, tooltip, messages and accessibility.
 * A control draws its input, and marks the element that the label names with the class `df-control`.
 */
export abstract class Control extends FieldElement {
  /** Set where that element is a group or a widget, which a `<label>` can't name. */
  protected readonly isGroup: boolean = false;
  /** Apart from the frame, so that a new answer alone does not draw that again. */
  readonly #answer = new SignalWatcher(this, () => redrawLater(this.#showAnswer));

  constructor() {
    super();
    this.addEventListener('focusout', this);
  }

  protected abstract drawInput(): unknown;

  /** The answer in view mode; empty text for none. */
  protected drawAnswer(): unknown {
    const { field } = this;
    return field.kind === 'choice'
      ? field.chosen.map((value) => this.labelOf(value)).join(this.t(words.comma))
      : asText(field.value);
  }

  /** Sets the state of the element that the label names, after each render and when a signal that it reads changes. */
  protected syncInput?(input: HTMLElement): void;

  /** More attributes of that element. */
  protected get inputAttributes(): Attributes {
    return {};
  }

  protected get input(): HTMLElement | null {
    return this.querySelector('.df-control');
  }

  protected override get classes(): string {
    return 'df-field';
  }

  protected override get focusTarget(): HTMLElement | null {
    const { input } = this;
    return input && this.isGroup && input.tabIndex < 0
      ? (input.querySelector('input:checked:enabled') ?? input.querySelector(':is(input,button):enabled'))
      : input;
  }

  protected get isViewed(): boolean {
    return this.services.viewing.value;
  }

  protected get isLabelled(): boolean {
    return !!this.field.spec.label && this.field.spec.labelEdge !== 'none';
  }

  protected get name(): string {
    return labelOf(this.field, this.services.locale.value);
  }

  protected labelOf(value: unknown): string {
    return labelIn(this.services.locale.value, this.field.optionFor(value) ?? { value }) ?? asText(value);
  }

  protected drawLabel(): unknown {
    const { uid, field, isViewed } = this;
    const classes = this.isLabelled ? 'df-label' : 'df-unseen';
    const mark = field.required && !isViewed ? html`<span class="df-required" aria-hidden="true">*</span>` : nothing;
    const tip = drawTooltip(this.services, field.spec);
    return this.isGroup || isViewed
      ? html`<div class=${classes}><span id="${uid}-l">${this.name}${mark}</span>${tip}</div>`
      : html`<div class=${classes}><label id="${uid}-l" for=${uid}>${this.name}${mark}</label>${tip}</div>`;
  }

  /** A last line under the control, such as a count of characters. */
  protected drawStatus(): unknown {
    return nothing;
  }

  protected drawNotes(): unknown {
    const { field } = this;
    const { description, help, helpUrl } = field.spec;
    if (!(field.messages.length || description || help || helpUrl)) return nothing;
    const address = safeAddress(helpUrl);
    const link = address ? html` <a href=${address} target="_blank" rel="noopener">${this.t(words.more)}</a>` : nothing;
    const hints = [description, help].filter((text) => text);
    if (address && !hints.length) hints.push('');
    return [
      ...messagesOf(field, this.services.locale.value),
      ...hints.map((text, index) => html`<p class="df-hint">${text}${index === hints.length - 1 ? link : nothing}</p>`),
    ];
  }

  protected draw(): unknown {
    return html`${this.drawLabel()}<div class="df-body">${this.isViewed ? this.#drawViewed() : this.drawInput()}<div class="df-notes" id="${this.uid}-n" aria-live="polite">${this.drawNotes()}</div>${this.isViewed ? nothing : this.drawStatus()}</div>`;
  }

  #drawViewed(): unknown {
    const answer = this.drawAnswer();
    return html`<div class="df-answer" role="group" aria-labelledby="${this.uid}-l">${answer === '' ? html`<span class="df-hint">${this.t(words.unanswered)}</span>` : answer}</div>`;
  }

  protected override drawn(): void {
    const { field, input, uid, isGroup } = this;
    const { spec, invalid, readonly, disabled } = field;
    const edge = spec.labelEdge ?? this.services.layout.value.labelEdge;
    setAttributes(this, {
      'data-edge': edge !== 'top' && edge,
      'data-state': disabled ? 'disabled' : invalid ? 'invalid' : readonly && 'readonly',
    });
    if (!input) return;
    // ARIA has no such states for a plain group, a slider or a result.
    const hasStates = !input.matches('fieldset:not([role]),[role=group],output');
    const isNative = 'readOnly' in input && !/^(checkbox|range)$/.test((input as HTMLInputElement).type);
    const canBeDisabled = 'disabled' in input;
    const attributes: Attributes = {
      id: uid,
      'aria-labelledby': isGroup && `${uid}-l`,
      'aria-describedby': `${uid}-n`,
      'aria-invalid': invalid,
      'aria-required': hasStates && field.required,
      'aria-readonly': hasStates && !isNative && readonly,
      readonly: isNative && readonly && '',
      'aria-disabled': !canBeDisabled && disabled,
      disabled: canBeDisabled && disabled,
      autocomplete: spec.autocomplete,
      spellcheck: spec.spellcheck?.toString(),
      accesskey: spec.accessKey,
    };
    // These are otherwise the control's own to set.
    if (spec.tabIndex !== undefined) attributes.tabindex = spec.tabIndex;
    if (isNative) Object.assign(attributes, { placeholder: spec.placeholder, name: spec.name });
    setAttributes(input, Object.assign(attributes, this.inputAttributes));
    this.#showAnswer();
  }

  readonly #showAnswer = (): void => {
    const { input } = this;
    if (!this.shouldUpdate()) this.requestUpdate();
    else if (input) this.#answer.watch(() => this.syncInput?.(input));
  };

  /** Focus has left the control. */
  protected left(): void {
    this.field.leave();
  }

  handleEvent({ relatedTarget }: FocusEvent): void {
    // Switching to another window is not leaving the field.
    if (this.contains(relatedTarget as Node) || this.matches(':focus-within')) return;
    // Browsers also blur a control as it is removed, in the middle of a render.
    queueMicrotask(() => this.isConnected && this.field.visible && this.services.afterPress(() => this.left()));
  }
}
