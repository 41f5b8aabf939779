/** The base of every element that takes an answer. */
import { html, nothing } from 'lit';
import { asText } from '../definition/data.js';
import { words } from '../i18n/en/form.js';
import { labelOf } from '../view/label.js';
import { labelIn } from '../view/offered.js';
import type { Attributes } from '../view/templates/attributes.js';
import { drawHints } from '../view/templates/basics.js';
import {
  controlAttributes,
  drawFieldFrame,
  drawFieldLabel,
  frameAttributes,
  showsLabel,
} from '../view/templates/field-frame.js';
import { setAttributes } from './dom.js';
import { FieldElement } from './field-element.js';
import { messagesOf } from './messages.js';
import { redrawLater } from './signal-element.js';
import { SignalWatcher } from './signal-watcher.js';
import { drawTooltip } from './tooltip/draw.js';

let blankForm: HTMLFormElement | undefined;

/** A `<form>` shows each input as a member, so one that is named `style` or `matches` would hide the form's own. */
function harmlessName(name: string): string {
  blankForm ??= document.createElement('form');
  return name in blankForm && typeof blankForm[name] !== 'string' ? `${name}_` : name;
}

/**
 * The frame that gives every control its label, help, tooltip, messages and accessibility.
 *
 * A subclass draws its input in `drawInput`, and marks the element that the label names with the class `df-control`.
 * After each render that element gets its attributes, among them `inputAttributes`, and `syncInput` shows the answer.
 */
export abstract class Control extends FieldElement {
  /** Set where the labelled element is a group or a widget, which a `<label>` can't name. */
  protected readonly isGroup: boolean = false;
  /** Follows the signals that `syncInput` reads, so that a new answer alone needs no render. */
  readonly #answerWatcher = new SignalWatcher(this, () => redrawLater(this.#showAnswer));
  /** The `tabindex` of the template, once a field's `tabIndex` has taken its place. */
  #ownTabIndex?: string | false;

  constructor() {
    super();
    this.addEventListener('focusout', this.#onFocusOut);
  }

  /** The input, with a `.df-control` in it. It is not called in view mode. */
  protected abstract drawInput(): unknown;

  /** The answer in view mode; empty text for none. */
  protected drawAnswer(): unknown {
    const { field } = this;
    if (field.kind !== 'choice') return asText(field.value);
    return field.chosen.map((value) => this.labelOf(value)).join(this.t(words.comma));
  }

  /** Shows the answer in the labelled element, after each render and when a signal that it reads changes. */
  protected syncInput?(input: HTMLElement): void;

  /** More attributes of the labelled element. */
  protected get inputAttributes(): Attributes {
    return {};
  }

  /** The element that the label names. */
  protected get input(): HTMLElement | null {
    return this.querySelector('.df-control');
  }

  protected override get classes(): string {
    return 'df-field';
  }

  /** A group that takes no focus itself hands it to its chosen option, or else to its first input. */
  protected override get focusTarget(): HTMLElement | null {
    const { input } = this;
    if (!input || !this.isGroup || input.tabIndex >= 0) return input;
    return input.querySelector('input:checked:enabled') ?? input.querySelector(':is(input,button):enabled');
  }

  /** Whether the form shows its answers as text. */
  protected get isViewed(): boolean {
    return this.services.viewing.value;
  }

  /** Whether people see the label. Screen readers always have one. */
  protected get isLabelled(): boolean {
    return showsLabel(this.field.spec);
  }

  /** The text of the label. */
  protected get name(): string {
    return labelOf(this.field, this.services.locale.value);
  }

  /** The label of the option that has this value, or else the value as text. */
  protected labelOf(value: unknown): string {
    return labelIn(this.services.locale.value, this.field.optionFor(value) ?? { value }) ?? asText(value);
  }

  protected drawLabel(): unknown {
    const { field, isViewed } = this;
    return drawFieldLabel({
      id: this.uid,
      text: this.name,
      isShown: this.isLabelled,
      isGroup: this.isGroup || isViewed,
      isRequired: field.required && !isViewed,
      tooltip: drawTooltip(this.services, field.spec),
    });
  }

  /** A last line under the control, such as a count of characters. */
  protected drawStatus(): unknown {
    return nothing;
  }

  /** The field's messages and hints. */
  protected drawNotes(): unknown {
    const { field } = this;
    const { description, help, helpUrl } = field.spec;
    if (!(field.messages.length || description || help || helpUrl)) return nothing;
    const locale = this.services.locale.value;
    return [...messagesOf(field, locale), ...drawHints(field.spec, locale)];
  }

  protected draw(): unknown {
    const { isViewed } = this;
    return drawFieldFrame(this.uid, {
      label: this.drawLabel(),
      input: isViewed ? this.#drawViewed() : this.drawInput(),
      notes: this.drawNotes(),
      status: isViewed ? nothing : this.drawStatus(),
    });
  }

  #drawViewed(): unknown {
    const answer = this.drawAnswer();
    const shown = answer === '' ? html`<span class="df-hint">${this.t(words.unanswered)}</span>` : answer;
    return html`<div class="df-answer" role="group" aria-labelledby="${this.uid}-l">${shown}</div>`;
  }

  protected override drawn(): void {
    const { field, input } = this;
    setAttributes(this, frameAttributes(field, this.services.layout.value));
    if (!input) return;
    const attributes = controlAttributes(field, this.uid, input, this.isGroup);
    if (attributes.name) attributes.name = harmlessName(attributes.name as string);
    if ('tabindex' in attributes) this.#ownTabIndex ??= input.getAttribute('tabindex') ?? false;
    else if (this.#ownTabIndex !== undefined) attributes.tabindex = this.#ownTabIndex;
    setAttributes(input, Object.assign(attributes, this.inputAttributes));
    this.#showAnswer();
  }

  readonly #showAnswer = (): void => {
    const { input } = this;
    // Outside a page it must follow no signal. The update that this asks for lets go of them.
    if (!this.shouldUpdate()) this.requestUpdate();
    else if (input) this.#answerWatcher.watch(() => this.syncInput?.(input));
  };

  /** Called when the focus has left the control. */
  protected left(): void {
    this.field.leave();
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    // Switching to another window is not leaving the field.
    if (this.contains(relatedTarget as Node) || this.matches(':focus-within')) return;
    // Browsers also blur a control as it is removed, in the middle of a render.
    queueMicrotask(() => {
      if (this.isConnected && this.field.visible) this.services.afterPress(() => this.left());
    });
  }
}
